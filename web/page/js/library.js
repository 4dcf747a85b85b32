// The library dialog: new disks, those stored in this browser, and machines that were replaced.
import { currentLibrary, downloadStored, settled } from './autosave.js';
import { downloadBackup } from './backup.js';
import { askBytes, askText } from './core.js';
import { eject } from './desk.js';
import { closeDialog, showDialog } from './dialogs.js';
import { $, chooseFiles, element, iconButton } from './dom.js';
import { openHostFiles } from './drop.js';
import { showStoredFiles } from './files.js';
import { insertAndTell } from './insertion.js';
import { BAY_TABLE, bayHolding, bays, freeDrive, SYSTEM_DISK } from './media.js';
import { shortName, unusedName } from './names.js';
import { actionButton, notify, onClick } from './notices.js';
import { ownSystemDisks } from './slots.js';
import { deleteStored, renameStored } from './store.js';
import { goBackTo, moments } from './undo.js';

/** @typedef {import('./store.js').Stored} Stored */

const chosenDrive = () => Number($('#library-drive', HTMLSelectElement).value);

/**
 * @param {import('./media.js').Source[]} sources what to insert, then the other copies of it
 * @param {Stored['kind']} [wanted]
 */
function insertAndClose(sources, wanted = 'disk') {
  insertAndTell(wanted === 'disk' ? chosenDrive() : BAY_TABLE.findIndex(({ kind }) => kind === wanted), sources);
  closeDialog('library');
}

/** @param {boolean} formatted */
async function insertNew(formatted) {
  const taken = new Set((await currentLibrary()).map(({ name }) => name));
  let number = 1;
  while (taken.has(`Disk ${number}`)) number++;
  const { double, sides = 0, tracks = 0 } = $('#library-layout', HTMLSelectElement).selectedOptions[0].dataset;
  const image = askBytes('new_image', formatted, `DISK${number}`, double !== undefined, Number(sides), Number(tracks));
  insertAndClose([{ name: `Disk ${number}`, image }]);
}

/** @param {Stored} record */
async function discard({ id, name }) {
  if (!confirm(`Delete ${name} from this browser? This cannot be undone.`)) return;
  const bay = bayHolding(id);
  if (bay !== undefined) eject(bay);
  await settled();
  await deleteStored(id);
  await showStored();
  $('#library-open').focus();
}

/** @type {(record: Stored, wanted: string) => Promise<void>} */
async function setName(record, wanted) {
  record.name = await renameStored(record.id, wanted);
  for (const medium of bays) if (medium?.id === record.id) medium.name = record.name;
}

/** @param {Stored} record */
async function rename(record) {
  const wanted = shortName(prompt(`A new name for ${record.name}`, record.name)?.trim() ?? '');
  if (!wanted) return;
  await settled();
  await setName(record, wanted);
  if (record.name !== wanted) notify('warning', `The library already has another ${wanted}, so this one is ${record.name}.`);
  await showStored();
  $('#library-open').focus();
}

/** @param {Stored} record */
function lookInside(record) {
  if (record.kind !== 'tape') showStoredFiles(record);
  else notify('info', `${record.name} starts with ${askText('describe_tape', record.image ?? new Uint8Array())}.`);
}

/**
 * @param {Stored} listed
 * @param {(record: Stored) => unknown} action gets the record as it is by then
 */
const withLatest = (listed, action) => async () => action((await currentLibrary()).find(({ id }) => id === listed.id) ?? listed);

/** @param {Stored} record */
function row(record) {
  const { name, kind, time } = record;
  const bay = bayHolding(record.id);
  const when = new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  const inserter = actionButton('Insert', withLatest(record, (latest) => insertAndClose([latest], kind)));
  return element('li', {},
    element('span', { class: 'name', title: name }, name),
    element('small', {}, bay === undefined ? when : `In ${BAY_TABLE[bay].title}`),
    Object.assign(inserter, { ariaLabel: `Insert ${name}` }),
    onClick(iconButton('look', `Look inside ${name}`), withLatest(record, lookInside)),
    onClick(iconButton('rename', `Rename ${name}`), () => rename(record)),
    onClick(iconButton('download', `Download ${name}`), withLatest(record, downloadStored)),
    onClick(iconButton('delete', `Delete ${name}`), () => discard(record)));
}

/** @param {import('./undo.js').Moment} moment */
function momentRow(moment) {
  const when = new Date(moment.time).toLocaleTimeString();
  const back = actionButton('Go back', () => goBackTo(moment).then(() => closeDialog('library')));
  return element('li', {},
    element('span', { class: 'event' }, `Before: ${moment.event}`),
    element('small', {}, when),
    Object.assign(back, { ariaLabel: `Go back to ${when}, before: ${moment.event}` }));
}

/**
 * Storage of version 1 may hold several records of one name. The oldest keeps it.
 * @param {Stored[]} records the newest first
 */
async function partTwins(records) {
  for (const [index, record] of records.entries()) {
    const isTwin = records.slice(index + 1).some(({ name }) => name === record.name);
    if (isTwin) await setName(record, unusedName(record.name, records.map(({ name }) => name))).catch(() => undefined);
  }
}

async function showStored() {
  const records = await currentLibrary();
  await partTwins(records);
  $('#library-disks').replaceChildren(...records.map(row));
  $('#library-empty').hidden = records.length > 0;
  $('#library-all').hidden = records.length === 0;
  $('#library-moments').replaceChildren(...moments.map(momentRow));
  $('#library-earlier').hidden = moments.length === 0;
}

/** @param {number} drive */
export async function showLibrary(drive) {
  $('#library-drive', HTMLSelectElement).value = String(drive);
  await showStored();
  showDialog('library');
}

export function initLibrary() {
  onClick($('#show-library'), () => showLibrary(bays[0] ? freeDrive() ?? 1 : 0));
  onClick($('#library-blank'), () => insertNew(true));
  onClick($('#library-unformatted'), () => insertNew(false));
  onClick($('#library-system'), async () => insertAndClose([...ownSystemDisks(await currentLibrary()), SYSTEM_DISK]));
  onClick($('#library-all'), downloadBackup);
  onClick($('#library-open'), async () => {
    const files = await chooseFiles();
    closeDialog('library');
    await openHostFiles(files, { bay: chosenDrive() });
  });
}
