// The library dialog: new disks, those stored in this browser, and machines that were replaced.
import { allSaved, currentLabels, downloadStored, settled } from './autosave.js';
import { downloadBackup } from './backup.js';
import { askBytes, askText } from './core.js';
import { eject, storedSystemDisks } from './desk.js';
import { closeDialog, showDialog } from './dialogs.js';
import { $, chooseFiles, element, iconButton } from './dom.js';
import { openHostFiles } from './drop.js';
import { showStoredFiles } from './files.js';
import { attachAndTell, insertAndTell } from './insertion.js';
import { BAY_TABLE, bayHolding, bays, freeDrive, SYSTEM_DISK } from './media.js';
import { shortName, unusedName } from './names.js';
import { actionButton, notify, onClick } from './notices.js';
import { deleteStored, findStored, renameStored } from './store.js';
import { goBackTo, moments } from './undo.js';

/** @typedef {import('./store.js').Stored} Stored */
/** @typedef {import('./store.js').Label} Label */

const chosenDrive = () => Number($('#library-drive', HTMLSelectElement).value);

/**
 * @param {import('./media.js').Source[]} sources what to insert, then the other copies of it
 * @param {Stored['kind']} [wanted]
 */
function insertAndClose(sources, wanted = 'disk') {
  if (wanted === 'hard disk') attachAndTell(sources[0]);
  else insertAndTell(wanted === 'disk' ? chosenDrive() : BAY_TABLE.findIndex(({ kind }) => kind === wanted), sources);
  closeDialog('library');
}

/** @param {string} stem of the names of new disks */
async function nextNumber(stem) {
  const taken = new Set((await currentLabels()).map(({ name }) => name));
  let number = 1;
  while (taken.has(`${stem} ${number}`)) number++;
  return number;
}

async function attachNew() {
  const number = await nextNumber('Hard disk');
  insertAndClose([{ name: `Hard disk ${number}`, image: askBytes('new_hard_image', `HARD${number}`) }], 'hard disk');
}

/** @param {boolean} formatted */
async function insertNew(formatted) {
  const number = await nextNumber('Disk');
  const { double, sides = 0, tracks = 0 } = $('#library-layout', HTMLSelectElement).selectedOptions[0].dataset;
  const image = askBytes('new_image', formatted, `DISK${number}`, double !== undefined, Number(sides), Number(tracks));
  insertAndClose([{ name: `Disk ${number}`, image }]);
}

/** @param {Label} record */
async function discard({ id, name }) {
  if (!confirm(`Delete ${name} from this browser? This cannot be undone.`)) return;
  const bay = bayHolding(id);
  if (bay !== undefined) eject(bay);
  await settled();
  await deleteStored(id);
  await showStored();
  $('#library-open').focus();
}

/** @type {(record: Label, wanted: string) => Promise<void>} */
async function setName(record, wanted) {
  record.name = await renameStored(record.id, wanted);
  for (const medium of bays) if (medium?.id === record.id) medium.name = record.name;
}

/** @param {Label} record */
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
 * @param {Label} listed
 * @param {(record: Stored) => unknown} action gets the record as it is by then
 */
const withLatest = (listed, action) => async () => {
  await allSaved();
  const record = await findStored(listed.id);
  if (!record) throw new Error(`${listed.name} is no longer in the library`);
  await action(record);
};

/** @param {Label} record */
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
 * @param {Label[]} records the newest first
 */
async function partTwins(records) {
  for (const [index, record] of records.entries()) {
    const isTwin = records.slice(index + 1).some(({ name }) => name === record.name);
    if (isTwin) await setName(record, unusedName(record.name, records.map(({ name }) => name))).catch(() => undefined);
  }
}

async function showStored() {
  const records = await currentLabels();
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
  onClick($('#library-hard'), attachNew);
  onClick($('#library-system'), async () => insertAndClose([...await storedSystemDisks(), SYSTEM_DISK]));
  onClick($('#library-all'), downloadBackup);
  onClick($('#library-open'), async () => {
    const files = await chooseFiles();
    closeDialog('library');
    await openHostFiles(files, { bay: chosenDrive() });
  });
}
