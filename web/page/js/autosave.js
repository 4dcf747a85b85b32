// Keeps the library in step with the bays.
import { call } from './core.js';
import { $, saveFile, setText, withExtension } from './dom.js';
import { watchMachine } from './loop.js';
import {
  adopt, BAY_TABLE, bays, BAYS, BLANK_MARK, currentLayers, DECK, exportMedium, isDirty, isInPast, isProtected, markOf, SYSTEM_DISK,
  systemImage, unlessBundled,
} from './media.js';
import { uniqueId, withRemark } from './names.js';
import { attempt, notify } from './notices.js';
import { isFollowingLink, noteSlot, rememberSlots } from './slots.js';
import { findStored, listLabels, listStored, refused, saveStored } from './store.js';

/** @typedef {import('./store.js').Stored} Stored */

/**
 * What the library does about the bays.
 * - starting: nothing. What goes into a bay belongs to the link and not to the visitor.
 * - following: it takes each change, after SAVE_DELAY_MS.
 * - holding: the machine is rewound, and the library keeps the present. Going back to the present
 *   leaves nothing to save; only saveThePast lets the library follow the machine instead.
 * @typedef {'starting' | 'following' | 'holding'} Phase
 */

/** What the words beside Drives say. */
const STATUS_TEXT = { unchanged: 'No changes', saving: 'Saving…', saved: 'Saved in this browser', failed: 'Not saved' };

const EXTENSIONS = { disk: 'dsk', tape: 'cas', 'hard disk': 'hdv' };

const SAVE_DELAY_MS = 200;

let started = false;
/** @type {Promise<unknown>} */
let queue = Promise.resolve();
let queued = 0;
/** @type {number | undefined} */
let timer;
/** @type {Set<string>} The records whose refusal has been reported. */
const warned = new Set();
/** @type {WeakSet<object>} */
const toldOfFormat = new WeakSet();

/** @returns {Phase} */
function phase() {
  if (!started) return 'starting';
  return isInPast() ? 'holding' : 'following';
}

export const isStarting = () => phase() === 'starting';

// With the deck empty the guest records on a new tape, and continuing from the past can take that away again.
function followDeck() {
  if (!call('is_filled', DECK) && bays[DECK]) {
    bays[DECK] = null;
    rememberBay(DECK);
  } else if (call('is_filled', DECK) && !bays[DECK]) {
    const when = new Date().toLocaleString('sv').slice(0, 16).replace(':', 'h'); // Swedish dates are ISO's
    adopt(DECK, { name: `Tape ${when}`, image: new Uint8Array() }).savedMark = BLANK_MARK;
  }
}

function changedBays() {
  if (phase() !== 'following') return [];
  followDeck();
  return BAYS.filter(isDirty);
}

export const isSaving = () => queued > 0 || changedBays().length > 0;

/** @returns {keyof typeof STATUS_TEXT} */
function status() {
  if (refused.size > 0 && (queued === 0 || warned.size > 0)) return 'failed';
  if (isSaving()) return 'saving';
  return bays.some((medium) => medium?.id) ? 'saved' : 'unchanged';
}

function showStatus() {
  const [words, state] = [$('#saved'), status()];
  if (words.dataset.state !== state) words.dataset.state = state;
  setText(words, STATUS_TEXT[state]);
}

/** @param {() => Promise<unknown>} task */
function enqueue(task) {
  queued++;
  queue = queue.then(() => attempt(task)).then(() => {
    queued--;
    showStatus();
  });
}

/** Resolves when what has been handed to storage so far is stored, or refused. */
export const settled = () => queue;

/** @param {number} bay has been filled or emptied */
export function rememberBay(bay) {
  if (!isStarting() && noteSlot(bay)) enqueue(rememberSlots);
}

/** @param {Stored} record */
export const fileNameOf = ({ name, kind }) => (/\.\w{3}$/.test(name) ? name : withExtension(name, EXTENSIONS[kind]));

/** @param {Stored} record */
export const downloadStored = (record) => saveFile(fileNameOf(record), record.image ?? systemImage());

/**
 * @param {Stored} record
 * @param {unknown} error
 */
function warnRefused({ id, name }, error) {
  if (warned.has(id)) return;
  warned.add(id);
  const state = error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'blocked or failing';
  notify('error', `${name} is not saved, because this browser’s storage is ${state}. Download it to keep it.`, {
    async Download() {
      await allSaved();
      warned.delete(id);
      const record = await findStored(id);
      if (record) downloadStored(record);
    },
  });
}

/**
 * Stores a record. If another tab has changed its place meanwhile, it takes a new one.
 * @param {{ id: string | null, name: string, stamp: string }} owner follows the stored copy
 * @param {Omit<Stored, 'id' | 'name' | 'stamp' | 'time'>} content
 */
export async function store(owner, content) {
  const { name, stamp } = owner;
  const record = { ...content, id: owner.id ??= uniqueId(), name, stamp: uniqueId(), time: Date.now() };
  const outcome = await saveStored(record, stamp).then((current) => (current ? 'saved' : 'overtaken'), (error) => warnRefused(record, error));
  if (outcome === 'saved') {
    Object.assign(owner, { name: record.name, stamp: record.stamp });
    if (!stamp && record.name !== name) notify('warning', `The library already has another ${name}, so this one is saved as ${record.name}.`);
  } else if (outcome === 'overtaken') {
    Object.assign(owner, { id: null, name: withRemark(record.name, 'copy') });
    await store(owner, content);
    notify('warning', `Another tab has changed ${record.name}, so this tab’s work is saved as ${owner.name}.`);
    BAYS.filter((bay) => bays[bay] === owner).forEach(rememberBay);
  }
}

/**
 * Hands the medium in a bay to the library, as it is at this instant.
 * @param {number} bay
 */
export function saveBay(bay) {
  const medium = bays[bay];
  if (!medium || isStarting()) return;
  const { original } = medium;
  const layers = currentLayers(bay);
  const pristine = original && !medium.id && call('revision', bay) === 0;
  const { image, warning } = original && (pristine || layers) ? { image: original, warning: '' } : exportMedium(bay);
  if (warning && !toldOfFormat.has(medium)) {
    toldOfFormat.add(medium);
    notify('warning', `${medium.name}: ${warning}`);
  }
  if (!medium.id && medium.name === SYSTEM_DISK.name && isFollowingLink()) {
    medium.name = medium.openedAs = withRemark(medium.name, 'from a link');
  }
  medium.id ??= uniqueId();
  medium.savedMark = markOf(bay);
  const content = {
    kind: BAY_TABLE[bay].kind, openedAs: medium.openedAs, protected: isProtected(bay),
    image: original ? image : unlessBundled(image), original, ...layers && { layers },
  };
  enqueue(() => store(medium, content));
  rememberBay(bay);
}

/** @param {number[]} changed */
const saveBays = (changed) => changed.forEach((bay) => attempt(() => saveBay(bay), bays[bay]?.name));

export function saveChanges() {
  clearTimeout(timer);
  timer = undefined;
  saveBays(changedBays());
}

/**
 * Lets the library go back to where the machine has been rewound. It must do so before the machine
 * runs, since new writes could bring a disk to the very mark that was saved. Returns the bays affected.
 */
export function saveThePast() {
  const rewound = BAYS.filter((bay) => call('is_filled', bay) && isDirty(bay));
  saveBays(rewound);
  return rewound;
}

/** Resolves when every change made so far is stored, or refused. */
export function allSaved() {
  saveChanges();
  return settled();
}

/** @type {typeof listStored} */
export const currentLibrary = (isWanted) => allSaved().then(() => listStored(isWanted));

export const currentLabels = () => allSaved().then(listLabels);

function watch() {
  if (changedBays().length > 0) {
    if (document.hidden) saveChanges();
    else timer ??= window.setTimeout(saveChanges, SAVE_DELAY_MS);
  }
  showStatus();
}

/** From now on, what is in the bays is the visitor's. */
export function startSaving() {
  started = true;
  watchMachine(watch);
  window.addEventListener('beforeunload', (event) => {
    saveChanges();
    if (refused.size > 0 || isSaving()) event.preventDefault(); // a closing page drops unfinished writes
  });
}
