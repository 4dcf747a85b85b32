// The dialog that chooses which key each control of the touch pad and of a gamepad presses.
import { askJson } from './core.js';
import { showDialog } from './dialogs.js';
import { $, $$, element } from './dom.js';
import { onClick } from './notices.js';
import { keepSettings, validSettings } from './settings.js';

/** @type {Record<string, [string, string]>} Each control's label, and where a gamepad has it. */
const CONTROLS = {
  up: ['Up', ''], down: ['Down', ''], left: ['Left', ''], right: ['Right', ''],
  fire: ['Fire', 'A, X'], fire2: ['Second fire', 'B, Y'],
  key1: ['Key 1', 'Start'], key2: ['Key 2', 'Back'],
  key3: ['Key 3', 'Left shoulder'], key4: ['Key 4', 'Right shoulder'],
  key5: ['Key 5', 'Left trigger'], key6: ['Key 6', 'Right trigger'],
};

const fields = () => /** @type {HTMLSelectElement[]} */ ($$('#remap select'));

function showKeys() {
  const { keys } = askJson('pad_keys');
  for (const field of fields()) field.value = keys[field.name];
}

/** @param {string} pad a mapping */
function choose(pad) {
  keepSettings(validSettings({ pad }));
  showKeys();
}

/** @type {string[]} */
const choices = askJson('pad_keys').choices;
$('#remap-controls').append(...Object.entries(CONTROLS).map(([name, [label, onGamepad]]) =>
  element('label', { class: 'setting' },
    element('span', {}, label, element('small', {}, onGamepad)),
    element('select', { name }, ...choices.map((key) => element('option', {}, key))))));
$('#remap-controls').onchange = () => choose(fields().map(({ name, value }) => `${name}:${value}`).join());
onClick($('#remap-usual'), () => choose(''));

export function showRemap() {
  showKeys();
  showDialog('remap');
}
