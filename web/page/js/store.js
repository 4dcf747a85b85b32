// IndexedDB. docs/page-formats.md describes what is kept.
import { unusedName } from './names.js';
import { joinPieces, piecesOf, putPieces, withImage } from './pieces.js';

/**
 * A disk or tape in the library.
 * @typedef {object} Stored
 * @property {string} id
 * @property {'disk' | 'tape' | 'hard disk'} kind
 * @property {string} name no two are the same
 * @property {string} [openedAs] the name of the file that it came from; by default, its name
 * @property {Uint8Array | null} image null, here and in `original`, stands for the bundled system disk
 * @property {Uint8Array | null} original
 * @property {import('./layers.js').Layers} [layers] of a hard disk's image
 * @property {boolean} protected
 * @property {string} stamp new with every save
 * @property {number} time
 */

/** @typedef {Omit<Stored, 'image' | 'original'> & { image?: unknown, tags?: import('./pieces.js').Tags }} Label what is known of one without reading it */

const VERSION = 2;
const OPEN_TIMEOUT_MS = 3000;

/** What the browser refused to store. It stays in the library until the tab closes. */
export const refused = /** @type {Map<string, Stored>} */ (new Map());

/** @type {Promise<IDBDatabase> | undefined} */
let connection;

/** @returns {Promise<IDBDatabase>} */
function connect() {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open('granule', VERSION);
    request.onupgradeneeded = ({ oldVersion }) => {
      if (oldVersion < 1) {
        request.result.createObjectStore('media', { keyPath: 'id' });
        request.result.createObjectStore('state');
      }
      request.result.createObjectStore('pieces', { keyPath: ['id', 'tag'] });
    };
    request.onsuccess = () => {
      const database = request.result;
      database.onversionchange = database.onclose = () => {
        database.close();
        connection = undefined;
      };
      resolve(database);
    };
    request.onerror = () => reject(request.error);
    setTimeout(() => reject(new Error('storage does not answer')), OPEN_TIMEOUT_MS);
  });
}

/**
 * Resolves to the result of the request that `work` makes, once its transaction is complete.
 * @template T
 * @param {'media' | 'state'} name
 * @param {IDBTransactionMode} mode
 * @param {(store: IDBObjectStore, pieces: IDBObjectStore) => IDBRequest<T>} work
 * @returns {Promise<T>}
 */
async function transact(name, mode, work) {
  const database = await (connection ??= connect()).catch((error) => {
    connection = undefined;
    throw error;
  });
  return new Promise((resolve, reject) => {
    const transaction = database.transaction([name, 'pieces'], mode, { durability: 'strict' });
    const request = work(transaction.objectStore(name), transaction.objectStore('pieces'));
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

/** @type {(key: string) => Promise<any>} Undefined if it is absent or storage is blocked. */
export const recall = (key) => transact('state', 'readonly', (store) => store.get(key)).catch(() => undefined);

/** Resolves to whether nothing has ever been stored. */
export async function isEmpty() {
  const names = /** @type {const} */ (['media', 'state']);
  const counts = await Promise.all(names.map((name) => transact(name, 'readonly', (store) => store.count())));
  return counts.every((count) => count === 0);
}

/** @type {(key: string, value: unknown) => Promise<unknown>} */
export const remember = (key, value) => transact('state', 'readwrite', (store) => {
  const request = store.put(value, key);
  store.transaction.commit(); // so that it needs nothing more of a page that is closing
  return request;
});

/** @param {string} id */
async function read(id) {
  /** @type {IDBRequest | undefined} */
  let layers;
  const stored = await transact('media', 'readonly', (store, pieces) => {
    layers = pieces.getAll(piecesOf(id));
    return store.get(id);
  });
  return stored && joinPieces(stored, layers?.result);
}

/** @type {(id: string) => Promise<Stored | undefined>} */
export async function findStored(id) {
  const unsaved = refused.get(id);
  return unsaved ? withImage(unsaved) : read(id).catch(() => undefined);
}

/** @returns {Promise<Label[]>} The newest first. */
export async function listLabels() {
  /** @type {Label[]} */
  const kept = await transact('media', 'readonly', (store) => store.getAll()).catch(() => []);
  return [...refused.values(), ...kept.filter(({ id }) => !refused.has(id))].sort((a, b) => b.time - a.time);
}

/**
 * The newest first.
 * @param {(label: Label) => boolean} [isWanted] spares the reading of hard disks
 */
export async function listStored(isWanted = () => true) {
  const records = await Promise.all((await listLabels()).filter(isWanted).map((label) =>
    (label.kind === 'hard disk' ? findStored(label.id) : /** @type {Stored} */ (label))));
  return records.filter((record) => record !== undefined);
}

/** @param {string} id */
export async function deleteStored(id) {
  const removal = transact('media', 'readwrite', (store, pieces) => {
    pieces.delete(piecesOf(id));
    return store.delete(id);
  });
  await (refused.delete(id) ? removal.catch(() => undefined) : removal);
}

/**
 * Hands `work` a stored record, and a way to put one under a name that no other has.
 * @param {string} id
 * @param {(stored: Label | undefined, put: (record: Label) => void, pieces: IDBObjectStore) => void} work
 */
function change(id, work) {
  return transact('media', 'readwrite', (store, pieces) => {
    const request = store.get(id);
    request.onsuccess = () => work(request.result, (record) => {
      if (record.name === request.result?.name) return void store.put(record);
      const all = store.getAll();
      all.onsuccess = () => {
        record.name = unusedName(record.name, all.result.filter((other) => other.id !== id).map(({ name }) => name));
        store.put(record);
      };
    }, pieces);
    return request;
  });
}

let askedToPersist = false;

// Otherwise a browser that runs short of space may clear the library.
function askToPersist() {
  if (!askedToPersist) navigator.storage?.persist?.().catch(() => undefined);
  askedToPersist = true;
}

/**
 * Saves a record unless another tab has saved it since `knownStamp`. Resolves to whether it did.
 * The record's name becomes the one that the library knows it by.
 * @param {Stored} record
 * @param {string} knownStamp
 */
export async function saveStored(record, knownStamp) {
  let current = true;
  refused.set(record.id, { ...record, stamp: knownStamp });
  /** @type {Label} */
  let label = record;
  await change(record.id, (stored, put, pieces) => {
    current = !stored || stored.stamp === knownStamp;
    record.name = stored?.name ?? record.name;
    if (current) put(label = putPieces(pieces, record, stored?.tags));
  });
  record.name = label.name;
  refused.delete(record.id);
  askToPersist();
  return current;
}

/**
 * Resolves to the new name, which has a number added if another record has it.
 * @param {string} id
 * @param {string} name
 */
export async function renameStored(id, name) {
  const renamed = Object.assign(refused.get(id) ?? {}, { name });
  let result = renamed;
  await change(id, (stored, put) => stored && put(result = { openedAs: stored.name, ...stored, name })).catch((error) => {
    if (!refused.has(id)) throw error;
  });
  return result.name;
}
