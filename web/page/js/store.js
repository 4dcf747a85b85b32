// IndexedDB. docs/page-formats.md describes what is kept.
import { unusedName } from './names.js';

/**
 * A disk or tape in the library.
 * @typedef {object} Stored
 * @property {string} id
 * @property {'disk' | 'tape'} kind
 * @property {string} name no two are the same
 * @property {string} [openedAs] the name of the file that it came from; by default, its name
 * @property {Uint8Array | null} image null, here and in `original`, stands for the bundled system disk
 * @property {Uint8Array | null} original
 * @property {boolean} protected
 * @property {string} stamp new with every save
 * @property {number} time
 */

const VERSION = 1;
const OPEN_TIMEOUT_MS = 3000;

/** What the browser refused to store. It stays in the library until the tab closes. */
export const refused = /** @type {Map<string, Stored>} */ (new Map());

/** @type {Promise<IDBDatabase> | undefined} */
let connection;

/** @returns {Promise<IDBDatabase>} */
function connect() {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open('granule', VERSION);
    request.onupgradeneeded = () => {
      request.result.createObjectStore('media', { keyPath: 'id' });
      request.result.createObjectStore('state');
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
 * @param {(store: IDBObjectStore) => IDBRequest<T>} work
 * @returns {Promise<T>}
 */
async function transact(name, mode, work) {
  const database = await (connection ??= connect()).catch((error) => {
    connection = undefined;
    throw error;
  });
  return new Promise((resolve, reject) => {
    const transaction = database.transaction(name, mode, { durability: 'strict' });
    const request = work(transaction.objectStore(name));
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

/** @type {(key: string) => Promise<any>} Undefined if it is absent or storage is blocked. */
export const recall = (key) => transact('state', 'readonly', (store) => store.get(key)).catch(() => undefined);

/** Whether nothing has ever been stored, or storage is blocked. */
export async function isEmpty() {
  const names = /** @type {const} */ (['media', 'state']);
  const counts = await Promise.all(names.map((name) => transact(name, 'readonly', (store) => store.count()).catch(() => 0)));
  return counts.every((count) => count === 0);
}

/** @type {(key: string, value: unknown) => Promise<unknown>} */
export const remember = (key, value) => transact('state', 'readwrite', (store) => store.put(value, key));

/** @type {(id: string) => Promise<Stored | undefined>} */
export const findStored = async (id) =>
  refused.get(id) ?? transact('media', 'readonly', (store) => store.get(id)).catch(() => undefined);

/** The newest first. */
export async function listStored() {
  /** @type {Stored[]} */
  const kept = await transact('media', 'readonly', (store) => store.getAll()).catch(() => []);
  return [...refused.values(), ...kept.filter(({ id }) => !refused.has(id))].sort((a, b) => b.time - a.time);
}

/** @param {string} id */
export async function deleteStored(id) {
  const removal = transact('media', 'readwrite', (store) => store.delete(id));
  await (refused.delete(id) ? removal.catch(() => undefined) : removal);
}

/**
 * Hands `work` a stored record, and a way to put one under a name that no other has.
 * @param {string} id
 * @param {(stored: Stored | undefined, put: (record: Stored) => void) => void} work
 */
function change(id, work) {
  return transact('media', 'readwrite', (store) => {
    const request = store.get(id);
    request.onsuccess = () => work(request.result, (record) => {
      if (record.name === request.result?.name) return void store.put(record);
      const all = store.getAll();
      all.onsuccess = () => {
        record.name = unusedName(record.name, all.result.filter((other) => other.id !== id).map(({ name }) => name));
        store.put(record);
      };
    });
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
  await change(record.id, (stored, put) => {
    current = !stored || stored.stamp === knownStamp;
    record.name = stored?.name ?? record.name;
    if (current) put(record);
  });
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

export const uniqueId = () => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
