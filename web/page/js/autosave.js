// Keeps the library in step with the bays, and remembers the desk: which medium is in which bay.
import { call } from './core.js';
import { $, saveFile, setText, withExtension } from './dom.js';
import { watchMachine } from './loop.js';
import { bays, BAYS, DECK, exportMedium, isDirty, isInPast, isProtected, mount, SYSTEM_DISK, systemImage, unlessBundled } from './media.js';
import { attempt, notify } from './notices.js';
import { findStored, recall, refused, remember, saveStored, uniqueId } from './store.js';

/** @typedef {import('./store.js').Stored} Stored */

const SAVE_DELAY_MS = 200;
const UNSAVED = -1; // no revision

// A slot of the desk is a library id, null for an empty bay, or one of these.
const AS_STARTED = 'start';
const BUNDLED = 'system';

/** @type {{ key: string, slots: (string | null)[] } | undefined} Undefined while the page starts. */
let desk;
/** @type {Promise<unknown>} */
let queue = Promise.resolve();
let queued = 0;
let timer = 0;

/** @param {() => Promise<unknown>} task */
function enqueue(task) {
  queued++;
  queue = queue.then(() => attempt(task)).then(() => {
    queued--;
    showState();
  });
}

/** Resolves when what has been handed to storage so far is stored, or refused. */
export const settled = () => queue;

/** While the page starts, what goes into a bay belongs to the link and not to the visitor. */
export const isStarting = () => !desk;

/** @param {number} bay */
export function rememberBay(bay) {
  if (!desk) return;
  const { key, slots } = desk;
  const medium = bays[bay];
  slots[bay] = medium?.id ?? (medium?.original === null ? BUNDLED : null);
  enqueue(async () => {
    history.replaceState({ slots }, ''); // so that each tab finds its own disks after a reload
    await remember(`desk:${key}`, slots).catch(() => undefined);
  });
}

/** @param {Stored} record */
export const downloadStored = ({ name, kind, image }) =>
  saveFile(/\.\w{3}$/.test(name) ? name : withExtension(name, kind === 'tape' ? 'cas' : 'dsk'), image ?? systemImage());

/** @type {Set<string>} */
const warned = new Set();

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
      saveChanges();
      await settled();
      warned.delete(id);
      const record = await findStored(id);
      if (record) downloadStored(record);
    },
  });
}

/**
 * Stores a record. If another tab has changed its place meanwhile, it takes a new one.
 * @param {{ id: string | null, name: string, stamp: string }} owner follows the stored copy
 * @param {Pick<Stored, 'kind' | 'image' | 'original' | 'protected'>} content
 */
export async function store(owner, content) {
  const record = { ...content, id: owner.id ??= uniqueId(), name: owner.name, stamp: uniqueId(), time: Date.now() };
  try {
    if (await saveStored(record, owner.stamp)) {
      owner.stamp = record.stamp;
      return;
    }
  } catch (error) {
    warnRefused(record, error);
    return;
  }
  Object.assign(owner, { id: null, name: record.name.replace(/(\.\w{3})?$/, ' (copy)$1') });
  notify('warning', `Another tab has changed ${record.name}, so this tab’s work is saved as ${owner.name}.`);
  await store(owner, content);
  BAYS.filter((bay) => bays[bay] === owner).forEach(rememberBay);
}

/** @type {WeakSet<object>} */
const toldOfFormat = new WeakSet();

/** @param {number} bay */
export function saveBay(bay) {
  const medium = bays[bay];
  if (!medium || !desk) return;
  medium.savedRevision = UNSAVED;
  if (isInPast()) return;
  const { original } = medium;
  const pristine = original && !medium.id && call('revision', bay) === 0;
  const { image, warning } = pristine ? { image: original, warning: '' } : exportMedium(bay);
  if (warning && !toldOfFormat.has(medium)) {
    toldOfFormat.add(medium);
    notify('warning', `${medium.name}: ${warning}`);
  }
  const content = { image: original ? image : unlessBundled(image), original, protected: isProtected(bay) };
  medium.id ??= uniqueId();
  medium.savedRevision = call('revision', bay);
  enqueue(() => store(medium, { ...content, kind: bay === DECK ? 'tape' : 'disk' }));
  if (desk.slots[bay] !== medium.id) rememberBay(bay);
}

export function saveChanges() {
  clearTimeout(timer);
  timer = 0;
  if (!isInPast()) BAYS.filter(isDirty).forEach((bay) => attempt(() => saveBay(bay), bays[bay]?.name));
}

const hasChanges = () => BAYS.some(isDirty) && !isInPast();

export const isSaving = () => queued > 0 || hasChanges();

function describeState() {
  if (refused.size > 0 && (queued === 0 || warned.size > 0)) return ['failed', 'Not saved'];
  if (isSaving()) return ['saving', 'Saving…'];
  return bays.some((medium) => medium?.id) ? ['saved', 'Saved in this browser'] : ['unchanged', 'No changes'];
}

function showState() {
  const [state, text] = describeState();
  const status = $('#saved');
  if (status.dataset.state !== state) status.dataset.state = state;
  setText(status, text);
}

function watch() {
  // New writes could bring a rewound disk to the very revision that was saved.
  if (isInPast()) BAYS.filter(isDirty).forEach(saveBay);
  if (hasChanges()) {
    if (document.hidden) saveChanges();
    else timer ||= window.setTimeout(saveChanges, SAVE_DELAY_MS);
  }
  showState();
}

/**
 * Puts back what the visitor last had in the bays, over what the page started with.
 * Resolves to the records that it mounted.
 * @param {string} key the link, or '' for the plain page
 */
export async function restoreDesk(key) {
  /** @type {(string | null)[]} */
  const slots = history.state?.slots ?? await recall(`desk:${key}`) ?? BAYS.map(() => AS_STARTED);
  const records = await Promise.all(slots.map((slot) => (slot && slot !== AS_STARTED ? findStored(slot) : undefined)));
  for (const [bay, record] of records.entries()) {
    if (record) await attempt(() => mount(bay, record), record.name);
    else if (slots[bay] === null || slots[bay] === BUNDLED) mount(bay, slots[bay] ? SYSTEM_DISK : null);
  }
  desk = { key, slots };
  watchMachine(watch);
  window.addEventListener('beforeunload', (event) => {
    if (refused.size > 0 && queued === 0) event.preventDefault();
    saveChanges();
  });
  return records.filter((record) => record !== undefined);
}

/** Makes the next load start as the link says. The library keeps every disk. */
export async function forgetDesk() {
  await settled();
  history.replaceState(null, '');
  await remember(`desk:${desk?.key}`, undefined);
}
