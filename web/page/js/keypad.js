// The on-screen Model I keyboard, and the BREAK and CLEAR buttons.
import { call } from './core.js';
import { $, $$, element, isPressed, setPressed } from './dom.js';

// A key is a word of NAMED, or its character followed by its shifted one.
const ROWS = [
  '1! 2" 3# 4$ 5% 6& 7\' 8( 9) 0 :* -= BREAK',
  '↑ Q W E R T Y U I O P @ ← →',
  '↓ A S D F G H J K L ;+ ENTER CLEAR',
  'SHIFT Z X C V B N M ,< .> /? SHIFT',
  'SPACE',
];

/** @type {Record<string, string>} */
const NAMED = {
  BREAK: 'Escape', CLEAR: 'Home', ENTER: 'Enter', SHIFT: 'Shift', SPACE: ' ',
  '↑': 'ArrowUp', '↓': 'ArrowDown', '←': 'ArrowLeft', '→': 'ArrowRight',
};

/** @param {string} cap */
function makeKey(cap) {
  const key = element('button', { class: 'key', tabindex: '-1' }, cap in NAMED ? cap : cap[0]);
  key.dataset.key = NAMED[cap] ?? cap[0];
  key.classList.toggle('word', cap.length > 2);
  key.classList.toggle('break', cap === 'BREAK');
  if (cap.length === 2) key.append(element('small', {}, cap[1]));
  return key;
}

let shifted = false;

/**
 * SHIFT stays down until the next key is released, so that one finger is enough.
 * @param {boolean} down
 */
function latchShift(down) {
  shifted = down;
  for (const shift of $$('[data-key="Shift"]')) setPressed(shift, down);
  if (down) call('cap_down', 'keypad Shift', 'Shift');
  else call('key_up', 'keypad Shift');
}

/** @param {HTMLElement} button */
function connectKey(button) {
  const { key = '' } = button.dataset;
  const press = () => {
    if (key === 'Shift') return latchShift(!shifted);
    button.classList.add('held');
    call('cap_down', `keypad ${key}`, key);
  };
  const release = () => {
    if (!button.classList.contains('held')) return;
    button.classList.remove('held');
    call('key_up', `keypad ${key}`);
    latchShift(false);
  };
  button.onpointerdown = press;
  button.onpointerup = button.onpointerleave = button.onpointercancel = release;
  button.oncontextmenu = (event) => event.preventDefault();
  button.onclick = ({ detail }) => {
    if (detail > 0) return; // only a keyboard or a screen reader clicks without a pointer
    press();
    release();
  };
}

/** @param {boolean} shown */
function showKeypad(shown) {
  $('#keypad').hidden = !shown;
  setPressed($('#show-keypad'), shown);
}

export function initKeypad() {
  $('#keypad').append(...ROWS.map((row) => element('div', {}, ...row.split(' ').map(makeKey))));
  $$('[data-key]').forEach(connectKey);
  latchShift(false);
  window.addEventListener('blur', () => latchShift(false));
  $('#show-keypad').onclick = () => showKeypad(!isPressed($('#show-keypad')));
  showKeypad(matchMedia('(pointer: coarse)').matches);
}
