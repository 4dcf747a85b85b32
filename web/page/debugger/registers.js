// The registers, the flags and the stack.
import { askJson, call } from '../js/core.js';
import { $, element, setText } from '../js/dom.js';
import { attempt } from '../js/notices.js';
import { hex, showValue } from './fields.js';

/** @typedef {{ name: string, value: number, text: string, symbol: string }} Register */

const FLAGS = 'SZ5H3PNC';
const POINTERS = ['BC', 'DE', 'HL', 'IX', 'IY'];
const SMALLEST_POINTER = 0x100; // anything less is more likely a count

/** @returns {Register[]} */
const readRegisters = () => askJson('registers');

/** @type {Register[]} */
let previous = [];
/** @type {Register[]} */
let current = [];
let moment = 0;

/** @param {Register} register */
function noteOn({ name, value, text, symbol }) {
  if (name === 'PC') return symbol;
  if (!POINTERS.includes(name) || value < SMALLEST_POINTER) return '';
  return text ? `"${text}"` : symbol;
}

function showStack() {
  /** @type {{ address: number, value: number, symbol: string }[]} */
  const stack = askJson('stack');
  setText($('#stack'), stack.map(({ address, value, symbol }) => `${hex(address)}  ${hex(value)} ${symbol}`).join('\n'));
}

/**
 * Marks those that changed since the last stop. Returns the program counter.
 * @param {boolean} stopped
 */
export function showRegisters(stopped) {
  if (moment !== call('seconds')) previous = current;
  moment = call('seconds');
  current = readRegisters();
  current.forEach((register, index) => {
    const [, field, note] = $('#registers').children[index].children;
    showValue(/** @type {HTMLInputElement} */ (field), hex(register.value));
    field.classList.toggle('changed', stopped && register.value !== (previous[index] ?? register).value);
    setText(note, noteOn(register));
  });
  const values = Object.fromEntries(current.map(({ name, value }) => [name, value]));
  const flags = [...FLAGS].map((flag, place) => (values.AF & (0x80 >> place) ? flag : '·')).join('');
  setText($('#flags'), `${flags}  ${call('interrupts_enabled') ? 'EI' : 'DI'}`);
  showStack();
  return values.PC;
}

export function initRegisters() {
  $('#registers').append(...readRegisters().map(({ name }, index) => {
    const field = element('input', { spellcheck: 'false', 'aria-label': name });
    field.onfocus = () => field.select();
    field.onchange = () => attempt(() => call('set_register', index, call('address', field.value.replace(/^[0-9a-f]{1,4}$/i, '0x$&'))));
    const minor = name.endsWith('\'') || name === 'IR';
    return element('label', { class: minor ? 'minor' : '' },
      element('b', { class: 'dim' }, name), field, element('span', { class: 'symbol' }));
  }));
}
