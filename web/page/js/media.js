// What is in the drives and the cassette deck. A bay is a floppy drive's number, DECK, or one of HARD_BAYS.
import { askBytes, askText, call, lastMessage } from './core.js';
import { saveFile, withExtension } from './dom.js';
import { layersOver, withWrites } from './layers.js';
import { notify } from './notices.js';
import { sameBytes } from './streams.js';

/**
 * @typedef {object} Medium a disk or tape in a bay
 * @property {string} name
 * @property {string} openedAs the name of the file that it came from
 * @property {Uint8Array | null} original null stands for the bundled system disk
 * @property {string | null} id its place in the library, once it has one
 * @property {string} stamp of the stored copy that it follows on from
 * @property {string} [url] fetches the original
 * @property {Layers} [layers] of a hard disk, as far as they have been taken from the core
 * @property {string} savedMark its mark when it was inserted or last saved
 */

/**
 * @typedef {object} Source what a medium is made from
 * @property {string} name
 * @property {Uint8Array | null} image null stands for the bundled system disk
 * @property {Uint8Array | null} [original] by default, the image
 * @property {Layers} [layers] of a hard disk's image, if it is stored in them
 * @property {string} [openedAs] by default, the name
 * @property {string} [url]
 * @property {boolean} [protected]
 * @property {string | null} [id]
 * @property {string} [stamp]
 */

/** @typedef {import('./store.js').Stored['kind']} Kind */
/** @typedef {import('./layers.js').Layers} Layers */

export const DRIVES = [0, 1, 2, 3];
export const DECK = 4;
export const HARD_BAYS = [5, 6];
export const DISK_BAYS = [...DRIVES, ...HARD_BAYS];
export const DATA_BAYS = DISK_BAYS.slice(1); // drive 0 is for the DOS

/** @type {(kind: Kind, drive: number, parameter: string) => (typeof BAY_TABLE)[0]} */
const driveRow = (kind, drive, parameter) => ({ kind, title: `drive ${drive}`, drive, parameter });

/**
 * The bays, numbered as in web/bridge/bridge.h. Links and storage list them in this order, so a new
 * one goes at the end.
 * @type {{ kind: Kind, title: string, drive?: number, parameter?: string }[]} `drive` is its number to a DOS, and
 * `parameter` fills it from the address
 */
export const BAY_TABLE = [
  ...DRIVES.map((drive) => driveRow('disk', drive, `disk${drive}`)),
  { kind: 'tape', title: 'the deck' },
  ...HARD_BAYS.map((_, unit) => driveRow('hard disk', DRIVES.length + unit, `hard${unit}`)),
];

export const BAYS = [...BAY_TABLE.keys()];

/** @type {Source} */
export const SYSTEM_DISK = { name: 'Granule DOS', image: null };

/** @type {(Medium | null)[]} */
export const bays = BAYS.map(() => null);

export const systemImage = () => askBytes('system_image');

/** @param {number} bay */
export const isHard = (bay) => HARD_BAYS.includes(bay);

/** @param {number} bay */
export const isProtected = (bay) => call('is_protected', bay) > 0;

/** @param {number} bay changes its mark with every write to its medium, and with the write-protect tab */
export const markOf = (bay) => `${call('revision', bay)} ${isProtected(bay)}`;

/** The mark of a tape before anything was recorded on it. */
export const BLANK_MARK = '0 false';

/** @param {number} bay */
export const isDirty = (bay) => bays[bay] !== null && bays[bay].savedMark !== markOf(bay);

/** @param {string | null | undefined} id of a record in the library */
export const bayHolding = (id) => BAYS.find((bay) => id && bays[bay]?.id === id);

/** Whether the machine has been rewound, and the visitor has yet to continue from there. */
export const isInPast = () => call('seconds_ago') > 0;

/** @param {number[]} kept bays that are not to be chosen */
export const dataDrive = (kept) => call('data_drive', kept.reduce((bits, bay) => bits | 1 << bay, 0)) || undefined;

export const freeDrive = () => dataDrive(DRIVES.filter((drive) => bays[drive]));

/** @param {string} name of the file that the last call dealt with */
export function reportWarning(name) {
  const warning = lastMessage();
  if (warning) notify('warning', `${name}: ${warning}`);
}

/**
 * Records what the core has just put in a bay.
 * @param {number} bay
 * @param {Source} source
 */
export function adopt(bay, { name, image, original = image, layers, openedAs = name, url, id = null, stamp = '' }) {
  if (isHard(bay) && image) layers ??= layersOver(image);
  return bays[bay] = { name, openedAs, original, layers, url, id, stamp, savedMark: markOf(bay) };
}

/** @param {number} bay Gives the layers of its hard disk, if it has one, as they are at this instant. */
export function currentLayers(bay) {
  const medium = bays[bay];
  return medium?.layers && (medium.layers = withWrites(medium.layers, bay));
}

/**
 * Fills or empties a bay. On failure it stays as it was.
 * @param {number} bay
 * @param {Source | null} source
 */
export function mount(bay, source) {
  if (!source) {
    call('eject', bay);
    bays[bay] = null;
    return;
  }
  call('insert', bay, source.image ?? systemImage(), false);
  if (!source.id) reportWarning(source.name);
  if (source.protected !== undefined) call('protect', bay, source.protected);
  adopt(bay, source);
}

/**
 * The medium in a bay as a file, in its own format unless another is named.
 * @param {number} bay
 * @param {string} [format]
 */
export function exportMedium(bay, format = '') {
  const image = askBytes('image', bay, format);
  const warning = lastMessage();
  return { image, warning, format: askText('image_format').toLowerCase() };
}

/**
 * @param {number} bay
 * @param {string} [wanted] a format
 */
export function downloadMedium(bay, wanted) {
  const name = bays[bay]?.name ?? '';
  const { image, format, warning } = exportMedium(bay, wanted);
  if (warning) notify('warning', `${name}: ${warning}`);
  saveFile(withExtension(name, format), image);
}

/** @param {Uint8Array} image */
export const unlessBundled = (image) => (sameBytes(image, systemImage()) ? null : image);
