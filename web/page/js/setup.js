// A set-up is what a shared link or file carries: a manifest, and the files that it names.
// docs/page-formats.md describes it.
import { zip } from './archive.js';
import { askBytes, call } from './core.js';
import { eject, insert, loadSnapshot, sameInLibrary } from './desk.js';
import { withExtension } from './dom.js';
import { bayHolding, bays, BAYS, DECK, exportMedium, isProtected, unlessBundled } from './media.js';
import { shortName } from './names.js';
import { notify } from './notices.js';
import { applySettings, DEFAULTS, fitRom, fittings, settings, settingsWhere, validSettings } from './settings.js';
import { deflate } from './streams.js';

/** @typedef {{ name: string, protected?: boolean, image?: string, changes?: string }} Entry */
/** @typedef {{ bays: (Entry | null)[], settings?: object, type?: string, snapshot?: string, userRom?: boolean }} Manifest */
/** @typedef {{ manifest: Manifest, files: Map<string, Uint8Array> }} Setup */

export const SETUP_VERSION = 1;
const MANIFEST_NAME = 'granule.json';
export const SNAPSHOT_NAME = 'machine.granule';

/**
 * @param {number} version
 * @param {number} [newest] that this page can read
 */
export function checkVersion(version, newest = SETUP_VERSION) {
  if (version > newest) throw new Error('it was made by a newer Granule. Reload to update this page');
  if (!Number.isInteger(version) || version < 1) throw new Error('it is damaged');
}

/**
 * @param {number} drive
 * @param {Uint8Array} image
 * @returns {Promise<Uint8Array | undefined>} the differences from the bundled disk, if shorter
 */
async function shorterChanges(drive, image) {
  const changes = askBytes('changes', drive);
  if (changes.length === 0) return undefined;
  return (await deflate(changes)).length < (await deflate(image)).length ? changes : undefined;
}

/**
 * @param {number} bay
 * @param {Setup['files']} files
 * @param {boolean} compact
 * @returns {Promise<Entry | null>}
 */
async function captureBay(bay, files, compact) {
  const name = bays[bay]?.name;
  if (name === undefined) return null;
  const entry = { name, protected: isProtected(bay) || undefined };
  const { image, format } = exportMedium(bay);
  if (compact && !unlessBundled(image)) return entry;
  const changes = compact && bay !== DECK ? await shorterChanges(bay, image) : undefined;
  const path = compact ? `${bay}` : `${bay}-${withExtension(name, format).replace(/[^\w.]+/g, '-')}`;
  files.set(path, changes ?? image);
  return { ...entry, [changes ? 'changes' : 'image']: path };
}

/**
 * @param {string} type what to type at the start
 * @param {boolean} compact for a link; otherwise every disk is a whole image with a telling name
 * @param {boolean} moment whether to carry a snapshot, which holds the disks itself
 * @returns {Promise<Setup>}
 */
export async function captureSetup(type, compact, moment) {
  const files = new Map(moment ? [[SNAPSHOT_NAME, askBytes('snapshot')]] : []);
  const entries = await Promise.all(bays.map((medium, bay) =>
    (moment ? medium && { name: medium.name } : captureBay(bay, files, compact))));
  while (entries.at(-1) === null) entries.pop();
  const unusual = settingsWhere(settings(), ({ usual, personal }, value) => !personal && value !== usual);
  const manifest = {
    bays: entries,
    settings: Object.keys(unusual).length > 0 ? unusual : undefined,
    type: type || undefined,
    snapshot: moment ? SNAPSHOT_NAME : undefined,
    userRom: !call('has_own_rom') || undefined,
  };
  return { manifest, files };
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
  if (image || bay === DECK) call('insert', bay, image ?? new Uint8Array(), true);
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
  if (!setup.manifest.userRom) fitRom(null);
  else if (call('has_own_rom')) notify('warning', 'The sender used a ROM of their own, which is never shared. If something fails, drop yours on this page.');
  call('power_cycle');
}

/**
 * Sets the machine up, or throws and changes nothing. Returns what to type.
 * @param {Setup} setup
 * @param {import('./store.js').Stored[]} library whose records stand in for the very same disks
 */
export function applySetup(setup, library) {
  const { manifest, files } = setup;
  if (!Array.isArray(manifest.bays)) throw new Error('it is damaged');
  const wanted = settingsWhere({ ...DEFAULTS, ...validSettings({ ...manifest.settings }) }, ({ personal }) => !personal);
  if (manifest.snapshot === undefined) {
    startAfresh(setup, wanted, library);
  } else {
    const nameFor = (/** @type {number} */ bay) => shortName(String(manifest.bays[bay]?.name ?? 'Unnamed'));
    loadSnapshot(files.get(manifest.snapshot) ?? new Uint8Array(), nameFor, library);
    applySettings({ ...wanted, ...fittings() });
  }
  return typeof manifest.type === 'string' ? manifest.type : '';
}

/** @param {object} manifest */
export const manifestBytes = (manifest) => new TextEncoder().encode(JSON.stringify(manifest, null, 2));

/** @param {Setup} setup */
export function setupAsZip({ manifest, files }) {
  return zip({ [MANIFEST_NAME]: manifestBytes({ version: SETUP_VERSION, ...manifest }), ...Object.fromEntries(files) });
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
