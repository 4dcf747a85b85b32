// A set-up is what a shared link or file carries: a manifest, and the files that it names.
// docs/page-formats.md describes it, and sending.js makes one.
import { zip } from './archive.js';
import { askBytes, call } from './core.js';
import { eject, insert, loadSnapshot, sameInLibrary } from './desk.js';
import { BAY_TABLE, bayHolding, BAYS, HARD_BAYS } from './media.js';
import { shortName } from './names.js';
import { notify } from './notices.js';
import { opened, startFile, startProgram } from './running.js';
import { applySettings, DEFAULTS, fitOwnRoms, fittings, settingsWhere, validSettings } from './settings.js';

/** @typedef {{ name: string, protected?: boolean, image?: string, changes?: string }} Entry */

/**
 * @typedef {object} Manifest
 * @property {(Entry | null)[]} bays
 * @property {object} [settings]
 * @property {string} [type]
 * @property {string} [snapshot]
 * @property {boolean} [userRom]
 * @property {{ name: string, file: string, diskBasic?: boolean }} [program]
 * @property {string} [start]
 * @property {string} [args]
 * @property {boolean} [startTape]
 * @property {number[]} [protect]
 */

/** @typedef {{ manifest: Manifest, files: Map<string, Uint8Array> }} Setup */

/**
 * @typedef {object} Plan what is left to do once the media are in their bays
 * @property {string} type
 * @property {string} start names a program on a disk
 * @property {string} args
 * @property {import('./running.js').HostFile} [program]
 * @property {boolean} [diskBasic]
 * @property {boolean} [startTape]
 * @property {boolean} [underWay] the machine is where it should be, and needs no list of programs
 * @property {import('./settings.js').Value} [model] the set-up's, which is only for its start: files decide again after that
 * @property {number[]} protect bays that the address fills
 */

const SETUP_VERSION = 2;
const MANIFEST_NAME = 'granule.json';
export const SNAPSHOT_NAME = 'machine.granule';

/** @returns {Plan} */
export const emptyPlan = () => ({ type: '', start: '', args: '', protect: [] });

/** @param {Manifest} manifest The oldest version that can say it, so that a page not yet updated opens what it can. */
export const versionFor = ({ bays, program, start, args, startTape, protect }) =>
  ([program, start, args, startTape, protect, ...HARD_BAYS.map((bay) => bays[bay])].some(Boolean) ? 2 : 1);

/**
 * @param {number} version
 * @param {number} [newest] that this page can read
 */
export function checkVersion(version, newest = SETUP_VERSION) {
  if (version > newest) throw new Error('it was made by a newer Granule. Reload to update this page');
  if (!Number.isInteger(version) || version < 1) throw new Error('it is damaged');
}

/**
 * Checks an entry of a manifest from a stranger, and gives the medium that it describes.
 * @param {Setup} setup
 * @param {number} bay
 * @returns {import('./media.js').Source | null}
 */
function sourceIn({ manifest, files }, bay) {
  const entry = manifest.bays[bay];
  if (!entry) return null;
  const path = entry.image ?? entry.changes;
  const bytes = path === undefined ? null : files.get(path);
  if (bytes === undefined || typeof entry.name !== 'string') throw new Error('it is damaged');
  const image = bytes && entry.image === undefined ? askBytes('changes_image', bytes) : bytes;
  if (image || BAY_TABLE[bay].kind !== 'disk') call('insert', bay, image ?? new Uint8Array(), true);
  return { name: shortName(entry.name), image, protected: entry.protected === true };
}

/**
 * @param {Setup} setup
 * @param {import('./settings.js').Settings} wanted
 * @param {import('./store.js').Stored[]} library
 */
function startAfresh(setup, wanted, library) {
  const sources = BAYS.map((bay) => sourceIn(setup, bay));
  BAYS.forEach(eject);
  for (const [bay, source] of sources.entries()) {
    const same = source && sameInLibrary(library, source);
    if (source) insert(bay, same && bayHolding(same.id) === undefined ? { ...same, protected: source.protected } : source);
  }
  applySettings(wanted);
  if (!setup.manifest.userRom) fitOwnRoms();
  else if (call('has_own_rom')) notify('warning', 'The sender used a ROM of their own, which is never shared. If something fails, drop yours on this page.');
  call('power_cycle');
}

/**
 * Checks what a manifest from a stranger wants started.
 * @param {Setup} setup
 * @returns {Plan}
 */
function planIn({ manifest, files }) {
  const { type, start, args, program, startTape, protect, snapshot } = manifest;
  const text = (/** @type {unknown} */ value) => (typeof value === 'string' ? value : '');
  const bytes = program && files.get(program.file);
  if (program && !bytes) throw new Error('it is damaged');
  return {
    type: text(type), start: text(start), args: text(args), startTape: startTape === true, underWay: snapshot !== undefined,
    program: bytes ? { name: shortName(text(program.name)), bytes } : undefined, diskBasic: program?.diskBasic === true,
    protect: BAYS.filter((bay) => Array.isArray(protect) && protect.includes(bay)),
  };
}

/** @param {Plan} plan Returns whether there was anything to start. */
export function startAsPlanned({ program, startTape, start, args, diskBasic, model }) {
  if (program) startProgram(program, { args, diskBasic });
  else if (startTape) call('start_tape');
  else if (start) startFile(start, args);
  if (model !== DEFAULTS.model && model === fittings().model) applySettings({ model: DEFAULTS.model });
  return Boolean(program || startTape || start);
}

/**
 * Sets the machine up, or throws and changes nothing.
 * @param {Setup} setup
 * @param {import('./store.js').Stored[]} library whose records stand in for the very same disks
 */
export function applySetup(setup, library) {
  const { manifest, files } = setup;
  if (!Array.isArray(manifest.bays)) throw new Error('it is damaged');
  const plan = planIn(setup);
  const wanted = settingsWhere({ ...DEFAULTS, ...validSettings({ ...manifest.settings }) }, ({ personal }) => !personal);
  if (manifest.snapshot === undefined) {
    startAfresh(setup, wanted, library);
    plan.model = wanted.model;
  } else {
    const nameFor = (/** @type {number} */ bay) => shortName(String(manifest.bays[bay]?.name ?? 'Unnamed'));
    loadSnapshot(files.get(manifest.snapshot) ?? new Uint8Array(), nameFor, library);
    applySettings({ ...wanted, ...fittings() });
  }
  opened.program = undefined;
  return plan;
}

/** @param {object} manifest */
export const manifestBytes = (manifest) => new TextEncoder().encode(JSON.stringify(manifest, null, 2));

/** @param {Setup} setup */
export function setupAsZip({ manifest, files }) {
  return zip({ [MANIFEST_NAME]: manifestBytes({ version: versionFor(manifest), ...manifest }), ...Object.fromEntries(files) });
}

/**
 * @param {Uint8Array} bytes
 * @returns {any}
 */
export function parseManifest(bytes) {
  try {
    return { ...JSON.parse(new TextDecoder().decode(bytes)) };
  } catch {
    throw new Error('it is damaged');
  }
}

/**
 * @param {import('./archive.js').NamedBytes[]} members of an archive
 * @returns {Setup | undefined}
 */
export function setupInFiles(members) {
  const files = new Map(members.map(({ name, bytes }) => [name, bytes]));
  const text = files.get(MANIFEST_NAME);
  if (!text) return undefined;
  const manifest = parseManifest(text);
  checkVersion(manifest.version);
  return { manifest, files };
}
