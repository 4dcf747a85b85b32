// Remembers which medium is in which bay: for the plain page, for each link, and for each tab.
import { call } from './core.js';
import { BAYS, bays, isHard, mount, SYSTEM_DISK } from './media.js';
import { attempt } from './notices.js';
import { findStored, listStored, recall, remember } from './store.js';

/** A slot is the id of a record in the library, or one of these. */
const SLOT = { asStarted: 'start', bundledDisk: 'system', empty: null };

let link = '';
/** @type {(string | null)[]} */
let slots = BAYS.map(() => SLOT.asStarted);

/** Whether the page was opened by a link, whose disks are kept apart from the visitor's own. */
export const isFollowingLink = () => link !== '';

/**
 * Notes what a bay holds now. Returns whether that is news.
 * @param {number} bay
 */
export function noteSlot(bay) {
  const [before, medium] = [slots[bay], bays[bay]];
  slots[bay] = medium?.id ?? (medium?.original === null ? SLOT.bundledDisk : SLOT.empty);
  return slots[bay] !== before;
}

export async function rememberSlots() {
  history.replaceState({ slots }, ''); // so that each tab finds its own disks after a reload
  await remember(`desk:${link}`, slots).catch(() => undefined);
}

/** Makes the next load start as the link says. The library keeps every disk. */
export async function forgetSlots() {
  history.replaceState(null, '');
  await remember(`desk:${link}`, undefined);
}

/** @type {(name: string) => (label: import('./store.js').Label) => boolean} */
export const isNamed = (name) => (label) => [label.name, label.openedAs].includes(name);

/**
 * The visitor's copies of a file as it was first opened: the one that bears its name, then the newest.
 * @param {import('./store.js').Stored[]} library
 * @param {string} name
 * @param {(record: import('./store.js').Stored) => boolean} isOfFile
 */
export const ownCopies = (library, name, isOfFile) => library
  .filter((record) => isNamed(name)(record) && isOfFile(record))
  .sort((a, b) => Number(b.name === name) - Number(a.name === name));

/** @param {import('./store.js').Stored[]} library */
export const ownSystemDisks = (library) => ownCopies(library, SYSTEM_DISK.name, ({ original }) => original === null);

// The last tab to remember its slots may never have used the system disk that another tab saved.
async function recallSlots() {
  /** @type {typeof slots | undefined} */
  const recalled = await recall(`desk:${link}`);
  if (link || recalled?.[0] !== SLOT.asStarted) return recalled ?? [];
  const [own] = ownSystemDisks(await listStored(isNamed(SYSTEM_DISK.name)));
  return own && !recalled.includes(own.id) ? [own.id, ...recalled.slice(1)] : recalled;
}

/**
 * Puts back what the visitor last had in the bays, over what the page started with.
 * Resolves to the records that it mounted.
 * @param {string} key the link, or '' for the plain page
 */
export async function restoreSlots(key) {
  link = key;
  const known = history.state?.slots ?? await recallSlots();
  slots = BAYS.map((bay) => (bay < known.length ? known[bay] : SLOT.asStarted));
  const records = await Promise.all(slots.map((slot) => (slot && slot !== SLOT.asStarted ? findStored(slot) : undefined)));
  // The DOS in a link's snapshot has measured the link's hard disks, and would ruin any other.
  const isStranger = records.some((record, bay) => isHard(bay) && record && bays[bay] && record.openedAs !== bays[bay].openedAs);
  if (isStranger && call('seconds') > 0) call('power_cycle');
  for (const [bay, record] of records.entries()) {
    if (record) await attempt(() => mount(bay, record), record.name);
    else if (slots[bay] === SLOT.bundledDisk) mount(bay, SYSTEM_DISK);
    else if (slots[bay] === SLOT.empty) mount(bay, null);
  }
  return records.filter((record) => record !== undefined);
}
