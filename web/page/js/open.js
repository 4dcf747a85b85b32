// Opening files, whether dropped, chosen or fetched. The core says what each one is.
import { unpack } from './archive.js';
import { attach, hardBayFor } from './attaching.js';
import { isStarting } from './autosave.js';
import { isBackup, restoreBackup } from './backup.js';
import { askText, call } from './core.js';
import { insert, libraryForOpening, loadSnapshot, openMedium, shelve, sourcesOf } from './desk.js';
import { withExtension } from './dom.js';
import { attachAndTell, insertAndTell, offerOtherCopies, tellOfInsertion } from './insertion.js';
import { BAY_TABLE, bayHolding, bays, DATA_BAYS, dataDrive, DECK, reportWarning } from './media.js';
import { shortName } from './names.js';
import { attempt, causeOf, notify } from './notices.js';
import { hidePrograms, offerPrograms, rememberPrograms, showAllPrograms } from './programs.js';
import { programsOn, showing, startProgram } from './running.js';
import { applySettings, fitRom, keepRom } from './settings.js';
import { applySetup, emptyPlan, setupInFiles, startAsPlanned } from './setup.js';
import { undoably, undoPoint } from './undo.js';

/** @typedef {import('./archive.js').NamedBytes} NamedBytes */
/** @typedef {import('./running.js').HostFile} HostFile */
/** @typedef {import('./setup.js').Plan} Plan */
/** @typedef {import('./media.js').Kind} Kind */
/** @typedef {HostFile & { kind: string, cause?: string, packedIn?: string }} Known */

/**
 * @typedef {object} Batch files that are opened together
 * @property {number | undefined} aimed the bay that they were dropped on
 * @property {number[]} filled floppy drives that they have used, or the deck
 * @property {number[]} attached hard drives' bays that they have used
 * @property {string[]} passedOver
 * @property {Plan} plan what the address asks for. It is told what has been done
 * @property {string} [event] the latest thing that replaced the machine
 * @property {ReturnType<typeof undoPoint>} [offerUndo]
 */

// The order of opening, so that a program starts on the ROM and disks that came with it.
const KINDS = ['rom', 'hard disk', 'system disk', 'disk', 'program', 'tape', 'snapshot', 'unknown'];

const STARTERS = ['program', 'tape', 'snapshot'];

/**
 * @param {HostFile} file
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
 * @param {number} bay
 * @param {NamedBytes} file
 */
export function copyToDisk(bay, { name, bytes }) {
  call('to_present');
  const dosName = askText('dos_name', name);
  if (call('file_exists', bay, dosName) && !confirm(`Replace ${dosName} on ${bays[bay]?.name}?`)) return;
  call('file_write', bay, dosName, bytes);
  reportWarning(name);
  notify('info', `${name} is on ${BAY_TABLE[bay].title} as ${dosName}.`);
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
  const bay = batch.filled.at(-1) ?? 0;
  if (file.kind === 'system disk' && bay > 0) batch.event = `${file.name} is in ${BAY_TABLE[bay].title}.`; // its system would not start
}

/** @type {(batch: Batch, kind: Kind) => number | undefined} A disk pays no heed to the other kind of drive. */
const aimFor = ({ aimed }, kind) => (aimed !== undefined && BAY_TABLE[aimed].kind === kind ? aimed : undefined);

/** @type {(source: import('./media.js').Source, kind: Kind) => Promise<void>} */
async function setAside(source, kind) {
  if (!isStarting()) await shelve({ ...source, kind });
  notify('warning', `${source.name}: no drive is free${isStarting() ? '' : ', so it is in the library'}`);
}

/**
 * @param {Batch} batch
 * @param {Known} file
 */
async function openHardDisk(batch, file) {
  const sources = await sourcesOf(file);
  const bay = (batch.attached.length === 0 ? aimFor(batch, 'hard disk') : undefined) ?? hardBayFor(sources[0], batch.attached);
  if (bay === undefined) return setAside(sources[0], 'hard disk');
  batch.offerUndo ??= undoPoint();
  batch.event = attach(bay, sources[0]);
  batch.attached.push(bay);
  offerOtherCopies(bay, sources, (other) => attachAndTell(other, bay));
}

/**
 * The first disk goes where it is aimed, or where the core puts it. The rest fill other drives.
 * @param {Batch} batch
 * @param {Known} file
 */
async function openDisk(batch, file) {
  const { filled } = batch;
  const aimed = aimFor(batch, 'disk');
  if (filled.length === 0 && file.kind === 'system disk' && !aimed) return startMedium(batch, file);
  const sources = await sourcesOf(file);
  const [source] = sources;
  const wanted = filled.length === 0 ? aimed : undefined;
  let drive = wanted ?? bayHolding(source.id);
  if (filled.length > 0) drive ??= dataDrive(filled);
  if (drive === undefined && filled.length > 0) return setAside(source, 'disk');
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
  const nameFor = (/** @type {number} */ bay) => withExtension(name, '').replace(/\.$/, bay === DECK ? ' tape' : ` disk ${BAY_TABLE[bay].drive}`);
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
  } else if (file.kind === 'tape' || file.packedIn) {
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
  if (file.kind === 'hard disk') return openHardDisk(batch, file);
  if (file.kind.endsWith('disk')) return openDisk(batch, file);
  if (aimed !== undefined && bays[aimed] && !isStarting()) return copyToDisk(aimed, file);
  if (file.kind === 'rom') return openRom(batch, file);
  if (file.kind === 'unknown' && file.packedIn && anyKnown) return batch.passedOver.push(file.name);
  if (file.kind === 'unknown') throw new Error(file.cause);
  batch.plan.underWay = true;
  if (file.kind === 'snapshot') return openSnapshot(batch, file);
  if (file.kind === 'tape') return startMedium(batch, file);
  return replaceMachine(batch, `${file.name} has started.`, () => startProgram(file, batch.plan));
}

/**
 * Takes `start` out of the plan if it names one of the files, and returns that.
 * @param {Known[]} files
 * @param {Plan} plan
 */
function takeWanted(files, plan) {
  if (!plan.start) return undefined;
  const matches = files.map(({ name, path = name }) => Math.max(call('name_match', name, plan.start), call('name_match', path, plan.start)));
  const best = Math.max(0, ...matches);
  if (best === 0) return undefined;
  plan.start = '';
  return files[matches.indexOf(best)];
}

/**
 * Where several files would each take over the machine, the visitor chooses, unless the address has.
 * Returns the files to open now.
 * @param {Known[]} files
 * @param {Plan} plan
 */
function withoutRivals(files, plan) {
  const bootDisks = files.filter(({ kind }) => kind === 'system disk');
  const starters = files.filter(({ kind }) => STARTERS.includes(kind));
  const rivals = [...starters, ...bootDisks.length > 1 ? bootDisks : []];
  const wanted = takeWanted(rivals, plan);
  if (rivals.length > 1) {
    const start = (/** @type {Known} */ file) => () => openBatch([file], undefined, emptyPlan(), showing().atPrompt);
    rememberPrograms({ title: rivals[0].packedIn ?? 'Opened files', programs: rivals.map((file) => ({ name: file.name, start: start(file) })) });
  }
  const runsNone = wanted !== undefined || starters.length > 1 || (plan.start !== '' && files.length > 1);
  const rest = files.filter((file) => file !== wanted && !(runsNone && starters.includes(file)));
  return { now: wanted ? [wanted, ...rest] : rest, listed: rivals.length > 1 };
}

/**
 * @param {Known[]} files
 * @param {number | undefined} aimed
 * @param {Plan} plan
 * @param {boolean} [quietly] whether the machine that they replace is worth no notice
 */
async function openBatch(files, aimed, plan, quietly) {
  /** @type {Batch} */
  const batch = { aimed, filled: [], attached: [], passedOver: [], plan };
  const anyKnown = files.some(({ kind }) => kind !== 'unknown');
  const isCopying = aimed !== undefined && (aimed === DECK || (bays[aimed] !== null && !isStarting()));
  const { now, listed } = isCopying ? { now: files, listed: false } : withoutRivals(files, plan);
  let succeeded = true;
  const boot = now.find(({ kind }) => kind === 'system disk');
  const rank = (/** @type {Known} */ file) => KINDS.indexOf(file.kind === 'system disk' && file !== boot ? 'disk' : file.kind);
  for (const file of now.sort((a, b) => rank(a) - rank(b))) {
    succeeded = await attempt(() => openOne(batch, file, anyKnown), file.name) && succeeded;
  }
  const { event, offerUndo, passedOver, filled, attached } = batch;
  const bootsWithPrograms = filled.includes(0) && !plan.underWay && programsOn(0).length > 0;
  if (event) hidePrograms();
  if (event) offerUndo?.(event, { quietly, actions: bootsWithPrograms ? { Programs: showAllPrograms } : {} });
  if (passedOver.length > 0) notify('warning', `Not opened: ${new Intl.ListFormat('en').format(passedOver.slice(0, 20))}`);
  if (!plan.underWay && !isStarting()) offerPrograms(DATA_BAYS.filter((bay) => [...filled, ...attached].includes(bay)), listed);
  return succeeded;
}

/**
 * The files in an archive, each with an address of its own if the archive has one. An address that
 * ends in "#" and a member's path gives only that member.
 * @param {HostFile} file
 * @returns {Promise<HostFile[]>}
 */
async function membersOf(file) {
  const members = await unpack(file);
  if (!file.url) return members;
  const [url, fragment] = file.url.split('#');
  const escaped = (/** @type {HostFile} */ { name, path = name }) => encodeURI(path).replaceAll('#', '%23');
  const addressed = members.map((member) => ({ ...member, url: members.length > 1 ? `${url}#${escaped(member)}` : url }));
  const named = addressed.filter((member) => escaped(member) === fragment);
  return named.length > 0 ? named : addressed;
}

/**
 * @param {string} name
 * @param {import('./setup.js').Setup} setup
 */
async function openSetup(name, setup) {
  const library = await libraryForOpening();
  const offerUndo = undoPoint();
  const plan = applySetup(setup, library);
  hidePrograms();
  offerUndo(`${name} is open.`);
  const started = startAsPlanned(plan);
  call('type_script', plan.type);
  if (!started && !plan.underWay && !plan.type) offerPrograms(DATA_BAYS, false);
  return started || plan.underWay || plan.type !== '';
}

/**
 * Resolves to whether all went well. Each failure has been reported.
 * @param {HostFile[]} files
 * @param {number} [aimed] the bay that they are meant for
 * @param {Plan} [plan]
 */
export async function openFiles(files, aimed, plan = emptyPlan()) {
  /** @type {Known[]} */
  const known = [];
  let succeeded = true;
  for (const file of files) {
    succeeded = await attempt(async () => {
      const members = await membersOf(file);
      const setup = aimed === DECK ? undefined : setupInFiles(members);
      if (setup) plan.underWay = await openSetup(file.name, setup);
      else if (isBackup(members) && !isStarting()) await restoreBackup(members);
      else known.push(...members.map((member) => ({ ...identify(member), packedIn: member.bytes === file.bytes ? undefined : file.name })));
    }, file.name) && succeeded;
  }
  return await openBatch(known, aimed, plan) && succeeded;
}
