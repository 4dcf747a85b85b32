// What the visitor does with disks and tapes. Nothing leaves a bay before it has been saved.
import { isStarting, rememberBay, saveBay, saveChanges, settled, store } from './autosave.js';
import { call } from './core.js';
import { adopt, bays, BAYS, DECK, exportMedium, mount, SYSTEM_DISK, unlessBundled } from './media.js';
import { listStored } from './store.js';
import { sameBytes } from './streams.js';

/** @typedef {import('./media.js').Source} Source */

/**
 * @param {number} bay
 * @param {Source} source
 */
function keep(bay, source) {
  if (source.id || !source.image) rememberBay(bay);
  else saveBay(bay);
}

/** @param {number} bay */
export function eject(bay) {
  saveChanges();
  mount(bay, null);
  rememberBay(bay);
}

/**
 * @param {number} bay
 * @param {Source} source
 */
export function insert(bay, source) {
  saveChanges();
  const elsewhere = bays.findIndex((medium, other) => other !== bay && medium?.id && medium.id === source.id);
  mount(bay, source);
  if (elsewhere >= 0) eject(elsewhere);
  keep(bay, source);
}

/**
 * Lets the core open a file, and keeps any disk or tape that it put in a bay.
 * @param {Source} source
 * @param {() => number} open returns the bay, or a larger number for none
 */
export function insertWith(source, open) {
  saveChanges();
  const bay = open();
  if (bay > DECK) return undefined;
  adopt(bay, source);
  keep(bay, source);
  return bay;
}

/**
 * Makes the machine the one in a snapshot, whose disks and tape are new to the library.
 * @param {Uint8Array} snapshot
 * @param {(bay: number) => string} nameFor
 */
export function loadSnapshot(snapshot, nameFor) {
  saveChanges();
  call('load_snapshot', snapshot);
  for (const bay of BAYS) {
    bays[bay] = null;
    if (!call('is_filled', bay)) {
      rememberBay(bay);
      continue;
    }
    const image = unlessBundled(exportMedium(bay).image);
    const source = image ? { name: nameFor(bay), image } : SYSTEM_DISK;
    adopt(bay, source);
    keep(bay, source);
  }
}

/**
 * A file as a source. Opened again, it is the copy that the library already has.
 * @param {import('./archive.js').NamedBytes} file
 * @returns {Promise<Source>}
 */
export async function sourceOf({ name, bytes }) {
  if (isStarting()) return { name, image: bytes };
  saveChanges();
  await settled();
  const same = (await listStored()).find((record) => record.name === name && !record.protected &&
    record.image && sameBytes(record.image, bytes) && !bays.some((medium) => medium?.id === record.id));
  return same ?? { name, image: bytes };
}

/** @param {Source} disk for which no drive is free */
export async function shelve({ id, name, image }) {
  if (!id) await store({ id: null, name, stamp: '' }, { kind: 'disk', image, original: image, protected: false });
}

/**
 * @param {number} drive
 * @param {boolean} on
 */
export function protect(drive, on) {
  call('protect', drive, on);
  saveBay(drive);
}

/** @param {number} bay */
export async function revert(bay) {
  await settled();
  const medium = bays[bay];
  if (!medium) return;
  mount(bay, { ...medium, image: medium.original });
  if (medium.id) saveBay(bay);
}
