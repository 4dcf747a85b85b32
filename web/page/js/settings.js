// The settings, and the controls for them.
import { isStarting } from './autosave.js';
import { askJson, call } from './core.js';
import { showDialog } from './dialogs.js';
import { $, $$, chooseFiles, isPressed, setPressed } from './dom.js';
import { reportWarning } from './media.js';
import { attempt, notify, onClick } from './notices.js';
import { recall, remember } from './store.js';
import { LIMITS, tooLarge } from './streams.js';

/** @typedef {Record<string, string | number | boolean>} Settings */

/**
 * The values of each setting. Links leave out a first value, so the first ones can never change.
 * @type {Record<string, (string | number | boolean)[]>}
 */
export const CHOICES = {
  phosphor: ['white', 'green', 'amber'],
  crt: [true, false],
  fast: [true, false],
  rewind: [true, false],
  capitals: [false, true],
  muted: [false, true],
  ram: [48, 32, 16],
  doubler: ['percom', 'tandy', 'none'],
  lowercase: [true, false],
  controller: [true, false],
};

export const DEFAULTS = Object.fromEntries(Object.entries(CHOICES).map(([name, [first]]) => [name, first]));

let chosen = DEFAULTS;
let romName = '';

/** @returns {Settings} The core has the last word on the machine: opening a file may refit it. */
export const settings = () => ({ ...chosen, ...askJson('config') });

/**
 * Keeps the names and values that are valid. A value may be written as in a URL.
 * @param {Record<string, unknown>} loose
 */
export function validSettings(loose) {
  /** @type {Settings} */
  const valid = {};
  for (const [name, values] of Object.entries(CHOICES)) {
    const value = values.find((one) => [`${one}`, `${one === true ? 1 : one || 0}`].includes(`${loose[name]}`.toLowerCase()));
    if (value !== undefined) valid[name] = value;
  }
  return valid;
}

/** @param {Settings} changes for this visit only */
export function applySettings(changes) {
  chosen = { ...settings(), ...changes };
  const { phosphor, crt, fast, rewind, capitals, muted, ram, doubler, lowercase, controller } = chosen;
  call('configure', ram, doubler, lowercase, controller);
  call('prefer', phosphor, crt, fast, capitals, muted);
  call('record', rewind);
  $('#rewind', HTMLInputElement).disabled = !rewind;
  Object.assign(document.body.dataset, { phosphor, crt });
  setPressed($('#mute'), muted === true);
}

/** @param {Settings} changes */
async function changeSettings(changes) {
  applySettings(changes);
  if ('controller' in changes) return; // the next visit starts with the DOS again
  await remember('settings', { ...await recall('settings'), ...changes }).catch(() => undefined);
}

function showRom() {
  const own = call('has_own_rom') > 0;
  $('#rom-name').textContent = own ? 'Granule’s own' : romName;
  $('#rom-own').hidden = own;
}

/**
 * Fits a ROM, or Granule's own. The visitor's choice is kept; a link's is not.
 * @param {import('./archive.js').NamedBytes | null} rom
 * @param {boolean} [keep]
 */
export async function fitRom(rom, keep = !isStarting()) {
  call('load_rom', rom?.bytes ?? new Uint8Array(), rom === null);
  romName = rom?.name ?? '';
  reportWarning(romName);
  showRom();
  if (!keep) return;
  if (rom) notify('info', `${rom.name} is now the ROM. Settings can put Granule’s back.`);
  await remember('rom', rom && { name: rom.name, bytes: rom.bytes }).catch(() =>
    notify('warning', 'This browser’s storage is full or blocked, so the ROM is for this visit only.'));
}

// Asked for at once, so that storage opens while the core compiles.
const remembered = Promise.all([recall('settings'), recall('rom')]);

export async function restoreSettings() {
  const [stored, rom] = await remembered;
  applySettings(validSettings(stored ?? {}));
  if (rom) await attempt(() => fitRom(rom), rom.name);
}

const fields = () => /** @type {(HTMLInputElement | HTMLSelectElement)[]} */ ($$('#settings [name]'));

function showSettings() {
  const now = settings();
  for (const field of fields()) {
    if (field instanceof HTMLInputElement) field.checked = now[field.name] === true;
    else field.value = String(now[field.name]);
  }
  showRom();
  showDialog('settings');
}

async function chooseRom() {
  const [file] = await chooseFiles();
  await attempt(async () => {
    if (file.size > LIMITS.file) throw tooLarge(LIMITS.file);
    await fitRom({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
  }, file.name);
}

export function initSettings() {
  onClick($('#show-settings'), showSettings);
  for (const field of fields()) {
    field.onchange = () =>
      changeSettings(validSettings({ [field.name]: field instanceof HTMLInputElement ? field.checked : field.value }));
  }
  onClick($('#mute'), () => changeSettings({ muted: !isPressed($('#mute')) }));
  onClick($('#rom-open'), chooseRom);
  onClick($('#rom-own'), () => fitRom(null));
}
