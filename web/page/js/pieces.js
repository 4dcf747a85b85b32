// How a hard disk lies in IndexedDB: its record only names its layers, which are stored apart, each once.
import { flatten } from './layers.js';
import { uniqueId } from './names.js';

/** @typedef {import('./store.js').Stored} Stored */
/** @typedef {{ original: string, base: string, pieces: [number, string][], size: number }} Tags */
/** @typedef {{ id: string, tag: string, bytes: Uint8Array }} Piece */

/** @type {WeakMap<Uint8Array, string>} No layer is altered, so a tag stands for the same bytes in every tab. */
const tagOf = new WeakMap();

/** @param {string} id of a record */
export const piecesOf = (id) => IDBKeyRange.bound([id], [id, []]);

/** @param {Tags} [tags] */
const tagsIn = (tags) => new Set(tags && [tags.original, tags.base, ...tags.pieces.map(([, tag]) => tag)]);

/**
 * Stores the layers that are new, and deletes those that are no longer used. Returns what is left of the record.
 * @param {IDBObjectStore} store
 * @param {Stored} record
 * @param {Tags} [before] what the stored record names
 * @returns {import('./store.js').Label}
 */
export function putPieces(store, record, before) {
  const { original, layers, ...rest } = record;
  if (!layers || !original) return record;
  const held = tagsIn(before);
  const put = (/** @type {Uint8Array} */ bytes) => {
    const tag = tagOf.get(bytes) ?? uniqueId();
    tagOf.set(bytes, tag);
    if (!held.has(tag)) store.put({ id: record.id, tag, bytes });
    held.add(tag);
    return tag;
  };
  /** @type {Tags} */
  const tags = {
    original: put(original), base: put(layers.base), size: layers.size,
    pieces: [...layers.pieces].map(([offset, bytes]) => [offset, put(bytes)]),
  };
  const used = tagsIn(tags);
  for (const tag of held) if (!used.has(tag)) store.delete([record.id, tag]);
  return { ...rest, image: undefined, tags };
}

/** @type {(record: Stored) => Stored} A hard disk is saved as its layers, whatever its `image` says. */
export const withImage = (record) => (record.layers ? { ...record, image: flatten(record.layers) } : record);

/**
 * The reverse of putPieces.
 * @param {Stored & { tags?: Tags }} stored
 * @param {Piece[]} pieces
 * @returns {Stored}
 */
export function joinPieces({ tags, ...record }, pieces) {
  if (!tags) return record;
  const found = new Map(pieces.map(({ tag, bytes }) => [tag, bytes]));
  const get = (/** @type {string} */ tag) => {
    const bytes = found.get(tag);
    if (!bytes) throw new Error(`${record.name} is damaged`);
    tagOf.set(bytes, tag);
    return bytes;
  };
  const layers = { base: get(tags.base), size: tags.size, pieces: new Map(tags.pieces.map(([offset, tag]) => [offset, get(tag)])) };
  return withImage({ ...record, original: get(tags.original), layers });
}
