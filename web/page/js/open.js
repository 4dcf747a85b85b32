// Opening files, whether dropped, chosen or fetched. The core says what each one is.
import { unpack } from './archive.js';
import { isStarting } from './autosave.js';
import { askText, call } from './core.js';
import { insert, insertWith, loadSnapshot, shelve, sourceOf } from './desk.js';
import { $, $$, withExtension } from './dom.js';
import { bays, DECK, DRIVES, reportWarning } from './media.js';
import { attempt, causeOf, dismissErrors, notify } from './notices.js';
import { changeRom } from './options.js';
import { fitRom } from './settings.js';
import { applySetup, setupInFiles } from './setup.js';
import { LIMITS, tooLarge } from './streams.js';

/** @typedef {import('./archive.js').NamedBytes} NamedBytes */
/** @typedef {NamedBytes & { kind: string, cause?: string, packed?: boolean }} Known */
/** @typedef {{ drive?: number, asFiles?: boolean }} Target a drive, or the files of the disk in it */

// The order of opening, so that a program starts on the ROM and disks that came with it.
const KINDS = ['rom', 'system disk', 'disk', 'program', 'tape', 'snapshot', 'unknown'];

/** @type {Promise<unknown>} */
let turn = Promise.resolve();

/**
 * Runs a task after those before it, the first of which starts the page.
 * @param {() => Promise<unknown>} task
 */
export const inTurn = (task) => (turn = turn.then(() => attempt(task)));

/** @param {string} text */
const confirmOpened = (text) => isStarting() || notify('info', text);

/**
 * @param {NamedBytes} file
 * @returns {Known}
 */
function identify(file) {
  try {
    return { ...file, kind: askText('identify', file.name, file.bytes) };
  } catch (error) {
    return { ...file, kind: 'unknown', cause: causeOf(error) };
  }
}

/**
 * @param {number} drive
 * @param {NamedBytes} file
 */
function copyToDisk(drive, { name, bytes }) {
  const dosName = askText('dos_name', name);
  if (call('file_exists', drive, dosName) && !confirm(`Replace ${dosName} on ${bays[drive]?.name}?`)) return;
  call('file_write', drive, dosName, bytes);
  reportWarning(name);
  notify('info', `${name} is on drive ${drive} as ${dosName}.`);
}

/**
 * Leaves it to the core where a file goes.
 * @param {Known} file
 */
async function openAnywhere(file) {
  const source = await sourceOf(file);
  return insertWith(source, () => {
    const bay = call('open', file.name, file.bytes);
    reportWarning(file.name);
    return bay;
  });
}

/** @param {Known} file */
function openSnapshot({ name, bytes }) {
  loadSnapshot(bytes, (bay) => withExtension(name, '').replace(/\.$/, bay === DECK ? ' tape' : ` disk ${bay}`));
}

/**
 * The first disk goes where it is aimed, or where the core puts it. The rest fill other drives.
 * @param {Known} file
 * @param {number | undefined} aimed
 * @param {number[]} filled drives that this batch has used
 */
async function openDisk(file, aimed, filled) {
  const others = DRIVES.filter((drive) => drive > 0 && !filled.includes(drive));
  let drive = filled.length > 0 ? others.find((other) => !bays[other]) ?? others.at(0) : aimed;
  if (drive !== undefined) {
    insert(drive, await sourceOf(file));
    if (drive === 0 && file.kind === 'system disk') call('power_cycle');
  } else if (filled.length === 0) {
    drive = await openAnywhere(file);
  } else {
    if (!isStarting()) await shelve(await sourceOf(file));
    notify('warning', `${file.name}: no drive is free${isStarting() ? '' : ', so it is in the library'}`);
  }
  if (drive === undefined) return;
  filled.push(drive);
  confirmOpened(`${file.name} is in drive ${drive}.`);
}

/**
 * @param {Known[]} files
 * @param {number | undefined} drive
 */
async function openBatch(files, drive) {
  /** @type {number[]} */
  const filled = [];
  /** @type {string[]} */
  const passedOver = [];
  const anyKnown = files.some(({ kind }) => kind !== 'unknown');
  let started = false;
  let succeeded = true;
  /** @param {Known} file */
  const open = async (file) => {
    if (file.kind.endsWith('disk')) return openDisk(file, drive, filled);
    if (drive !== undefined && bays[drive] && !isStarting()) return copyToDisk(drive, file);
    if (file.kind === 'rom') return isStarting() ? fitRom(file) : changeRom(file);
    if (file.kind === 'unknown' ? file.packed && anyKnown : started) return passedOver.push(file.name);
    if (file.kind === 'unknown') throw new Error(file.cause);
    started = true;
    return file.kind === 'snapshot' ? openSnapshot(file) : openAnywhere(file);
  };
  for (const file of files.sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind))) {
    succeeded = await attempt(() => open(file), file.name) && succeeded;
  }
  if (passedOver.length > 0) notify('warning', `Not opened: ${new Intl.ListFormat('en').format(passedOver.slice(0, 20))}`);
  return succeeded;
}

/**
 * Resolves to whether all went well. Each failure has been reported.
 * @param {NamedBytes[]} files
 * @param {number} [drive]
 */
export async function openFiles(files, drive) {
  /** @type {Known[]} */
  const known = [];
  let succeeded = true;
  for (const file of files) {
    succeeded = await attempt(async () => {
      const members = await unpack(file);
      const setup = setupInFiles(members);
      if (setup) call('type_script', applySetup(setup));
      else known.push(...members.map((member) => ({ ...identify(member), packed: member !== file })));
    }, file.name) && succeeded;
  }
  return await openBatch(known, drive) && succeeded;
}

/** @param {File} file */
async function read(file) {
  if (file.size > LIMITS.file) throw tooLarge(LIMITS.file);
  const buffer = await file.arrayBuffer().catch(() => {
    throw new Error('it cannot be read. If it is a folder, drop the files in it instead');
  });
  return { name: file.name, bytes: new Uint8Array(buffer) };
}

/**
 * @param {File[]} chosen
 * @param {Target} [target]
 */
export function openHostFiles(chosen, { drive, asFiles } = {}) {
  dismissErrors();
  return inTurn(async () => {
    /** @type {NamedBytes[]} */
    const files = [];
    for (const file of chosen) await attempt(async () => files.push(await read(file)), file.name);
    if (!asFiles || drive === undefined) await openFiles(files, drive);
    else for (const file of files) await attempt(() => copyToDisk(drive, file), file.name);
  });
}

/**
 * The drive, or the disk's dialog, that a drag is over.
 * @param {DragEvent} event
 * @returns {HTMLElement | null}
 */
const zoneOf = ({ target }) => (target instanceof Element ? target.closest('[data-drive]') : null);

/** @param {DragEvent} [event] */
function showDrag(event) {
  document.body.classList.toggle('dragging', event !== undefined);
  for (const zone of $$('[data-drive]')) zone.classList.toggle('target', event !== undefined && zone === zoneOf(event));
}

export function initOpening() {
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
    const target = zone ? { drive: Number(zone.dataset.drive), asFiles: zone instanceof HTMLDialogElement } : {};
    openHostFiles([...event.dataTransfer.files], target);
  });
}
