// The library dialog: new disks, and those stored in this browser.
import { downloadStored, saveChanges, settled } from './autosave.js';
import { askBytes, call } from './core.js';
import { eject, insert } from './desk.js';
import { closeDialog, showDialog } from './dialogs.js';
import { $, chooseFiles, element, iconButton } from './dom.js';
import { bays, DECK, freeDrive, SYSTEM_DISK } from './media.js';
import { actionButton, notify, onClick } from './notices.js';
import { openHostFiles } from './open.js';
import { deleteStored, listStored } from './store.js';

/** @typedef {import('./store.js').Stored} Stored */

const chosenDrive = () => Number($('#library-drive', HTMLSelectElement).value);

/**
 * @param {import('./media.js').Source} source
 * @param {number} [bay]
 */
function insertAndClose(source, bay = chosenDrive()) {
  insert(bay, source);
  closeDialog('library');
  if (bay === 0) notify('info', `${source.name} is in drive 0.`, { 'Start from it': () => call('power_cycle') });
}

/** @param {boolean} formatted */
async function insertNew(formatted) {
  const taken = new Set((await listStored()).map(({ name }) => name));
  let number = 1;
  while (taken.has(`Disk ${number}`)) number++;
  insertAndClose({ name: `Disk ${number}`, image: askBytes('new_image', formatted, `DISK${number}`) });
}

/** @param {Stored} record */
async function discard({ id, name }) {
  if (!confirm(`Delete ${name} from this browser? This cannot be undone.`)) return;
  const bay = bays.findIndex((medium) => medium?.id === id);
  if (bay >= 0) eject(bay);
  await settled();
  await deleteStored(id);
  await showStored();
  $('#library-open').focus();
}

/** @param {Stored} record */
function row(record) {
  const bay = bays.findIndex((medium) => medium?.id === record.id);
  const place = bay === DECK ? 'In the deck' : `In drive ${bay}`;
  const when = new Date(record.time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  const inserter = actionButton('Insert', () => insertAndClose(record, record.kind === 'tape' ? DECK : undefined));
  inserter.ariaLabel = `Insert ${record.name}`;
  return element('li', {},
    element('span', { class: 'name' }, record.name),
    element('small', {}, bay < 0 ? when : place),
    inserter,
    onClick(iconButton('download', `Download ${record.name}`), () => downloadStored(record)),
    onClick(iconButton('delete', `Delete ${record.name}`), () => discard(record)));
}

async function showStored() {
  saveChanges();
  await settled();
  const records = await listStored();
  $('#library-disks').replaceChildren(...records.map(row));
  $('#library-empty').hidden = records.length > 0;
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
  onClick($('#library-system'), () => insertAndClose(SYSTEM_DISK));
  onClick($('#library-open'), async () => {
    const files = await chooseFiles();
    closeDialog('library');
    await openHostFiles(files, { drive: chosenDrive() });
  });
}
