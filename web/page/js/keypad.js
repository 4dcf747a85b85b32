// The on-screen Model I keyboard, and the BREAK and CLEAR buttons.
import { call } from './core.js';
import { $, $$, element, setPressed } from './dom.js';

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

/**
 * Makes a button act for as long as it is held, whatever other fingers do.
 * @param {HTMLElement} button
 * @param {(down: boolean) => void} act
 */
export function connectKey(button, act) {
  /** @param {boolean} down */
  const hold = (down) => {
    if (button.classList.contains('held') === down) return;
    button.classList.toggle('held', down);
    act(down);
  };
  button.onpointerdown = () => hold(true);
  button.onpointerup = button.onpointerleave = button.onpointercancel = () => hold(false);
  button.oncontextmenu = (event) => event.preventDefault();
  button.onclick = ({ detail }) => {
    if (detail > 0) return; // only a keyboard or a screen reader clicks without a pointer
    hold(true);
    hold(false);
  };
}

/** @type {(key: string, down: boolean) => void} */
function pressCap(key, down) {
  if (key === 'Shift') {
    if (down) latchShift(!shifted);
  } else if (down) {
    call('cap_down', `keypad ${key}`, key);
  } else {
    call('key_up', `keypad ${key}`);
    latchShift(false);
  }
}

export function initKeypad() {
  $('#keypad').append(...ROWS.map((row) => element('div', {}, ...row.split(' ').map(makeKey))));
  for (const button of $$('[data-key]')) connectKey(button, (down) => pressCap(button.dataset.key ?? '', down));
  latchShift(false);
  window.addEventListener('blur', () => latchShift(false));
}
