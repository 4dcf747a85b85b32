// Carrying on where the visitor left off, from a snapshot that is renewed as they work.
import { isSaving, saveChanges, settled } from './autosave.js';
import { askBytes, call } from './core.js';
import { hasTyped } from './keyboard.js';
import { watchMachine } from './loop.js';
import { bays, DECK, exportMedium, isInPast, markOf } from './media.js';
import { attempt, notify } from './notices.js';
import { hidePrograms } from './programs.js';
import { opened } from './running.js';
import { DEFAULTS, fittings, roms } from './settings.js';
import { recall, remember } from './store.js';
import { startDos, undoably } from './undo.js';

const AFTER_INPUT_MS = 1000;
const AFTER_OUTPUT_MS = 10_000;
const FIRST_FITTINGS = ['ram', 'doubler', 'lowercase', 'controller'];

let link = '';
let used = false;
let dueAt = Infinity;

const storageKey = () => (link ? 'resume link' : 'resume');

/**
 * A snapshot holds floppies and counts on hard disks, so it may be used only while the library's are the very
 * same. The text is stored, so fittings, bays and ROMs that version 1 lacked count only when they are in use.
 * @param {import('./settings.js').Settings} [fitted]
 * @param {typeof bays} [media]
 */
function circumstances(fitted = fittings(), media = bays) {
  const { ram, doubler, lowercase } = fitted;
  const later = Object.entries(fitted).filter(([name, value]) => !FIRST_FITTINGS.includes(name) && value !== DEFAULTS[name]);
  const stamps = media.map((medium) => medium && [medium.id, medium.stamp]);
  while (stamps.length > DECK + 1 && !stamps.at(-1)) stamps.pop();
  return JSON.stringify([link, ram, doubler, lowercase, Number(!roms()[1]), stamps, ...later, ...roms()[3] ? ['rom3'] : []]);
}

/** Resolves when the disks and the machine, as they are at this instant, are stored. */
export async function saveEverything() {
  saveChanges();
  const now = used && !isInPast() && { snapshot: askBytes('lean_snapshot'), fitted: fittings(), media: [...bays], program: opened.program };
  dueAt = Infinity;
  if (isSaving()) await settled();
  if (!now) return;
  const { snapshot, program, fitted, media } = now;
  await remember(storageKey(), { circumstances: circumstances(fitted, media), snapshot, program }).catch(() => undefined);
}

/** @param {number} delay */
function saveWithin(delay) {
  dueAt = Math.min(dueAt, performance.now() + delay);
}

export function keepResumable() {
  const noteUse = () => {
    used = true;
    saveWithin(AFTER_INPUT_MS);
  };
  for (const input of ['keydown', 'click', 'touchstart', 'drop', 'change', 'paste']) window.addEventListener(input, noteUse, true);
  if (hasTyped()) noteUse();
  if (used && document.hidden) saveEverything();
  watchMachine((redrawn) => {
    if (redrawn || isSaving()) saveWithin(redrawn ? AFTER_OUTPUT_MS : AFTER_INPUT_MS);
    if (performance.now() >= dueAt && !isSaving()) saveEverything();
  });
  document.addEventListener('visibilitychange', () => document.hidden && saveEverything());
  window.addEventListener('beforeunload', saveEverything);
}

/** @param {{ circumstances: string, snapshot: Uint8Array, program?: import('./running.js').HostFile }} moment */
function resume(moment) {
  if (moment.circumstances !== circumstances() || isSaving()) throw new Error('the disks have changed since');
  const tape = bays[DECK] && exportMedium(DECK).image;
  call('load_lean_snapshot', moment.snapshot);
  if (tape) call('keep_recording', tape, true);
  opened.program = moment.program;
  hidePrograms();
  bays.forEach((medium, bay) => medium && (medium.savedMark = markOf(bay)));
}

/**
 * The plain page resumes by itself. A link starts as it says, and only offers to.
 * @param {string} key the link, or ''
 */
export async function offerResume(key) {
  link = key;
  const moment = await recall(storageKey());
  keepResumable();
  if (moment?.circumstances !== circumstances()) return;
  if (link) {
    notify('info', 'You have used this link before.', { 'Resume where I left off': () => undoably('Resumed where you left off.', () => resume(moment)) });
  } else if (await attempt(() => resume(moment), 'Your last visit cannot be resumed')) {
    notify('info', 'Resumed where you left off.', { 'Start afresh': startDos });
  }
}
