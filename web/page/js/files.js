// The dialog that shows a disk as a list of files.
import { askBytes, askJson, askText, call } from './core.js';
import { insert, revert } from './desk.js';
import { closeDialog, showDialog } from './dialogs.js';
import { $, $$, chooseFiles, element, iconButton, saveFile, sizeText } from './dom.js';
import { openHostFiles } from './drop.js';
import { focusScreen } from './keyboard.js';
import { watchMachine } from './loop.js';
import { bayHolding, bays, downloadMedium, DRIVES, freeDrive, isInPast, reportWarning, systemImage } from './media.js';
import { actionButton, causeOf, onClick } from './notices.js';
import { runFromDisk } from './programs.js';

/** @typedef {{ name: string, size: number, hidden: boolean, runnable: boolean }} Entry */

const dialog = $('#disk');
let drive = 0;
let shownRevision = 0;

/** @type {import('./store.js').Stored | undefined} The disk that is shown, if it is in no drive. It can only be read. */
let shelved;

const diskName = () => shelved?.name ?? bays[drive]?.name ?? '';

/** @param {string} name */
function view(name) {
  $('#viewer-text').textContent = askText('file_view', drive, name);
  $('#viewer-title').textContent = name;
  showDialog('viewer');
}

/** @param {string} name */
async function run(name) {
  const from = shelved ? freeDrive() ?? DRIVES.length - 1 : drive;
  if (shelved) insert(from, shelved);
  closeDialog('disk');
  closeDialog('library');
  focusScreen(); // or SPACE, for the game, would press the button that opened the dialog
  await runFromDisk(from, name);
}

/** @param {string} name */
function remove(name) {
  if (!confirm(`Delete ${name} from ${diskName()}?`)) return;
  call('file_delete', drive, name);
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
    onClick(iconButton('download', `Extract ${name}`), () => saveFile(askText('host_name', name), askBytes('file_read', drive, name))),
    shelved ? '' : onClick(iconButton('delete', `Delete ${name}`), () => remove(name)));
}

function showDirectory() {
  shownRevision = call('revision', drive);
  $('#disk-title').textContent = $('#disk-title').title = diskName();
  const place = shelved ? 'In the library' : `Drive ${drive}${isInPast() ? ', rewound' : ''}`;
  const all = $('#disk-all', HTMLInputElement).checked;
  try {
    /** @type {{ label: string, free: number, files: Entry[] }} */
    const { label, free, files } = askJson('file_list', drive);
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
  revert(drive);
  showDirectory();
}

/**
 * @param {number} chosen a drive that holds a disk
 * @param {import('./store.js').Stored} [record]
 */
export function showFiles(chosen, record) {
  [drive, shelved] = [chosen, record];
  if (shelved) delete dialog.dataset.drive;
  else dialog.dataset.drive = String(drive);
  $('#disk-add').hidden = $('#disk footer').hidden = shelved !== undefined;
  showDialog('disk');
  showDirectory();
}

/** @param {import('./store.js').Stored} record a disk */
export function showStoredFiles(record) {
  const bay = bayHolding(record.id);
  if (bay === undefined) showFiles(call('examine', record.image ?? systemImage()), record);
  else showFiles(bay);
}

export function initFiles() {
  $('#disk-all').onchange = showDirectory;
  onClick($('#disk-add'), async () => openHostFiles(await chooseFiles(), { bay: drive, asFiles: true }));
  onClick($('#disk-revert'), confirmRevert);
  for (const button of $$('#disk [data-format]')) onClick(button, () => downloadMedium(drive, button.dataset.format));
  watchMachine(() => dialog.hasAttribute('open') && shownRevision !== call('revision', drive) && showDirectory());
}
