// The touch pad: a stick, fire, six keys, and the joystick's own fire. Which keys they press is decided in C.
import { askJson, call } from './core.js';
import { $, element } from './dom.js';
import { connectKey } from './keypad.js';
import { watchMachine } from './loop.js';
import { followSettings } from './settings.js';

const LEFT_KEYS = ['key3', 'key4', 'key2'];
const RIGHT_KEYS = ['key5', 'key6', 'key1'];

// How far the knob moves from the middle, as a part of the ring's width.
const TRAVEL = 0.27;

// A game leaves the joystick alone for a while between lives and levels.
const SECOND_FIRE_STAYS_MS = 15_000;

/** @type {Map<string, HTMLElement>} */
const buttons = new Map();

/** @type {(control: string, attributes: Record<string, string>) => HTMLElement} */
function makeButton(control, attributes) {
  const button = element('button', { ...attributes, tabindex: '-1' });
  connectKey(button, (down) => call('pad_button', control, down));
  buttons.set(control, button);
  return button;
}

/** @param {string[]} controls */
const keyRow = (controls) => element('div', { class: 'pad-keys' }, ...controls.map((control) => makeButton(control, { class: 'key' })));

/** All the space round the ring counts as the stick, so that a thumb need not be aimed. */
function makeStick() {
  const knob = element('i', {});
  const ring = element('div', { class: 'ring' }, knob);
  const stick = element('div', { id: 'stick', role: 'img', 'aria-label': 'Stick' }, ring);
  /** @type {number | undefined} */
  let finger;

  /** @type {(x: number, y: number) => void} */
  const lean = (x, y) => {
    const scale = TRAVEL * ring.offsetWidth / Math.max(1, Math.hypot(x, y));
    knob.style.translate = `${x * scale}px ${y * scale}px`;
    stick.classList.toggle('held', call('pad_stick', x, y) > 0);
  };
  /** @param {PointerEvent} event */
  const follow = ({ pointerId, clientX, clientY }) => {
    if (pointerId !== finger) return;
    const { left, top, width } = ring.getBoundingClientRect();
    lean(((clientX - left) / width - 0.5) / TRAVEL, ((clientY - top) / width - 0.5) / TRAVEL);
  };
  stick.onpointerdown = (event) => {
    stick.setPointerCapture(finger = event.pointerId);
    follow(event);
  };
  stick.onpointermove = follow;
  stick.onpointerup = stick.onpointercancel = ({ pointerId }) => {
    if (pointerId !== finger) return;
    finger = undefined;
    lean(0, 0);
  };
  return stick;
}

function showKeys() {
  const { keys } = askJson('pad_keys');
  for (const [control, button] of buttons) {
    if (control === 'fire') button.replaceChildren(element('span', {}, 'FIRE', element('small', {}, keys.fire)));
    else button.textContent = keys[control];
  }
}

/** It shows only for a game that reads the joystick. */
function makeSecondFire() {
  const button = makeButton('fire2', { id: 'second-fire', class: 'key', hidden: '' });
  let goesAt = 0;
  watchMachine(() => {
    if (call('reads_joystick')) goesAt = performance.now() + SECOND_FIRE_STAYS_MS;
    const hidden = performance.now() > goesAt && !button.classList.contains('held');
    if (button.hidden !== hidden) button.hidden = hidden;
  });
  return button;
}

const pad = $('#pad');
pad.append(
  element('div', {}, keyRow(LEFT_KEYS), makeStick()),
  element('div', {}, keyRow(RIGHT_KEYS), makeButton('fire', { id: 'fire' }), makeSecondFire()));
// Otherwise iOS takes a second tap or a long press as a wish to zoom or to select.
pad.addEventListener('touchstart', (event) => event.cancelable && event.preventDefault(), { passive: false });
pad.addEventListener('contextmenu', (event) => event.preventDefault());
showKeys();
followSettings(showKeys);
