// The memory view. Typing two digits over a byte changes it.
import { askBytes, call } from '../js/core.js';
import { $, element, setText } from '../js/dom.js';
import { hex, onEnter, showValue } from './fields.js';

const ROWS = 8;
const WIDTH = 16;

/** @type {Record<string, number>} */
const MOVES = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -WIDTH, ArrowDown: WIDTH };

/** @type {HTMLInputElement[]} */
const cells = [];

// Read anew each time, so that the view follows a register.
let place = 'HL';
let start = 0;

const isEditing = () => cells.some((cell) => cell === document.activeElement);

export function showMemory() {
  try {
    if (!isEditing()) start = call('address', place);
  } catch {
    place = `0x${hex(start)}`; // the symbol left memory with its overlay
  }
  const bytes = askBytes('memory', start, ROWS * WIDTH);
  bytes.forEach((byte, index) => showValue(cells[index], hex(byte, 2)));
  [...$('#memory').children].forEach(({ children }, row) => {
    const text = String.fromCharCode(...bytes.subarray(row * WIDTH, (row + 1) * WIDTH)).replace(/[^ -~]/g, '.');
    setText(children[0], `${hex((start + row * WIDTH) & 0xffff)} `);
    setText(children[WIDTH + 1], `  ${text}`);
  });
}

function makeCell() {
  const index = cells.length;
  const cell = element('input', { maxlength: '2', tabindex: index === 0 ? '0' : '-1', 'aria-label': `Byte ${hex(index, 2)}` });
  cell.onfocus = cell.onclick = () => cell.select();
  cell.onkeydown = (event) => {
    if (!(event.key in MOVES)) return;
    event.preventDefault();
    cells[index + MOVES[event.key]]?.focus();
  };
  cell.oninput = () => {
    if (!/^[0-9a-f]{2}$/i.test(cell.value)) return;
    call('poke', start + index, parseInt(cell.value, 16));
    cells[index + 1]?.focus();
  };
  cells.push(cell);
  return cell;
}

export function initMemory() {
  const label = () => element('span', { class: 'dim' });
  for (let row = 0; row < ROWS; row++) {
    $('#memory').append(element('div', {}, label(), ...Array.from({ length: WIDTH }, makeCell), label()));
  }
  onEnter($('#memory-address', HTMLInputElement), (text) => {
    call('address', text);
    place = text;
  });
}
