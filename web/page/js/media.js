// What is in the drives and the cassette deck. A bay is a drive number, or DECK.
import { askBytes, askText, call, lastMessage } from './core.js';
import { saveFile, withExtension } from './dom.js';
import { notify } from './notices.js';
import { sameBytes } from './streams.js';

/**
 * @typedef {object} Medium a disk or tape in a bay
 * @property {string} name
 * @property {Uint8Array | null} original null stands for the bundled system disk
 * @property {string | null} id its place in the library, once it has one
 * @property {string} stamp of the stored copy that it follows on from
 * @property {number} savedRevision
 */

/**
 * @typedef {object} Source what a medium is made from
 * @property {string} name
 * @property {Uint8Array | null} image null stands for the bundled system disk
 * @property {Uint8Array | null} [original] by default, the image
 * @property {boolean} [protected]
 * @property {string | null} [id]
 * @property {string} [stamp]
 */

export const DRIVES = [0, 1, 2, 3];
export const DECK = 4;
export const BAYS = [...DRIVES, DECK];

/** @type {Source} */
export const SYSTEM_DISK = { name: 'Granule DOS', image: null };

/** @type {(Medium | null)[]} */
export const bays = BAYS.map(() => null);

export const systemImage = () => askBytes('system_image');

/** @param {number} bay */
export const isDirty = (bay) => bays[bay] !== null && bays[bay].savedRevision !== call('revision', bay);

/** @param {number} bay */
export const isProtected = (bay) => call('is_protected', bay) > 0;

/** Whether the machine has been rewound, and the visitor has yet to continue from there. */
export const isInPast = () => call('seconds_ago') > 0;

export const freeDrive = () => DRIVES.find((drive) => drive > 0 && !bays[drive]);

/** @param {string} name of the file that the last call dealt with */
export function reportWarning(name) {
  const warning = lastMessage();
  if (warning) notify('warning', `${name}: ${warning}`);
}

/**
 * Records what the core has just put in a bay.
 * @param {number} bay
 * @param {Source} source
 * @param {number} [savedRevision]
 */
export function adopt(bay, { name, image, original = image, id = null, stamp = '' }, savedRevision = call('revision', bay)) {
  bays[bay] = { name, original, id, stamp, savedRevision };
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
