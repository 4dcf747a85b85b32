// A hard disk's image as a base and the pieces that have been written over it, so that keeping
// another state of it costs only what has changed. No layer is ever altered.
import { askBytes, askJson } from './core.js';

/**
 * @typedef {object} Layers
 * @property {Uint8Array} base
 * @property {Map<number, Uint8Array>} pieces by their offsets in the image
 * @property {number} size of the image, whose gaps are zeros
 */

/** @type {(image: Uint8Array) => Layers} */
export const layersOver = (image) => ({ base: image, pieces: new Map(), size: image.length });

/**
 * Adds what has been written to a hard disk, or taken back, since it was inserted or last asked.
 * @param {Layers} layers
 * @param {number} bay
 * @returns {Layers}
 */
export function withWrites({ base, pieces }, bay) {
  /** @type {{ size: number, offsets: number[] }} */
  const { size, offsets } = askJson('new_pieces', bay);
  const all = new Map(pieces);
  for (const offset of offsets) all.set(offset, askBytes('take_piece', bay, offset));
  return { base, pieces: all, size };
}

/** @param {Layers} layers */
export function flatten({ base, pieces, size }) {
  const image = new Uint8Array(size);
  image.set(base);
  for (const [offset, bytes] of pieces) if (offset < size) image.set(bytes.subarray(0, size - offset), offset);
  return image;
}
