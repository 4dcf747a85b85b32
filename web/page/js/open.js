// Opening files, whether dropped, chosen or fetched. The core says what each one is.
import { unpack } from './archive.js';
import { isStarting } from './autosave.js';
import { isBackup, restoreBackup } from './backup.js';
import { askText, call } from './core.js';
import { insert, libraryForOpening, loadSnapshot, openMedium, shelve, sourcesOf } from './desk.js';
import { withExtension } from './dom.js';
import { insertAndTell, offerOtherCopies, tellOfInsertion } from './insertion.js';
import { bayHolding, bays, DECK, DRIVES, reportWarning } from './media.js';
import { shortName } from './names.js';
import { attempt, causeOf, notify } from './notices.js';
import { applySettings, fitRom, keepRom } from './settings.js';
import { applySetup, setupInFiles } from './setup.js';
import { undoably, undoPoint } from './undo.js';

/** @typedef {import('./archive.js').NamedBytes} NamedBytes */
/** @typedef {NamedBytes & { kind: string, cause?: string, packed?: boolean }} Known */

/**
 * @typedef {object} Batch files that are opened together
 * @property {number | undefined} aimed the bay that they were dropped on
 * @property {number[]} filled drives that they have used
 * @property {string[]} passedOver
 * @property {boolean} started whether one of them is a program, tape or snapshot that has been started
 * @property {string} [event] the latest thing that replaced the machine
 * @property {ReturnType<typeof undoPoint>} [offerUndo]
 */

// The order of opening, so that a program starts on the ROM and disks that came with it.
const KINDS = ['rom', 'system disk', 'disk', 'program', 'tape', 'snapshot', 'unknown'];

/**
 * @param {NamedBytes} file
 * @returns {Known}
 */
function identify(file) {
  const name = shortName(file.name);
  try {
    return { ...file, name, kind: askText('identify', name, file.bytes) };
  } catch (error) {
    return { ...file, name, kind: 'unknown', cause: causeOf(error) };
  }
}

/**
 * @param {number} drive
 * @param {NamedBytes} file
 */
export function copyToDisk(drive, { name, bytes }) {
  call('to_present');
  const dosName = askText('dos_name', name);
  if (call('file_exists', drive, dosName) && !confirm(`Replace ${dosName} on ${bays[drive]?.name}?`)) return;
  call('file_write', drive, dosName, bytes);
  reportWarning(name);
  notify('info', `${name} is on drive ${drive} as ${dosName}.`);
}

/**
 * Replaces the machine, as a step of a batch that is undone whole.
 * @param {Batch} batch
 * @param {string} event
 * @param {() => unknown} replace
 */
function replaceMachine(batch, event, replace) {
  batch.offerUndo ??= undoPoint();
  replace();
  batch.event = event;
}

/**
 * Starts a disk that boots, or a tape.
 * @param {Batch} batch
 * @param {Known} file
 */
async function startMedium(batch, file) {
  const sources = await sourcesOf(file);
  replaceMachine(batch, `${file.name} has started.`, () => {
    const bay = openMedium(sources[0]);
    batch.filled.push(bay);
    offerOtherCopies(bay, sources, (other) => undoably(`${other.name} has started.`, () => openMedium(other)));
  });
}

/**
 * The first disk goes where it is aimed, or where the core puts it. The rest fill other drives.
 * @param {Batch} batch
 * @param {Known} file
 */
async function openDisk(batch, file) {
  const { aimed, filled } = batch;
  if (filled.length === 0 && file.kind === 'system disk' && !aimed) return startMedium(batch, file);
  const sources = await sourcesOf(file);
  const [source] = sources;
  const others = DRIVES.filter((other) => other > 0 && !filled.includes(other));
  const wanted = filled.length === 0 ? aimed : undefined;
  let drive = wanted ?? bayHolding(source.id);
  if (filled.length > 0) drive ??= others.find((other) => !bays[other]) ?? others.at(0);
  if (drive === undefined && filled.length > 0) {
    if (!isStarting()) await shelve(source);
    return notify('warning', `${file.name}: no drive is free${isStarting() ? '' : ', so it is in the library'}`);
  }
  if (drive === undefined) drive = openMedium(source);
  else insert(drive, source);
  filled.push(drive);
  tellOfInsertion(drive);
  offerOtherCopies(drive, sources);
}

/**
 * @param {Batch} batch
 * @param {Known} file
 */
async function openSnapshot(batch, { name, bytes }) {
  const library = await libraryForOpening();
  const nameFor = (/** @type {number} */ bay) => withExtension(name, '').replace(/\.$/, bay === DECK ? ' tape' : ` disk ${bay}`);
  replaceMachine(batch, `${name} is open.`, () => loadSnapshot(bytes, nameFor, library));
}

/**
 * @param {Batch} batch
 * @param {Known} file
 */
function openRom(batch, file) {
  replaceMachine(batch, `${file.name} is now the ROM. Settings can put Granule’s back.`, () => (isStarting() ? fitRom : keepRom)(file));
  applySettings({});
}

/**
 * @param {Batch} batch
 * @param {Known} file
 */
async function openInDeck(batch, file) {
  if (file.kind === 'tape' && !batch.filled.includes(DECK)) {
    insertAndTell(DECK, await sourcesOf(file));
    batch.filled.push(DECK);
  } else if (file.kind === 'tape' || file.packed) {
    batch.passedOver.push(file.name);
  } else {
    throw new Error(file.cause ?? 'it is not a tape. Open takes any other kind of file');
  }
}

/**
 * @param {Batch} batch
 * @param {Known} file
 * @param {boolean} anyKnown
 */
function openOne(batch, file, anyKnown) {
  const { aimed } = batch;
  if (aimed === DECK) return openInDeck(batch, file);
  if (file.kind.endsWith('disk')) return openDisk(batch, file);
  if (aimed !== undefined && bays[aimed] && !isStarting()) return copyToDisk(aimed, file);
  if (file.kind === 'rom') return openRom(batch, file);
  if (file.kind === 'unknown' ? file.packed && anyKnown : batch.started) return batch.passedOver.push(file.name);
  if (file.kind === 'unknown') throw new Error(file.cause);
  batch.started = true;
  if (file.kind === 'snapshot') return openSnapshot(batch, file);
  if (file.kind === 'tape') return startMedium(batch, file);
  return replaceMachine(batch, `${file.name} has started.`, () => {
    call('open', file.name, file.bytes);
    reportWarning(file.name);
  });
}

/**
 * @param {Known[]} files
 * @param {number | undefined} aimed
 */
async function openBatch(files, aimed) {
  /** @type {Batch} */
  const batch = { aimed, filled: [], passedOver: [], started: false };
  const anyKnown = files.some(({ kind }) => kind !== 'unknown');
  let succeeded = true;
  const boot = files.find(({ kind }) => kind === 'system disk');
  const rank = (/** @type {Known} */ file) => KINDS.indexOf(file.kind === 'system disk' && file !== boot ? 'disk' : file.kind);
  for (const file of files.sort((a, b) => rank(a) - rank(b))) {
    succeeded = await attempt(() => openOne(batch, file, anyKnown), file.name) && succeeded;
  }
  const { event, offerUndo, passedOver } = batch;
  if (event) offerUndo?.(event);
  if (passedOver.length > 0) notify('warning', `Not opened: ${new Intl.ListFormat('en').format(passedOver.slice(0, 20))}`);
  return succeeded;
}

/**
 * Resolves to whether all went well. Each failure has been reported.
 * @param {NamedBytes[]} files
 * @param {number} [aimed] the bay that they are meant for
 */
export async function openFiles(files, aimed) {
  /** @type {Known[]} */
  const known = [];
  let succeeded = true;
  for (const file of files) {
    succeeded = await attempt(async () => {
      const members = await unpack(file);
      const setup = aimed === DECK ? undefined : setupInFiles(members);
      if (setup) {
        const library = await libraryForOpening();
        undoably(`${file.name} is open.`, () => call('type_script', applySetup(setup, library)));
      } else if (isBackup(members) && !isStarting()) {
        await restoreBackup(members);
      } else {
        known.push(...members.map((member) => ({ ...identify(member), packed: member !== file })));
      }
    }, file.name) && succeeded;
  }
  return await openBatch(known, aimed) && succeeded;
}
