// What the visitor does with disks and tapes. Nothing leaves a bay before it has been saved.
import { currentLibrary, isStarting, rememberBay, saveBay, saveChanges, store } from './autosave.js';
import { call } from './core.js';
import { layersOver } from './layers.js';
import { adopt, bayHolding, bays, BAYS, exportMedium, isProtected, markOf, mount, reportWarning, SYSTEM_DISK, systemImage, unlessBundled } from './media.js';
import { isFollowingLink, isNamed, ownCopies, ownSystemDisks } from './slots.js';
import { sameBytes } from './streams.js';

/** @typedef {import('./media.js').Source} Source */
/** @typedef {import('./store.js').Stored} Stored */

/** Comes before any change to what the bays hold. */
export function tidyDesk() {
  call('to_present');
  saveChanges();
}

/** @param {number} bay has just been filled */
function keep(bay) {
  if (bays[bay]?.id || !bays[bay]?.original) rememberBay(bay);
  else saveBay(bay);
}

/** @param {number} bay */
export function eject(bay) {
  tidyDesk();
  mount(bay, null);
  rememberBay(bay);
}

/**
 * Puts a medium in the machine. One that is in a bay already moves from there, with its latest writes.
 * @param {Source} source
 * @param {(image: Uint8Array) => number} put hands it to the core, and returns the bay that it went into
 */
function place(source, put) {
  tidyDesk();
  const from = bayHolding(source.id);
  const current = from === undefined ? source : { image: exportMedium(from).image, protected: isProtected(from) };
  const bay = put(current.image ?? systemImage());
  if (!source.id) reportWarning(source.name);
  if (current.protected !== undefined) call('protect', bay, current.protected);
  const moved = from === undefined ? null : bays[from];
  if (from !== undefined && from !== bay) {
    mount(from, null);
    rememberBay(from);
  }
  bays[bay] = moved ? Object.assign(moved, { savedMark: markOf(bay) }) : adopt(bay, source);
  keep(bay);
  return bay;
}

/**
 * @param {number} bay
 * @param {Source} source
 */
export function insert(bay, source) {
  if (bayHolding(source.id) === bay) return tidyDesk();
  place(source, (image) => {
    call('insert', bay, image, false);
    return bay;
  });
}

/** @param {Source} source a disk or tape, which the core puts where it belongs and starts if it can. Returns the bay. */
export const openMedium = (source) => place(source, (image) => call('open', source.name, image));

/**
 * The record that holds just this image under this name, if there is one.
 * @param {Stored[]} library
 * @param {Source} source
 */
export const sameInLibrary = (library, { name, image }) =>
  ownCopies(library, name, (record) => !!image && !!record.image && sameBytes(record.image, image)).at(0);

/**
 * Makes the machine the one in a snapshot. Its disks and tape join the library, unless they are in it.
 * @param {Uint8Array} snapshot
 * @param {(bay: number) => string} nameFor
 * @param {Stored[]} library
 */
export function loadSnapshot(snapshot, nameFor, library) {
  tidyDesk();
  call('load_snapshot', snapshot);
  bays.fill(null);
  for (const bay of BAYS.filter((one) => call('is_filled', one))) {
    const image = unlessBundled(exportMedium(bay).image);
    const source = image ? { name: nameFor(bay), image } : SYSTEM_DISK;
    const same = sameInLibrary(library, source);
    adopt(bay, same && bayHolding(same.id) === undefined ? same : source);
  }
  BAYS.forEach(keep);
}

/** @type {typeof currentLibrary} As far as what is being opened may draw on it. A link never does. */
export const libraryForOpening = async (isWanted) => (isStarting() ? [] : currentLibrary(isWanted));

export const storedSystemDisks = async () => ownSystemDisks(await currentLibrary(isNamed(SYSTEM_DISK.name)));

/** Resolves to the system disk for a machine that needs one: the visitor's own, unless a link is being followed. */
export const systemDiskToUse = async () => (isFollowingLink() ? undefined : (await storedSystemDisks()).at(0)) ?? SYSTEM_DISK;

/**
 * What a file stands for, best first: the visitor's copies, if they have opened it before, then the
 * file itself, unless one of those is still the same.
 * @param {import('./running.js').HostFile} file
 * @returns {Promise<Source[]>}
 */
export async function sourcesOf({ name, bytes, url }) {
  const isFile = (/** @type {Uint8Array | null} */ image) => image !== null && sameBytes(image, bytes);
  const copies = ownCopies(await libraryForOpening(isNamed(name)), name, ({ image, original }) => isFile(original) || isFile(image));
  return copies.some(({ image }) => isFile(image)) ? copies : [...copies, { name, image: bytes, url }];
}

/** @param {Source & { kind?: Stored['kind'] }} source to go into the library, and into no bay */
export async function shelve({ id, name, image, original = image, openedAs = name, kind = 'disk', protected: locked = false }) {
  const layered = kind === 'hard disk' && image ? { layers: layersOver(image) } : {};
  if (!id) await store({ id: null, name, stamp: '' }, { kind, openedAs, image, original, protected: locked, ...layered });
}

/**
 * @param {number} drive
 * @param {boolean} on
 */
export function protect(drive, on) {
  call('protect', drive, on);
  saveChanges();
}

/** @param {number} bay */
export function revert(bay) {
  tidyDesk();
  const medium = bays[bay];
  if (!medium) return;
  call('insert', bay, medium.original ?? systemImage(), false);
  medium.savedMark = markOf(bay);
  if (medium.layers && medium.original) medium.layers = layersOver(medium.original);
  if (medium.id) saveBay(bay);
}
