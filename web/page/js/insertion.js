// Putting a disk or tape in the machine, and telling the visitor where it is and which copy they got.
import { attach, hardBayFor } from './attaching.js';
import { isStarting } from './autosave.js';
import { call } from './core.js';
import { insert } from './desk.js';
import { BAY_TABLE, bays, DECK, HARD_BAYS, reportWarning, SYSTEM_DISK } from './media.js';
import { notify } from './notices.js';
import { restart, startDos, undoably, undoPoint } from './undo.js';

/** @typedef {import('./media.js').Source} Source */

const MOST_CHOICES = 3;

/** Loads and runs the tape in the deck. */
export function runTape() {
  const name = bays[DECK]?.name ?? '';
  undoably(`${name} has started.`, () => {
    call('start_tape');
    reportWarning(name);
  });
}

/** @param {number} bay has just been filled, and nothing was started */
export function tellOfInsertion(bay) {
  const text = `${bays[bay]?.name} is in ${BAY_TABLE[bay].title}`;
  if (bay !== DECK && !call('has_controller')) {
    notify('warning', `${text}, but the drives are off while ROM BASIC runs.`, { 'Start the DOS': startDos });
  } else if (!isStarting()) {
    notify('info', `${text}.`, { 0: { 'Start from it': restart }, [DECK]: { 'Run it': runTape } }[bay]);
  }
}

/**
 * Says that a bay got the visitor's own copy of what they asked for, and offers the alternatives.
 * @param {number} bay
 * @param {Source[]} sources the first of which is in the bay
 * @param {(source: Source) => unknown} [use] by default, it is only inserted
 */
export function offerOtherCopies(bay, [own, ...others], use = (source) => insertAndTell(bay, [source])) {
  if (others.length === 0) return;
  const fresh = others.filter(({ id }) => !id);
  const choices = [...others.filter(({ id }) => id).slice(0, MOST_CHOICES - fresh.length), ...fresh];
  const label = (/** @type {Source} */ source) => {
    if (source.id) return `Use ${source.name}`;
    return source === SYSTEM_DISK ? 'Use a fresh one' : 'Use the file as it is';
  };
  notify('info', `This is your own copy of ${own.name}, from the library.`,
    Object.fromEntries(choices.map((source) => [label(source), () => use(source)])));
}

/**
 * @param {Source} source a hard disk
 * @returns {number} the bay that it went into
 */
export function attachAndTell(source, bay = hardBayFor(source) ?? HARD_BAYS[0]) {
  const offerUndo = undoPoint();
  offerUndo(attach(bay, source));
  return bay;
}

/**
 * @param {number} bay
 * @param {Source[]} sources what to insert, then the other copies of it
 */
export function insertAndTell(bay, sources) {
  insert(bay, sources[0]);
  tellOfInsertion(bay);
  offerOtherCopies(bay, sources);
}
