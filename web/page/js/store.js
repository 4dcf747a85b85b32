// IndexedDB. docs/page-formats.md describes what is kept.

/**
 * A disk or tape in the library.
 * @typedef {object} Stored
 * @property {string} id
 * @property {'disk' | 'tape'} kind
 * @property {string} name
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
 * Saves a record unless another tab has saved it since `knownStamp`. Resolves to whether it did.
 * @param {Stored} record
 * @param {string} knownStamp
 */
export async function saveStored(record, knownStamp) {
  let current = true;
  refused.set(record.id, { ...record, stamp: knownStamp });
  await transact('media', 'readwrite', (store) => {
    const request = store.get(record.id);
    request.onsuccess = () => {
      current = !request.result || request.result.stamp === knownStamp;
      if (current) store.put(record);
    };
    return request;
  });
  refused.delete(record.id);
  return current;
}

export const uniqueId = () => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
