// The dialog that shows a disk as a list of files.
import { adviceOn } from './attaching.js';
import { askBytes, askJson, askText, call } from './core.js';
import { insert, revert } from './desk.js';
import { closeDialog, showDialog } from './dialogs.js';
import { $, $$, chooseFiles, element, iconButton, saveFile, sizeText } from './dom.js';
import { openHostFiles } from './drop.js';
import { attachAndTell } from './insertion.js';
import { focusScreen } from './keyboard.js';
import { watchMachine } from './loop.js';
import { BAY_TABLE, bayHolding, bays, downloadMedium, DRIVES, freeDrive, isHard, isInPast, reportWarning, systemImage } from './media.js';
import { actionButton, causeOf, onClick } from './notices.js';
import { runFromDisk } from './programs.js';
import { restart } from './undo.js';

/** @typedef {{ name: string, size: number, hidden: boolean, runnable: boolean }} Entry */

const dialog = $('#disk');
let bay = 0;
let shownRevision = 0;

/** @type {import('./store.js').Stored | undefined} The disk that is shown, if it is in no drive. It can only be read. */
let shelved;

const diskName = () => shelved?.name ?? bays[bay]?.name ?? '';

/** @param {string} name */
function view(name) {
  $('#viewer-text').textContent = askText('file_view', bay, name);
  $('#viewer-title').textContent = name;
  showDialog('viewer');
}

/** @param {import('./store.js').Stored} record Returns the bay that it went into. */
function takeFromShelf(record) {
  if (record.kind === 'hard disk') return attachAndTell(record);
  const drive = freeDrive() ?? DRIVES.length - 1;
  insert(drive, record);
  return drive;
}

/** @param {string} name */
async function run(name) {
  const from = shelved ? takeFromShelf(shelved) : bay;
  closeDialog('disk');
  closeDialog('library');
  focusScreen(); // or SPACE, for the game, would press the button that opened the dialog
  await runFromDisk(from, name);
}

/** @param {string} name */
function remove(name) {
  if (!confirm(`Delete ${name} from ${diskName()}?`)) return;
  call('file_delete', bay, name);
  $('#disk-add').focus();
}

/** @param {Entry} file */
function row({ name, size, runnable }) {
  /** @type {(verb: string, action: (name: string) => unknown) => HTMLElement} */
  const button = (verb, action) => Object.assign(actionButton(verb, () => action(name)), { ariaLabel: `${verb} ${name}` });
  return element('li', {},
    element('span', { class: 'name' }, name),
    element('small', {}, sizeText(size)),
    Object.assign(button('Run', run), { disabled: !runnable }),
    button('View', view),
    onClick(iconButton('download', `Extract ${name}`), () => saveFile(askText('host_name', name), askBytes('file_read', bay, name))),
    shelved ? '' : onClick(iconButton('delete', `Delete ${name}`), () => remove(name)));
}

function showDirectory() {
  shownRevision = call('revision', bay);
  $('#disk-title').textContent = $('#disk-title').title = diskName();
  const place = shelved ? 'In the library' : `Drive ${BAY_TABLE[bay].drive}${isInPast() ? ', rewound' : ''}`;
  $('#disk-advice').hidden = !isHard(bay);
  if (isHard(bay)) $('#disk-advice').textContent = adviceOn(bay);
  const all = $('#disk-all', HTMLInputElement).checked;
  try {
    /** @type {{ label: string, free: number, files: Entry[] }} */
    const { label, free, files } = askJson('file_list', bay);
    reportWarning(diskName());
    const shown = files.filter(({ hidden }) => all || !hidden);
    const count = `${shown.length} ${shown.length === 1 ? 'file' : 'files'}`;
    $('#disk-summary').textContent = `${place} · ${label} · ${count} · ${sizeText(free)} free`;
    $('#disk-files').replaceChildren(...shown.map(row));
  } catch (error) {
    $('#disk-summary').textContent = `${place} · No files to show: ${causeOf(error)}`;
    $('#disk-files').replaceChildren();
  }
}

function confirmRevert() {
  if (!confirm(`Undo every change to ${diskName()}?`)) return;
  revert(bay);
  if (isHard(bay)) restart(); // the DOS may have mounted a disk that is now not its own
  showDirectory();
}

/**
 * @param {number} chosen a bay that holds a disk
 * @param {import('./store.js').Stored} [record]
 */
export function showFiles(chosen, record) {
  [bay, shelved] = [chosen, record];
  if (shelved) delete dialog.dataset.bay;
  else dialog.dataset.bay = String(bay);
  $('#disk-add').hidden = $('#disk footer').hidden = shelved !== undefined;
  for (const button of $$('#disk [data-format]')) button.hidden = (button.dataset.format === 'hdv') !== isHard(bay);
  showDialog('disk');
  showDirectory();
}

/** @param {import('./store.js').Stored} record a disk */
export function showStoredFiles(record) {
  const holder = bayHolding(record.id);
  if (holder === undefined) showFiles(call('examine', record.image ?? systemImage()), record);
  else showFiles(holder);
}

export function initFiles() {
  $('#disk-all').onchange = showDirectory;
  onClick($('#disk-add'), async () => openHostFiles(await chooseFiles(), { bay, asFiles: true }));
  onClick($('#disk-revert'), confirmRevert);
  for (const button of $$('#disk [data-format]')) onClick(button, () => downloadMedium(bay, button.dataset.format));
  watchMachine(() => dialog.hasAttribute('open') && shownRevision !== call('revision', bay) && showDirectory());
}
