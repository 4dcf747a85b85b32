// The dialog that shows a disk as a list of files.
import { askBytes, askJson, askText, call } from './core.js';
import { revert } from './desk.js';
import { closeDialog, showDialog } from './dialogs.js';
import { $, $$, chooseFiles, element, iconButton, saveFile, sizeText } from './dom.js';
import { watchMachine } from './loop.js';
import { bays, downloadMedium, reportWarning } from './media.js';
import { actionButton, causeOf, onClick } from './notices.js';
import { openHostFiles } from './open.js';

/** @typedef {{ name: string, hostName: string, size: number, hidden: boolean, runnable: boolean }} Entry */

const dialog = $('#disk');
let drive = 0;
let shownRevision = 0;

const diskName = () => bays[drive]?.name ?? '';

/** @param {string} name */
function view(name) {
  $('#viewer-text').textContent = askText('file_view', drive, name);
  $('#viewer-title').textContent = name;
  showDialog('viewer');
}

/** @param {string} name */
function run(name) {
  call('file_run', drive, name);
  closeDialog('disk');
}

/** @param {string} name */
function remove(name) {
  if (!confirm(`Delete ${name} from ${diskName()}?`)) return;
  call('file_delete', drive, name);
  $('#disk-add').focus();
}

/** @param {Entry} file */
function row({ name, hostName, size, runnable }) {
  /** @type {(verb: string, action: (name: string) => void) => HTMLElement} */
  const button = (verb, action) => Object.assign(actionButton(verb, () => action(name)), { ariaLabel: `${verb} ${name}` });
  return element('li', {},
    element('span', { class: 'name' }, name),
    element('small', {}, sizeText(size)),
    Object.assign(button('Run', run), { disabled: !runnable }),
    button('View', view),
    onClick(iconButton('download', `Extract ${name}`), () => saveFile(hostName, askBytes('file_read', drive, name))),
    onClick(iconButton('delete', `Delete ${name}`), () => remove(name)));
}

function showDirectory() {
  shownRevision = call('revision', drive);
  $('#disk-title').textContent = diskName();
  const all = $('#disk-all', HTMLInputElement).checked;
  try {
    /** @type {{ label: string, free: number, files: Entry[] }} */
    const { label, free, files } = askJson('file_list', drive);
    reportWarning(diskName());
    const shown = files.filter(({ hidden }) => all || !hidden);
    const count = `${shown.length} ${shown.length === 1 ? 'file' : 'files'}`;
    $('#disk-summary').textContent = `Drive ${drive} · ${label} · ${count} · ${sizeText(free)} free`;
    $('#disk-files').replaceChildren(...shown.map(row));
  } catch (error) {
    $('#disk-summary').textContent = `Drive ${drive} · No files to show: ${causeOf(error)}`;
    $('#disk-files').replaceChildren();
  }
}

async function confirmRevert() {
  if (!confirm(`Undo every change to ${diskName()}?`)) return;
  await revert(drive);
  showDirectory();
}

/** @param {number} chosen a drive that holds a disk */
export function showFiles(chosen) {
  drive = chosen;
  dialog.dataset.drive = String(drive);
  showDialog('disk');
  showDirectory();
}

export function initFiles() {
  $('#disk-all').onchange = showDirectory;
  onClick($('#disk-add'), async () => openHostFiles(await chooseFiles(), { drive, asFiles: true }));
  onClick($('#disk-revert'), confirmRevert);
  for (const button of $$('#disk [data-format]')) onClick(button, () => downloadMedium(drive, button.dataset.format));
  watchMachine(() => dialog.hasAttribute('open') && shownRevision !== call('revision', drive) && showDirectory());
}
