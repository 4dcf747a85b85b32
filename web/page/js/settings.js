// The settings: what each may be, what it is now, and which ROM is fitted. options.js has the controls.
import { askJson, askText, call } from './core.js';
import { tendBoards } from './loop.js';
import { reportWarning } from './media.js';
import { attempt, causeOf, notify } from './notices.js';
import { recall, remember } from './store.js';

/** @typedef {string | number | boolean} Value */
/** @typedef {Record<string, Value>} Settings */
/** @typedef {import('./archive.js').NamedBytes} NamedBytes */
/** @typedef {Record<number, NamedBytes | null>} Roms for each model, the visitor's or a link's, or null for Granule's own */

/**
 * @typedef {object} Setting
 * @property {Value} usual links leave it out, so it can never change
 * @property {(text: string) => Value | undefined} read the value that a text stands for, if any
 * @property {boolean} [personal] a link neither carries it nor changes it
 * @property {boolean} [fleeting] the next visit does not remember it
 */

/** @type {(...values: Value[]) => Setting} The first value is the usual one. */
const oneOf = (...values) => ({
  usual: values[0],
  read: (text) => values.find((one) => [`${one}`, `${one === true ? 1 : one || 0}`].includes(text.toLowerCase())),
});

/** @returns {string[]} */
export const doublers = () => askJson('doublers');

/** Each can be fitted and removed while the machine runs. */
const BOARDS = {
  joystick: oneOf(true, false),
  hrg: oneOf(true, false),
  orchestra: oneOf(true, false),
  clock: oneOf(true, false),
  speedup: oneOf(false, true),
  serial: oneOf(false, true),
};

/** @param {string} text */
function readMapping(text) {
  try {
    return askText('pad_mapping', text);
  } catch (error) {
    notify('warning', `The pad’s keys are not changed: ${causeOf(error)}.`);
    return undefined;
  }
}

/**
 * A row here is all that a setting needs to be read from the address, carried by a link, remembered
 * and shown in the field of its name in the Settings dialog.
 * @type {Record<string, Setting>}
 */
export const SETTINGS = {
  phosphor: oneOf('white', 'green', 'amber'),
  crt: oneOf(true, false),
  fast: oneOf(true, false),
  rewind: oneOf(true, false),
  capitals: oneOf(false, true),
  pad: { usual: '', read: readMapping },
  muted: { ...oneOf(false, true), personal: true },
  model: oneOf('auto', 1, 3),
  ram: oneOf(48, 32, 16),
  doubler: { usual: 'percom', read: (text) => oneOf(...doublers()).read(text) },
  lowercase: oneOf(true, false),
  controller: { ...oneOf(true, false), fleeting: true },
  ...BOARDS,
};

/** @type {Settings} */
export const DEFAULTS = Object.fromEntries(Object.entries(SETTINGS).map(([name, { usual }]) => [name, usual]));

/** @type {Record<number, string>} Where each model's ROM is stored. */
const ROM_KEYS = { 1: 'rom', 3: 'rom3' };
const MODELS = Object.keys(ROM_KEYS).map(Number);

let chosen = DEFAULTS;
/** @type {Roms} */
const userRoms = { 1: null, 3: null };
/** @type {{ settings: Settings, roms: Roms }} What the next visit starts with. */
const kept = { settings: {}, roms: { ...userRoms } };
/** @type {((settings: Settings) => void)[]} */
const followers = [];

/** @returns {Settings} Those that are part of the machine, so that a change restarts it. */
export const fittings = () => askJson('config');

/** @returns {Settings} The core has the last word on the machine: opening a file may refit it. */
export const settings = () => ({ ...chosen, ...fittings() });

/** @type {(all: Settings, test: (setting: Setting, value: Value) => unknown) => Settings} */
export const settingsWhere = (all, test) =>
  Object.fromEntries(Object.entries(all).filter(([name, value]) => test(SETTINGS[name], value)));

/** @param {(settings: Settings) => void} follower called whenever settings are applied */
export function followSettings(follower) {
  followers.push(follower);
}

/**
 * Keeps the names and values that are valid. A value may be written as in a URL.
 * @param {Record<string, unknown>} loose
 */
export function validSettings(loose) {
  /** @type {Settings} */
  const valid = {};
  for (const [name, { read }] of Object.entries(SETTINGS)) {
    const value = name in loose ? read(`${loose[name]}`) : undefined;
    if (value !== undefined) valid[name] = value;
  }
  return valid;
}

/** @param {Settings} changes for this visit only */
export function applySettings(changes) {
  call('to_present');
  chosen = { ...settings(), ...changes };
  const { phosphor, crt, fast, rewind, capitals, muted, ram, doubler, lowercase, controller } = chosen;
  call('choose_model', Number(chosen.model) || 0);
  call('configure', ram, doubler, lowercase, controller);
  for (const board of Object.keys(BOARDS)) call('choose_board', board, chosen[board]);
  tendBoards();
  call('prefer', phosphor, crt, fast, capitals, muted);
  call('record', rewind);
  call('pad_map', chosen.pad);
  for (const follower of followers) follower(chosen);
}

/** @param {Settings} changes */
async function rememberSettings(changes) {
  kept.settings = { ...kept.settings, ...changes };
  await remember('settings', { ...await recall('settings'), ...changes }).catch(() => undefined);
}

/** @param {Settings} changes for this visit and later ones */
export function keepSettings(changes) {
  applySettings(changes);
  return rememberSettings(settingsWhere(changes, ({ fleeting }) => !fleeting));
}

/** @returns {Readonly<Roms>} */
export const roms = () => userRoms;

/** @param {NamedBytes | null} rom for this visit only. It makes the machine the model that it is for. */
export function fitRom(rom) {
  call('load_rom', rom?.bytes ?? new Uint8Array(), rom === null);
  reportWarning(rom?.name ?? '');
  userRoms[call('model')] = rom;
}

/** @type {(model: number, rom: NamedBytes | null) => void} The machine stays the model that it is. */
function giveRom(model, rom) {
  if (rom !== userRoms[model]) call('give_rom', model, rom?.bytes ?? new Uint8Array(), rom === null);
  userRoms[model] = rom;
}

/** For this visit only. */
export const fitOwnRoms = () => MODELS.forEach((model) => giveRom(model, null));

/** @type {(model: number, rom: NamedBytes | null) => void} */
function rememberRom(model, rom) {
  kept.roms = { ...kept.roms, [model]: rom };
  remember(ROM_KEYS[model], rom && { name: rom.name, bytes: rom.bytes }).catch(() =>
    notify('warning', 'This browser’s storage is full or blocked, so the ROM is for this visit only.'));
}

/** @param {NamedBytes | null} rom for this visit and later ones */
export function keepRom(rom) {
  fitRom(rom);
  rememberRom(call('model'), rom);
}

/** @type {(before: Settings, after: Settings) => Settings} The earlier values of those that differ. */
export const changedFrom = (before, after) =>
  Object.fromEntries(Object.entries(before).filter(([name, value]) => value !== after[name]));

/** Returns a function that puts the ROMs back as they are now, and with them the next visit's machine. */
export function noteFittings() {
  const before = { ...kept, fitted: { ...userRoms } };
  return () => {
    for (const model of MODELS) {
      giveRom(model, before.fitted[model]);
      if (kept.roms[model] !== before.roms[model]) rememberRom(model, before.roms[model]);
    }
    const changed = changedFrom({ ...DEFAULTS, ...before.settings }, { ...DEFAULTS, ...kept.settings });
    rememberSettings(Object.fromEntries(Object.entries(changed).filter(([name]) => name in fittings())));
  };
}

// Asked for at once, so that storage opens while the core compiles.
const remembered = Promise.all([recall('settings'), ...MODELS.map((model) => recall(ROM_KEYS[model]))]);

export async function restoreSettings() {
  const [stored, ...storedRoms] = await remembered;
  kept.settings = validSettings(stored ?? {});
  for (const [index, model] of MODELS.entries()) {
    const rom = kept.roms[model] = storedRoms[index] ?? null;
    if (rom) await attempt(() => giveRom(model, rom), rom.name);
  }
  applySettings(kept.settings);
}
