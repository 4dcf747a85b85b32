// Making a set-up from the machine, for a friend. setup.js is the other end.
import { askBytes, askText, call } from './core.js';
import { withExtension } from './dom.js';
import { BAY_TABLE, bays, BAYS, DECK, DISK_BAYS, exportMedium, isProtected, SYSTEM_DISK, systemImage, unlessBundled } from './media.js';
import { opened, programsOn, showing } from './running.js';
import { settings, settingsWhere } from './settings.js';
import { SNAPSHOT_NAME } from './setup.js';
import { deflate, sameBytes } from './streams.js';

/** @typedef {import('./setup.js').Setup} Setup */

/**
 * @typedef {object} Opening what the friend's machine starts with
 * @property {import('./running.js').Showing['kind']} kind
 * @property {string} title
 * @property {import('./running.js').HostFile} [program]
 * @property {number} [bay] that holds the program, whose name there is the title
 * @property {string} [args]
 * @property {boolean} [diskBasic]
 */

/**
 * @typedef {object} Parcel what to send
 * @property {Opening} opening
 * @property {boolean} withMedia whether every disk and the tape go too
 * @property {boolean} moment a snapshot takes the place of both
 * @property {string} type
 */

/** @typedef {Setup & { query: [string, string][] }} Packed `query` has the address's parameters, for files that are fetched */

const LISTING_NAME = 'PROGRAM.BAS';

/** @type {(bay: number, name: string) => Opening} */
const fileOpening = (bay, name) => ({
  kind: 'file', title: name, bay, diskBasic: true, program: { name: askText('host_name', name), bytes: askBytes('file_read', bay, name) },
});

/** @returns {Opening[]} All that could be sent. The first is what the visitor is looking at. */
export function openings() {
  const { kind, bay, name, args, diskBasic } = showing();
  /** @type {Opening[]} */
  const all = [{ kind: 'disks', title: 'Nothing: the machine just starts' }];
  if (kind === 'listing') all.push({ kind, title: 'your BASIC program', program: { name: LISTING_NAME, bytes: askBytes('listing') } });
  if (opened.program) all.push({ kind: 'opened', title: opened.program.name, program: opened.program });
  if (call('is_filled', DECK)) all.push({ kind: 'tape', title: `the tape ${bays[DECK]?.name}` });
  for (const one of DISK_BAYS) {
    const names = new Set([...programsOn(one), ...kind === 'file' && one === bay ? [name] : []]);
    all.push(...[...names].map((program) => fileOpening(one, program)));
  }
  const shown = all.find((one) => one.kind === kind && (kind !== 'file' || (one.bay === bay && one.title === name))) ?? all[0];
  return [{ ...shown, args, diskBasic }, ...all.filter((one) => one !== shown)];
}

/** @param {Opening} opening */
export function needsMedia({ kind, program, args }) {
  return kind === 'disks' || !!args || (program !== undefined && call('needs_media', program.name, program.bytes) > 0);
}

/** @param {Opening} opening A job, or a machine that just starts, is nothing without its disks. */
export const canGoAlone = ({ kind, title }) => kind !== 'disks' && !(kind === 'file' && title.endsWith('/JCL'));

/** @param {number} bay Gives the address that its medium came from, unless it has changed. */
function addressOf(bay) {
  const { url, original } = bays[bay] ?? {};
  if (!url || !original) return undefined;
  return (bay === DECK ? !bays[bay]?.id : sameBytes(exportMedium(bay).image, original)) ? url : undefined;
}

/** @param {Opening} opening */
function isOnBundledDisk({ title, program }) {
  const drive = call('examine', systemImage());
  return !!program && call('file_exists', drive, title) > 0 && sameBytes(askBytes('file_read', drive, title), program.bytes);
}

/** @param {number} bay Gives its smallest image that loses nothing. */
function smallestImage(bay) {
  const cas = bay === DECK ? exportMedium(bay, 'cas') : undefined;
  return cas && !cas.warning ? cas : exportMedium(bay);
}

/**
 * @param {number} bay
 * @param {Setup['files']} files
 * @param {boolean} compact
 * @returns {Promise<import('./setup.js').Entry>}
 */
async function packMedium(bay, files, compact) {
  const name = bays[bay]?.name ?? '';
  const entry = { name, protected: isProtected(bay) || undefined };
  const { image, format } = compact ? smallestImage(bay) : exportMedium(bay);
  if (compact && !unlessBundled(image)) return entry;
  const changes = compact && BAY_TABLE[bay].kind === 'disk' ? askBytes('changes', bay) : new Uint8Array();
  const shorter = changes.length > 0 && (await deflate(changes)).length < (await deflate(image)).length;
  const path = compact ? `${bay}` : `${bay}-${withExtension(name, format).replace(/[^\w.]+/g, '-')}`;
  files.set(path, shorter ? changes : image);
  return { ...entry, [shorter ? 'changes' : 'image']: path };
}

/**
 * Says how the friend's machine is to start. Returns the bays that this needs.
 * @param {Packed} packed
 * @param {Parcel} parcel
 * @param {boolean} compact
 * @returns {number[]}
 */
function packOpening({ manifest, files, query }, { opening, withMedia }, compact) {
  const { kind, title, program, bay, args, diskBasic } = opening;
  manifest.args = args || undefined;
  if (kind === 'tape') {
    const url = compact && addressOf(DECK);
    if (url) query.push(['run', url]);
    else manifest.startTape = true;
    return [DECK];
  }
  if (bay !== undefined && (withMedia || (compact && addressOf(bay)))) {
    manifest.start = `${title}:${BAY_TABLE[bay].drive}`;
    return [bay];
  }
  if (bay !== undefined && compact && isOnBundledDisk(opening)) {
    manifest.start = title;
  } else if (compact && program?.url) {
    query.push(['run', program.url]);
  } else if (program) {
    const file = compact ? 'p' : `program-${program.name.replace(/[^\w.]+/g, '-')}`;
    files.set(file, program.bytes);
    manifest.program = { name: program.name, file, diskBasic: diskBasic || undefined };
  }
  return [];
}

/**
 * @param {Packed} packed
 * @param {number[]} sent the bays whose media go
 * @param {boolean} compact
 */
function packBays({ manifest, files, query }, sent, compact) {
  return Promise.all(BAYS.map((bay) => {
    if (!sent.includes(bay)) return bay === 0 ? { name: SYSTEM_DISK.name } : null;
    if (!call('is_filled', bay)) return null;
    const [url, { parameter }] = [compact && addressOf(bay), BAY_TABLE[bay]];
    if (url && parameter) query.push([parameter, url]);
    if (!url || !query.some(([, address]) => address === url)) return packMedium(bay, files, compact);
    if (isProtected(bay)) (manifest.protect ??= []).push(bay);
    return null;
  }));
}

/**
 * @param {Parcel} parcel
 * @param {boolean} compact for a link; otherwise everything is a whole file with a telling name
 * @returns {Promise<Packed>}
 */
export async function pack(parcel, compact) {
  const { opening, withMedia, moment, type } = parcel;
  const wanted = { ...settings(), ...!moment && opening.kind === 'file' && { controller: true } };
  const unusual = settingsWhere(wanted, ({ usual, personal }, value) => !personal && value !== usual);
  if (call('model') === 3) unusual.model = 3;
  /** @type {import('./setup.js').Manifest} */
  const manifest = {
    bays: [],
    settings: Object.keys(unusual).length > 0 ? unusual : undefined,
    type: type || undefined,
    userRom: !call('has_own_rom') || undefined,
  };
  const packed = { manifest, files: new Map(), query: [] };
  if (moment) {
    packed.files.set(manifest.snapshot = SNAPSHOT_NAME, askBytes('snapshot'));
    manifest.bays = bays.map((medium) => medium && { name: medium.name });
  } else {
    const needed = packOpening(packed, parcel, compact);
    manifest.bays = await packBays(packed, withMedia ? BAYS : needed, compact);
  }
  while (manifest.bays.at(-1) === null) manifest.bays.pop();
  return packed;
}

/**
 * What the friend gets, in one sentence.
 * @param {Parcel} parcel
 * @param {Packed} packed
 */
export function describe({ opening, withMedia, moment, type }, { query }) {
  const list = (/** @type {string[]} */ items) => new Intl.ListFormat('en').format([...new Set(items)]);
  const media = list(bays.flatMap((medium, bay) => (medium && !(bay === DECK && opening.kind === 'tape') ? [medium.name] : [])));
  const hosts = list(query.map(([, url]) => new URL(url).host));
  let gift = `${opening.title}, running${withMedia && media ? `, with ${media}` : ''}`;
  if (opening.kind === 'disks') gift = `a machine just switched on${media && `, with ${media}`}`;
  if (moment) gift = 'this very moment: the memory, the disks and all';
  return `Your friend gets ${gift}${hosts && ` (fetched from ${hosts})`}${type && `, and ${type.trim()} is typed`}.`;
}
