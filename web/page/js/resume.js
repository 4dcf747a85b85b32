// Carrying on where the visitor left off, from a snapshot that is renewed as they work.
import { isSaving, saveChanges, settled } from './autosave.js';
import { askBytes, askJson, call } from './core.js';
import { watchMachine } from './loop.js';
import { bays, isInPast } from './media.js';
import { attempt, notify } from './notices.js';
import { applySettings } from './settings.js';
import { recall, remember } from './store.js';

const AFTER_INPUT_MS = 1000;
const AFTER_OUTPUT_MS = 10_000;

let link = '';
let used = false;
let dueAt = Infinity;

const storageKey = () => (link ? 'resume link' : 'resume');

// A snapshot holds disks, so it may be used only while the library's are the very same.
function circumstances() {
  const { ram, doubler, lowercase } = askJson('config');
  const media = bays.map((medium) => medium && [medium.id, medium.stamp]);
  return JSON.stringify([link, ram, doubler, lowercase, call('has_own_rom'), media]);
}

async function saveMoment() {
  if (!used || isSaving() || isInPast()) return;
  dueAt = Infinity;
  const moment = { circumstances: circumstances(), snapshot: askBytes('snapshot') };
  await remember(storageKey(), moment).catch(() => undefined);
}

/** Resolves when the disks and the machine are stored. */
export async function saveEverything() {
  saveChanges();
  if (isSaving()) await settled();
  await saveMoment();
}

/** @param {number} delay */
function saveWithin(delay) {
  dueAt = Math.min(dueAt, performance.now() + delay);
}

function keepSaving() {
  for (const input of ['keydown', 'click', 'drop', 'change', 'paste']) {
    window.addEventListener(input, () => {
      used = true;
      saveWithin(AFTER_INPUT_MS);
    }, true);
  }
  watchMachine((redrawn) => {
    if (redrawn || isSaving()) saveWithin(redrawn ? AFTER_OUTPUT_MS : AFTER_INPUT_MS);
    if (performance.now() >= dueAt) saveMoment();
  });
  document.addEventListener('visibilitychange', () => document.hidden && saveEverything());
  window.addEventListener('beforeunload', saveEverything);
}

/** @param {{ circumstances: string, snapshot: Uint8Array }} moment */
function resume(moment) {
  if (moment.circumstances !== circumstances() || isSaving()) throw new Error('the disks have changed since');
  call('load_snapshot', moment.snapshot);
  bays.forEach((medium, bay) => medium && (medium.savedRevision = call('revision', bay)));
}

function startAfresh() {
  applySettings({ controller: true });
  call('power_cycle');
}

/**
 * The plain page resumes by itself. A link starts as it says, and only offers to.
 * @param {string} key the link, or ''
 */
export async function offerResume(key) {
  link = key;
  const moment = await recall(storageKey());
  keepSaving();
  if (moment?.circumstances !== circumstances()) return;
  if (link) {
    notify('info', 'You have used this link before.', { 'Resume where I left off': () => resume(moment) });
  } else if (await attempt(() => resume(moment), 'Your last visit cannot be resumed')) {
    notify('info', 'Resumed where you left off.', { 'Start afresh': startAfresh });
  }
}
