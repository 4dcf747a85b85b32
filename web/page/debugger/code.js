// The disassembly, and breakpoints.
import { askJson, askText, call } from '../js/core.js';
import { $, element, iconButton, setPressed, setText } from '../js/dom.js';
import { onClick } from '../js/notices.js';
import { hex, onEnter } from './fields.js';

/** @typedef {{ address: number, bytes: string, text: string, symbol: string }} Line */
/** @typedef {{ kind: number, first: number, last: number, symbol: string }} Breakpoint */

const ROWS = 19;
const ROWS_AHEAD = 3; // kept in view after the program counter
const EXECUTE = 0; // kinds are numbered as in debug.h, and as the options of #break-kind
const PORT_IN = 3;

/** @type {Line[]} */
let lines = [];
let start = 0;
let followedPc = -1;
let shownBreakpoints = '';

/** @returns {Breakpoint[]} */
const breakpoints = () => askJson('breakpoints');

/** @param {number} address */
const breakpointAt = (address) => breakpoints().findIndex(({ kind, first }) => kind === EXECUTE && first === address);

/** @param {number} address */
function toggleBreakpoint(address) {
  const index = breakpointAt(address);
  if (index >= 0) call('breakpoint_remove', index);
  else call('breakpoint_add', EXECUTE, address, address);
}

function addBreakpoint() {
  const field = $('#break-address', HTMLInputElement);
  const [first, last = first] = field.value.split('..').map((part) => call('address', part.trim()));
  call('breakpoint_add', $('#break-kind', HTMLSelectElement).selectedIndex, first, last);
  field.value = '';
}

/** @type {(point: Breakpoint, index: number) => HTMLElement} */
function breakpointItem({ kind, first, last, symbol }, index) {
  const digits = kind >= PORT_IN ? 2 : 4;
  const range = last > first ? `${hex(first, digits)}..${hex(last, digits)}` : hex(first, digits);
  const text = `${$('#break-kind', HTMLSelectElement).options[kind].text} ${range} ${kind >= PORT_IN ? '' : symbol}`.trim();
  return element('li', {}, text, onClick(iconButton('close', `Remove ${text}`), () => call('breakpoint_remove', index)));
}

/**
 * @param {number} pc
 * @param {boolean} stopped the listing follows the program counter only then
 */
export function showCode(pc, stopped) {
  if (followedPc < 0 || (stopped && pc !== followedPc)) {
    followedPc = pc;
    if (!lines.slice(0, -ROWS_AHEAD).some(({ address }) => address === pc)) start = call('lead_in', pc);
  }
  lines = askJson('code', start, ROWS);
  lines.forEach(({ address, bytes, text, symbol }, index) => {
    const row = $('#code').children[index];
    [hex(address), bytes, text, symbol].forEach((part, column) => setText(row.children[column], part));
    row.ariaCurrent = String(stopped && address === pc);
    setPressed(row, breakpointAt(address) >= 0);
  });
  const listed = askText('breakpoints');
  if (listed !== shownBreakpoints) $('#breakpoints').replaceChildren(...breakpoints().map(breakpointItem));
  shownBreakpoints = listed;
}

export function initCode() {
  for (let index = 0; index < ROWS; index++) {
    const columns = ['dim', 'dim', '', 'symbol'].map((kind) => element('span', { class: kind }));
    const row = element('button', { title: 'Set or clear a breakpoint' }, ...columns);
    $('#code').append(onClick(row, () => toggleBreakpoint(lines[index].address)));
  }
  $('#code').addEventListener('wheel', (event) => {
    event.preventDefault();
    start = event.deltaY > 0 ? lines[2].address : call('lead_in', start);
    showCode(followedPc, call('is_paused') > 0);
  });
  onEnter($('#code-address', HTMLInputElement), (text) => { start = call('address', text); });
  onEnter($('#break-address', HTMLInputElement), addBreakpoint);
  onClick($('#break-add'), addBreakpoint);
}
