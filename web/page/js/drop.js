// Files that are dropped on the page or chosen in a file dialog.
import { call } from './core.js';
import { $, $$ } from './dom.js';
import { DECK } from './media.js';
import { shortName } from './names.js';
import { attempt, dismissErrors } from './notices.js';
import { tooLarge } from './streams.js';

/** @typedef {{ bay?: number, asFiles?: boolean }} Target a bay, or the files of the disk in it */

const ZONES = '[data-bay], #deck';

/** @type {Promise<unknown>} */
let turn = Promise.resolve();

/**
 * Runs a task after those before it, the first of which starts the page.
 * @param {() => Promise<unknown>} task
 */
export const inTurn = (task) => (turn = turn.then(() => attempt(task)));

/** @param {File} file */
export async function readHostFile(file) {
  const limit = call('file_limit');
  if (file.size > limit) throw tooLarge(limit);
  const buffer = await file.arrayBuffer().catch(() => {
    throw new Error('it cannot be read. If it is a folder, drop the files in it instead');
  });
  return { name: shortName(file.name), bytes: new Uint8Array(buffer) };
}

/**
 * @param {File[]} chosen
 * @param {Target} [target]
 */
export function openHostFiles(chosen, { bay, asFiles } = {}) {
  dismissErrors();
  return inTurn(async () => {
    const { copyToDisk, openFiles } = await import('./open.js');
    /** @type {import('./archive.js').NamedBytes[]} */
    const files = [];
    for (const file of chosen) await attempt(async () => files.push(await readHostFile(file)), shortName(file.name));
    if (!asFiles || bay === undefined) await openFiles(files, bay);
    else for (const file of files) await attempt(() => copyToDisk(bay, file), file.name);
  });
}

/**
 * The bay, or the disk's dialog, that a drag is over.
 * @param {DragEvent} event
 * @returns {HTMLElement | null}
 */
const zoneOf = ({ target }) => (target instanceof Element ? target.closest(ZONES) : null);

/** @param {DragEvent} [event] */
function showDrag(event) {
  document.body.classList.toggle('dragging', event !== undefined);
  for (const zone of $$(ZONES)) zone.classList.toggle('target', event !== undefined && zone === zoneOf(event));
}

export function initDropping() {
  const input = $('#file-input', HTMLInputElement);
  $('#open').onclick = () => input.click();
  input.onchange = () => {
    openHostFiles([...input.files ?? []]);
    input.value = '';
  };
  window.addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    showDrag(event);
  });
  window.addEventListener('dragleave', () => showDrag());
  window.addEventListener('drop', (event) => {
    showDrag();
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    const zone = zoneOf(event);
    const target = zone ? { bay: Number(zone.dataset.bay ?? DECK), asFiles: zone instanceof HTMLDialogElement } : {};
    openHostFiles([...event.dataTransfer.files], target);
  });
}
